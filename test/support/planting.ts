import {keepsEveryRule, operatingViolations} from '../../source/check/checker.js';
import {Random} from '../../source/common/random.js';
import {modelOf} from '../../source/model/compile.js';
import {byType} from '../../source/model/fleet.js';
import {placeBetween} from '../../source/model/network.js';
import {positionsOf} from '../../source/model/positions.js';
import {defaultExtensions, withExtensions, withPromise, withSegment, withStation} from '../../source/model/scenario.js';
import {withPromises} from './promised.js';

/** A walk from the first station over every link of a tree and back, now and then with a needless trip. */
function tourOf(parents, random) {
	const visit = station => [
		station,
		...[...parents.keys()]
			.filter(child => child > 0 && parents[child] === station)
			.flatMap(child => [...visit(child), station, ...(random.chance(0.1) ? [child, station] : [])]),
	];
	return visit(0);
}

/** The places of one round of a walk, each stay of a random length, padded to whole periods at its start. */
function roundOf(scenario, walk, type, period, random) {
	const {railway} = modelOf(scenario);
	const round = walk.slice(1).flatMap((to, k) => {
		const from = walk[k];
		const skips = k > 0 && railway.runsThrough[type][from] && random.chance(0.6);
		const stands = skips ? 0 : random.pick([1, 1, 1, 2, 3]);
		const runs = 1 + ((from + to) % 3) + (type === 'slow' && random.chance(0.2) ? 1 : 0);
		return [...new Array(stands).fill(from), ...new Array(runs).fill(placeBetween(railway, from, to))];
	});
	return [...new Array((period - (round.length % period)) % period).fill(walk[0]), ...round];
}

/** A line or a tree that allows nearly anything, with trains that tour it. */
function looseSolution(random) {
	const count = 2 + random.below(6);
	const isLine = random.chance(0.6);
	const parents = Array.from({length: count}, (_, k) => (isLine ? k - 1 : random.below(k)));
	const name = k => String.fromCharCode(65 + k);
	const period = 6 + random.below(20);
	const repeats = random.chance(0.7);
	const bare = {
		stations: parents.map((_, k) => ({
			name: name(k),
			size: random.pick(['big', 'small']),
			capacity: 12,
			...(k > 0 && k < count - 1 && random.chance(0.25) && {passengers: false}),
		})),
		segments: parents.slice(1).map((parent, k) => ({from: name(parent), to: name(k + 1), minutes: 1, headway: 0})),
		trains: {slow: 0, fast: 0},
		timeSlots: 170,
		timeWait: 1,
		timeWindow: period,
		travelDuration: 90,
		extensions: {
			...defaultExtensions,
			endMargin: true,
			slidingWindows: random.chance(0.5),
			nbChange: random.pick([0, 0, 1, 2]),
			...(repeats && {period}),
		},
	};
	const rows = [];
	for (const type of ['slow', ...(random.chance(0.3) ? [random.pick(['slow', 'fast'])] : [])]) {
		const round = roundOf(bare, tourOf(parents, random), type, period, random);
		const [leader, trains, offset] = [rows.length, round.length / period, random.below(period)];
		for (let k = 0; k < trains; k++) {
			const places = Array.from(
				{length: repeats ? period : bare.timeSlots},
				(_, slot) => round[(offset + k * period + slot) % round.length],
			);
			rows.push({type, places, ...(repeats && {nextRow: leader + ((k + 1) % trains)})});
		}
	}
	const trains = byType(type => rows.filter(row => row.type === type).length);
	return {scenario: {...bare, trains}, timetable: positionsOf(rows)};
}

/** Each way to make a scenario one step stricter. A step gives undefined when it can go no further. */
function tighteningsOf(start) {
	const atStations = start.stations.flatMap((_, g) => {
		const change = make => scenario => {
			const keys = make(scenario.stations[g], scenario);
			return keys && withStation(scenario, g, keys);
		};
		const neighbours = start.segments.flatMap(({from, to}) => (from === _.name ? [to] : to === _.name ? [from] : []));
		const ways = neighbours.flatMap((one, k) => neighbours.slice(0, k).map(other => [one, other]));
		return [
			change(({capacity}) => capacity > 1 && {capacity: capacity - 1}),
			change(({timeWait = 1}) => timeWait < 5 && {timeWait: timeWait + 1}),
			change(({canTurn}) => canTurn !== false && {canTurn: false}),
			change(({turnRound = 0, canTurn}) => canTurn !== false && turnRound < 30 && {turnRound: turnRound + 1}),
			...ways.map(way =>
				change(({through = ways}) => through.includes(way) && {through: through.filter(other => other !== way)}),
			),
		];
	});
	const onSegments = start.segments.flatMap((_, e) => {
		const change = make => scenario => {
			const keys = make(scenario.segments[e]);
			return keys && withSegment(scenario, e, keys);
		};
		return [
			change(({singleTrack}) => !singleTrack && {singleTrack: true}),
			change(({minutes, fastMinutes = minutes}) => minutes < 6 && {minutes: minutes + 1, fastMinutes}),
			change(({minutes, fastMinutes = minutes}) => fastMinutes < minutes && {fastMinutes: fastMinutes + 1}),
			change(({headway}) => headway < 30 && {headway: headway + 1}),
			change(({headway}) => headway !== undefined && {headway: undefined}),
		];
	});
	const shorter = key => scenario => scenario[key] > 1 && {...scenario, [key]: scenario[key] - 1};
	const lessDelay = scenario => {
		const {delayLimit} = scenario.extensions;
		return delayLimit !== 0 && withExtensions(scenario, {delayLimit: (delayLimit ?? 150) - 50});
	};
	const lessDetour = scenario => {
		const {detourLimit = 12} = scenario.extensions;
		return detourLimit > 0 && withExtensions(scenario, {detourLimit: detourLimit - 1});
	};
	const slowerChanges = ({changeTime = 1, ...scenario}) => changeTime < 6 && {...scenario, changeTime: changeTime + 1};
	const ofListed = (start.promises ?? []).flatMap((_, k) =>
		['nbChange', 'travelDuration', 'timeWindow'].map(key => scenario => {
			const value = scenario.promises[k][key] ?? scenario[key] ?? scenario.extensions[key];
			return value > (key === 'nbChange' ? 0 : 1) && withPromise(scenario, k, {[key]: value - 1});
		}),
	);
	return {
		railway: [...atStations, ...onSegments, lessDelay],
		promise: [shorter('travelDuration'), shorter('timeWindow')],
		finer: [lessDetour, slowerChanges, ...ofListed],
	};
}

/** A valid timetable that no solver made, with a scenario so tight that it barely holds; undefined for a poor draw. */
export function planted(seed) {
	const random = new Random(seed);
	const {scenario: plain, timetable} = looseSolution(random);
	const {promises, everyPair} = random.chance(0.4) ? withPromises(plain, random) : {};
	const loose = promises
		? {...plain, everyPair, promises: promises.map(({from, to, oneWay}) => ({from, to, oneWay}))}
		: plain;
	if (!keepsEveryRule(modelOf(loose), timetable)) return undefined;
	const {railway, promise, finer} = tighteningsOf(loose);
	let scenario = loose;
	const tighten = (step, holds) => {
		for (let stricter = step(scenario); stricter && holds(stricter); stricter = step(scenario)) scenario = stricter;
	};
	// Some rules stay loose, so that the trains have time to spare as well.
	for (const step of railway.filter(() => random.chance(0.85))) {
		tighten(step, stricter => operatingViolations(modelOf(stricter), timetable).length === 0);
	}
	for (const step of [
		...(random.chance(0.7) ? promise : promise.toReversed()),
		...finer.filter(() => random.chance(0.6)),
	])
		tighten(step, stricter => keepsEveryRule(modelOf(stricter), timetable));
	return {scenario, timetable};
}
