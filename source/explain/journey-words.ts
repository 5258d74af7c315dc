import {inMinutes, toMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {isTurn} from '../model/network.js';
import type {Promised} from '../model/promises.js';
import {luckiestFor, Quickest} from '../model/quickest.js';
import type {Hop} from '../model/quickest-routes.js';
import {isSkippedByFast} from '../model/railway.js';
import {counted} from '../model/words.js';
import {pairName} from './phrases.js';

/** Longer routes are summed up by kind. */
const mostHopsSpelt = 4;

function whyItStops({fleet}: Model, small: boolean): string {
	return small && fleet.fast === 0 ? 'slow trains stop everywhere' : 'every train stops at a big station';
}

function spelt(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const {stations, tracks} = model.railway;
	const reasonsGiven = new Set<string>();
	return hops.flatMap(({track, before: slots, change}, k) => {
		const before = toMinutes(model.clock, slots);
		const {name} = stations[tracks[track].from];
		const run = `${toMinutes(model.clock, quickest.over(track))} to ${stations[tracks[track].to].name}`;
		if (before === 0) return [run];
		if (change) return [`${before} to change trains at ${name}`, run];
		if (isTurn(model.railway, hops[k - 1].track, track)) return [`${before} to turn round at ${name}`, run];
		const why = whyItStops(model, isSkippedByFast(model.railway, tracks[track].from));
		const because = reasonsGiven.has(why) ? '' : ` because ${why}`;
		reasonsGiven.add(why);
		return [`${before} standing at ${name}${because}`, run];
	});
}

function summed(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const {tracks} = model.railway;
	const total = (some: readonly Hop[]): number =>
		toMinutes(
			model.clock,
			some.reduce((sum, {before}) => sum + before, 0),
		);
	const stops = hops.filter(({before, change}) => before > 0 && !change);
	const changes = hops.filter(({change}) => change);
	const why = whyItStops(
		model,
		stops.some(({track}) => isSkippedByFast(model.railway, tracks[track].from)),
	);
	return [
		`${toMinutes(
			model.clock,
			hops.reduce((sum, {track}) => sum + quickest.over(track), 0),
		)} running over ${counted(hops.length, 'segment')}`,
		...(stops.length > 0 ? [`${total(stops)} standing at ${counted(stops.length, 'station')} because ${why}`] : []),
		...(changes.length > 0 ? [`${total(changes)} for ${counted(changes.length, 'change')} of train`] : []),
	];
}

/** "A to C takes at least 6 minutes: 1 to leave A, 1 to B, …", with no full stop. */
export function quickestInWords(model: Model, pair: Promised): string {
	const quickest = new Quickest(model, luckiestFor(model, pair));
	const routes = quickest.from(pair.from);
	const hops = routes.hopsTo(pair.to);
	const parts = hops.length <= mostHopsSpelt ? spelt(quickest, hops) : summed(quickest, hops);
	return `${pairName(model, pair)} takes at least ${inMinutes(model.clock, routes.time[pair.to])}: ${toMinutes(model.clock, 1)} to leave ${model.railway.stations[pair.from].name}, ${parts.join(', ')}`;
}
