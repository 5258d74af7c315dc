import {counted} from '../common/words.js';
import {inMinutes, toMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {isTurn} from '../model/network.js';
import type {Promised} from '../model/promises.js';
import {luckiestFor, Quickest} from '../model/quickest.js';
import type {Hop} from '../model/quickest-routes.js';
import {isSkippedByFast} from '../model/railway.js';
import {pairName} from './phrases.js';

/** Longer routes are summed up by kind. */
const mostHopsSpelt = 4;

function whyItStops({fleet}: Model, small: boolean): string {
	return small && fleet.fast === 0 ? 'slow trains stop everywhere' : 'every train stops at a big station';
}

/** Some hops' time in the stations before them. The last slot of a stay is spent leaving, as between two printed times. */
function minutesBefore({clock}: Model, hops: readonly Hop[]): {standing: number; leaving: number} {
	const slots = hops.reduce((sum, {before}) => sum + before, 0);
	return {standing: toMinutes(clock, slots - hops.length), leaving: toMinutes(clock, hops.length)};
}

function stopsInWords(model: Model, hops: readonly Hop[], where: string, because: string): string {
	const {standing, leaving} = minutesBefore(model, hops);
	if (standing === 0) return `${leaving} to call at ${where}${because}`;
	return `${standing} standing at ${where}${because}, ${leaving} to leave`;
}

function spelt(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const {stations, tracks} = model.railway;
	const reasonsGiven = new Set<string>();
	return hops.flatMap((hop, k) => {
		const {track, before, change} = hop;
		const {name} = stations[tracks[track].from];
		const run = `${toMinutes(model.clock, quickest.over(track))} to ${stations[tracks[track].to].name}`;
		if (before === 0) return [run];
		if (change || isTurn(model.railway, hops[k - 1].track, track)) {
			const {standing, leaving} = minutesBefore(model, [hop]);
			return [`${standing} to ${change ? 'change trains' : 'turn round'} at ${name}`, `${leaving} to leave`, run];
		}
		const why = whyItStops(model, isSkippedByFast(model.railway, tracks[track].from));
		const because = reasonsGiven.has(why) ? '' : ` because ${why}`;
		reasonsGiven.add(why);
		return [stopsInWords(model, [hop], name, because), run];
	});
}

function summed(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const {tracks} = model.railway;
	const running = hops.reduce((sum, {track}) => sum + quickest.over(track), 0);
	const stops = hops.filter(({before, change}) => before > 0 && !change);
	const changes = hops.filter(({change}) => change);
	const why = whyItStops(
		model,
		stops.some(({track}) => isSkippedByFast(model.railway, tracks[track].from)),
	);
	const {standing, leaving} = minutesBefore(model, changes);
	return [
		`${toMinutes(model.clock, running)} running over ${counted(hops.length, 'segment')}`,
		...(stops.length > 0 ? [stopsInWords(model, stops, counted(stops.length, 'station'), ` because ${why}`)] : []),
		...(changes.length > 0
			? [`${standing} for ${counted(changes.length, 'change')} of train, ${leaving} to leave`]
			: []),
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
