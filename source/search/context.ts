import type {Method} from '../model/outcome.js';
import type {Engines} from '../sat/engines/engines.js';

/** What a search may use. */
export type Context = {
	readonly engines: Engines;
	readonly seed: number;
	/** No single formula may be larger. */
	readonly mostClauses: number;
	/** Share the thread by estimates, never by the clock, so that every run finds the same timetable. */
	readonly repeatable: boolean;
	/** Set when the work is limited, which only an engine that can pause keeps to. */
	readonly mustPause?: boolean;
	/** Told when a method starts and when it ends. */
	readonly onWork?: (method: Method, atWork: boolean) => void;
	/** Told why a method stopped without an answer. */
	readonly onGiveUp?: (reason: string) => void;
};
