import type {Clock} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import {type Network, placeName, trackAt, trackOfPlace} from '../../model/network.js';
import {lengthOf, type Positions, rotasOf, type Stay, staysOf, type Train} from '../../model/positions.js';
import {lengthInWords, momentInWords, settingInWords} from '../../model/time-words.js';
import type {LinkedStay} from './rule.js';

/** "stays 2 slots on A → B from slot 7", for a track. A stop is told by its times instead. */
export function stayInWords({railway: network, clock}: Model, stay: Stay): string {
	const where = `on ${placeName(network, stay.place)}`;
	if (!Number.isFinite(stay.last)) return `stays ${where} for ever`;
	return `stays ${lengthInWords(clock, lengthOf(stay))} ${where} from ${momentInWords(clock, stay.first)}`;
}

/** What timeWait or turnRound asks of a train that arrives then. It counts slots, so it is one more than the times differ by. */
export function leastStopInWords(clock: Clock, least: number, arrival: number): string {
	const soonest = momentInWords(clock, arrival + least - 1);
	return `${settingInWords(clock, least)}, counting both ends, so it cannot leave before ${soonest}`;
}

export function linkedStays(train: Train): LinkedStay[] {
	let before: LinkedStay | undefined;
	return staysOf(train.places).map(({place, first, last}) => {
		before = {place, first, last, train, before, whole: first > 0 && last < train.places.length - 1};
		return before;
	});
}

/** The stays of trains that follow one another. Each belongs to the period that it starts in, and may end in a later one. */
function rotaStays(rota: readonly Train[], period: number): LinkedStay[] {
	const round = rota.flatMap(({places}) => places);
	const start = round.findIndex((place, slot) => place !== round.at(slot - 1));
	if (start < 0)
		return rota.map(train => ({place: round[0], first: 0, last: Number.POSITIVE_INFINITY, train, whole: false}));

	const stays = staysOf([...round.slice(start), ...round.slice(0, start)]).map(stay => {
		const begins = (start + stay.first) % round.length;
		const first = begins % period;
		const train = rota[Math.floor(begins / period)];
		const before = undefined as LinkedStay | undefined;
		return {place: stay.place, first, last: first + lengthOf(stay) - 1, train, whole: true, before};
	});
	for (const [k, stay] of stays.entries()) stay.before = stays.at(k - 1);
	return stays;
}

/** Every stay of every train. */
export function* allStays({repeats, slots}: Clock, positions: Positions): Generator<LinkedStay> {
	const {trains} = positions;
	if (!repeats) for (const train of trains) yield* linkedStays(train);
	else {
		for (const rota of rotasOf(trains))
			yield* rotaStays(
				rota.map(train => trains[train]),
				slots,
			);
	}
}

/** The stays on each of the wanted tracks, by the track's index. */
export function runsByTrack(
	{railway, clock}: Model,
	positions: Positions,
	wanted: (track: number) => boolean,
): Map<number, LinkedStay[]> {
	const runs = new Map([...railway.tracks.keys()].filter(wanted).map((track): [number, LinkedStay[]] => [track, []]));
	if (runs.size === 0) return runs;
	for (const stay of allStays(clock, positions)) runs.get(trackOfPlace(railway, stay.place))?.push(stay);
	return runs;
}

/** A train's way through a station: the tracks that it comes by and leaves by, and its slots there. */
export type Passage = {
	readonly station: number;
	readonly cameBy: number;
	readonly leavesBy: number;
	readonly stood: number;
};

/** The passage that ends with a stay on a track. Undefined if the horizon hides where the train came from, or it jumped. */
export function passageInto(network: Network, {place, before}: LinkedStay): Passage | undefined {
	const station = trackAt(network, place)?.from;
	const stood = before && before.place === station ? lengthOf(before) : 0;
	const earlier = stood > 0 ? before?.before : before;
	if (station === undefined || !earlier || trackAt(network, earlier.place)?.to !== station) return undefined;
	return {station, cameBy: trackOfPlace(network, earlier.place), leavesBy: trackOfPlace(network, place), stood};
}
