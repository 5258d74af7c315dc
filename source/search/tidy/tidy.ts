import {checkCost} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import {finish, type Task, within} from '../../common/task.js';
import {countDemands} from '../../model/demands.js';
import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network, type Place, trackAt} from '../../model/network.js';
import {lengthOf, type Positions, type Row, type Stay, staysOf} from '../../model/positions.js';
import type {Railway} from '../../model/railway.js';
import {Draft} from './draft.js';

/** Estimated milliseconds for each of the two kinds of tidying, too few for a user to notice. */
const budget = 60;

const excessOf = (railway: Railway, type: TrainType, stay: Stay): number =>
	isStation(railway, stay.place) ? 0 : Math.max(0, lengthOf(stay) - railway.leastStay[type][stay.place]);

/** The slots that a train spends on tracks beyond their running times. */
export const crawlOf = (railway: Railway, {type, places}: Row): number =>
	staysOf(places).reduce((sum, stay) => sum + excessOf(railway, type, stay), 0);

/** Takes slots off a stay on a track, and stands them in the next station (`later`) or the one before. */
function standInstead(
	network: Network,
	places: readonly Place[],
	stay: Stay,
	slots: number,
	side: 'later' | 'earlier',
): Place[] {
	const rest = places.toSpliced(stay.first, slots);
	const stands = (place: Place): boolean => isStation(network, place);
	let at = side === 'later' ? stay.first : stay.first - 1;
	while (at >= 0 && at < rest.length && !stands(rest[at])) at += side === 'later' ? 1 : -1;
	// At an edge of the horizon there is no such stay yet: it is at the end of the outermost track.
	const edge = trackAt(network, rest[Math.min(Math.max(at, 0), rest.length - 1)]);
	const station = edge ? (side === 'later' ? edge.to : edge.from) : rest[at];
	return rest.toSpliced(Math.max(at, 0), 0, ...new Array<Place>(slots).fill(station));
}

/** Arriving sooner or leaving later only lengthens stays in stations, so no journey is lost. Returns the attempts made. */
function stopCrawling(draft: Draft, index: number): number {
	const {railway} = draft.model;
	const {type} = draft.rows[index];
	let attempts = 0;
	const hurry = (stay: Stay): boolean => {
		for (let slots = excessOf(railway, type, stay); slots > 0; slots = slots > 4 ? slots >> 1 : slots - 1) {
			for (const side of ['later', 'earlier'] as const) {
				attempts++;
				if (draft.attempt(index, standInstead(railway, draft.rows[index].places, stay, slots, side))) return true;
			}
		}
		return false;
	};
	for (let k = 0, stays = staysOf(draft.rows[index].places); k < stays.length; k++) {
		while (hurry(stays[k])) stays = staysOf(draft.rows[index].places);
	}
	return attempts;
}

function* hurryAll(draft: Draft): Task<void> {
	// One train's hurrying can clear the way for another's.
	for (let before = Number.POSITIVE_INFINITY; ; ) {
		const crawl = draft.rows.reduce((sum, train) => sum + crawlOf(draft.model.railway, train), 0);
		if (crawl === 0 || crawl >= before) return;
		before = crawl;
		for (const index of draft.rows.keys()) yield stopCrawling(draft, index) * draft.cost;
	}
}

/** Standing in `station` from slot `first` to `last`, in place of whatever the train does then. */
type Rest = {readonly station: Place; readonly first: number; readonly last: number};

/** The ways to take a round trip, or the first or last moves, out of a train's day; the longest first. */
function restsFor(network: Network, places: readonly Place[]): Rest[] {
	const end = places.length - 1;
	const stays = staysOf(places);
	const stops = stays.filter(({place}) => isStation(network, place));
	if (stays.length === stops.length) return [];
	const rests: Rest[] = [...network.stations.keys()].map(station => ({station, first: 0, last: end}));
	for (const [k, {place: station, first, last}] of stops.entries()) {
		if (first > 0) rests.push({station, first: 0, last: first - 1});
		if (last < end) rests.push({station, first: last + 1, last: end});
		const returns = stops.slice(k + 1).filter(({place}) => place === station);
		for (const back of returns.slice(0, 2)) rests.push({station, first: last + 1, last: back.first - 1});
	}
	return rests.sort((a, b) => b.last - b.first - (a.last - a.first));
}

function* restAll(draft: Draft): Task<void> {
	const {model} = draft;
	const missedBy = (positions: Positions): number => countDemands(model, missedDemands(model, positions));
	const missed = missedBy(draft.positions);
	for (let index = draft.rows.length - 1; index >= 0; index--) {
		for (const {station, first, last} of restsFor(draft.model.railway, draft.rows[index].places)) {
			const {places} = draft.rows[index];
			if (places.slice(first, last + 1).every(place => place === station)) continue;
			let {cost} = draft;
			draft.attempt(index, [...places].fill(station, first, last + 1), positions => {
				cost += checkCost(model);
				return missedBy(positions) <= missed;
			});
			yield cost;
		}
	}
}

/**
 * Takes needless crawling out of an operable timetable, and needless trips too unless it is `fromLines`: a plan
 * of lines has lost those already, line by line, and its last trips belong to the pattern. Service does not suffer.
 */
export function tidy(model: Model, positions: Positions, fromLines: boolean): Positions {
	if (fromLines && !model.clock.repeats && positions.trains.every(train => crawlOf(model.railway, train) === 0))
		return positions;
	const draft = new Draft(model, positions);
	finish(within(budget, hurryAll(draft)));
	if (!fromLines) {
		finish(within(budget, restAll(draft)));
		finish(within(budget, hurryAll(draft)));
	}
	return draft.positions;
}
