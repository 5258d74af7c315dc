import {type Autosave, damaged, daysKept} from '../../files/autosave-folder.js';
import {documentIn, draftIn} from '../state/autosave-content.js';
import type {Document} from '../state/document.js';
import type {Session} from '../state/session.js';
import {tellProblems} from './disk.js';
import {readStored} from './keeping.js';
import {onceDrafted, onceSaved} from './leaving.js';
import {refreshPicker} from './picking.js';
import {lookAtDisk} from './reloading.js';

type Open = (document: Document) => void;

export const writtenText = ({summary}: Autosave): string =>
	new Date(summary?.written ?? 0).toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});

function decline(session: Session, {file}: Autosave): void {
	session.autosaver.folder.decline(file);
	refreshPicker(session);
}

/** Timetables that were saved since the autosave are someone else's. */
function withDisk(session: Session, document: Document): Document {
	const {stored} = readStored(session, document);
	return {...document, stored: {...stored, isOurs: stored.fingerprint === document.stored.fingerprint}};
}

function restore(session: Session, autosave: Autosave, open: Open): void {
	const {autosaver} = session;
	const {file, summary} = autosave;
	try {
		const values = autosaver.folder.read(file);
		if (summary?.isDraft) session.set({draft: draftIn(values, file), drafting: true});
		else open(withDisk(session, documentIn(values, file)));
	} catch (error) {
		tellProblems(session, 'Not brought back', error);
		decline(session, autosave);
		return;
	}
	session.tell(`Brought back the unsaved work of ${writtenText(autosave)}.`, 'good');
	lookAtDisk(session);
	// The old copy goes only once this app has one of its own.
	autosaver.flush();
	if (!autosaver.problem) autosaver.folder.remove(file);
	refreshPicker(session);
}

export function bringBack(session: Session, autosave: Autosave, open: Open): void | Promise<void> {
	const once = autosave.summary?.isDraft ? onceDrafted : onceSaved;
	return once(session, 'open the other', () => restore(session, autosave, open));
}

/** Asks about the newest autosave of this file. False if there is none to ask about. */
export function offerAutosaveOf(session: Session, file: string, open: Open): boolean {
	const {folder} = session.autosaver;
	const autosave = folder.list().find(({summary, isDeclined}) => summary?.path === file && !isDeclined);
	if (!autosave) return false;
	const putOff = (): void => {
		decline(session, autosave);
		session.tell(`It stays in the list of scenarios for ${daysKept} days.`);
	};
	const text = `Unsaved work on ${autosave.summary?.title} is left from ${writtenText(autosave)}. Bring it back?`;
	const [yes, no] = [
		{label: 'bring it back', run: () => restore(session, autosave, open)},
		{label: 'not now', run: putOff},
	];
	session.set({dialog: {kind: 'question', title: 'Autosave', text, yes, no}});
	return true;
}

/** For a start with something else in mind: a notice takes no key. A damaged autosave is mentioned once. */
export function mentionAutosaves(session: Session): void {
	const {folder} = session.autosaver;
	const waiting = folder.list().filter(({isDeclined}) => !isDeclined);
	const damagedOne = waiting.find(({summary}) => !summary);
	if (damagedOne) {
		tellProblems(session, 'Not brought back', damaged(damagedOne.file));
		decline(session, damagedOne);
	} else if (waiting.length > 0) {
		const where = session.state.screen === 'picker' ? 'It is in the list' : 'p lists it';
		session.tell(`Unsaved work on ${waiting[0].summary?.title} was autosaved. ${where}.`);
	}
}
