import {toMinutes} from '../../../model/clock.js';
import {modelOf} from '../../../model/compile.js';
import type {Scenario, Segment} from '../../../model/scenario.js';
import type {Session} from '../../state/session.js';
import {edit} from '../editing.js';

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
	/** What makes the change, where that is not `edit`. */
	readonly apply?: typeof edit;
};

export const section = (title: string, fields: readonly Field[]): Field[] =>
	fields.map((field, k) => (k === 0 ? {...field, section: title} : field));

export const slotMinutes = (scenario: Scenario): number => toMinutes(modelOf(scenario).clock, 1);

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

/** A number that may be left out. The field then shows in brackets what holds instead. */
export function optionalField(setting: Setting<number | undefined>, unit: number, inherited?: number): Field {
	const {label, meaning, value, change, apply = edit} = setting;
	const textOf = (minutes?: number): string => (minutes === undefined ? `(${inherited ?? 'none'})` : String(minutes));
	const set = (session: Session, to?: number): void =>
		apply(session, change(to), `${label} ${textOf(value)} → ${textOf(to)}`);
	return {
		label,
		text: textOf(value),
		meaning,
		isSet: value !== undefined,
		set,
		step: (session, by) => set(session, Math.max(0, (value ?? inherited ?? 0) + by * unit)),
		toggle: session => set(session, value === undefined ? (inherited ?? unit) : undefined),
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
