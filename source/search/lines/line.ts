import type {TrainType} from '../../model/fleet.js';
import type {Network} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import {leastRun, leastStop, type Railway} from '../../model/railway.js';

/** Stand `wait` slots in the station where the track starts (none, to run through it), then spend `run` on the track. */
export type Step = {
	readonly track: number;
	readonly wait: number;
	readonly run: number;
	/** What the line's type of train needs for this move, and for the track. */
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
	const run = leastRun(railway, type, track);
	return paced(railway, {track, wait, run, leastWait: wait, leastRun: run});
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

/** A stay in a station with passengers, in slots from the start of the line. */
export type Stop = {readonly station: number; readonly first: number; readonly last: number; readonly turns: boolean};

/** Longer than any journey, and small enough that sums of a few fit 16 bits. */
export const unreached = 11_000;

/** A closed walk with its timing. It lasts a whole number of periods, and that many trains run it one period apart. */
export class Circuit {
	readonly duration: number = 0;
	/** The slots spent on tracks and on the least wait before each: the duration without the standing about. */
	readonly working: number = 0;
	/** Whether only a fast train can run it. */
	readonly express: boolean = false;
	readonly stops: Stop[] = [];
	#direct: Int16Array | undefined;

	constructor(
		private readonly railway: Railway,
		readonly steps: readonly Step[],
	) {
		const {tracks, passengers} = railway;
		let previous = tracks[steps[steps.length - 1].track];
		for (const {track, wait, run, leastWait} of steps) {
			const {from: station, to} = tracks[track];
			const first = this.duration;
			if (wait > 0 && passengers[station])
				this.stops.push({station, first, last: first + wait - 1, turns: previous.from === to});
			this.express ||= (wait === 0 && passengers[station]) || run < leastRun(railway, 'slow', track);
			this.duration += wait + run;
			this.working += leastWait + run;
			previous = tracks[track];
		}
	}

	/** [stop × stations + station]: the slots from the stop's last slot to arriving there without a change. Kept while the line only shifts. */
	get direct(): Int16Array {
		this.#direct ??= this.#directTimes();
		return this.#direct;
	}

	#directTimes(): Int16Array {
		const {stops, duration} = this;
		const count = this.railway.stations.length;
		const times = new Int16Array(stops.length * count).fill(unreached);
		const visited: number[] = [];
		// Going backwards from the end, the next call at a station is at first the one on the following round.
		const nextCall = new Array<number>(count).fill(0);
		for (const {station, first} of stops) {
			if (nextCall[station] > 0) continue;
			nextCall[station] = first + duration;
			visited.push(station);
		}
		for (let k = stops.length - 1; k >= 0; k--) {
			const {station, first, last} = stops[k];
			for (const to of visited) times[k * count + to] = Math.min(unreached, nextCall[to] - last);
			nextCall[station] = first;
		}
		return times;
	}
}

/** A circuit that starts in slot `offset` of each period. Its trains are of `type`, where that is settled. */
export type Line = {readonly circuit: Circuit; readonly offset: number; readonly type?: TrainType};

export type Plan = {readonly period: number; readonly lines: readonly Line[]};

export const durationOf = (steps: readonly Step[]): number => steps.reduce((sum, {wait, run}) => sum + wait + run, 0);

/** Lines number a pair as origin × stations + destination, which keeps their tables flat. */
export const pairOfIndex = ({stations}: Network, index: number): Pair => ({
	from: Math.floor(index / stations.length),
	to: index % stations.length,
});
