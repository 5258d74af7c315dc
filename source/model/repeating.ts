import type {Model} from './model.js';
import type {Place} from './network.js';
import {isInUse, type Timetable} from './timetable.js';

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
