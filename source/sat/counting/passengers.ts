import {nothing, plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {lastSlot} from '../../model/clock.js';
import type {Promised, Terms} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {stationsOnTheWay} from '../service/passenger.js';
import type {Census} from './census.js';

// Slots here count from the start of a demand's window, and `end` is the last in which its passenger may arrive.

/** A station to change at: reached in `first` at the soonest, and left at least `toGo` before the end. */
type Via = {readonly station: number; readonly first: number; readonly toGo: number; readonly changeTime: number};

/** `vias` has the soonest first. */
type Way = Promised & Terms & {readonly quickest: number; readonly boardings: number; readonly vias: readonly Via[]};

/** The slots before `end` in which one who is aboard has a choice: to arrive, or to alight at a station but `except`. */
function slotsWithChoice({vias, quickest}: Way, end: number, except?: number): number {
	let [count, reached] = [end - quickest, -1];
	for (const {station, first, toGo, changeTime} of vias) {
		const last = Math.min(quickest - 1, end - toGo - changeTime);
		if (station === except || last < first || last <= reached) continue;
		count += last - Math.max(first - 1, reached);
		reached = last;
	}
	return count;
}

function countDemand(trains: number, way: Way, end: number): Size {
	const {from, limit, changes, quickest, boardings} = way;
	const lateSlots = Math.max(0, end - limit);
	const inTime = sizeOf(lateSlots, Math.max(0, lateSlots - 1));
	if (quickest > end) return inTime;

	let [waits, alightings] = [0, 0];
	for (const {station, first, toGo, changeTime} of way.vias) {
		const slots = Math.max(0, end - toGo - first + 1);
		waits += changes * slots;
		alightings += (station === from ? changes - 1 : changes) * Math.max(0, slots - changeTime);
	}
	const arrivals = Math.max(0, end - Math.max(quickest - 1, limit));
	const withNoChangeLeft = end - quickest;
	const aboard = withNoChangeLeft + (changes - 1) * slotsWithChoice(way, end) + slotsWithChoice(way, end, from);
	const conjunctions = trains * (boardings + waits + alightings + arrivals) + lateSlots;
	const disjunctions = boardings + waits + trains * aboard;
	return plus(inTime, sizeOf(conjunctions + disjunctions, 2 * conjunctions + disjunctions));
}

function noteOverhang({overhang}: Census, way: Way, end: number): void {
	const {step, last: lastWindow} = way.windows;
	const inEachWindow = (station: number, first: number, last: number): void => {
		if (last - first + 1 >= step) overhang.note(station, first, lastWindow + last);
		else
			for (let window = 0; window <= lastWindow; window += step) overhang.note(station, window + first, window + last);
	};
	inEachWindow(way.from, 0, way.boardings - 1);
	inEachWindow(way.to, way.quickest, end);
	for (const {station, first, toGo} of way.vias) inEachWindow(station, first, end - toGo);
}

/** What `passengerService` makes for all the demands of one promise. Only those that the horizon cuts short differ. */
export function countPassengers(census: Census, quickest: Quickest, promised: Promised): Size {
	const {model, railway, trains, slots, repeats} = census;
	const {from, to, promise} = promised;
	const {windows, limit, changes, margin} = model.promises.of(promised);
	const vias = stationsOnTheWay(model, quickest, promised)
		.map(station => ({
			station,
			first: quickest.between(from, station),
			toGo: quickest.between(station, to),
			changeTime: railway.changeTime[station],
		}))
		.sort((a, b) => a.first - b.first);
	const boardings = Math.min(windows.length, slots);
	const way = {
		from,
		to,
		promise,
		windows,
		limit,
		changes,
		margin,
		vias,
		boardings,
		quickest: quickest.between(from, to),
	};
	const end = boardings - 1 + limit;
	if (repeats) noteOverhang(census, way, end);

	let [cutShort, whole] = [nothing, windows.count];
	for (let window = windows.last; window >= 0 && window + end > lastSlot(model.clock); window -= windows.step) {
		cutShort = plus(cutShort, countDemand(trains, way, lastSlot(model.clock) - window));
		whole--;
	}
	return plus(cutShort, times(whole, countDemand(trains, way, end)));
}
