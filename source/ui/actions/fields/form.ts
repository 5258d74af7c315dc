import {networkOf, trackAt} from '../../../model/network.js';
import type {Session} from '../../state/session.js';
import {clamp} from '../../text/scroll.js';
import {editorFields} from './editor.js';
import {extensionFields} from './extensions.js';
import type {Field} from './field.js';

const fieldsOf = (session: Session): Field[] =>
	session.state.screen === 'setup' ? extensionFields(session.scenario) : editorFields(session);

export function currentField(session: Session): Field {
	const fields = fieldsOf(session);
	return fields[Math.min(session.state.form.field, fields.length - 1)];
}

/** Digits count once the user leaves the field: on the way to 120, nobody means 1 and 12. */
export function commitTyped(session: Session): void {
	const {form} = session.state;
	if (!form.typed) return;
	session.set({form: {...form, typed: ''}});
	currentField(session).set?.(session, Number(form.typed));
}

export const mostDigits = 6;

/** Whether the text is a number, or the start of one, that a field has room for. */
export const fitsField = (text: string): boolean =>
	/^\d*\.?\d*$/.test(text) && text.replace('.', '').length <= mostDigits;

export function typeIntoField(session: Session, key: string): void {
	const {form} = session.state;
	const typed = key === 'backspace' ? form.typed.slice(0, -1) : (form.typed + key).replace(/^\./, '0.');
	if (currentField(session).set && fitsField(typed)) session.set({form: {...form, typed}});
}

/** To the first field under the next heading, or under the one before. */
export function stepSection(session: Session, step: number): void {
	const {field} = session.state.form;
	const starts = fieldsOf(session).flatMap(({section}, k) => (section ? [k] : []));
	const start = step > 0 ? starts.find(k => k > field) : starts.findLast(k => k < field);
	stepField(session, (start ?? field) - field);
}

export function stepField(session: Session, steps: number): void {
	session.set({form: {field: clamp(session.state.form.field + steps, 0, fieldsOf(session).length - 1), typed: ''}});
}

/** With the cursor on a segment, the editor opens at that segment's minutes. */
export function openEditor(session: Session): void {
	const {scenario, state} = session;
	const track = state.view === 'Grid' && session.shown ? trackAt(networkOf(scenario), state.cursor.place) : undefined;
	const [from, to] = track ? [track.from, track.to].map(station => scenario.stations[station].name) : [];
	const fields = editorFields(session);
	const own = fields.findIndex(
		({segment: s}) => s && ((s.from === from && s.to === to) || (!s.oneWay && s.from === to && s.to === from)),
	);
	const field = own >= 0 ? own : Math.min(state.form.field, fields.length - 1);
	session.set({
		editing: true,
		following: false,
		form: {field, typed: ''},
		view: state.view === 'Variants' ? 'Grid' : state.view,
	});
}
