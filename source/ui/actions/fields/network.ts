import type {Session} from '../../state/session.js';
import {networkItems} from '../network/menu.js';
import {actionField, type Field} from './field.js';

/** The Network menu's items, as fields of the editor. */
export const networkFields = (session: Session): Field[] =>
	networkItems(session).map(({label, note, run}) =>
		actionField(label, label.split(' ')[0].toLowerCase(), `${note}.`, run),
	);
