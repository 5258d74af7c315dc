import fc from 'fast-check';
import {Random} from '../../source/common/random.js';
import {railway, scenarios} from './railways.js';

/** Gives some of a scenario's stations and segments the keys of a real railway, and the timetable perhaps a period. */
export function withRailwayRules(plain, random, {period = [4, 12], repeats = 0.6} = {}) {
	const sometimes = (chance, keys) => (random.chance(chance) ? keys : {});
	const upTo = (least, most) => least + random.below(most - least + 1);
	const neighboursOf = name => [
		...new Set(plain.segments.flatMap(({from, to}) => (from === name ? [to] : to === name ? [from] : []))),
	];
	const waysThrough = name =>
		neighboursOf(name).flatMap((one, k, all) =>
			all.slice(0, k).flatMap(other => (random.chance(0.7) ? [[one, other]] : [])),
		);
	const stations = plain.stations.map((station, k) => ({
		...station,
		...sometimes(k < 2 ? 0 : 0.3, {passengers: false}),
		...sometimes(0.2, {timeWait: upTo(0, 3)}),
		...sometimes(neighboursOf(station.name).length > 1 ? 0.3 : 0.02, {canTurn: false}),
		...sometimes(0.2, {turnRound: upTo(0, 4)}),
		...sometimes(0.2, {through: waysThrough(station.name)}),
	}));
	const single = new Map();
	const segments = plain.segments.map(segment => {
		const ends = [segment.from, segment.to].sort().join();
		single.set(ends, single.get(ends) ?? random.chance(0.4));
		return {
			...segment,
			...(single.get(ends) && {singleTrack: true}),
			...sometimes(0.3, {fastMinutes: upTo(1, segment.minutes)}),
			...sometimes(0.3, {headway: upTo(0, 3)}),
		};
	});
	return {
		...plain,
		stations,
		segments,
		...sometimes(0.3, {turnRound: upTo(1, 3)}),
		...sometimes(0.3, {headway: upTo(0, 2)}),
		extensions: {...plain.extensions, ...sometimes(repeats, {period: upTo(...period)})},
	};
}

/** Scenarios with every rule of a real railway, within these sizes. */
export const realRailways = (sizes = {}) =>
	fc
		.tuple(scenarios(sizes), fc.noBias(fc.nat()))
		.map(([plain, seed]) => withRailwayRules(plain, new Random(seed), sizes));

/**
 * A line from shorthand. "A2=3=b-2-(C2)": `=` is single track and `-` double, around the minutes; a station is big or
 * small by its case, with its platforms after it, and a loop is in brackets. Trains turn only at the two ends.
 */
export function singleLine(layout, {slow = 0, fast = 0, period, turnRound, headway, ...others} = {}) {
	const stations = [...layout.matchAll(/(\(?)([A-Za-z])(\d*)/g)].map(([, loop, letter, platforms], k, all) => ({
		name: letter.toUpperCase(),
		size: letter === letter.toUpperCase() ? 'big' : 'small',
		capacity: Number(platforms || 1),
		...(loop && {passengers: false}),
		...(k > 0 && k < all.length - 1 && {canTurn: false}),
	}));
	const segments = [...layout.matchAll(/([=-])(\d+)\1/g)].map(([, track, minutes], k) => ({
		from: stations[k].name,
		to: stations[k + 1].name,
		minutes: Number(minutes),
		...(track === '=' && {singleTrack: true}),
	}));
	const plain = railway('A', '', {
		slow,
		fast,
		timeSlots: 120,
		timeWindow: period ?? 30,
		slidingWindows: true,
		...others,
	});
	return {
		...plain,
		stations,
		segments,
		...(turnRound !== undefined && {turnRound}),
		...(headway !== undefined && {headway}),
		extensions: {...plain.extensions, ...(period !== undefined && {period})},
	};
}

/** Gives most segments usual times, and most stations a size that lets fast trains save time by running through. */
export function withUsualTimes(scenario, random) {
	const segments = scenario.segments.map(segment => {
		const {minutes, fastMinutes = minutes} = segment;
		const usualMinutes = minutes + random.below(3);
		const usualFastMinutes = fastMinutes + random.below(usualMinutes - fastMinutes + 1);
		return random.chance(0.8) ? {...segment, usualMinutes, usualFastMinutes} : segment;
	});
	const stations = scenario.stations.map(station => (random.chance(0.5) ? {...station, size: 'small'} : station));
	return {...scenario, stations, segments};
}
