import {type Place, placeOfTrack, trackAt, trackOfPlace} from '../../model/network.js';
import type {Promised} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {quickestFrom} from '../../model/quickest-routes.js';

/** A place that a relaxation keeps. Its event is "is in the station", or "enters the track". */
export type Checkpoint = Place;

/** The two ends of the longest journey; then, again and again, the promised station farthest from those chosen. */
export function farApart(quickest: Quickest, count: number): number[] {
	const {from, to} = quickest.farthestPromise();
	const chosen = [from, to];
	const distance = (station: number): number =>
		Math.min(...chosen.map(other => quickest.between(other, station) + quickest.between(station, other)));
	const {promises} = quickest.model;
	const stations = promises.everyPair
		? promises.stations
		: [...new Set(promises.listed.flatMap(pair => [pair.from, pair.to]))];
	while (chosen.length < Math.min(count, stations.length)) {
		chosen.push(stations.reduce((best, station) => (distance(station) > distance(best) ? station : best)));
	}
	return chosen;
}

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
