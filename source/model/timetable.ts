import type {TrainType} from './fleet.js';
import type {Place} from './network.js';
import type {Scenario} from './scenario.js';

/** A train and its place in each slot. */
export type Train = {readonly name: string; readonly type: TrainType; readonly places: readonly Place[]};

export type Timetable = {readonly trains: readonly Train[]};

/** A timetable with the scenario that gives its place numbers a meaning. */
export type Solution = {readonly scenario: Scenario; readonly timetable: Timetable};

/** A maximal run of slots in one place, `first` and `last` included. */
export type Stay = {readonly place: Place; readonly first: number; readonly last: number};

export const lengthOf = ({first, last}: Stay): number => last - first + 1;

export function staysOf(places: readonly Place[]): Stay[] {
	const stays: Stay[] = [];
	let first = 0;
	for (let slot = 1; slot <= places.length; slot++) {
		if (slot < places.length && places[slot] === places[first]) continue;
		stays.push({place: places[first], first, last: slot - 1});
		first = slot;
	}
	return stays;
}

/** Names trains F1, F2 … and S1, S2 …, the fast ones first. */
export function timetableOf(rows: readonly Omit<Train, 'name'>[]): Timetable {
	const named = (type: TrainType, letter: string): Train[] =>
		rows.filter(row => row.type === type).map(({places}, k) => ({name: `${letter}${k + 1}`, type, places}));
	return {trains: [...named('fast', 'F'), ...named('slow', 'S')]};
}

/** Whether the train ever moves. */
export const isInUse = ({places}: Pick<Train, 'places'>): boolean => places.some(place => place !== places[0]);
