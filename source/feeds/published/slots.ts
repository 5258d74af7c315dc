import {type Call, laterCall} from '../../timetable/timetable.js';
import type {Duty, DutyCall} from './duties.js';
import type {Hours} from './runs.js';

export type SlotSeconds = 15 | 30 | 60;

/** Slot 0 starts at `from`. */
export type Grid = Hours & {readonly slotSeconds: SlotSeconds; readonly repeats: boolean};

/** A duty with a stand for each of its calls. */
export type Timed = Duty & {readonly stands: readonly Call[]};

export const shifted = (stands: readonly Call[], slots: number): Call[] => stands.map(call => laterCall(call, slots));

/** An arrival or a departure: the slot that it falls in, those that it may move to, and the fewest since the one before. */
type Moment = {readonly own: number; readonly earliest: number; readonly latest: number; readonly gap: number};

const endless = Number.POSITIVE_INFINITY;

function momentAt(seconds: number, isPublished: boolean, gap: number, grid: Grid): Moment {
	const [due, slots] = [seconds, grid.to].map(time => (time - grid.from) / grid.slotSeconds);
	const own = Math.floor(due);
	if (!isPublished) return {own, earliest: -endless, latest: endless, gap};
	// A time that moved out of the hours would be cut off.
	const [first, last] = !grid.repeats && own >= 0 && own < slots ? [0, slots - 1] : [-endless, endless];
	return {own, earliest: Math.max(first, Math.ceil(due - 1)), latest: Math.min(last, own + 1), gap};
}

/** A train has a slot on the track between leaving one station and being in the next. */
const leastHop = 2;

function momentsOf({arrival, departure, stands, interpolated}: DutyCall, grid: Grid): Moment[] {
	if (stands) return [momentAt(arrival, !interpolated, leastHop, grid), momentAt(departure, !interpolated, 0, grid)];
	return [momentAt(departure, false, leastHop, grid), {own: -endless, earliest: -endless, latest: endless, gap: -1}];
}

/**
 * Each time goes into the slot that it falls in. Where a hop is too quick for that, times move by up to a slot, earlier
 * if that keeps a later one. Where even that fails the train runs late, and wins the time back as soon as it can.
 */
export function timed(duty: Duty, grid: Grid): Timed {
	const moments = duty.calls.flatMap(call => momentsOf(call, grid));
	const latest = moments.map(moment => moment.latest);
	for (let k = moments.length - 2; k >= 0; k--) latest[k] = Math.min(latest[k], latest[k + 1] - moments[k + 1].gap);
	let slot = -endless;
	const slots = moments.map(({own, earliest, gap}, k) => {
		slot = Math.max(slot + gap, earliest, Math.min(own, latest[k]));
		return slot;
	});
	const stands = duty.calls.map(({station}, k): Call => {
		const [arrival, last] = [slots[2 * k], slots[2 * k + 1]];
		return {station, arrival, departure: Math.max(arrival, last), passes: last < arrival};
	});
	return {...duty, stands};
}

/** A published time that the timetable does not have in its own slot. Both are seconds. */
export type Move = {
	readonly call: DutyCall;
	readonly event: 'arrives' | 'leaves';
	readonly published: number;
	readonly kept: number;
};

export const isException = ({published, kept}: Move, {slotSeconds, to, repeats}: Grid): boolean =>
	Math.abs(kept - published) > slotSeconds || (!repeats && kept >= to);

/** Of the times within the hours. An arrival and a departure that are one time, and moved alike, count once. */
export function movesOf({calls, stands}: Timed, grid: Grid, {from, to}: Hours = grid): Move[] {
	const {slotSeconds} = grid;
	return calls.flatMap((call, k) => {
		if (!call.stands || call.interpolated) return [];
		const {arrival: first, departure: last} = stands[k];
		const arrives: Move = {call, event: 'arrives', published: call.arrival, kept: grid.from + first * slotSeconds};
		const leaves: Move = {call, event: 'leaves', published: call.departure, kept: grid.from + last * slotSeconds};
		const isOneTime = first === last && call.arrival === call.departure;
		return (isOneTime ? [k === 0 ? leaves : arrives] : [arrives, leaves]).filter(
			({published, kept}) =>
				from <= published && published < to && (kept > published || published >= kept + slotSeconds),
		);
	});
}
