import {nothing, onlyClauses, plus, type Size, sizeOf, sumOver, times} from '../../answers/formula-size.js';
import {type Place, placeOfTrack} from '../../model/network.js';
import {atMostIn, moreThan} from '../cnf/cardinality.js';
import type {Literal} from '../cnf/formula.js';
import {anyOfSize, atMostSize, bothSize, counterSize, someOfSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';

/** By step, from one slot to the next, and then by train. */
type Events = readonly (readonly Literal[])[];

/** Whether the train is on the track before the step, and after it. */
const sidesOf = {enters: [-1, 1], leaves: [1, -1], stays: [1, 1]} as const;

function eventsOn(positions: PositionVariables, place: Place, kind: keyof typeof sidesOf): Events {
	const {formula, types, steps} = positions;
	const [before, after] = sidesOf[kind];
	return Array.from({length: steps}, (_, slot) =>
		types.map((__, train) => {
			const event = formula.both(
				before * positions.at(train, slot, place),
				after * positions.at(train, slot + 1, place),
			);
			formula.describe?.(event, {kind, train, place, slot: slot + 1});
			return event;
		}),
	);
}

/** Of these events, no two are fewer than `headway` steps apart. With a period, each also comes again. */
function keepApart(
	positions: PositionVariables,
	track: number,
	kind: 'entry' | 'exit',
	events: Events,
	guard: Literal,
): void {
	const {formula, railway, style, succession} = positions;
	const headway = railway.headway[track];
	const happens = events.map((byTrain, step) => {
		atMostIn[style](formula, byTrain, 1, guard);
		const any = formula.anyOf(byTrain);
		formula.describe?.(any, {kind, place: placeOfTrack(railway, track), slot: step + 1});
		return any;
	});
	for (const step of happens.keys()) {
		const reach = Math.min(headway - 1, succession ? happens.length : happens.length - 1 - step);
		for (let later = step + 1; later <= step + reach; later++) {
			formula.add([-guard, -happens[step], -happens[later % happens.length]]);
		}
	}
}

/** A train counts those that are on the track as it enters, and may not leave until as many have left. */
function keepOrder(positions: PositionVariables, place: Place, entries: Events, exits: Events, guard: Literal): void {
	const {formula, railway, types} = positions;
	const mostAhead = Math.min(types.length, positions.guarded ? types.length : railway.room[place]) - 1;
	if (mostAhead < 1) return;
	// waitsFor[k]: more than k trains are still ahead.
	const waitsFor = Array.from({length: mostAhead}, (_, k) =>
		positions.memory((train, slot) => ({kind: 'behind', train, place, slot, least: k + 1})),
	);
	for (const [slot, staying] of eventsOn(positions, place, 'stays').entries()) {
		const moreAhead = moreThan(formula, staying, mostAhead);
		const oneLeaves = formula.someOf(exits[slot]);
		formula.describe?.(oneLeaves, {kind: 'someLeaves', place, slot: slot + 1});
		for (const train of types.keys()) {
			formula.add([-guard, -waitsFor[0](train, slot), positions.at(train, slot + 1, place)]);
			for (const [k, waits] of waitsFor.entries()) {
				formula.add([-entries[slot][train], -moreAhead[k], waits(train, slot + 1)]);
				formula.add([-guard, -waits(train, slot), oneLeaves, waits(train, slot + 1)]);
				if (k > 0) formula.add([-waits(train, slot), waitsFor[k - 1](train, slot + 1)]);
			}
		}
	}
}

/** On a track with a headway, entries are kept apart, exits are kept apart, and nobody overtakes. */
export function encodeHeadway(positions: PositionVariables): void {
	const {railway} = positions;
	for (const [track, headway] of railway.headway.entries()) {
		if (headway === 0) continue;
		const place = placeOfTrack(railway, track);
		const guard = positions.guard({rule: 'headway', track});
		const [entries, exits] = [eventsOn(positions, place, 'enters'), eventsOn(positions, place, 'leaves')];
		keepApart(positions, track, 'entry', entries, guard);
		keepApart(positions, track, 'exit', exits, guard);
		keepOrder(positions, place, entries, exits, guard);
	}
}

function countOrder({railway, trains, slots, steps, overhang}: Census, place: Place): Size {
	const mostAhead = Math.min(trains, railway.room[place]) - 1;
	if (mostAhead < 1) return nothing;
	overhang.memories += mostAhead;
	const eachTrain = plus(bothSize, onlyClauses(3 * mostAhead));
	const eachStep = plus(times(trains, eachTrain), counterSize(trains, mostAhead), someOfSize(trains));
	return plus(sizeOf(mostAhead * trains * slots, 0), times(steps, eachStep));
}

export function countHeadway(census: Census): Size {
	const {railway, style, trains, steps} = census;
	return sumOver(railway.headway.entries(), ([track, headway]) => {
		if (headway === 0 || trains === 0) return nothing;
		const eachStep = plus(times(trains, bothSize), atMostSize(style, trains, 1), anyOfSize(trains));
		const apart = plus(times(steps, eachStep), onlyClauses(census.looksAhead(steps, Math.min(headway - 1, steps))));
		return plus(times(2, apart), countOrder(census, placeOfTrack(railway, track)));
	});
}
