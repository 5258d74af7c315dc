import {type Place, placeOfTrack} from '../../model/network.js';
import {atMostIn, moreThan} from '../cardinality.js';
import type {Literal} from '../formula.js';
import type {Positions} from '../positions.js';

/** By step, from one slot to the next, and then by train. */
type Events = readonly (readonly Literal[])[];

function eventsOn(positions: Positions, place: Place, before: 1 | -1, after: 1 | -1): Events {
	const {formula, types, steps} = positions;
	return Array.from({length: steps}, (_, slot) =>
		types.map((__, train) =>
			formula.both(before * positions.at(train, slot, place), after * positions.at(train, slot + 1, place)),
		),
	);
}

/** Of these events, no two are fewer than `headway` steps apart. With a period, each also comes again. */
function keepApart({formula, style, succession}: Positions, events: Events, headway: number, guard: Literal): void {
	const happens = events.map(byTrain => {
		atMostIn[style](formula, byTrain, 1, guard);
		return formula.anyOf(byTrain);
	});
	for (const step of happens.keys()) {
		const reach = Math.min(headway - 1, succession ? happens.length : happens.length - 1 - step);
		for (let later = step + 1; later <= step + reach; later++) {
			formula.add([-guard, -happens[step], -happens[later % happens.length]]);
		}
	}
}

/** A train counts those that are on the track as it enters, and may not leave until as many have left. */
function keepOrder(positions: Positions, place: Place, entries: Events, exits: Events, guard: Literal): void {
	const {formula, railway, types} = positions;
	const mostAhead = Math.min(types.length, positions.guarded ? types.length : railway.room[place]) - 1;
	if (mostAhead < 1) return;
	// waitsFor[k]: more than k trains are still ahead.
	const waitsFor = Array.from({length: mostAhead}, () => positions.memory());
	for (const [slot, staying] of eventsOn(positions, place, 1, 1).entries()) {
		const moreAhead = moreThan(formula, staying, mostAhead);
		const oneLeaves = formula.someOf(exits[slot]);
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
export function encodeHeadway(positions: Positions): void {
	const {railway} = positions;
	for (const [track, headway] of railway.headway.entries()) {
		if (headway === 0) continue;
		const place = placeOfTrack(railway, track);
		const guard = positions.guard({rule: 'headway', track});
		const [entries, exits] = [eventsOn(positions, place, -1, 1), eventsOn(positions, place, 1, -1)];
		keepApart(positions, entries, headway, guard);
		keepApart(positions, exits, headway, guard);
		keepOrder(positions, place, entries, exits, guard);
	}
}
