import fc from 'fast-check';
import {modelOf} from '../../source/model/compile.js';
import {networkOf, placeBetween} from '../../source/model/network.js';
import {writtenOut} from '../../source/model/positions.js';
import {defaultExtensions} from '../../source/model/scenario.js';
import {tripsFrom} from '../../source/timetable/from-positions.js';
import {placesOf} from '../../source/timetable/to-positions.js';

/**
 * A scenario from shorthand. Stations: "A2 b" is a big A with two platforms and a small B with one.
 * Segments: "A-B:3" is two-way, "A>B:3" one-way.
 */
export function railway(
	stations,
	segments,
	{slow = 0, fast = 0, timeSlots = 10, timeWait = 1, timeWindow = timeSlots, travelDuration = 5, ...extensions} = {},
) {
	return {
		stations: stations.split(' ').map(word => ({
			name: word[0].toUpperCase(),
			size: word[0] === word[0].toUpperCase() ? 'big' : 'small',
			capacity: Number(word.slice(1) || 1),
		})),
		segments: [...segments.matchAll(/(\w)([->])(\w):(\d+)/g)].map(([, from, way, to, minutes]) => ({
			from,
			to,
			minutes: Number(minutes),
			...(way === '>' && {oneWay: true}),
		})),
		trains: {slow, fast},
		timeSlots,
		timeWait,
		timeWindow,
		travelDuration,
		extensions: {...defaultExtensions, ...extensions},
	};
}

/** Positions from shorthand: {S1: 'A AB B'} stands in A, runs to B and stands there. F… names a fast train. */
export function running(scenario, rows) {
	const network = networkOf(scenario);
	const placeOf = word => {
		const [from, to] = [...word].map(name => network.stationIndex.get(name));
		return to === undefined ? from : placeBetween(network, from, to);
	};
	const trains = Object.entries(rows).map(([name, row]) => ({
		name,
		type: name[0] === 'F' ? 'fast' : 'slow',
		places: row.split(' ').map(placeOf),
	}));
	return {trains};
}

export const tripsOn = (scenario, positions) => tripsFrom(modelOf(scenario), positions);

/** The same shorthand as a timetable. With `next`, which gives each train's by its index, it is one period. */
export function worked(scenario, rows, next?: (train: number) => number) {
	const {trains} = running(scenario, rows);
	return tripsOn(scenario, {trains: trains.map((train, k) => (next ? {...train, next: trains[next(k)].name} : train))});
}

export const itself = (train: number): number => train;

export const withTrainNames = (timetable, rename: (name: string) => string) => ({
	...timetable,
	blocks: timetable.blocks.map(block => ({
		...block,
		name: rename(block.name),
		...(block.next && {next: rename(block.next)}),
	})),
});

export const slowFast = options =>
	railway('A2 b3 C2', 'A-B:1 B-C:1', {timeSlots: 26, timeWait: 3, timeWindow: 10, travelDuration: 3, ...options});

/** Stations A, B, C … in a row, every third one big. */
export function longLine(count, options) {
	const names = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].slice(0, count);
	const stations = names.map((name, k) => (k % 3 === 0 ? `${name}3` : `${name.toLowerCase()}2`));
	return railway(
		stations.join(' '),
		names
			.slice(1)
			.map((name, k) => `${names[k]}-${name}:${2 + (k % 3)}`)
			.join(' '),
		options,
	);
}

/** Sixteen stations in a row: too many for SAT alone, and easy for repeating lines. */
export const metro = options =>
	longLine(16, {
		slow: 5,
		timeSlots: 240,
		timeWindow: 30,
		travelDuration: 65,
		slidingWindows: true,
		endMargin: true,
		...options,
	});

const between = (min, max) => fc.integer({min, max});

/** Connected networks: a tree or a one-way ring, with some one-way shortcuts. */
const networks = (most, mostMinutes) =>
	between(2, most).chain(count =>
		fc
			.record({
				stations: fc.array(fc.record({size: fc.constantFrom('big', 'small'), capacity: between(1, 3)}), {
					minLength: count,
					maxLength: count,
				}),
				ring: between(0, 4),
				parents: fc.array(fc.nat(), {minLength: count, maxLength: count}),
				shortcuts: fc.array(fc.tuple(between(0, count - 1), between(0, count - 1)), {maxLength: 2}),
				minutes: fc.array(between(1, mostMinutes), {minLength: 2 * count + 2, maxLength: 2 * count + 2}),
			})
			.map(({stations, ring, parents, shortcuts, minutes}) => {
				const name = k => String.fromCharCode(65 + k);
				const pairs = stations.flatMap((_, k) => {
					if (ring === 0) return [[k, (k + 1) % count]];
					return k === 0
						? []
						: [
								[k, parents[k] % k],
								[parents[k] % k, k],
							];
				});
				const distinct = new Map(
					[...pairs, ...shortcuts].filter(([from, to]) => from !== to).map(pair => [pair.join(), pair]),
				);
				return {
					stations: stations.map((station, k) => ({name: name(k), ...station})),
					segments: [...distinct.values()].map(([from, to], k) => ({
						from: name(from),
						to: name(to),
						minutes: minutes[k],
						oneWay: true,
					})),
				};
			}),
	);

/** Scenarios with every extension, within these sizes. */
export const scenarios = ({
	stations = 3,
	trains = 3,
	minutes = 2,
	wait = 3,
	slots = [6, 14],
	window = [2, 7],
	duration = [3, 9],
} = {}) =>
	fc.noBias(
		fc
			.record({
				network: networks(stations, minutes),
				size: between(1, trains),
				fast: between(-trains, trains),
				timeSlots: between(...slots),
				timeWait: between(1, wait),
				timeWindow: between(...window),
				travelDuration: between(...duration),
				slidingWindows: fc.boolean(),
				nbChange: fc.constantFrom(0, 0, 1, 2),
				delayLimit: fc.constantFrom(null, null, 0, 50, 100),
				endMargin: fc.boolean(),
			})
			.map(({network, size, fast, timeSlots, timeWait, timeWindow, travelDuration, ...extensions}) => {
				const express = Math.min(size, Math.max(0, fast));
				return {
					...network,
					trains: {slow: size - express, fast: express},
					timeSlots,
					timeWait,
					timeWindow,
					travelDuration,
					extensions,
				};
			}),
	);

/** RAILSAT_RUNS multiplies the cases of every property, and RAILSAT_SEED draws others. */
export function forAll(arbitrary, runs, check) {
	const numRuns = runs * Number(process.env.RAILSAT_RUNS ?? 1);
	fc.assert(
		fc.property(arbitrary, value => void check(value)),
		{seed: Number(process.env.RAILSAT_SEED ?? 2018), numRuns, endOnFailure: true},
	);
}

/** The same timetable, started some slots later, so that trips are under way at the seam. */
export function startedLater({scenario, timetable}, slots: number) {
	const positions = placesOf({scenario, timetable});
	const whole = writtenOut(positions, slots + timetable.slots).trains;
	const trains = positions.trains.map((train, t) => ({...train, places: whole[t].places.slice(slots)}));
	return {scenario, timetable: tripsOn(scenario, {trains})};
}
