import {slotInMinutes} from '../../../editing/typed-values.js';
import {slotLengths} from '../../../formats/scenario/slot-length.js';
import {networkOf, trackAt} from '../../../model/network.js';
import {stationOf} from '../../../model/places.js';
import {type Scenario, withFleet} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {clamp} from '../../text/rows.js';
import {meanings} from '../../text/words.js';
import {edit, withValues} from '../editing.js';
import {stepAlong} from '../moving.js';
import {networkItems} from '../network.js';
import {actionField, extensionFields, type Field, numberField, optionalFields, periodField, section} from './field.js';
import {promiseFields, ridershipFields} from './passengers.js';
import {segmentMinuteFields, segmentRuleFields, stationFields, stationRuleFields} from './station.js';

function slotLengthField(scenario: Scenario): Field {
	const {slotSeconds = 60} = scenario;
	const set = (session: Session, seconds: number): void => {
		const length = slotLengths.find(one => one === seconds);
		const changed = withValues(scenario, {slotSeconds: length === 60 ? undefined : length});
		if (length) edit(session, changed, `slotSeconds ${slotSeconds} → ${length}`);
		else session.tell('Not changed: a slot lasts 15, 30 or 60 seconds.', 'bad');
	};
	return {
		label: 'slotSeconds',
		text: String(slotSeconds),
		meaning: 'The step of time: 15, 30 or 60 seconds. Times stay in minutes.',
		set,
		step: (session, by) => set(session, stepAlong(slotLengths, slotSeconds, by)),
	};
}

function railwayFields(scenario: Scenario): Field[] {
	const changed = (values: Partial<Scenario>): Scenario => withValues(scenario, values);
	const time = optionalFields<'turnRound' | 'headway' | 'changeTime'>(scenario, changed, slotInMinutes(scenario));
	return [
		periodField(scenario, 'period'),
		time('turnRound', 'Minutes to turn back, at each station that has none of its own.', 0),
		time('headway', 'Minutes between trains, on each segment that has none of its own.'),
		time('changeTime', 'Minutes to change trains, at each station that has none of its own.', slotInMinutes(scenario)),
		slotLengthField(scenario),
	];
}

export const networkHeading = 'Network';

/** What every scenario has comes first; the optional values follow, from the station at the cursor outwards. */
export function editorFields(session: Session): Field[] {
	const {scenario, state} = session;
	const index = stationOf(scenario, state.cursor.place);
	const {name} = scenario.stations[index];
	const fleet = (['slow', 'fast'] as const).map(type =>
		numberField({
			label: `${type} trains`,
			meaning: meanings[type],
			value: scenario.trains[type],
			change: count => withFleet(scenario, {[type]: count}),
		}),
	);
	const times = (['timeSlots', 'timeWait', 'timeWindow', 'travelDuration'] as const).map(time => {
		const change = (minutes: number): Scenario => ({...scenario, [time]: minutes});
		return numberField({label: time, meaning: meanings[time], value: scenario[time], change}, slotInMinutes(scenario));
	});
	return [
		...section('Fleet', fleet),
		...section('Times', times),
		...section('Station', stationFields(scenario, index)),
		...section('Segment minutes', segmentMinuteFields(scenario, name)),
		...segmentRuleFields(scenario, name),
		...section(`At ${name}`, stationRuleFields(scenario, index)),
		...section('Whole railway', railwayFields(scenario)),
		...section('Promises', promiseFields(scenario, state.promiseEntry)),
		...section('Journey time', ridershipFields(scenario)),
		...section(networkHeading, networkFields(session)),
	];
}

/** The Network menu's items, as fields of the editor. */
const networkFields = (session: Session): Field[] =>
	networkItems(session).map(({label, note, run}) =>
		actionField(label, label.split(' ')[0].toLowerCase(), `${note}.`, run),
	);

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
