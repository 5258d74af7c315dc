import type {Fleet} from '../../model/fleet.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {isRecord} from './consistency.js';
import type {Draft} from './draft.js';

export const timeKeys = ['timeSlots', 'timeWait', 'timeWindow', 'travelDuration'] as const;

/** Values that take the place of a file's own. */
export type Overrides = Partial<Fleet & Pick<Scenario, (typeof timeKeys)[number]> & Extensions>;

const homes: Record<keyof Overrides, 'trains' | 'extensions' | undefined> = {
	slow: 'trains',
	fast: 'trains',
	timeSlots: undefined,
	timeWait: undefined,
	timeWindow: undefined,
	travelDuration: undefined,
	slidingWindows: 'extensions',
	nbChange: 'extensions',
	delayLimit: 'extensions',
	endMargin: 'extensions',
};

export const overrideKeys = Object.keys(homes) as (keyof Overrides)[];

export function applyOverrides({value, lines}: Draft, overrides: Overrides): void {
	for (const key of overrideKeys) {
		if (overrides[key] === undefined) continue;
		const home = homes[key];
		if (home) value[home] ??= {};
		const target = home ? value[home] : value;
		if (isRecord(target)) target[key] = overrides[key];
		// A fault in this value is no longer the line's.
		lines.set(home ? `${home}.${key}` : key, undefined);
	}
}
