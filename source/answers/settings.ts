import {counted, withCommas} from '../common/words.js';

export type Strategy = 'auto' | 'exact' | 'literal';

/** A built-in SAT engine, or a DIMACS solver's program and arguments. */
export type EngineChoice = 'auto' | 'minisat' | 'cadical' | {readonly command: readonly string[]};

/** A command as it could be typed again. */
export const commandInWords = (command: readonly string[]): string =>
	command.map(word => (/^$|\s/.test(word) ? `"${word}"` : word)).join(' ');

export const engineInWords = (engine: EngineChoice): string =>
	typeof engine === 'object' ? commandInWords(engine.command) : engine;

/** How to search. Never read from a scenario file. */
export type Settings = {
	readonly method: Strategy;
	readonly engine: EngineChoice;
	readonly seed: number;
	/** Seconds. */
	readonly timeout: number;
	/**
	 * The work after which each thread gives up, by the searches' own estimates: about 1,000 in a second. Unlike time, it
	 * does not depend on the machine or its load. Absent for no such limit.
	 */
	readonly effort?: number;
	/** Threads; absent for as many as there are cores to use. */
	readonly workers?: number;
	/** Megabytes that the solver process may hold. */
	readonly memory: number;
};

/** The settings that end a search which has more to try. */
export type Allowance = 'timeout' | 'effort';

/** Why a search that used up an allowance is undecided. */
export const undecidedWithin = ({timeout, effort = 0}: Settings, allowance: Allowance): string =>
	`no timetable and no proof within ${allowance === 'timeout' ? counted(timeout, 'second') : `an effort of ${withCommas(effort)}`}`;

/** The settings that can be changed in the app. */
export type SolverChoice = Pick<Settings, 'method' | 'engine'>;

export const defaultSettings: Settings = {method: 'auto', engine: 'auto', seed: 1, timeout: 60, memory: 2048};
