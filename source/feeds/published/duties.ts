import {callsOf, type FeedCall} from '../railway/railway.js';
import {type Hours, hasBlock, isUnderWay, type Run} from './runs.js';

/** `stands` is also true where a trip starts or ends without passengers. `trip` is its id. */
export type DutyCall = FeedCall & {readonly stands: boolean; readonly trip: string};

/** What the feed gives to one train: a run, or the runs of a block one after another. */
export type Duty = {
	readonly runs: readonly Run[];
	readonly calls: readonly DutyCall[];
	/** Whether its block has the train at work before the hours, or after them. */
	readonly isTakenBefore: boolean;
	readonly isTakenAfter: boolean;
};

/** A train has no published time before its first departure or after its last arrival. */
function callsOfRun({trip, start}: Run): DutyCall[] {
	return callsOf(trip, start).map((call, k, {length}) => ({
		station: call.station,
		arrival: k === 0 ? call.departure : call.arrival,
		departure: k === length - 1 ? call.arrival : call.departure,
		stops: call.stops,
		interpolated: call.interpolated,
		stands: call.stops || k === 0 || k === length - 1,
		trip: trip.id,
	}));
}

export function dutyOf(runs: readonly Run[]): Duty {
	const calls: DutyCall[] = [];
	for (const run of runs) {
		const [first, ...rest] = callsOfRun(run);
		const came = calls.pop();
		calls.push(came ? {...first, arrival: came.arrival, stops: came.stops || first.stops} : first);
		for (const call of rest) calls.push(call);
	}
	return {runs, calls, isTakenBefore: false, isTakenAfter: false};
}

const canFollow = (before: Run, after: Run): boolean =>
	before.end <= after.start && before.trip.course.stations.at(-1) === after.trip.course.stations[0];

/** `brokenBlocks` are those in which a trip of these hours does not start where and after the one before it ends. */
export function dutiesOf(runs: readonly Run[], hours: Hours): {duties: Duty[]; brokenBlocks: string[]} {
	const sequences: Run[][] = [];
	const latestOfBlock = new Map<string, Run[]>();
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
