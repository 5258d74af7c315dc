import type {Fleet} from './fleet.js';

export type Station = {
	readonly name: string;
	readonly size: 'big' | 'small';
	readonly capacity: number;
	readonly lat?: number;
	readonly lon?: number;
};

/** One track each way, unless `oneWay`. */
export type Segment = {
	readonly from: string;
	readonly to: string;
	readonly minutes: number;
	readonly oneWay?: boolean;
};

export type Extensions = {
	readonly slidingWindows: boolean;
	readonly nbChange: number;
	/** Percent of a segment's minutes that a train may lose on it; null for no limit. */
	readonly delayLimit: number | null;
	readonly endMargin: boolean;
};

/**
 * What the user wrote, valid and with its defaults filled in. Files, the editor and the levers work on it; all else
 * reads its `Model`. Never changed in place: what is derived from it is cached by identity.
 */
export type Scenario = {
	readonly name?: string;
	readonly description?: string;
	/** The clock time of slot 0, as HH:MM. */
	readonly startTime?: string;
	readonly stations: readonly Station[];
	readonly segments: readonly Segment[];
	readonly trains: Fleet;
	readonly timeSlots: number;
	readonly timeWait: number;
	readonly timeWindow: number;
	readonly travelDuration: number;
	readonly extensions: Extensions;
};

export const defaultExtensions: Extensions = {slidingWindows: false, nbChange: 0, delayLimit: null, endMargin: false};

/** What "switching the delay limit on" means. */
export const defaultDelayLimit = 100;

export const withExtensions = (scenario: Scenario, change: Partial<Extensions>): Scenario => ({
	...scenario,
	extensions: {...scenario.extensions, ...change},
});

export const withFleet = (scenario: Scenario, change: Partial<Fleet>): Scenario => ({
	...scenario,
	trains: {...scenario.trains, ...change},
});

export const withStation = (scenario: Scenario, index: number, change: Partial<Station>): Scenario => ({
	...scenario,
	stations: scenario.stations.map((station, g) => (g === index ? {...station, ...change} : station)),
});

/** "timeSlots 60 → 75", where a repair or an optimum has lengthened the horizon. */
export const horizonChange = (before: Scenario, after: Scenario): string | undefined =>
	after.timeSlots > before.timeSlots ? `timeSlots ${before.timeSlots} → ${after.timeSlots}` : undefined;

export function horizonInWords(before: Scenario, after: Scenario): string[] {
	const change = horizonChange(before, after);
	return change ? [`The horizon is lengthened with it (${change}), so that no window is lost.`] : [];
}
