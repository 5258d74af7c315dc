import type {Scenario} from '../model/scenario.js';
import {counted, listed} from '../model/words.js';

export const minutes = (count: number): string => counted(count, 'minute');

export const pairName = ({stations}: Scenario, {from, to}: {readonly from: number; readonly to: number}): string =>
	`${stations[from].name} to ${stations[to].name}`;

/** "2 slow trains and 1 fast train". */
export function fleetName({trains}: Scenario): string {
	const kinds = (['slow', 'fast'] as const).filter(type => trains[type] > 0);
	return kinds.length === 0 ? 'no trains' : listed(kinds.map(type => counted(trains[type], `${type} train`)));
}

/** "A, B, C and 4 more", so that no list runs on. */
export const shortList = (items: readonly string[], most: number): string =>
	listed(items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items);

export const stationNames = ({stations}: Scenario, indexes: readonly number[], most = 6): string =>
	shortList(
		indexes.map(station => stations[station].name),
		most,
	);

export const bullet = (text: string): string => `• ${text}`;
