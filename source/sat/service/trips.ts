import {numbersFrom} from '../../common/collections.js';
import {deadlineOf} from '../../model/demands.js';
import {type Literal, shared} from '../cnf/formula.js';
import type {PositionVariables} from '../positions/positions.js';
import {boardingSlots, type Service} from './service.js';

/** The report's service rule: one clause a demand, over its trip variables and, with changes, its path variables. */
export function tripService(positions: PositionVariables): Service {
	const {formula, model, types} = positions;
	const {stations, changeTime} = model.railway;
	const ends = (g: number, i: number, h: number, j: number): string =>
		`${stations[g].name}, ${i}, ${stations[h].name}, ${j}`;

	// The trips of all trains are numbered in a row, so the first stands for them all.
	const firstTrip = shared((g: number, i: number, h: number, j: number) => {
		// Before the numbering, because a slot beyond the period gets its variables when first asked for.
		const [starts, arrivals] = [positions.column(i, g), positions.column(j, h)];
		const first = formula.variables + 1;
		for (const train of types.keys()) {
			const name =
				formula.named && `trip(${positions.trainName(train)}, ${i}, ${stations[g].name}, ${j}, ${stations[h].name})`;
			const trip = formula.variable(name);
			formula.describe?.(trip, {kind: 'trip', train, from: g, slot: i, to: h, arrival: j});
			const [start, end] = [starts[train], arrivals[train]];
			formula.add([-trip, start]);
			formula.add([-trip, end]);
			formula.add([trip, -start, -end]);
		}
		return first;
	});
	const trips = (g: number, i: number, h: number, j: number): Literal[] => {
		const first = firstTrip(g, i, h, j);
		return numbersFrom(first, first + types.length - 1);
	};

	// A chain of k trips is a chain of k − 1 and one more, so chains share their beginnings.
	const chainsOf = (legs: number, g: number, i: number, h: number, j: number): Literal[] => {
		if (legs === 1) return g === h ? [] : trips(g, i, h, j);
		const chains: Literal[] = [];
		for (const via of model.promises.stations) {
			if (via === h) continue;
			for (let off = i + 2 * legs - 3; off < j - 1; off++) {
				for (let on = off + changeTime[via]; on < j; on++) {
					const chain = formula.allOf([path(legs - 1, g, i, via, off), path(1, via, on, h, j)]);
					formula.describe?.(chain, {kind: 'chain', legs, from: g, slot: i, via, off, on, to: h, arrival: j});
					chains.push(chain);
				}
			}
		}
		return chains;
	};
	const path: (legs: number, g: number, i: number, h: number, j: number) => Literal = shared((legs, g, i, h, j) => {
		const some = formula.someOf(chainsOf(legs, g, i, h, j), formula.named && `path${legs}(${ends(g, i, h, j)})`);
		formula.describe?.(some, {kind: 'path', legs, from: g, slot: i, to: h, arrival: j});
		return some;
	});

	return demand => {
		const {from, to} = demand;
		const {changes} = model.promises.of(demand);
		const journeys = (i: number, j: number): Literal[] =>
			changes === 0 ? trips(from, i, to, j) : numbersFrom(1, changes + 1).map(legs => path(legs, from, i, to, j));
		return boardingSlots(model, demand).flatMap(i =>
			numbersFrom(i + 1, deadlineOf(model, demand, i)).flatMap(j => journeys(i, j)),
		);
	};
}
