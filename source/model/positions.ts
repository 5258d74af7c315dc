import type {TrainType} from './fleet.js';
import type {Place} from './network.js';

/** A train and its place in each slot. */
export type Train = {
	readonly name: string;
	readonly type: TrainType;
	readonly places: readonly Place[];
	/** In a timetable that repeats: the name of the train whose places this one takes in the next period. */
	readonly next?: string;
};

/** Where each train is in each slot: what the rules speak of. `placesOf` gives a timetable's, and `tripsFrom` leads back. */
export type Positions = {readonly trains: readonly Train[]};

/** A maximal run of slots in one place, `first` and `last` included. */
export type Stay = {readonly place: Place; readonly first: number; readonly last: number};

/** The slots that it takes up, which is what the rules count. */
export const lengthOf = ({first, last}: Pick<Stay, 'first' | 'last'>): number => last - first + 1;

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

type Named = Omit<Train, 'places'>;

/** Names trains F1, F2 … and S1, S2 …, and puts the fast ones first. */
export function named<Own extends Omit<Row, 'places'>>(rows: readonly Own[]): (Named & Omit<Own, 'nextRow'>)[] {
	const numbers = {fast: 0, slow: 0};
	const names = rows.map(({type}) => `${type[0].toUpperCase()}${++numbers[type]}`);
	const trains = rows.map(({nextRow, ...own}, k) => ({
		name: names[k],
		...own,
		type: rows[k].type,
		...(nextRow !== undefined && {next: names[nextRow]}),
	}));
	return [...trains.filter(({type}) => type === 'fast'), ...trains.filter(({type}) => type === 'slow')];
}

export const positionsOf = (rows: readonly Row[]): Positions => ({trains: named(rows)});

export const moves = (places: readonly Place[]): boolean => places.some(place => place !== places[0]);

/** By train: the index of the train whose places it takes in the next period, or −1 if its `next` names none of its type. */
export function successorsOf(trains: readonly Named[]): number[] {
	const byName = new Map<string, number>();
	for (const [index, {type, name}] of [...trains.entries()].reverse()) byName.set(`${type} ${name}`, index);
	return trains.map(({type, next}) => (next === undefined ? -1 : (byName.get(`${type} ${next}`) ?? -1)));
}

/** The trains that follow one another round and round, by index. For a timetable that keeps the period rule. */
export function rotasOf(trains: readonly Named[]): number[][] {
	const successors = successorsOf(trains);
	const waiting = new Set(successors.keys());
	const rotas: number[][] = [];
	for (const leader of waiting) {
		const rota: number[] = [];
		for (let train = leader; waiting.delete(train); train = successors[train]) rota.push(train);
		rotas.push(rota);
	}
	return rotas;
}

/** The positions of a repeating timetable from slot 0 on, each physical train under the name that it has in the first period. */
export function writtenOut({trains}: Positions, slots: number): Positions {
	const successors = successorsOf(trains);
	const written = trains.map(({name, type}, first) => {
		const places: Place[] = [];
		for (let train = first; places.length < slots; train = successors[train]) {
			for (const place of trains[train].places) places.push(place);
		}
		return {name, type, places: places.slice(0, slots)};
	});
	return {trains: written};
}
