import type {TrainType} from './fleet.js';
import type {Place} from './network.js';
import type {Scenario} from './scenario.js';

/** A train and its place in each slot. */
export type Train = {
	readonly name: string;
	readonly type: TrainType;
	readonly places: readonly Place[];
	/** In a timetable that repeats: the name of the train whose places this one takes in the next period. */
	readonly next?: string;
};

/** `published` is the report of the import, on an operator's own timetable. One that a search has made or altered has none. */
export type Timetable = {readonly trains: readonly Train[]; readonly published?: Readonly<Record<string, unknown>>};

/** A timetable with the scenario that gives its place numbers a meaning. */
export type Solution = {readonly scenario: Scenario; readonly timetable: Timetable};

/** A maximal run of slots in one place, `first` and `last` included. */
export type Stay = {readonly place: Place; readonly first: number; readonly last: number};

/** The slots that it takes up, which is what the rules count. */
export const lengthOf = ({first, last}: Pick<Stay, 'first' | 'last'>): number => last - first + 1;

/** From arriving to leaving, as a printed timetable gives them. This is how long a stop or a turn is said to take. */
export const stopTimeOf = ({first, last}: Pick<Stay, 'first' | 'last'>): number => last - first;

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

/** A train that has no name yet. `nextRow` is its `next`, as an index among the rows. */
export type Row = Pick<Train, 'type' | 'places'> & {readonly nextRow?: number};

/** Names trains F1, F2 … and S1, S2 …, the fast ones first. */
export function timetableOf(rows: readonly Row[]): Timetable {
	const numbers = {fast: 0, slow: 0};
	const names = rows.map(({type}) => `${type[0].toUpperCase()}${++numbers[type]}`);
	const trains = rows.map(({type, places, nextRow}, k) => ({
		name: names[k],
		type,
		places,
		...(nextRow !== undefined && {next: names[nextRow]}),
	}));
	return {trains: [...trains.filter(({type}) => type === 'fast'), ...trains.filter(({type}) => type === 'slow')]};
}

/** Whether the train moves in these slots. `trainsInUse` also follows a timetable that repeats. */
export const isInUse = ({places}: Pick<Train, 'places'>): boolean => places.some(place => place !== places[0]);
