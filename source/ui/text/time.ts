import type {Scenario} from '../../model/scenario.js';

const day = 24 * 60;

/** Names slots: by the clock where the scenario has a start time and the user wants it, else by number. */
export type Times = {
	readonly clock: boolean;
	/** "07:10" or "70". */
	readonly at: (slot: number) => string;
	/** "07:10–07:39" or "70–99". */
	readonly between: (first: number, last: number) => string;
	/** The columns of the longest `at`. */
	readonly width: number;
};

function minuteOf(time: string): number | undefined {
	const parts = /^(\d{1,2}):([0-5]\d)(?:\+(\d))?$/.exec(time);
	return parts ? Number(parts[3] ?? 0) * day + Number(parts[1]) * 60 + Number(parts[2]) : undefined;
}

export function timesOf({startTime, timeSlots}: Scenario, wanted: boolean): Times {
	const start = wanted ? minuteOf(startTime ?? '') : undefined;
	const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
	const at = (slot: number): string => {
		if (start === undefined) return String(slot);
		const minute = start + slot;
		const days = timeSlots > day && minute >= day ? `+${Math.floor(minute / day)}` : '';
		return `${two((minute % day) / 60)}:${two(minute % 60)}${days}`;
	};
	const between = (first: number, last: number): string => (first === last ? at(first) : `${at(first)}–${at(last)}`);
	return {clock: start !== undefined, at, between, width: at(timeSlots - 1).length};
}

/** The slot that a user means by "70" or "07:10", if it is inside the horizon. */
export function slotFrom(text: string, {startTime, timeSlots}: Scenario): number | undefined {
	const [minute, start] = [minuteOf(text), minuteOf(startTime ?? '')];
	let slot = /^\d+$/.test(text) ? Number(text) : undefined;
	if (minute !== undefined && start !== undefined) slot = minute >= start ? minute - start : minute + day - start;
	return slot !== undefined && slot < timeSlots ? slot : undefined;
}

export const secondsText = (seconds: number): string => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
