export type TrainType = 'slow' | 'fast';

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

export type Fleet = Readonly<Record<TrainType, number>>;

export type Extensions = {
	readonly slidingWindows: boolean;
	readonly nbChange: number;
	/** Percent of a segment's minutes that a train may lose on it; null for no limit. */
	readonly delayLimit: number | null;
	readonly endMargin: boolean;
};

/** A valid scenario with its defaults filled in. Never changed in place: what is derived from it is cached by identity. */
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

export const fleetSize = ({trains}: Scenario): number => trains.slow + trains.fast;

/** Each train's type, in the order that solvers number them: fast trains first. */
export const trainTypes = ({trains}: Scenario): TrainType[] => [
	...new Array<TrainType>(trains.fast).fill('fast'),
	...new Array<TrainType>(trains.slow).fill('slow'),
];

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

/** The fewest slots of a stay in a station: a stay of no slots is no stay. */
export const leastDwell = ({timeWait}: Scenario): number => Math.max(1, timeWait);

/** The most slots that a train may spend on a track of these minutes. */
export const longestRun = ({extensions: {delayLimit}}: Scenario, minutes: number): number =>
	delayLimit === null ? Number.POSITIVE_INFINITY : Math.floor((minutes * (100 + delayLimit)) / 100);
