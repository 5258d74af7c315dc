import type {Fleet} from './fleet.js';

export type SlotSeconds = 15 | 30 | 60;

export type Station = {
	readonly name: string;
	readonly size: 'big' | 'small';
	readonly capacity: number;
	readonly lat?: number;
	readonly lon?: number;
	/** False for a loop or a junction, where nobody boards and every train may run through. */
	readonly passengers?: boolean;
	readonly timeWait?: number;
	readonly canTurn?: boolean;
	readonly turnRound?: number;
	readonly changeTime?: number;
	/** The pairs of neighbours between which trains may run; absent for all. */
	readonly through?: readonly (readonly [string, string])[];
};

/** One track each way, unless `oneWay` or `singleTrack`. */
export type Segment = {
	readonly from: string;
	readonly to: string;
	readonly minutes: number;
	readonly oneWay?: boolean;
	readonly fastMinutes?: number;
	/** What a new train of either type is given. A timetable that exists is held only to the two times above. */
	readonly usualMinutes?: number;
	/** The same for a fast train that has run through the station before; `usualMinutes` if absent. */
	readonly usualFastMinutes?: number;
	readonly singleTrack?: boolean;
	readonly headway?: number;
};

/** A promise each way, unless `oneWay`. What it leaves out is the scenario's. */
export type PromiseEntry = {
	readonly from: string;
	readonly to: string;
	readonly oneWay?: boolean;
	readonly timeWindow?: number;
	readonly travelDuration?: number;
	readonly nbChange?: number;
};

/** The trips of one direction. */
export type RidershipEntry = {readonly from: string; readonly to: string; readonly trips: number};

export type Extensions = {
	readonly slidingWindows: boolean;
	readonly nbChange: number;
	/** Percent of a segment's minutes that a train may lose on it; null for no limit. */
	readonly delayLimit: number | null;
	readonly endMargin: boolean;
	/** Minutes after which the timetable repeats; absent for one that does not. */
	readonly period?: number;
	/** The minutes that a journey may take beyond a stopping train's; absent for no such limit. */
	readonly detourLimit?: number;
};

/**
 * What the user wrote, valid and with the report's defaults filled in. Files, the editor and the levers work on it; all else
 * reads its `Model`. Never changed in place: what is derived from it is cached by identity.
 */
export type Scenario = {
	readonly name?: string;
	readonly description?: string;
	/** The clock time of slot 0, as HH:MM. */
	readonly startTime?: string;
	/** 60 if absent. Every time is in minutes, and a whole number of slots. */
	readonly slotSeconds?: SlotSeconds;
	readonly stations: readonly Station[];
	readonly segments: readonly Segment[];
	readonly trains: Fleet;
	readonly timeSlots: number;
	readonly timeWait: number;
	readonly timeWindow: number;
	readonly travelDuration: number;
	/** These three stand for any station or segment that has none of its own. */
	readonly turnRound?: number;
	readonly headway?: number;
	readonly changeTime?: number;
	readonly promises?: readonly PromiseEntry[];
	/** False where only the listed `promises` hold. */
	readonly everyPair?: boolean;
	readonly ridership?: readonly RidershipEntry[];
	/** The minutes that a change counts for in journey time, besides those that it takes. */
	readonly changePenalty?: number;
	readonly extensions: Extensions;
};

export const defaultExtensions: Extensions = {slidingWindows: false, nbChange: 0, delayLimit: null, endMargin: false};

/** What "switching the delay limit on" means. */
export const defaultDelayLimit = 100;

/** What "switching the detour limit on" means, in minutes. */
export const defaultDetourLimit = 10;

/** Minutes. Part of what a scenario without the key means, so it cannot change. */
export const defaultChangePenalty = 5;

/** Every time in a valid scenario is a whole number of slots. */
export const toSlots = ({slotSeconds = 60}: Pick<Scenario, 'slotSeconds'>, minutes: number): number =>
	Math.round((minutes * 60) / slotSeconds);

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

export const withSegment = (scenario: Scenario, index: number, change: Partial<Segment>): Scenario => ({
	...scenario,
	segments: scenario.segments.map((segment, k) => (k === index ? {...segment, ...change} : segment)),
});

export const withPromise = (scenario: Scenario, index: number, change: Partial<PromiseEntry>): Scenario => ({
	...scenario,
	promises: scenario.promises?.map((entry, k) => (k === index ? {...entry, ...change} : entry)),
});

/** Another period. Every `timeWindow` that equalled the old one goes along; with no period, that is the scenario's own. */
export function withPeriod(scenario: Scenario, period: number): Scenario {
	const old = scenario.extensions.period ?? scenario.timeWindow;
	const carried = <Holder extends {readonly timeWindow?: number}>(holder: Holder): Holder =>
		holder.timeWindow === old ? {...holder, timeWindow: period} : holder;
	const promises = scenario.promises && {promises: scenario.promises.map(carried)};
	return withExtensions({...carried(scenario), ...promises}, {period});
}

/** Makes the segment between two stations single or double track: both entries, where it is written as two. */
export function withSingleTrack(scenario: Scenario, {from, to}: Segment, single: boolean): Scenario {
	const joins = (segment: Segment): boolean => [from, to].every(end => end === segment.from || end === segment.to);
	const changed = ({singleTrack: _, ...segment}: Segment): Segment =>
		single ? {...segment, singleTrack: true} : segment;
	return {...scenario, segments: scenario.segments.map(segment => (joins(segment) ? changed(segment) : segment))};
}

/** "timeSlots 60 → 75", where a repair or an optimum has lengthened the horizon. */
export const horizonChange = (before: Scenario, after: Scenario): string | undefined =>
	after.timeSlots > before.timeSlots ? `timeSlots ${before.timeSlots} → ${after.timeSlots}` : undefined;

export function horizonInWords(before: Scenario, after: Scenario): string[] {
	const change = horizonChange(before, after);
	return change ? [`The horizon is lengthened with it (${change}), so that no window is lost.`] : [];
}

/** What a new period has taken along. */
export const windowInWords = (before: Scenario, after: Scenario): string[] =>
	after.timeWindow === before.timeWindow
		? []
		: [`The timeWindow is carried along with the period (${before.timeWindow} → ${after.timeWindow}).`];

export const hasUsualTimes = ({segments}: Scenario): boolean =>
	segments.some(({usualMinutes}) => usualMinutes !== undefined);

/** What a proof or a bound leaves out, where a timetable that passes the checker may be quicker than any that is searched. */
export const usualTimesInWords = (scenario: Scenario): string[] =>
	hasUsualTimes(scenario)
		? ['New trains are given the usual running times, so proofs and bounds say nothing of trains that run quicker.']
		: [];

/** Journey time is minimized over timetables that repeat: every `timeWindow`, if the scenario has no period. */
export const repeatingForm = (scenario: Scenario): Scenario =>
	scenario.extensions.period === undefined ? withExtensions(scenario, {period: scenario.timeWindow}) : scenario;
