import {isRecord} from '../../common/collections.js';
import {withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {type PromiseEntry, type Scenario, type Segment, type Station, toSlots} from '../../model/scenario.js';
import {mostShown, quoted} from '../text/input-error.js';
import {didYouMean} from '../text/spelling.js';
import type {Fault, Path} from './draft.js';

// What the schema cannot say. These run on drafts too, so that a file's faults are all reported at once.

/** Those items of a list that are maps, with their indexes. */
export const recordsIn = <Item>(list: unknown): [number, Partial<Record<keyof Item, unknown>>][] =>
	Array.isArray(list) ? [...list.slice(0, limits.ridership).entries()].filter(([, item]) => isRecord(item)) : [];

/** The lists whose entries lead from one station to another, and what an entry is called. */
export const entryNouns: Record<string, string> = {
	segments: 'segment',
	promises: 'promise',
	ridership: 'ridership entry',
};

/** `the segment from "A" to "B"`. */
export const linkInWords = (list: string, {from, to}: {from: string; to: string}): string =>
	`the ${entryNouns[list]} from ${quoted(from)} to ${quoted(to)}`;

export type LineFinder = (path: Path) => number | undefined;

export function networkFaults(draft: Record<string, unknown>, lineOf: LineFinder): Fault[] {
	const faults: Fault[] = [];
	const earlier = (path: Path): string => (lineOf(path) ? `, first on line ${lineOf(path)}` : '');
	const names = new Map<string, number>();
	for (const [g, {name, lat, lon}] of recordsIn<Station>(draft.stations)) {
		const path = ['stations', g];
		if (typeof name !== 'string') continue;
		const first = names.get(name);
		if (first === undefined) names.set(name, g);
		else faults.push({path, message: `the station ${quoted(name)} is listed twice${earlier(['stations', first])}`});
		if ((lat === undefined) !== (lon === undefined)) {
			faults.push({path, message: `the station ${quoted(name)} needs both lat and lon, or neither`});
		}
	}
	const tracks = new Map<string, number>();
	for (const [e, {from, to, oneWay}] of recordsIn<Segment>(draft.segments)) {
		const path = ['segments', e];
		for (const [end, name] of Object.entries({from, to})) {
			if (typeof name !== 'string' || name === '' || names.has(name) || names.size === 0) continue;
			const hint = faults.length < mostShown ? didYouMean(name, names.keys()) : '';
			faults.push({path: [...path, end], message: `unknown station ${quoted(name)}${hint}`});
		}
		if (typeof from !== 'string' || typeof to !== 'string') continue;
		const ways = oneWay === true ? [`${from}\n${to}`] : [`${from}\n${to}`, `${to}\n${from}`];
		const first = ways.map(way => tracks.get(way)).find(other => other !== undefined);
		if (from === to) {
			faults.push({path, message: `the segment from ${quoted(from)} leads back to the same station`});
		} else if (first !== undefined) {
			const twice = `the track between ${quoted(from)} and ${quoted(to)} is given twice${earlier(['segments', first])}`;
			faults.push({path, message: `${twice}; a segment runs both ways unless it is oneWay`});
		} else {
			for (const way of ways) tracks.set(way, e);
		}
	}
	return faults;
}

export function sizeFaults(scenario: Scenario): Fault[] {
	const {
		stations,
		trains,
		timeSlots,
		slotSeconds = 60,
		extensions: {period = 0},
	} = scenario;
	// A period is solved and timeSlots is drawn, so the longer of the two counts.
	const slots = toSlots(scenario, Math.max(timeSlots, period));
	const length = `${period > timeSlots ? 'period' : 'timeSlots'}${slotSeconds === 60 ? '' : ', counted in slots,'}`;
	const fleet = trains.slow + trains.fast;
	const sizes: [string, number, number][] = [
		['slow and fast trains together', fleet, limits.trains],
		[`trains × ${length}`, fleet * slots, limits.trainSlots],
		[`stations × trains × ${length}`, stations.length * fleet * slots, limits.checkWork],
	];
	return sizes
		.filter(([, size, most]) => size > most)
		.slice(0, 1)
		.map(([what, size, most]) => ({
			path: ['trains'],
			message: `${what} come to ${withCommas(size)}; the limit is ${withCommas(most)}`,
		}));
}

/** Promises and ridership entries that no passenger could travel by. Like the other checks, this runs on drafts. */
export function pairFaults(draft: Record<string, unknown>): Fault[] {
	const hasPassengers = new Map<string, boolean>();
	for (const [, {name, passengers}] of recordsIn<Station>(draft.stations)) {
		if (typeof name === 'string') hasPassengers.set(name, passengers !== false);
	}
	if (hasPassengers.size === 0) return [];
	const faults: Fault[] = [];
	for (const list of ['promises', 'ridership']) {
		for (const [k, {from, to}] of recordsIn<PromiseEntry>(draft[list])) {
			if (typeof from !== 'string' || typeof to !== 'string' || from === '' || to === '') continue;
			if (from === to) {
				const message = `the ${entryNouns[list]} from ${quoted(from)} to itself is no journey`;
				faults.push({path: [list, k], message});
				continue;
			}
			if (hasPassengers.get(from) && hasPassengers.get(to)) continue;
			for (const [end, name] of Object.entries({from, to})) {
				if (hasPassengers.get(name)) continue;
				const hint = faults.length < mostShown ? didYouMean(name, hasPassengers.keys()) : '';
				const message = hasPassengers.has(name)
					? `${linkInWords(list, {from, to})} has an end without passengers: ${quoted(name)}`
					: `unknown station ${quoted(name)} in ${list}${hint}`;
				faults.push({path: [list, k, end], message});
			}
		}
	}
	return faults;
}
