import {unprintable} from '../../formats/input-error.js';
import {counted} from '../../model/words.js';
import {currentField, fitsField, mostDigits, typeIntoField} from '../actions/fields/form.js';
import {pasteIntoDraft} from '../actions/network/draft-pasting.js';
import type {Session} from '../state/session.js';
import {listeningGroups, textFieldOf} from './dispatch.js';
import {editorKeys, setupKeys} from './editor-keys.js';
import {newNetworkKeys} from './network-keys.js';

/** As long as a path can be. */
const longestPaste = 4096;

/** Fields have one line, and a pasted new line must not stand for Enter. */
const asOneLine = (text: string): string =>
	text
		.split(/[\r\n\t]+/)
		.map(part => part.replace(unprintable, ''))
		.filter(Boolean)
		.join(' ');

const isAtNumber = (session: Session): boolean =>
	listeningGroups(session).some(group => group === editorKeys || group === setupKeys) &&
	currentField(session).set !== undefined;

const ignore = (session: Session, cause: string): void => session.tell(`Paste ignored: ${cause}.`, 'warn');

function pasteNumber(session: Session, text: string): void {
	if (/\d/.test(text) && fitsField(session.state.form.typed + text)) typeIntoField(session, text);
	else ignore(session, `this field takes a number of at most ${mostDigits} digits`);
}

/** A marked paste is text for the field that is open. It never runs as keys. */
export function paste(session: Session, text: string): void {
	if (session.state.notice) session.set({notice: undefined});
	const type = textFieldOf(session);
	if (type && newNetworkKeys.some(group => group.type === type)) pasteIntoDraft(session, text);
	else if (type && text.length > longestPaste)
		ignore(session, `it is longer than ${counted(longestPaste, 'character')}`);
	else if (type) type(session, asOneLine(text));
	else if (isAtNumber(session)) pasteNumber(session, text.trim());
	else ignore(session, 'there is no text field here');
}
