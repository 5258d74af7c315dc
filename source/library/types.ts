import type {Extensions, Scenario, Station} from '../model/scenario.js';

// What the library promises, in the words of docs/commands.md. These declarations are shipped, so they import no package.

declare global {
	/** Merges with the real one, and lets a project compile that has neither Node's types nor the DOM's. */
	interface AbortSignal {
		readonly aborted: boolean;
	}
}

/** A scenario that may leave out whatever a file may. */
export type ScenarioInput = Omit<Scenario, 'stations' | 'trains' | 'extensions'> & {
	readonly stations: readonly (Pick<Station, 'name'> & Partial<Station>)[];
	readonly trains?: Partial<Scenario['trains']>;
	readonly extensions?: Partial<Extensions>;
};

/** A position is a station, or a segment as the pair of its ends. There is one for each slot. */
export type TrainPositions = {
	name: string;
	type: 'slow' | 'fast';
	next?: string;
	positions: (string | readonly [string, string])[];
};

/** An answer of `solve` or `optimize`, a repair, or just the trains. One that holds no trains is refused. */
export type TimetableInput =
	| {readonly trains: readonly TrainPositions[]}
	| {readonly timetable: {readonly trains: readonly TrainPositions[]}}
	| {readonly status: string};

export type Progress = {
	/** Since the call. */
	seconds: number;
	/** The methods that are at work. */
	methods: readonly string[];
	/** What `explain` or `optimize` has found so far, in a line. */
	summary?: string;
	best?: number;
	lowerBound?: number;
};

/** All but the last two are the flags of the same names. */
export type Options = {
	method?: 'auto' | 'exact' | 'literal';
	/** `auto`, `minisat`, `cadical`, or the command of your own. */
	engine?: string;
	seed?: number;
	workers?: number;
	/** Seconds. */
	timeout?: number;
	effort?: number;
	/** Megabytes, for the solver's process. */
	memory?: number;
	signal?: AbortSignal;
	onProgress?: (progress: Progress) => void;
};

export type OptimizeOptions = Options & {
	minimize?: 'trains' | 'travelDuration' | 'timeWindow' | 'works' | 'period' | 'journeyTime';
	/** For `journeyTime`: the timetable to start from. */
	from?: TimetableInput;
};

type Searched = {seconds: number; note?: string; trustedEngine?: string};
type Judged = {journeyTime?: number | null; stranded?: number};
type Changed = {scenario: Scenario; timetable: {trains: TrainPositions[]}};
type Pair = {from: string; to: string; promise?: number};

type Feasible = Judged & {status: 'feasible'; method: string; scenario: Scenario; trains: TrainPositions[]};
type Infeasible = {status: 'infeasible'; method: string; reason: string};
type Undecided = {status: 'unknown'; method: null; reason: string; fleet?: {least: number; enough?: number}};

export type SolveAnswer = Searched & (Feasible | Infeasible | Undecided);

type Explained = {
	conflict: null | {
		minimal: boolean;
		demands: (Pair & {window: number})[];
		rules: {rule: string; station?: string; from?: string; to?: string}[];
		text: readonly string[];
	};
	repairs: (Changed & {lever: string; summary: string; least: boolean})[];
};

export type ExplainAnswer = Searched & (Feasible | (Infeasible & Explained) | Undecided);

export type OptimizeAnswer = Searched & {
	minimize: NonNullable<OptimizeOptions['minimize']>;
	lowerBound: number;
	optimal: boolean;
	works?: readonly string[];
	before?: number;
	comparison?: Record<string, unknown>;
} & ((Changed & {status: 'feasible'; best: number}) | {status: 'infeasible' | 'unknown'; best: null; reason: string});

export type CheckAnswer = Judged & {
	status: 'valid' | 'invalid';
	valid: boolean;
	note?: string;
	violations: {
		rule: string;
		message: string;
		trains: readonly string[];
		slot?: number;
		place?: string;
		demands?: Pair & {first: number; last: number};
		shortfall?: Record<string, unknown>;
	}[];
	letDown: (Pair & {windows: number; missedWindows: number; worst: Record<string, unknown>})[];
};
