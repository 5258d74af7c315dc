import type {Duty, DutyCall} from './duties.js';
import type {Hours} from './runs.js';

export type SlotSeconds = 15 | 30 | 60;

/** Slot 0 starts at `from`. */
export type Grid = Hours & {readonly slotSeconds: SlotSeconds};

/** A train's slots in a station. If it runs through it has none: `first` is its first slot beyond, and `last` the one before. */
export type Stand = {readonly station: number; readonly first: number; readonly last: number};

/** A duty with a stand for each of its calls. */
export type Timed = Duty & {readonly stands: readonly Stand[]};

export const runsThrough = ({first, last}: Stand): boolean => last < first;

export const shifted = (stands: readonly Stand[], slots: number): Stand[] =>
	stands.map(({station, first, last}) => ({station, first: first + slots, last: last + slots}));

/** An arrival or a departure: when it is due, in slots and fractions, and the fewest slots since the one before. */
type Moment = {readonly due: number; readonly isPublished: boolean; readonly gap: number};

function momentsOf(calls: readonly DutyCall[], {from, slotSeconds}: Grid): Moment[] {
	const inSlots = (seconds: number): number => (seconds - from) / slotSeconds;
	// A train has a slot on the track between leaving one station and being in the next.
	return calls.flatMap(({arrival, departure, stands, interpolated}) => [
		{due: inSlots(stands ? arrival : departure), isPublished: stands && !interpolated, gap: 2},
		{due: inSlots(departure) - (stands ? 0 : 1), isPublished: stands && !interpolated, gap: stands ? 0 : -1},
	]);
}

/**
 * Each time goes into the slot that it falls in. Where a hop is too quick for that, times move by up to a slot, earlier
 * if that keeps a later one. Where even that fails the train runs late, and wins the time back as soon as it can.
 */
export function timed(duty: Duty, grid: Grid): Timed {
	const moments = momentsOf(duty.calls, grid);
	const latest = moments.map(({due, isPublished}) => (isPublished ? Math.floor(due + 1) : Number.POSITIVE_INFINITY));
	for (let k = moments.length - 2; k >= 0; k--) latest[k] = Math.min(latest[k], latest[k + 1] - moments[k + 1].gap);
	let slot = Number.NEGATIVE_INFINITY;
	const slots = moments.map(({due, isPublished, gap}, k) => {
		const earliest = isPublished ? Math.ceil(due - 1) : Number.NEGATIVE_INFINITY;
		slot = gap < 0 ? slot + gap : Math.max(slot + gap, earliest, Math.min(Math.floor(due), latest[k]));
		return slot;
	});
	return {...duty, stands: duty.calls.map(({station}, k) => ({station, first: slots[2 * k], last: slots[2 * k + 1]}))};
}

/** A published time that the timetable does not have in its own slot. Both are seconds. */
export type Move = {
	readonly call: DutyCall;
	readonly event: 'arrives' | 'leaves';
	readonly published: number;
	readonly kept: number;
};

export const isException = ({published, kept}: Move, {slotSeconds}: Grid): boolean =>
	Math.abs(kept - published) > slotSeconds;

/** Of the times within the hours. An arrival and a departure that are one time, and moved alike, count once. */
export function movesOf({calls, stands}: Timed, grid: Grid, {from, to}: Hours = grid): Move[] {
	const {slotSeconds} = grid;
	return calls.flatMap((call, k) => {
		if (!call.stands || call.interpolated) return [];
		const {first, last} = stands[k];
		const arrives: Move = {call, event: 'arrives', published: call.arrival, kept: grid.from + first * slotSeconds};
		const leaves: Move = {call, event: 'leaves', published: call.departure, kept: grid.from + last * slotSeconds};
		const isOneTime = first === last && call.arrival === call.departure;
		return (isOneTime ? [k === 0 ? leaves : arrives] : [arrives, leaves]).filter(
			({published, kept}) =>
				from <= published && published < to && (kept > published || published >= kept + slotSeconds),
		);
	});
}
