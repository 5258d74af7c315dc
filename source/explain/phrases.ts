import {capitalised, listed} from '../common/words.js';
import {inMinutes} from '../model/clock.js';
import type {Model} from '../model/model.js';
import {placeName} from '../model/network.js';
import type {Pair} from '../model/promises.js';
import {horizonChange, type Scenario} from '../model/scenario.js';

export const pairName = ({railway: {stations}}: Model, {from, to}: Pair): string =>
	`${stations[from].name} to ${stations[to].name}`;

/** " with a period of 30 minutes", or nothing. */
export const repeating = ({clock}: Model): string =>
	clock.repeats ? ` with a period of ${inMinutes(clock, clock.slots)}` : '';

/** "A, B, C and 4 more", so that no list runs on. */
export const shortList = (items: readonly string[], most: number): string =>
	listed(items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items);

export const stationNames = ({railway: {stations}}: Model, indexes: readonly number[], most = 6): string =>
	shortList(
		indexes.map(station => stations[station].name),
		most,
	);

export const bullet = (text: string): string => `• ${text}`;

/** A repair in a sentence: its changes, and the longer horizon that comes with them. */
export function summaryOf(before: Scenario, after: Scenario, changes: readonly string[]): string {
	const horizon = horizonChange(before, after);
	const all = [...changes, horizon && `lengthen the horizon to match (${horizon})`];
	return capitalised(listed(all.filter((change): change is string => Boolean(change))));
}

/** More would make a sentence run on. */
export const mostPlacesListed = 4;

export function junctionInWords({railway}: Model, station: number): string {
	const ways = (railway.through[station] ?? []).map(way => way.map(end => placeName(railway, end)).join('–'));
	const name = placeName(railway, station);
	return ways.length === 0
		? `no train runs through ${name}`
		: `trains run through ${name} only ${shortList(ways, mostPlacesListed)}`;
}
