import {nothing, plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {numbersFrom} from '../../common/collections.js';
import {lastSlot} from '../../model/clock.js';
import {deadlineOf} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import type {Pair, Promised, Terms} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {type Literal, no} from '../cnf/formula.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {boardingSlots, type Service} from './service.js';

/** The stations at which one could change and still arrive within the promise's limit. */
function stationsOnTheWay({promises}: Model, quickest: Quickest, promised: Promised): number[] {
	const {from, to} = promised;
	const {limit} = promises.of(promised);
	return promises.stations.filter(
		via => via !== to && quickest.toLeave(from, via) + quickest.between(via, to) - 1 <= limit,
	);
}

/**
 * Service with changes: one passenger a demand. Each literal is a promise that the passenger, aboard a train or
 * waiting in a station with so many changes left, still arrives in time; they are built from the last slot backwards.
 */
export function passengerService(positions: PositionVariables, quickest: Quickest): Service {
	const {formula, model, types} = positions;
	const {stations, changeTime} = model.railway;

	return demand => {
		const {from, to, window} = demand;
		const {limit, changes} = model.promises.of(demand);
		const lastStart = window + boardingSlots(model, demand).length - 1;
		const end = deadlineOf(model, demand, lastStart);
		const onTheWay = stationsOnTheWay(model, quickest, demand);
		const canChangeAt = (via: number, slot: number): boolean =>
			slot >= window + quickest.between(from, via) && slot + quickest.between(via, to) <= end;

		// inTime[slot]: the journey started late enough to end in this slot.
		const inTime: Literal[] = [];
		for (let slot = window + limit + 1; slot <= end; slot++) {
			inTime[slot] = formula.variable();
			formula.describe?.(inTime[slot], {kind: 'inTime', slot});
			if (inTime[slot - 1]) formula.add([-inTime[slot], inTime[slot - 1]]);
		}

		const starts: Literal[] = [];
		let aboard = numbersFrom(0, changes).map(() => types.map(() => no));
		// By slot, changes left and station: one who is ready to board there from that slot on.
		const ready: Literal[][][] = [];
		const isReady = (slot: number, left: number, via: number): Literal => ready[slot]?.[left][via] ?? no;
		for (let slot = end; slot >= window; slot--) {
			const aboardNext = aboard;
			const boardings = (station: number, left: number): Literal[] =>
				types.map((_, train) => {
					const boards = formula.allOf([positions.at(train, slot, station), aboardNext[left][train]]);
					formula.describe?.(boards, {kind: 'boards', train, place: station, slot, left});
					return boards;
				});

			if (slot <= lastStart) {
				const late = inTime[slot + limit + 1] ?? no;
				const setsOff = formula.someOf(boardings(from, changes));
				formula.describe?.(setsOff, {kind: 'setsOff', slot});
				const start = formula.allOf([setsOff, -late]);
				formula.describe?.(start, {kind: 'starts', slot});
				starts.push(start);
			}
			const arrivals = types.map((_, train) => {
				if (slot < window + quickest.between(from, to)) return no;
				const arrives = formula.allOf([positions.at(train, slot, to), inTime[slot] ?? -no]);
				formula.describe?.(arrives, {kind: 'arrives', train, place: to, slot});
				return arrives;
			});
			aboard = aboardNext.map((later, left) =>
				types.map((_, train) => {
					// The first leg must end in another station than it starts.
					const vias =
						left === 0 ? [] : onTheWay.filter(via => canChangeAt(via, slot) && (left < changes || via !== from));
					const alightings = vias.map(via => {
						const alights = formula.allOf([
							positions.at(train, slot, via),
							isReady(slot + changeTime[via], left - 1, via),
						]);
						formula.describe?.(alights, {kind: 'alights', train, place: via, slot, left});
						return alights;
					});
					const rides = formula.someOf([arrivals[train], later[train], ...alightings]);
					formula.describe?.(rides, {kind: 'aboard', train, slot, left});
					return rides;
				}),
			);
			ready[slot] = numbersFrom(0, changes - 1).map(left => {
				const now = stations.map(() => no);
				for (const via of onTheWay) {
					if (!canChangeAt(via, slot)) continue;
					now[via] = formula.someOf([isReady(slot + 1, left, via), ...boardings(via, left)]);
					formula.describe?.(now[via], {kind: 'waits', place: via, slot, left});
				}
				return now;
			});
		}
		return starts;
	};
}

// Slots here count from the start of a demand's window, and `end` is the last in which its passenger may arrive.

/** A station to change at: reached in `first` at the soonest, and left at least `toGo` before the end. */
type Via = {readonly station: number; readonly first: number; readonly toGo: number; readonly changeTime: number};

/** `vias` has the soonest first. */
type Way = Pair & {
	readonly terms: Terms;
	readonly quickest: number;
	readonly boardings: number;
	readonly vias: readonly Via[];
};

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
	const {from, quickest, boardings} = way;
	const {limit, changes} = way.terms;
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
	const {step, last: lastWindow} = way.terms.windows;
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
	const {from, to} = promised;
	const terms = model.promises.of(promised);
	const {windows, limit} = terms;
	const vias = stationsOnTheWay(model, quickest, promised)
		.map(station => ({
			station,
			first: quickest.between(from, station),
			toGo: quickest.between(station, to),
			changeTime: railway.changeTime[station],
		}))
		.sort((a, b) => a.first - b.first);
	const boardings = Math.min(windows.length, slots);
	const way = {from, to, terms, vias, boardings, quickest: quickest.between(from, to)};
	const end = boardings - 1 + limit;
	if (repeats) noteOverhang(census, way, end);

	let [cutShort, whole] = [nothing, windows.count];
	for (let window = windows.last; window >= 0 && window + end > lastSlot(model.clock); window -= windows.step) {
		cutShort = plus(cutShort, countDemand(trains, way, lastSlot(model.clock) - window));
		whole--;
	}
	return plus(cutShort, times(whole, countDemand(trains, way, end)));
}
