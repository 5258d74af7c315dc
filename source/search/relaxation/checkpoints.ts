import {networkOf, type Place, placeOfTrack, trackAt} from '../../model/network.js';
import {type Quickest, quickestFrom} from '../../model/quickest.js';
import {farthestPair} from '../bounds/simple.js';

/** A place that a relaxation keeps. Its event is "is in the station", or "enters the track". */
export type Checkpoint = Place;

/** The two ends of the longest journey; then, again and again, the station farthest from those chosen. */
export function farApart(quickest: Quickest, count: number): number[] {
	const {from, to} = farthestPair(quickest);
	const chosen = [from, to];
	const distance = (station: number): number =>
		Math.min(...chosen.map(other => quickest.between(other, station) + quickest.between(station, other)));
	const stations = [...quickest.scenario.stations.keys()];
	while (chosen.length < Math.min(count, stations.length)) {
		chosen.push(stations.reduce((best, station) => (distance(station) > distance(best) ? station : best)));
	}
	return chosen;
}

/** The tracks without which no journey of the pair is in time, in the order of travel. */
export function unavoidableTracks(quickest: Quickest, from: number, to: number): Checkpoint[] {
	const {scenario, traveller} = quickest;
	return quickest
		.from(from)
		.hopsTo(to)
		.filter(({track}) => quickestFrom(scenario, from, traveller, track).time[to] > scenario.travelDuration)
		.map(({track}) => placeOfTrack(networkOf(scenario), track));
}

/** The fewest slots from an event at one checkpoint to a later event at another, or at the same track. */
export function separation(quickest: Quickest, first: Checkpoint, second: Checkpoint): number {
	const network = networkOf(quickest.scenario);
	const [left, entered] = [trackAt(network, first), trackAt(network, second)];
	if (!left) return entered ? quickest.toLeave(first, entered.from) : quickest.between(first, second);
	if (!entered) return left.minutes + quickest.onward(left.to, second);
	return left.minutes + quickest.onward(left.to, entered.from) + quickest.through(entered.from);
}
