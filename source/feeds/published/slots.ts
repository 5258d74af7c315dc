import {sum} from '../../common/arithmetic.js';
import {limits} from '../../model/limits.js';
import type {SlotSeconds} from '../../model/scenario.js';
import {type Call, laterCall} from '../../timetable/timetable.js';
import {type Duty, dutyOf, type StationTime} from './duties.js';
import type {Correspondence} from './repetition.js';
import type {Hours} from './runs.js';

/** Slot 0 starts at `from`. */
export type SlotGrid = Hours & {readonly slotSeconds: SlotSeconds; readonly repeats: boolean};

/** A duty with a stand for each of its calls. */
export type TimedDuty = Duty & {readonly stands: readonly Call[]};

export const shifted = (stands: readonly Call[], slots: number): Call[] => stands.map(call => laterCall(call, slots));

/** An arrival or a departure: the slot that it falls in, those that it may move to, and the fewest since the one before. */
type Moment = {readonly own: number; readonly earliest: number; readonly latest: number; readonly gap: number};

const endless = Number.POSITIVE_INFINITY;

function momentAt(seconds: number, isPublished: boolean, gap: number, grid: SlotGrid): Moment {
	const [due, slots] = [seconds, grid.to].map(time => (time - grid.from) / grid.slotSeconds);
	const own = Math.floor(due);
	if (!isPublished) return {own, earliest: -endless, latest: endless, gap};
	// A time that moved out of the hours would be cut off.
	const [first, last] = !grid.repeats && own >= 0 && own < slots ? [0, slots - 1] : [-endless, endless];
	return {own, earliest: Math.max(first, Math.ceil(due - 1)), latest: Math.min(last, own + 1), gap};
}

/** A train has a slot on the track between leaving one station and being in the next. */
const leastHop = 2;

function momentsOf({arrival, departure, stands, interpolated}: StationTime, grid: SlotGrid): Moment[] {
	if (stands) return [momentAt(arrival, !interpolated, leastHop, grid), momentAt(departure, !interpolated, 0, grid)];
	return [momentAt(departure, false, leastHop, grid), {own: -endless, earliest: -endless, latest: endless, gap: -1}];
}

/**
 * Each time goes into the slot that it falls in. Where a hop is too quick for that, times move by up to a slot, earlier
 * if that keeps a later one. Where even that fails the train runs late, and wins the time back as soon as it can.
 */
export function timed(duty: Duty, grid: SlotGrid): TimedDuty {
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
export type MovedTime = {
	readonly call: StationTime;
	readonly event: 'arrives' | 'leaves';
	readonly published: number;
	readonly kept: number;
};

export const isException = ({published, kept}: MovedTime, {slotSeconds, to, repeats}: SlotGrid): boolean =>
	Math.abs(kept - published) > slotSeconds || (!repeats && kept >= to);

/** Of the times within the hours. An arrival and a departure that are one time, and moved alike, count once. */
function movedTimesOf({calls, stands}: TimedDuty, grid: SlotGrid, {from, to}: Hours = grid): MovedTime[] {
	const {slotSeconds} = grid;
	return calls.flatMap((call, k) => {
		if (!call.stands || call.interpolated) return [];
		const {arrival: first, departure: last} = stands[k];
		const arrives: MovedTime = {call, event: 'arrives', published: call.arrival, kept: grid.from + first * slotSeconds};
		const leaves: MovedTime = {call, event: 'leaves', published: call.departure, kept: grid.from + last * slotSeconds};
		const isOneTime = first === last && call.arrival === call.departure;
		return (isOneTime ? [k === 0 ? leaves : arrives] : [arrives, leaves]).filter(
			({published, kept}) =>
				from <= published && published < to && (kept > published || published >= kept + slotSeconds),
		);
	});
}

/** The duties in slots, and the published times of the hours that this moves. */
export type Timing = {
	readonly grid: SlotGrid;
	readonly duties: readonly TimedDuty[];
	readonly movedTimes: readonly MovedTime[];
};

/** Where more of the calls than this have to move, slots are too long to tell the trains' order and running times. */
const mostMovedShare = 0.2;

const atAnyHour: Hours = {from: Number.NEGATIVE_INFINITY, to: Number.POSITIVE_INFINITY};

/** The moved times of every published run, when the duties of one period stand for them all. */
function repeated({grid, duties}: Timing, {pairs}: Correspondence): Timing {
	const standsOf = new Map(duties.map(({runs, stands}) => [runs[0], stands]));
	const movedTimes = pairs.flatMap(({run, model, later}) =>
		movedTimesOf({...dutyOf([run]), stands: shifted(standsOf.get(model) ?? [], later / grid.slotSeconds)}, grid),
	);
	return {grid, duties, movedTimes};
}

/** The longest slots that keep every time, and move few, come first. Then those whose exceptions add up to least. */
export function* timingsOf(
	duties: readonly Duty[],
	{from, to}: Hours,
	correspondence?: Correspondence,
): Generator<Timing> {
	const calls = duties.reduce((sum, duty) => sum + duty.calls.length, 0);
	const finished = (timing: Timing): Timing => (correspondence ? repeated(timing, correspondence) : timing);
	const flawed: (Timing & {secondsOff: number})[] = [];
	for (const slotSeconds of [60, 30, 15] as const) {
		if ((to - from) / slotSeconds > limits.timeSlots || (correspondence?.period ?? 0) % slotSeconds !== 0) continue;
		const grid = {from, to, slotSeconds, repeats: correspondence !== undefined};
		const all = duties.map(duty => timed(duty, grid));
		const movedTimes = all.flatMap(duty => movedTimesOf(duty, grid, correspondence ? atAnyHour : grid));
		const exceptions = movedTimes.filter(move => isException(move, grid));
		const secondsOff = sum(exceptions.map(({kept, published}) => Math.abs(kept - published)));
		if (secondsOff === 0 && movedTimes.length <= calls * mostMovedShare)
			yield finished({grid, duties: all, movedTimes});
		else flawed.push({grid, duties: all, movedTimes, secondsOff});
	}
	flawed.sort((a, b) => a.secondsOff - b.secondsOff || a.movedTimes.length - b.movedTimes.length);
	for (const timing of flawed) yield finished(timing);
}
