import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {mostOver} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';

const day = 24 * 60 * 60;

/** Names slots: by the clock where the scenario has a start time and the user wants it, else by number. */
export type Times = {
	readonly clock: boolean;
	/** "07:10" or "70". */
	readonly at: (slot: number) => string;
	/** "07:10–07:39" or "70–99". */
	readonly between: (first: number, last: number) => string;
	/** The minutes that so many slots last. */
	readonly minutes: (slots: number) => number;
	/** The columns of the longest `at`. */
	readonly width: number;
};

/** Seconds from the first midnight, for "07:10", "07:10:30" or, a day later, "07:10+1". */
function secondOf(time: string): number | undefined {
	const parts = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?(?:\+(\d))?$/.exec(time);
	if (!parts) return undefined;
	const [hours, minutes, seconds, days] = parts.slice(1).map(part => Number(part ?? 0));
	return days * day + (hours * 60 + minutes) * 60 + seconds;
}

export function timesOf(scenario: Scenario, wanted: boolean): Times {
	const {clock, promises} = modelOf(scenario);
	const {slotSeconds} = clock;
	// Where the timetable repeats, a journey may end beyond the slots shown.
	const overhang = mostOver(promises, ({windows, limit}) => windows.length + limit);
	const slots = clock.repeats ? Math.max(clock.shown, clock.slots + overhang) : clock.slots;
	const start = wanted ? clock.start : undefined;
	const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
	const at = (slot: number): string => {
		if (start === undefined) return String(slot);
		const second = start + slot * slotSeconds;
		const seconds = slotSeconds < 60 ? `:${two(second % 60)}` : '';
		const days = slots * slotSeconds > day && second >= day ? `+${Math.floor(second / day)}` : '';
		return `${two((second % day) / 3600)}:${two((second % 3600) / 60)}${seconds}${days}`;
	};
	const between = (first: number, last: number): string => (first === last ? at(first) : `${at(first)}–${at(last)}`);
	const minutes = (count: number): number => toMinutes(clock, count);
	return {clock: start !== undefined, at, between, minutes, width: at(slots - 1).length};
}

/** The slot that a user means by "70" or "07:10", if it is among the first `slots`. */
export function slotFrom(text: string, scenario: Scenario, slots: number): number | undefined {
	const {slotSeconds, start} = modelOf(scenario).clock;
	const second = secondOf(text);
	let slot = /^\d+$/.test(text) ? Number(text) : undefined;
	if (second !== undefined && start !== undefined) {
		slot = Math.floor((second >= start ? second - start : second + day - start) / slotSeconds);
	}
	return slot !== undefined && slot < slots ? slot : undefined;
}

export const secondsText = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
