import type {Fleet, TrainType} from '../../model/fleet.js';
import {isTurn, type Network} from '../../model/network.js';
import {leastRun, leastStop, type Railway} from '../../model/railway.js';

/** Stand `wait` slots in the station where the track starts (none, to run through it), then spend `run` on the track. */
export type Step = {
	readonly track: number;
	readonly wait: number;
	readonly run: number;
	/** What its type of train needs for this move, and for the track. */
	readonly leastWait: number;
	readonly leastRun: number;
};

/** The step of a train that has stopped before its track, which may take longer than after running through. */
export function afterStop({leastAfterStop}: Railway, step: Step): Step {
	const leastRun = leastAfterStop[step.track];
	return leastRun > step.leastRun ? {...step, leastRun, run: Math.max(step.run, leastRun)} : step;
}

/** The step with the run that its wait calls for. */
export const paced = (railway: Railway, step: Step): Step => (step.wait > 0 ? afterStop(railway, step) : step);

/** The quickest step of this type of train onto a track; with `calls`, after a stop for any passengers. */
export function quickestStep(railway: Railway, track: number, type: TrainType, calls: boolean): Step {
	const wait = leastStop(railway, calls ? 'slow' : type, railway.tracks[track].from);
	const run = Math.max(leastRun(railway, type, track), wait > 0 ? railway.leastAfterStop[track] : 0);
	return {track, wait, run, leastWait: wait, leastRun: run};
}

/** The step with other times. It names every key, which is several times as quick as a spread in the annealer's moves. */
export const retimed = ({track, leastWait, leastRun}: Step, wait: number, run: number): Step => ({
	track,
	wait,
	run,
	leastWait,
	leastRun,
});

/** The indices of the steps that pass the test. */
export function stepsWhere(steps: readonly Step[], test: (step: Step, index: number) => boolean): number[] {
	const indices: number[] = [];
	for (let k = 0; k < steps.length; k++) if (test(steps[k], k)) indices.push(k);
	return indices;
}

/** The slots that a step takes beyond the least. */
export const slackOf = ({wait, run, leastWait, leastRun}: Step): number => wait - leastWait + run - leastRun;

/** Steps in a row, of which the first starts in slot `offset`. */
export type Walk = {readonly steps: readonly Step[]; readonly offset: number};

/** A closed walk that starts in each period. It lasts a whole number of periods, and that many trains run it one period apart. */
export type Circuit = Walk & {
	readonly duration: number;
	/** The slots spent on tracks and on the least wait before each: the duration without the standing about. */
	readonly working: number;
	/** Whether only a fast train can run it. */
	readonly express: boolean;
	/** The type of its trains, where that is settled. */
	readonly type: TrainType | undefined;
};

export function circuitOf(railway: Railway, steps: readonly Step[], offset: number, type?: TrainType): Circuit {
	let [duration, working, express] = [0, 0, false];
	for (const {track, wait, run, leastWait} of steps) {
		express ||=
			(wait === 0 && railway.passengers[railway.tracks[track].from]) || run < leastRun(railway, 'slow', track);
		duration += wait + run;
		working += leastWait + run;
	}
	return {steps, offset, duration, working, express, type};
}

export const startingAt = ({steps, duration, working, express, type}: Circuit, offset: number): Circuit => ({
	steps,
	offset,
	duration,
	working,
	express,
	type,
});

/** The same closed walk, told from another of its steps. */
export function toldFrom({steps, offset}: Walk, index: number): Walk {
	const before = steps.slice(0, index);
	return {steps: steps.slice(index).concat(before), offset: offset + durationOf(before)};
}

/** Whether a step of a closed walk goes back the way that the one before it came. */
export const turnsAt = (network: Network, steps: readonly Step[], index: number): boolean =>
	isTurn(network, steps[(index || steps.length) - 1].track, steps[index].track);

/** One period of a timetable, as the local searches see it. */
export type Plan = {readonly period: number; readonly circuits: readonly Circuit[]};

export const trainsOn = ({period, circuits}: Plan): number =>
	circuits.reduce((slots, {duration}) => slots + duration, 0) / period;

export const durationOf = (steps: readonly Step[]): number => steps.reduce((sum, {wait, run}) => sum + wait + run, 0);

/**
 * The circuits that fast trains work, in a timetable that repeats: each train follows one of its own type, so no circuit
 * can mix the two. They take the expresses, and as few locals as leave the slow trains enough. Undefined if no choice fits.
 */
export function fastCircuitsOf(fleet: Fleet, {period, circuits}: Plan): Set<Circuit> | undefined {
	const expresses = circuits.filter(({express}) => express);
	const locals = circuits.filter(({express}) => !express);
	const least = trainsOn({period, circuits: locals}) - fleet.slow;
	const most = fleet.fast - trainsOn({period, circuits: expresses});
	// By number of trains: some locals that take just so many.
	const choices = new Map<number, Circuit[]>([[0, []]]);
	for (const circuit of least > 0 ? locals : []) {
		for (const [trains, chosen] of [...choices]) {
			const total = trains + circuit.duration / period;
			if (total <= most && !choices.has(total)) choices.set(total, [...chosen, circuit]);
		}
	}
	const chosen = choices.get(Math.min(...[...choices.keys()].filter(trains => trains >= least && trains <= most)));
	return chosen && new Set([...expresses, ...chosen]);
}
