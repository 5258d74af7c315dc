import type {Cause} from '../answers/proof.js';
import {never} from '../common/arithmetic.js';
import {counted, listed} from '../common/words.js';
import {inMinutes, toMinutes} from '../model/clock.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {isStation, type Network, type Place, placeName, trackAt} from '../model/network.js';
import type {Promised} from '../model/promises.js';
import {stationNames} from './phrases.js';
import {stationsWithoutPassing} from './places.js';

type Passing = Extract<Cause, {kind: 'passing'}>;

/** The stations at the two ends of some places that follow each other. */
function endsOf(network: Network, places: readonly Place[]): string[] {
	const [first, last] = [places[0], places[places.length - 1]];
	return [trackAt(network, first)?.from ?? first, trackAt(network, last)?.to ?? last].map(end =>
		placeName(network, end),
	);
}

/** "at Cotati", "between A and B". */
function whereInWords(network: Network, places: readonly Place[]): string {
	const [start, end] = endsOf(network, places);
	return start === end ? `at ${start}` : `between ${start} and ${end}`;
}

function clashInWords({railway, clock}: Model, {stretch, thereAndBack, meeting}: Passing): string {
	if (!meeting) {
		return `There is nowhere to pass ${whereInWords(railway, stretch)}, and that stretch takes ${inMinutes(clock, thereAndBack)} there and back.`;
	}
	const {passesAt, meetsAt} = meeting;
	const why = isStation(railway, meetsAt) ? 'which has one platform' : 'which is single track';
	return `Passing ${whereInWords(railway, passesAt)} puts the next meeting ${whereInWords(railway, [meetsAt])}, ${why}.`;
}

/** Why the two trains of a pair cannot pass each other; the first paragraph can stand alone. */
export function passingInWords(model: Model, cause: Passing, promised: readonly Promised[]): string[] {
	const {railway, fleet, clock, promises} = model;
	const {from, to, waiting, slack} = cause;
	const trains = `The trains to ${placeName(railway, to)} and to ${placeName(railway, from)}`;
	const limits = new Set(promised.map(one => inMinutes(clock, promises.of(one).limit)));
	const cost =
		waiting >= never
			? `That leaves no time to clear it between the trains in a period of ${toMinutes(clock, clock.slots)}, however long they wait.`
			: `Wherever they pass, they wait at least ${inMinutes(clock, waiting)} between them, and journeys of at most ${listed([...limits])} leave them ${toMinutes(clock, slack)}.`;
	return [
		`${trains} must pass every ${inMinutes(clock, clock.slots / 2)}. ${clashInWords(model, cause)}`,
		`${cost} More ${fleet.fast > 0 ? '' : 'slow '}trains would change nothing.`,
	];
}

/** Why the fleet is too small for a line on which the trains must wait for each other. */
export function roundTripInWords(model: Model, cause: Extract<Cause, {kind: 'round-trip'}>): string[] {
	const {railway, fleet, clock} = model;
	const {from, to, unhindered, trains} = cause;
	const ends = `${placeName(railway, from)} to ${placeName(railway, to)} and back`;
	const narrow = stationsWithoutPassing(model, cause);
	const which = `${stationNames(model, narrow, 4)}, which ${narrow.length > 1 ? 'have one platform each' : 'has one platform'}`;
	return [
		`Too few trains for single track. ${ends} takes ${inMinutes(clock, unhindered)} with the line clear, but waiting for the oncoming trains, on the way and at the ends, makes it the work of ${counted(trains, 'train')} every ${inMinutes(clock, clock.slots)}. The fleet has ${fleetSize(fleet)}.`,
		...(narrow.length > 0 ? [`Trains cannot pass each other at ${which}.`] : []),
	];
}
