import {type Calls, callsOf, earliestArrivals, firstCalls, slotsRidden} from '../check/rules/journeys.js';
import {modulo, never} from '../common/arithmetic.js';
import {groupedBy} from '../common/collections.js';
import type {Windows} from '../model/clock.js';
import {countDemands, type DemandRange} from '../model/demands.js';
import type {Model} from '../model/model.js';
import {writtenOut} from '../model/positions.js';
import {type Promised, promisedOf, promiseKey, type Terms} from '../model/promises.js';
import type {Timetable} from '../timetable/timetable.js';
import {placesOn} from '../timetable/to-positions.js';

/**
 * From the slot in which one timely journey leaves, the slots until the next does. Where the horizon hides either, it is
 * `open`, and at least so long. With a period it starts in the first, and may end in the next.
 */
export type Gap = {readonly since: number; readonly slots: number; readonly open: boolean};

/** By how much a promise is broken in some windows in a row. Each figure is the least that would keep it, changed alone. */
export type Shortfall = {
	readonly demands: DemandRange;
	/** The figure that is nearest to the promise; `unserved` where there is none. */
	readonly cause: 'gap' | 'slow' | 'changes' | 'unserved';
	/** The slots by which that figure is over; a change too many counts for its penalty. If unserved, it goes by `atBest`. */
	readonly excess: number;
	/** Undefined if no journey is timely at any time. */
	readonly gap?: Gap;
	/** Slots: the quickest journey of the worst window. Undefined if a window has none at all. */
	readonly quickest?: number;
	/** Undefined if more changes do not help. */
	readonly changesNeeded?: number;
	/** Slots: the pair's quickest journey at any time. Undefined if it has none. */
	readonly atBest?: number;
};

/** A promise that is broken. Its shortfalls are worst first. */
export type LetDown = Promised & {readonly shortfalls: readonly Shortfall[]; readonly missedWindows: number};

/** The figure of a journey that is not there. */
const none = Number.POSITIVE_INFINITY;

/** How many changes beyond those promised are tried. */
const spareChanges = 3;

/** A repeating timetable is followed so much further than the rules need, to see how late a slow journey ends. */
const spareSeconds = 4 * 60 * 60;

/** Leaving in a slot: how long the journey takes with the changes promised, and how many make it timely. Either may be `none`. */
type Departure = {readonly slot: number; readonly duration: number; readonly changes: number};

/** In order of time. `first` is the origin's first call. */
function departuresOf(calls: Calls, first: number, arrivals: readonly Int32Array[], terms: Terms): Departure[] {
	const departures: Departure[] = [];
	for (let call = first; call < calls.count; call = calls.nextHere[call]) {
		const [slot, arrival] = [calls.slot[call], arrivals[terms.changes][call]];
		const changes = arrivals.findIndex(withSoMany => withSoMany[call] - slot <= terms.limit);
		departures.push({
			slot,
			duration: arrival < never ? arrival - slot : none,
			changes: changes < 0 ? none : changes,
		});
	}
	return departures;
}

/** The most, over the range's windows, of the least figure in the window. Undefined if one has no finite figure. */
function neededIn(
	departures: readonly Departure[],
	figure: 'duration' | 'changes',
	range: DemandRange,
	{length, step}: Windows,
): number | undefined {
	let [needed, next] = [0, 0];
	for (let start = range.first; start <= range.last; ) {
		while (next < departures.length && departures[next].slot < start) next++;
		let best: Departure | undefined;
		for (let k = next; k < departures.length && departures[k].slot < start + length; k++)
			if (!best || departures[k][figure] <= best[figure]) best = departures[k];
		if (!best || best[figure] === none) return undefined;
		needed = Math.max(needed, best[figure]);
		// Until that departure has left, no window needs more.
		start = (Math.floor(best.slot / step) + 1) * step;
	}
	return needed;
}

function gapAround({clock}: Model, timely: readonly number[], range: DemandRange, {length}: Windows): Gap | undefined {
	if (timely.length === 0) return undefined;
	let before = timely.findLast(slot => slot < range.first);
	let after = timely.find(slot => slot > range.first);
	if (clock.repeats) {
		before ??= timely[timely.length - 1] - clock.slots;
		after ??= timely[0] + clock.slots;
	}
	const [since, until] = [before ?? -1, after ?? range.last + length];
	const open = before === undefined || after === undefined;
	return {since: clock.repeats ? modulo(since, clock.slots) : since, slots: until - since, open};
}

/** The figure that is least over the promise. A gap goes first where they tie. */
function nearestCause(
	{ridership}: Model,
	terms: Terms,
	{gap, quickest, changesNeeded, atBest}: Partial<Shortfall>,
): Pick<Shortfall, 'cause' | 'excess'> {
	const byGap = (gap?.slots ?? none) - terms.windows.length;
	const bySpeed = (quickest ?? none) - terms.limit;
	const byChanges = ((changesNeeded ?? none) - terms.changes) * Math.max(1, ridership.changePenalty);
	const excess = Math.min(byGap, bySpeed, byChanges);
	if (excess === none) return {cause: 'unserved', excess: (atBest ?? none) - terms.limit};
	if (excess === byGap) return {cause: 'gap', excess};
	return {cause: excess === bySpeed ? 'slow' : 'changes', excess};
}

/** For the ranges of one promise, in order of time. */
function shortfallsOf(
	model: Model,
	terms: Terms,
	departures: readonly Departure[],
	ranges: readonly DemandRange[],
): Shortfall[] {
	const {windows, changes} = terms;
	const timely = departures.filter(one => one.changes <= changes && one.slot < model.clock.slots).map(({slot}) => slot);
	const least = departures.reduce((best, {duration}) => Math.min(best, duration), none);
	const atBest = least < none ? least : undefined;
	let next = 0;
	return ranges.map(demands => {
		while (next < departures.length && departures[next].slot < demands.first) next++;
		let end = next;
		while (end < departures.length && departures[end].slot < demands.last + windows.length) end++;
		const during = departures.slice(next, end);
		const gap = gapAround(model, timely, demands, windows);
		const quickest = neededIn(during, 'duration', demands, windows);
		const changesNeeded = neededIn(during, 'changes', demands, windows);
		const {cause, excess} = nearestCause(model, terms, {gap, quickest, changesNeeded, atBest});
		return {demands, cause, excess, gap, quickest, changesNeeded, atBest};
	});
}

export const worstFirst = (a: Shortfall, b: Shortfall): number =>
	Number(b.cause === 'unserved') - Number(a.cause === 'unserved') || (a.excess === b.excess ? 0 : b.excess - a.excess);

/** Who is let down by the `missed` demands of a well-formed timetable, and by how much. The worst is first. */
export function audit(model: Model, timetable: Timetable, missed: readonly DemandRange[]): LetDown[] {
	if (missed.length === 0) return [];
	const {clock, railway, promises} = model;
	const slots = slotsRidden(model) + spareSeconds / clock.slotSeconds;
	const positions = placesOn(railway, timetable);
	const calls = callsOf(railway, clock.repeats ? writtenOut(positions, slots) : positions);
	const firstCall = firstCalls(calls);
	const letDown = [...groupedBy(missed, ({to}) => to).values()].flatMap(toOne => {
		const arrivals = earliestArrivals(calls, toOne[0].to, promises.mostChanges + spareChanges);
		return [...groupedBy(toOne, promiseKey).values()].map((ranges): LetDown => {
			const terms = promises.of(ranges[0]);
			const departures = departuresOf(calls, firstCall[ranges[0].from], arrivals, terms);
			const shortfalls = shortfallsOf(model, terms, departures, ranges).sort(worstFirst);
			return {...promisedOf(ranges[0]), shortfalls, missedWindows: countDemands(model, ranges)};
		});
	});
	return letDown.sort(
		(a, b) =>
			worstFirst(a.shortfalls[0], b.shortfalls[0]) ||
			b.missedWindows - a.missedWindows ||
			a.from - b.from ||
			a.to - b.to,
	);
}
