import {networkOf, trackAt} from '../../model/network.js';
import {
	defaultDelayLimit,
	type Extensions,
	type Scenario,
	type Segment,
	withFleet,
	withStation,
} from '../../model/scenario.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {meanings} from '../text/words.js';
import {stationOf} from '../timetable/line-order.js';
import {edit, extensionText, setExtension, toggle} from './editing.js';
import {stepStation} from './moving.js';

export type Field = {
	/** The heading that this field is the first under. */
	readonly section?: string;
	readonly label: string;
	readonly text: string;
	readonly meaning: string;
	readonly step: (session: Session, by: number) => void;
	/** What the space bar does, where that is not a step up. */
	readonly toggle?: (session: Session) => void;
	/** Present where a number can be typed. */
	readonly set?: (session: Session, value: number) => void;
	readonly segment?: Segment;
};

function numberField(label: string, value: number, meaning: string, change: (value: number) => Scenario): Field {
	const set = (session: Session, to: number): void => edit(session, change(to), `${label} ${value} → ${to}`);
	return {label, text: String(value), meaning, set, step: (session, by) => set(session, Math.max(0, value + by))};
}

const delayStep = 25;

export function extensionFields({extensions}: Scenario): Field[] {
	const {nbChange, delayLimit} = extensions;
	const field = (name: keyof Extensions, label: string): Field => {
		const flip = (session: Session): void => toggle(session, name);
		return {label, text: extensionText(name, extensions[name]), meaning: meanings[name], step: flip, toggle: flip};
	};
	const steppedDelay = (by: number): number | null => {
		if (delayLimit === null) return defaultDelayLimit;
		return delayLimit === 0 && by < 0 ? null : Math.max(0, delayLimit + Math.sign(by) * delayStep);
	};
	return [
		field('slidingWindows', 'Sliding windows'),
		{
			...field('nbChange', 'Changes (NbChange)'),
			step: (session, by) => setExtension(session, 'nbChange', Math.max(0, nbChange + Math.sign(by))),
			set: (session, value) => setExtension(session, 'nbChange', value),
		},
		{
			...field('delayLimit', 'Delay limit'),
			step: (session, by) => setExtension(session, 'delayLimit', steppedDelay(by)),
			set: (session, value) => setExtension(session, 'delayLimit', value),
		},
		field('endMargin', 'End margin'),
	];
}

function segmentFields(scenario: Scenario, name: string): Field[] {
	return scenario.segments.flatMap((segment, k) => {
		const {from, to, minutes, oneWay} = segment;
		if (from !== name && to !== name) return [];
		const label = `${from === name || !oneWay ? 'to' : 'from'} ${from === name ? to : from}`;
		const meaning = `The minutes from ${from} to ${to}${oneWay ? '' : ', and back'}.`;
		const change = (value: number): Scenario => ({
			...scenario,
			segments: scenario.segments.with(k, {...segment, minutes: value}),
		});
		return [{...numberField(label, minutes, meaning, change), segment}];
	});
}

/** The fleet, the four times, and the station at the cursor with its segments. */
export function editorFields({scenario, state}: Session): Field[] {
	const index = stationOf(scenario, state.cursor.place);
	const {name, size, capacity} = scenario.stations[index];
	const other = size === 'big' ? 'small' : 'big';
	const section = (title: string, fields: Field[]): Field[] =>
		fields.map((field, k) => (k === 0 ? {...field, section: title} : field));
	const fleet = (['slow', 'fast'] as const).map(type =>
		numberField(`${type} trains`, scenario.trains[type], meanings[type], count => withFleet(scenario, {[type]: count})),
	);
	const times = (['timeSlots', 'timeWait', 'timeWindow', 'travelDuration'] as const).map(time =>
		numberField(time, scenario[time], meanings[time], minutes => ({...scenario, [time]: minutes})),
	);
	const station: Field[] = [
		{label: 'which', text: name, meaning: 'The station to change, with its segments.', step: stepStation},
		{
			label: 'size',
			text: size,
			meaning: 'Every train stops at a big station; fast ones may skip a small one.',
			step: session => edit(session, withStation(scenario, index, {size: other}), `${name} ${other}`),
		},
		numberField('capacity', capacity, `How many trains ${name} holds at once.`, platforms =>
			withStation(scenario, index, {capacity: platforms}),
		),
	];
	return [
		...section('Fleet', fleet),
		...section('Times', times),
		...section('Station', station),
		...section('Segment minutes', segmentFields(scenario, name)),
	];
}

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

export function typeIntoField(session: Session, key: string): void {
	const {form} = session.state;
	const typed = key === 'backspace' ? form.typed.slice(0, -1) : (form.typed + key).slice(0, mostDigits);
	if (currentField(session).set) session.set({form: {...form, typed}});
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
