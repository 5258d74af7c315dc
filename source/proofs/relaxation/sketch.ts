import {byType, fleetSize, trainTypes} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isStation, type Place, placeOfTrack, trackAt, trackOfPlace} from '../../model/network.js';
import {type Promised, promiseKey} from '../../model/promises.js';
import {aboard, luckiestFor, Quickest} from '../../model/quickest.js';
import {quickestFrom} from '../../model/quickest-routes.js';
import {leastDwell} from '../../model/railway.js';
import {type Formula, type Literal, no} from '../../sat/cnf/formula.js';
import {Spans} from '../../sat/cnf/spans.js';
import {orderLikeTrains} from '../../sat/rules/fleet.js';
import {boardingSlots, type Service, sharedByPromise} from '../../sat/service/service.js';

/** A place that a relaxation keeps. Its event is "is in the station", or "enters the track". */
export type Checkpoint = Place;

/** The tracks without which no journey of the promise is in time, in the order of travel. */
export function unavoidableTracks(quickest: Quickest, promised: Promised): Checkpoint[] {
	const {from, to} = promised;
	const {railway, promises} = quickest.model;
	const {limit} = promises.of(promised);
	return quickest
		.from(from)
		.hopsTo(to)
		.filter(({track}) => quickestFrom(railway, from, quickest.traveller, {without: track}).time[to] > limit)
		.map(({track}) => placeOfTrack(railway, track));
}

/** The fewest slots from an event at one checkpoint to a later event at another, or at the same track. */
export function separation(quickest: Quickest, first: Checkpoint, second: Checkpoint): number {
	const {railway} = quickest.model;
	const [left, entered] = [trackAt(railway, first), trackAt(railway, second)];
	if (!left) return entered ? quickest.toLeave(first, entered.from) : quickest.between(first, second);
	const run = quickest.over(trackOfPlace(railway, first));
	if (!entered) return run + quickest.onward(left.to, second);
	return run + quickest.onward(left.to, entered.from) + quickest.through(entered.from);
}

/** About how many clauses a sketch takes. */
export const sketchSize = (model: Model, checkpoints: number, slots: number): number =>
	fleetSize(model.fleet) * slots * checkpoints * (4 * checkpoints + 20);

/**
 * The railway reduced to a few checkpoints over the first `slots` slots. All that is kept of the operating rules is that a
 * train dwells, and needs time to get from one checkpoint to another. Every real timetable fits, so a sketch that cannot
 * meet some demands refutes them. Demands must be between kept stations, and able to end within the slots.
 */
export function encodeSketch(
	formula: Formula,
	model: Model,
	checkpoints: readonly Checkpoint[],
	slots: number,
): Service {
	const {railway, promises} = model;
	const types = trainTypes(model.fleet);
	formula.expect(sketchSize(model, checkpoints.length, slots));
	const riding = byType(type => new Quickest(model, aboard(type)));
	const events = types.map(() => checkpoints.map(() => Array.from({length: slots}, () => formula.variable())));
	const spans = events.map(rows => rows.map(row => new Spans(formula, slots, slot => row[slot])));

	for (const [train, type] of types.entries()) {
		for (const [a, first] of checkpoints.entries()) {
			const row = events[train][a];
			const station = isStation(railway, first);
			for (const [b, second] of checkpoints.entries()) {
				if (a === b && station) continue;
				// In one slot a train is at one checkpoint at most.
				const [from, to] = [a < b ? 0 : 1, separation(riding[type], first, second) - 1];
				for (let slot = 0; slot < slots; slot++) {
					for (const tooSoon of spans[train][b].within(slot + from, slot + to)) formula.add([-row[slot], -tooSoon]);
				}
			}
			for (let slot = 1; station && slot < slots; slot++) {
				for (const later of row.slice(slot + 1, slot + leastDwell(railway, first)))
					formula.add([row[slot - 1], -row[slot], later]);
			}
		}
	}
	orderLikeTrains(formula, types, slots, (train, slot) => events[train][0][slot]);

	const reaches = (train: number, place: Checkpoint, first: number, last: number): Literal[] =>
		spans[train][checkpoints.indexOf(place)].within(first, last);
	const standsIn = (train: number, station: number, slot: number): Literal =>
		events[train][checkpoints.indexOf(station)][slot];

	const direct = (promised: Promised, slot: number): Literal => {
		const {from, to} = promised;
		return formula.someOf(
			types.map((type, train) => {
				const arrivals = reaches(train, to, slot + riding[type].between(from, to), slot + promises.of(promised).limit);
				if (arrivals.length === 0) return no;
				const ride = formula.variable();
				formula.add([-ride, standsIn(train, from, slot)]);
				formula.add([-ride, ...arrivals]);
				return ride;
			}),
		);
	};

	// With changes, each unavoidable checkpoint must see some train in time, but not the same one.
	const passenger = new Quickest(model);
	const ways = new Map<string, Checkpoint[]>();
	const withChanges = (promised: Promised, slot: number): Literal => {
		const {from, to} = promised;
		const way =
			ways.get(promiseKey(promised)) ??
			unavoidableTracks(passenger, promised).filter(track => checkpoints.includes(track));
		ways.set(promiseKey(promised), way);
		const journey = formula.variable();
		formula.add([-journey, ...types.map((_, train) => standsIn(train, from, slot))]);
		for (const place of [...way, to]) {
			const first = slot + separation(passenger, from, place);
			const last = slot + promises.of(promised).limit - separation(passenger, place, to);
			formula.add([-journey, ...types.flatMap((_, train) => reaches(train, place, first, last))]);
		}
		return journey;
	};

	const leaves = sharedByPromise((promised, slot) =>
		(luckiestFor(model, promised).changes > 0 ? withChanges : direct)(promised, slot),
	);
	return demand => boardingSlots(model, demand).map(slot => leaves(demand, slot));
}
