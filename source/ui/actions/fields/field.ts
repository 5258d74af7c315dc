import {slotInMinutes} from '../../../editing/typed-values.js';
import {defaultDelayLimit, type Extensions, type Scenario, type Segment} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {meanings} from '../../text/words.js';
import {edit, extensionText, setExtension, setPeriod, switchExtension, toggle} from '../editing.js';

export type Field = {
	/** The heading that this field is the first under. */
	readonly section?: string;
	readonly label: string;
	readonly text: string;
	readonly meaning: string;
	readonly step: (session: Session, by: number) => void;
	/** What the space bar does, where that is not a step up. */
	readonly toggle?: (session: Session) => void;
	/** Present where that is an action, which Enter runs too: its name for the footer. */
	readonly verb?: string;
	/** Present where a number can be typed. */
	readonly set?: (session: Session, value: number) => void;
	/** For an optional value: whether it has one of its own. */
	readonly isSet?: boolean;
	readonly segment?: Segment;
};

/** A value of the scenario, and the scenario with another in its place. */
type Setting<Value> = {
	readonly label: string;
	readonly meaning: string;
	readonly value: Value;
	readonly change: (value: Value) => Scenario;
};

export const section = (title: string, fields: readonly Field[]): Field[] =>
	fields.map((field, k) => (k === 0 ? {...field, section: title} : field));

export function numberField({label, meaning, value, change}: Setting<number>, unit = 1): Field {
	const set = (session: Session, to: number): void => edit(session, change(to), `${label} ${value} → ${to}`);
	return {
		label,
		text: String(value),
		meaning,
		set,
		step: (session, by) => set(session, Math.max(0, value + by * unit)),
	};
}

/** Makes the fields for an item's numbers that may be left out. Each then shows in brackets what holds instead. */
export function optionalFields<Key extends string>(
	item: Readonly<Partial<Record<Key, number>>>,
	change: (values: Partial<Record<Key, number>>) => Scenario,
	unit: number,
	apply = edit,
): (key: Key, meaning: string, inherited?: number) => Field {
	return (key, meaning, inherited) => {
		const value = item[key];
		const textOf = (minutes?: number): string => (minutes === undefined ? `(${inherited ?? 'none'})` : String(minutes));
		const set = (session: Session, to?: number): void =>
			apply(session, change({[key]: to} as Partial<Record<Key, number>>), `${key} ${textOf(value)} → ${textOf(to)}`);
		return {
			label: key,
			text: textOf(value),
			meaning,
			isSet: value !== undefined,
			set,
			step: (session, by) => set(session, Math.max(0, (value ?? inherited ?? 0) + by * unit)),
			toggle: session => set(session, value === undefined ? (inherited ?? unit) : undefined),
		};
	};
}

export function switchField({label, meaning, value, change}: Setting<boolean>): Field {
	const textOf = (on: boolean): string => (on ? 'yes' : 'no');
	const flip = (session: Session): void =>
		edit(session, change(!value), `${label} ${textOf(value)} → ${textOf(!value)}`);
	return {label, text: textOf(value), meaning, step: flip, toggle: flip};
}

/** A field that does something and has no value. */
export const actionField = (label: string, verb: string, meaning: string, run: (session: Session) => void): Field => ({
	label,
	text: '',
	meaning,
	verb,
	toggle: run,
	step: session => session.tell(`Press Enter or Space to ${verb}.`),
});

function toggleField({extensions}: Scenario, name: keyof Extensions, label: string): Field {
	const flip = (session: Session): void => toggle(session, name);
	return {label, text: extensionText(name, extensions[name]), meaning: meanings[name], step: flip, toggle: flip};
}

export function periodField(scenario: Scenario, label: string): Field {
	const {period} = scenario.extensions;
	const step = (session: Session, by: number): void => {
		const next = period === undefined ? 0 : period + by * slotInMinutes(scenario);
		if (next > 0) setPeriod(session, next);
		else toggle(session, 'period');
	};
	return {...toggleField(scenario, 'period', label), step, set: setPeriod};
}

export function detourField(scenario: Scenario, label: string): Field {
	const {detourLimit} = scenario.extensions;
	const set = (session: Session, minutes: number): void => setExtension(session, 'detourLimit', minutes);
	const step = (session: Session, by: number): void => {
		const next = detourLimit === undefined ? -1 : detourLimit + by * slotInMinutes(scenario);
		if (next >= 0) set(session, next);
		else toggle(session, 'detourLimit');
	};
	return {...toggleField(scenario, 'detourLimit', label), step, set};
}

const delayStep = 25;

export function extensionFields(scenario: Scenario): Field[] {
	const {nbChange, delayLimit, period} = scenario.extensions;
	const steppedDelay = (by: number): number | null => {
		if (delayLimit === null) return defaultDelayLimit;
		return delayLimit === 0 && by < 0 ? null : Math.max(0, delayLimit + Math.sign(by) * delayStep);
	};
	const margin = toggleField(scenario, 'endMargin', 'End margin');
	return [
		toggleField(scenario, 'slidingWindows', 'Sliding windows'),
		{
			...toggleField(scenario, 'nbChange', 'Changes (NbChange)'),
			step: (session, by) => switchExtension(session, 'nbChange', Math.max(0, nbChange + Math.sign(by))),
			set: (session, value) => setExtension(session, 'nbChange', value),
		},
		{
			...toggleField(scenario, 'delayLimit', 'Delay limit'),
			step: (session, by) => switchExtension(session, 'delayLimit', steppedDelay(by)),
			set: (session, value) => setExtension(session, 'delayLimit', value),
		},
		period === undefined ? margin : {...margin, text: `(${margin.text})`, meaning: meanings.idleMargin},
		periodField(scenario, 'Period'),
		detourField(scenario, 'Detour limit'),
	];
}
