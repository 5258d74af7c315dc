import type {TrainType} from '../../model/fleet.js';
import type {Place} from '../../model/network.js';
import {type Stay, staysOf} from '../../model/positions.js';

/** The segments that a train takes from one stop to the next, with its slots on each. */
export type Run = readonly {readonly place: Place; readonly slots: number}[];

/** A train as a list of stop times gives it. Its stops are in order of time, apart, and inside the horizon. */
export type StoppingTrain = {
	readonly name: string;
	readonly type: TrainType;
	readonly stops: readonly Stay[];
	/** The runs that the file spells out, by the index of the stop that follows. */
	readonly runs?: ReadonlyMap<number, Run>;
};

/** Slots in which a train is at no stop. It lacks `from` before the first stop, and `to` after the last. */
export type Gap = {
	readonly train: StoppingTrain;
	/** The index of the stop that follows; the number of stops, after the last. */
	readonly index: number;
	readonly first: number;
	readonly last: number;
	readonly from?: number;
	readonly to?: number;
};

export function gapsOf(slots: number, train: StoppingTrain): Gap[] {
	const gaps: Gap[] = [];
	for (let index = 0; index <= train.stops.length; index++) {
		const before: Stay | undefined = train.stops[index - 1];
		const after = train.stops.at(index);
		const first = before ? before.last + 1 : 0;
		const last = (after?.first ?? slots) - 1;
		if (first <= last) gaps.push({train, index, first, last, from: before?.place, to: after?.place});
	}
	return gaps;
}

export const slotsOf = ({first, last}: Gap): number => last - first + 1;

export const slotsIn = (run: Run): number => run.reduce((sum, {slots}) => sum + slots, 0);

/** The start of a run, up to so many slots. */
export function cutTo(run: Run, most: number): Run {
	let left = most;
	return run.flatMap(({place, slots}) => {
		const kept = Math.min(slots, left);
		left -= kept;
		return kept > 0 ? [{place, slots: kept}] : [];
	});
}

/** The run's place in each of its slots. */
export const placesAlong = (run: Run): Place[] => run.flatMap(({place, slots}) => new Array<Place>(slots).fill(place));

export const runAlong = (places: readonly Place[]): Run =>
	staysOf(places).map(({place, first, last}) => ({place, slots: last - first + 1}));
