import type {Scenario} from '../../model/scenario.js';
import {minuteOfDay, minutesInDay, slotLabel} from '../../model/stops.js';
import type {Findings} from '../findings.js';
import {InputError, quoted} from '../input-error.js';
import {readNumber, readQuantity} from '../text/values.js';
import type {StopRow} from './csv-rows.js';

/** Perhaps after the date that a spreadsheet counts from, and with zero seconds, AM or PM. */
const clockForm =
	/^(?:(?:1899-12-3[01]|1900-01-00)[ T])?(\d{1,3})[:h]([0-5]\d)(?::00(?:[.,]0+)?)?\s*(?:([ap])\.?\s?m\.?)?$/i;

/** Minutes from midnight, which may pass 24:00. */
function readTimeOfDay(text: string): number | undefined {
	const [, hours, minutes, half] = clockForm.exec(text) ?? [];
	if (hours === undefined || (half && +hours > 12)) return undefined;
	return (half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours) * 60 + +minutes;
}

/** A time whose cell has lost its format is a fraction of a day. Two decimals are more likely hours and minutes. */
function readDayFraction(text: string): number | undefined {
	if (!/^0([.,](\d{3,}|25|5|75))?$/.test(text)) return undefined;
	const minutes = (readNumber(text) ?? 0) * minutesInDay;
	return Math.abs(minutes - Math.round(minutes)) < 0.1 ? Math.round(minutes) : undefined;
}

const clockFault = (column: string, text: string): InputError =>
	new InputError(`${column} must be a time in whole minutes, such as 06:30, not ${quoted(text)}`);

/** Reads a row's arrival or departure from its slot, its clock time, or both. Throws the cause alone. */
export class StopTimes {
	constructor(
		readonly scenario: Scenario,
		readonly findings: Findings,
	) {}

	/** `earliest` settles the day of a clock time in a timetable of several days. */
	slotOf(row: StopRow, column: 'arrival' | 'departure', earliest: number): number {
		const {timeSlots, startTime} = this.scenario;
		const [typed, clockColumn] = [row[column], `${column}_time` as const];
		const slot = typed === '' ? this.#slotAt(column, row[clockColumn], earliest) : this.#typed(column, typed, earliest);
		if (slot >= timeSlots)
			throw new InputError(`${column} is in slot ${slot}, but the scenario's last slot is ${timeSlots - 1}`);
		const clock = row[clockColumn];
		if (typed === '' || clock === '') return slot;
		if (!startTime) {
			this.findings.note('The scenario has no startTime, so the clock times are not read.');
		} else if ((this.#minutes(clockColumn, clock) - minuteOfDay(this.scenario, slot)) % minutesInDay !== 0) {
			const both = `${column} is slot ${slot}, which is ${slotLabel(this.scenario, slot)}, but ${clockColumn} is ${clock}`;
			throw new InputError(`${both}; change both, or clear one`);
		}
		return slot;
	}

	#typed(column: string, text: string, earliest: number): number {
		if (clockForm.test(text)) return this.#slotAt(column, text, earliest);
		const slot = readQuantity(text, 'minutes');
		if (slot !== undefined && Number.isInteger(slot) && slot >= 0) return slot;
		throw new InputError(`${column} must be a slot, a whole number from 0 in plain digits, not ${quoted(text)}`);
	}

	#minutes(column: string, text: string): number {
		const minutes = readTimeOfDay(text) ?? readDayFraction(text);
		if (minutes === undefined) throw clockFault(column, text);
		return minutes;
	}

	#slotAt(column: string, text: string, earliest: number): number {
		const {startTime, timeSlots} = this.scenario;
		if (text === '') throw new InputError(`${column} is missing`);
		if (!startTime) throw new InputError(`${column} is a clock time, but the scenario has no startTime`);
		const minutes = this.#minutes(column, text);
		const sinceStart = minutes - minuteOfDay(this.scenario, 0);
		if (minutes >= minutesInDay) return sinceStart;
		const onFirstDay = (sinceStart + minutesInDay) % minutesInDay;
		if (timeSlots <= minutesInDay) return onFirstDay;
		this.findings.note("A clock time without a slot is taken on the first day that keeps its train's rows in order.");
		return onFirstDay + Math.max(0, Math.ceil((earliest - onFirstDay) / minutesInDay)) * minutesInDay;
	}
}
