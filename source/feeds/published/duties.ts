import {canFollow, type FeedRun, hasBlock} from '../railway/railway.js';
import {type Hours, isUnderWay} from './runs.js';

/** A station that a duty comes to, in seconds that never fall. `trip` is the id of the trip that lists it. */
export type StationTime = {
	readonly station: number;
	readonly arrival: number;
	readonly departure: number;
	readonly stops: boolean;
	/** Also true where a trip starts or ends without passengers. */
	readonly stands: boolean;
	readonly interpolated: boolean;
	readonly trip: string;
};

/** What the feed gives to one train: a run, or the runs of a block one after another. */
export type Duty = {
	readonly runs: readonly FeedRun[];
	readonly calls: readonly StationTime[];
	/** Whether its block has the train at work before the hours, or after them. */
	readonly isTakenBefore: boolean;
	readonly isTakenAfter: boolean;
};

/** A train has no published time before its first departure or after its last arrival. */
function callsOfRun({trip: {id, course, offsets}, start}: FeedRun): StationTime[] {
	return course.stations.map((station, k, {length}) => ({
		station,
		arrival: start + offsets[k === 0 ? 1 : 2 * k],
		departure: start + offsets[k === length - 1 ? 2 * k : 2 * k + 1],
		stops: course.stops[k],
		stands: course.stops[k] || k === 0 || k === length - 1,
		interpolated: !course.timed[k],
		trip: id,
	}));
}

export function dutyOf(runs: readonly FeedRun[]): Duty {
	const calls: StationTime[] = [];
	for (const run of runs) {
		const [first, ...rest] = callsOfRun(run);
		const came = calls.pop();
		calls.push(came ? {...first, arrival: came.arrival, stops: came.stops || first.stops} : first);
		for (const call of rest) calls.push(call);
	}
	return {runs, calls, isTakenBefore: false, isTakenAfter: false};
}

/** `brokenBlocks` are those in which a trip of these hours does not start where and after the one before it ends. */
export function dutiesOf(runs: readonly FeedRun[], hours: Hours): {duties: Duty[]; brokenBlocks: string[]} {
	const sequences: FeedRun[][] = [];
	const latestOfBlock = new Map<string, FeedRun[]>();
	const broken = new Set<string>();
	for (const run of runs) {
		const block = `${run.day} ${run.trip.block}`;
		const sequence = hasBlock(run.trip) ? latestOfBlock.get(block) : undefined;
		if (sequence && canFollow(sequence[sequence.length - 1], run)) {
			sequence.push(run);
			continue;
		}
		if (sequence && isUnderWay(run, hours)) broken.add(run.trip.block);
		sequences.push([run]);
		if (hasBlock(run.trip)) latestOfBlock.set(block, sequences[sequences.length - 1]);
	}
	const duties = sequences.flatMap(sequence => {
		const inside = sequence.filter(run => isUnderWay(run, hours));
		if (inside.length === 0) return [];
		return {
			...dutyOf(inside),
			isTakenBefore: inside[0] !== sequence[0],
			isTakenAfter: inside.at(-1) !== sequence.at(-1),
		};
	});
	return {duties, brokenBlocks: [...broken]};
}

/** The stations where any of the duties takes passengers. */
export const servedBy = (duties: readonly Duty[]): Set<number> =>
	new Set(duties.flatMap(({calls}) => calls.filter(({stops}) => stops).map(({station}) => station)));
