import {networkOf} from '../model/network.js';
import {type Hop, Quickest} from '../model/quickest.js';
import type {Scenario} from '../model/scenario.js';
import {counted} from '../model/words.js';
import {minutes, pairName} from './phrases.js';

/** Longer routes are summed up by kind. */
const mostHopsSpelt = 4;

function whyItStops({trains}: Scenario, small: boolean): string {
	return small && trains.fast === 0 ? 'slow trains stop everywhere' : 'every train stops at a big station';
}

function spelt(scenario: Scenario, hops: readonly Hop[]): string[] {
	const {stations, tracks} = networkOf(scenario);
	const reasonsGiven = new Set<string>();
	return hops.flatMap(({track, before, change}) => {
		const {name, size} = stations[tracks[track].from];
		const run = `${tracks[track].minutes} to ${stations[tracks[track].to].name}`;
		if (before === 0) return [run];
		if (change) return [`${before} to change trains at ${name}`, run];
		const why = whyItStops(scenario, size === 'small');
		const because = reasonsGiven.has(why) ? '' : ` because ${why}`;
		reasonsGiven.add(why);
		return [`${before} standing at ${name}${because}`, run];
	});
}

function summed(scenario: Scenario, hops: readonly Hop[]): string[] {
	const {stations, tracks} = networkOf(scenario);
	const total = (some: readonly Hop[]): number => some.reduce((sum, {before}) => sum + before, 0);
	const stops = hops.filter(({before, change}) => before > 0 && !change);
	const changes = hops.filter(({change}) => change);
	const why = whyItStops(
		scenario,
		stops.some(({track}) => stations[tracks[track].from].size === 'small'),
	);
	return [
		`${hops.reduce((sum, {track}) => sum + tracks[track].minutes, 0)} running over ${counted(hops.length, 'segment')}`,
		...(stops.length > 0 ? [`${total(stops)} standing at ${counted(stops.length, 'station')} because ${why}`] : []),
		...(changes.length > 0 ? [`${total(changes)} for ${counted(changes.length, 'change')} of train`] : []),
	];
}

/** "A to C takes at least 6 minutes: 1 to leave A, 1 to B, …", with no full stop. */
export function quickestInWords(scenario: Scenario, pair: {readonly from: number; readonly to: number}): string {
	const routes = new Quickest(scenario).from(pair.from);
	const hops = routes.hopsTo(pair.to);
	const parts = hops.length <= mostHopsSpelt ? spelt(scenario, hops) : summed(scenario, hops);
	return `${pairName(scenario, pair)} takes at least ${minutes(routes.time[pair.to])}: 1 to leave ${scenario.stations[pair.from].name}, ${parts.join(', ')}`;
}
