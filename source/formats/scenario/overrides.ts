import {isRecord} from '../../common/collections.js';
import type {Fleet} from '../../model/fleet.js';
import type {Extensions, PromiseEntry} from '../../model/scenario.js';
import type {Draft} from './draft.js';

export const timeKeys = ['timeSlots', 'timeWait', 'timeWindow', 'travelDuration'] as const;

/** What a scenario cannot do without, beside its network. */
export type NeededKey = keyof Fleet | (typeof timeKeys)[number];

/** Values that take the place of a file's own. Null removes one, and a period of 'timeWindow' is as long as that. */
export type Overrides = Partial<Record<NeededKey, number> & Omit<Extensions, 'period' | 'detourLimit'>> & {
	readonly period?: number | 'timeWindow' | null;
	readonly detourLimit?: number | null;
	readonly turnRound?: number | null;
	readonly headway?: number | null;
	readonly changeTime?: number | null;
	readonly changePenalty?: number;
	readonly everyPair?: boolean;
	/** Promises to add to the file's. */
	readonly promise?: readonly PromiseEntry[];
	/** A spreadsheet, which is read once the stations are known. */
	readonly ridership?: string | null;
};

type PlainKey = Exclude<keyof Overrides, 'promise' | 'ridership'>;

const homes: Record<PlainKey, 'trains' | 'extensions' | undefined> = {
	slow: 'trains',
	fast: 'trains',
	timeSlots: undefined,
	timeWait: undefined,
	timeWindow: undefined,
	travelDuration: undefined,
	turnRound: undefined,
	headway: undefined,
	changeTime: undefined,
	changePenalty: undefined,
	everyPair: undefined,
	slidingWindows: 'extensions',
	nbChange: 'extensions',
	delayLimit: 'extensions',
	endMargin: 'extensions',
	detourLimit: 'extensions',
	// After timeWindow, which it may follow.
	period: 'extensions',
};

function addPromises({value, lines}: Draft, added: readonly PromiseEntry[]): void {
	value.promises ??= [];
	if (!Array.isArray(value.promises)) return;
	for (const entry of added) lines.set(`promises.${value.promises.push({...entry}) - 1}`, undefined);
}

export function applyOverrides(draft: Draft, overrides: Overrides): void {
	const {value, lines} = draft;
	if (overrides.promise) addPromises(draft, overrides.promise);
	if (overrides.ridership !== undefined) delete value.ridership;
	for (const key of Object.keys(homes) as PlainKey[]) {
		if (overrides[key] === undefined) continue;
		const home = homes[key];
		if (home) value[home] ??= {};
		const target = home ? value[home] : value;
		if (!isRecord(target)) continue;
		if (overrides[key] === null) delete target[key];
		else target[key] = overrides[key] === 'timeWindow' ? value.timeWindow : overrides[key];
		// A fault in this value is no longer the line's.
		lines.set(home ? `${home}.${key}` : key, undefined);
	}
}
