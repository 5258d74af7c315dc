import type {Action, Question} from '../state/dialog.js';
import {type Document, titleOf} from '../state/document.js';
import {hasStations} from '../state/line-draft.js';
import type {Session} from '../state/session.js';
import {hasUnsavedEdits, isUnsaved} from '../state/unsaved.js';
import {lookAtDisk} from './reloading.js';
import {save} from './saving.js';

function ask(session: Session, question: Omit<Question, 'kind'>): void {
	session.set({dialog: {kind: 'question', ...question}});
}

function whatToSave(document: Document): string {
	const title = titleOf(document);
	if (document.disk?.isGone) return `The file of ${title} is gone from the disk. Save it again?`;
	if (document.path === undefined || hasUnsavedEdits(document)) return `Save the changes to ${title}?`;
	if (document.disk) return `The file no longer holds ${title} as you have it here. Save it?`;
	return `Save the timetable that you chose for ${title}?`;
}

/** Goes on at once, or, with unsaved work, after the user has saved or dropped it. */
export function onceSaved(session: Session, verb: string, then: Action): void | Promise<void> {
	lookAtDisk(session);
	const {document} = session.state;
	if (!document || !isUnsaved(document)) return then();
	ask(session, {
		title: 'Unsaved work',
		text: whatToSave(document),
		yes: {label: `save and ${verb}`, run: () => save(session, then)},
		no: {label: `${verb} without saving`, run: then},
		quits: verb === 'quit',
	});
}

function onceExported(session: Session, then: Action): void | Promise<void> {
	if (session.exports.size === 0) return then();
	const yes = {label: 'give it up and quit', run: then};
	ask(session, {title: 'Unfinished export', text: 'An export is still being written. Quit?', yes, quits: true});
}

/** Goes on at once, or after the user has agreed to lose the stations of a new network. */
export function onceDrafted(session: Session, verb: string, then: Action): void | Promise<void> {
	if (!hasStations(session.state.draft)) return then();
	ask(session, {
		title: 'Unfinished network',
		text: 'The stations of the new network would be lost. Go on?',
		yes: {label: `drop them and ${verb}`, run: then},
		quits: verb === 'quit',
	});
}

/** Ctrl-C at any of these questions quits without answering it, so what is unsaved is offered at the next start. */
export function quit(session: Session, code: number): void | Promise<void> {
	const {dialog} = session.state;
	if (dialog?.kind === 'question' && dialog.quits) return session.host.exit(code);
	const exit = (): void => {
		session.close({dropsWork: true});
		session.host.exit(code);
	};
	return onceSaved(session, 'quit', () => onceExported(session, () => onceDrafted(session, 'quit', exit)));
}
