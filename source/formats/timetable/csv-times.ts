import type {Clock} from '../../model/clock.js';
import {modelOf, slotLabel} from '../../model/compile.js';
import {fleetSize} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import type {Model} from '../../model/model.js';
import type {Scenario} from '../../model/scenario.js';
import {secondOfDay, secondsInDay, slotsInDay} from '../../model/time-words.js';
import {type StoppingTrain, slotsIn} from '../runs/gap.js';
import type {Findings} from '../text/findings.js';
import {InputError, quoted} from '../text/input-error.js';
import {readNumber, readQuantity} from '../text/values.js';
import type {StopRow} from './csv-rows.js';

/** Perhaps after the date that a spreadsheet counts from, and with seconds, AM or PM. */
const clockForm =
	/^(?:(?:1899-12-3[01]|1900-01-00)[ T])?(\d{1,3})[:h]([0-5]\d)(?::([0-5]\d)(?:[.,]0+)?)?\s*(?:([ap])\.?\s?m\.?)?$/i;

/** Seconds from midnight, which may pass 24:00. */
function readTimeOfDay(text: string): number | undefined {
	const [, hours, minutes, seconds = '0', half] = clockForm.exec(text) ?? [];
	if (hours === undefined || (half && +hours > 12)) return undefined;
	return (half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours) * 3600 + +minutes * 60 + +seconds;
}

/** A time whose cell has lost its format is a fraction of a day. Two decimals are more likely hours and minutes. */
function readDayFraction(text: string, clock: Clock): number | undefined {
	if (!/^0([.,](\d{3,}|25|5|75))?$/.test(text)) return undefined;
	const slots = (readNumber(text) ?? 0) * slotsInDay(clock);
	return Math.abs(slots - Math.round(slots)) < 0.1 ? Math.round(slots) * clock.slotSeconds : undefined;
}

function clockFault(column: string, text: string, {slotSeconds}: Clock): InputError {
	const form =
		slotSeconds === 60
			? 'whole minutes, such as 06:30'
			: `steps of ${slotSeconds} seconds, such as 06:30:${slotSeconds}`;
	return new InputError(`${column} must be a time in ${form}, not ${quoted(text)}`);
}

/** Reads a row's arrival or departure from its slot, its clock time, or both. Throws the cause alone. */
export class StopTimes {
	readonly #clock: Clock;
	readonly #mostSlots: number;

	constructor(
		readonly scenario: Scenario,
		readonly findings: Findings,
	) {
		this.#clock = modelOf(scenario).clock;
		this.#mostSlots = mostSlotsToRead(modelOf(scenario));
	}

	/** `earliest` settles the day of a clock time in a timetable of several days. */
	slotOf(row: StopRow, column: 'arrival' | 'departure', earliest: number): number {
		const [typed, clockColumn] = [row[column], `${column}_time` as const];
		const slot = typed === '' ? this.#slotAt(column, row[clockColumn], earliest) : this.#typed(column, typed, earliest);
		if (slot >= this.#mostSlots) {
			const last = this.#clock.repeats ? 'the last slot that can be read' : "the scenario's last slot";
			throw new InputError(`${column} is in slot ${slot}, but ${last} is ${this.#mostSlots - 1}`);
		}
		const time = row[clockColumn];
		if (typed === '' || time === '') return slot;
		if (!this.scenario.startTime) {
			this.findings.note('The scenario has no startTime, so the clock times are not read.');
		} else if ((this.#seconds(clockColumn, time) - secondOfDay(this.#clock, slot)) % secondsInDay !== 0) {
			const both = `${column} is slot ${slot}, which is ${slotLabel(this.scenario, slot)}, but ${clockColumn} is ${time}`;
			throw new InputError(`${both}; change both, or clear one`);
		}
		return slot;
	}

	#typed(column: string, text: string, earliest: number): number {
		if (clockForm.test(text)) return this.#slotAt(column, text, earliest);
		// "3 min" is slot 3 only where a slot is a minute.
		const slot = readQuantity(text, this.#clock.slotSeconds === 60 ? 'minutes' : undefined);
		if (slot !== undefined && Number.isInteger(slot) && slot >= 0) return slot;
		throw new InputError(`${column} must be a slot, a whole number from 0 in plain digits, not ${quoted(text)}`);
	}

	#seconds(column: string, text: string): number {
		const seconds = readTimeOfDay(text) ?? readDayFraction(text, this.#clock);
		if (seconds === undefined || seconds % this.#clock.slotSeconds !== 0) throw clockFault(column, text, this.#clock);
		return seconds;
	}

	#slotAt(column: string, text: string, earliest: number): number {
		if (text === '') throw new InputError(`${column} is missing`);
		if (!this.scenario.startTime) throw new InputError(`${column} is a clock time, but the scenario has no startTime`);
		const clock = this.#clock;
		const seconds = this.#seconds(column, text);
		const sinceStart = (seconds - secondOfDay(clock, 0)) / clock.slotSeconds;
		if (seconds >= secondsInDay) return sinceStart;
		const day = slotsInDay(clock);
		const onFirstDay = (sinceStart + day) % day;
		if (slotsToWrite(clock) <= day) return onFirstDay;
		this.findings.note("A clock time without a slot is taken on the first day that keeps its train's rows in order.");
		return onFirstDay + Math.max(0, Math.ceil((earliest - onFirstDay) / day)) * day;
	}
}

// How many slots a file of stop times covers. Without a period that is the horizon, always.

/** Two periods at least, so that each train is seen to become the next. */
export const slotsToWrite = ({repeats, slots, shown}: Clock): number => (repeats ? Math.max(shown, 2 * slots) : slots);

/** With a period, a file may have been written for any other timeSlots. */
export function mostSlotsToRead({clock, fleet}: Model): number {
	const longestShown = Math.min(limits.timeSlots, Math.floor(limits.trainSlots / fleetSize(fleet)));
	return clock.repeats ? Math.max(slotsToWrite(clock), longestShown) : clock.slots;
}

/** The slots up to the end of the last stop, or of the run of a train that has none. */
export const slotsListed = (trains: readonly StoppingTrain[]): number =>
	Math.max(0, ...trains.map(({stops, runs}) => (stops.at(-1)?.last ?? slotsIn(runs?.get(0) ?? []) - 1) + 1));
