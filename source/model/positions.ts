import type {TrainType} from './fleet.js';
import type {Model} from './model.js';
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

/** By train: the index of the train whose places it takes in the next period, or −1 if its `next` names none of its type. */
export function successorsOf({trains}: Timetable): number[] {
	const byName = new Map<string, number>();
	for (const [index, {type, name}] of [...trains.entries()].reverse()) byName.set(`${type} ${name}`, index);
	return trains.map(({type, next}) => (next === undefined ? -1 : (byName.get(`${type} ${next}`) ?? -1)));
}

/** The trains that follow one another round and round, by index. For a timetable that keeps the period rule. */
export function rotasOf(timetable: Timetable): number[][] {
	const successors = successorsOf(timetable);
	const waiting = new Set(successors.keys());
	const rotas: number[][] = [];
	for (const leader of waiting) {
		const rota: number[] = [];
		for (let train = leader; waiting.delete(train); train = successors[train]) rota.push(train);
		rotas.push(rota);
	}
	return rotas;
}

/** A repeating timetable written out from slot 0, each physical train under the name that it has in the first period. */
export function writtenOut(timetable: Timetable, slots: number): Timetable {
	const successors = successorsOf(timetable);
	const trains = timetable.trains.map(({name, type}, first) => {
		const places: Place[] = [];
		for (let train = first; places.length < slots; train = successors[train]) {
			for (const place of timetable.trains[train].places) places.push(place);
		}
		return {name, type, places: places.slice(0, slots)};
	});
	return {trains};
}

/** The timetable as it is drawn and listed: over the slots to show, whether it repeats or not. */
export const asShown = ({clock}: Model, timetable: Timetable): Timetable =>
	clock.repeats ? writtenOut(timetable, clock.shown) : timetable;

/** By train: whether it ever moves. In a repeating timetable, one may stand for a whole period and then go on. */
export function trainsInUse({clock}: Model, timetable: Timetable): boolean[] {
	const inUse = timetable.trains.map(isInUse);
	for (const rota of clock.repeats ? rotasOf(timetable) : []) {
		const moves = isInUse({places: rota.flatMap(train => timetable.trains[train].places)});
		for (const train of rota) inUse[train] = moves;
	}
	return inUse;
}

/** The same endless timetable with a period of `slots`; undefined unless it repeats with a period that divides that. */
export function overLongerPeriod(timetable: Timetable, slots: number): Timetable | undefined {
	const {trains} = timetable;
	const period = trains[0]?.places.length ?? 0;
	const successors = successorsOf(timetable);
	const isWellFormed = !successors.includes(-1) && new Set(successors).size === trains.length;
	if (!isWellFormed || slots % period !== 0 || trains.some(({places}) => places.length !== period)) return undefined;
	return {
		trains: writtenOut(timetable, slots).trains.map((train, first) => {
			let next = first;
			for (let round = 0; round < slots / period; round++) next = successors[next];
			return {...train, next: trains[next].name};
		}),
	};
}
