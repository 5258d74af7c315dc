import {counted} from '../../common/words.js';
import {unprintable} from '../../formats/text/input-error.js';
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

/** Puts text into the field that is open, or says why it cannot. */
export function takePaste(session: Session, text: string): string | undefined {
	if (session.state.notice) session.set({notice: undefined});
	const type = textFieldOf(session);
	if (type && newNetworkKeys.some(group => group.type === type)) pasteIntoDraft(session, text);
	else if (type && text.length > longestPaste) return `it is longer than ${counted(longestPaste, 'character')}`;
	else if (type) type(session, asOneLine(text));
	else if (!isAtNumber(session)) return 'there is no text field here';
	else if (/\d/.test(text) && fitsField(session.state.form.typed + text.trim())) typeIntoField(session, text.trim());
	else return `this field takes a number of at most ${mostDigits} digits`;
	return undefined;
}

/** A marked paste never runs as keys. */
export function paste(session: Session, text: string): void {
	const cause = takePaste(session, text);
	if (cause) session.tell(`Paste ignored: ${cause}.`, 'warn');
}
