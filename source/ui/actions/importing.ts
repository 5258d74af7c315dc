import type {Document} from '../state/document.js';
import type {Session} from '../state/session.js';

export function importFrom(
	session: Session,
	file: string,
	_options: object,
	_open: (document: Document) => void,
): void {
	session.tell(`Run "railsat import" on ${file}.`, 'warn');
}
