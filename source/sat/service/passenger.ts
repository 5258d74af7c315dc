import {numbersFrom} from '../../common/collections.js';
import {deadlineOf} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import type {Promised} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {type Literal, no} from '../cnf/formula.js';
import type {PositionVariables} from '../positions/positions.js';
import {boardingSlots, type Service} from './service.js';

/** The stations at which one could change and still arrive within the promise's limit. */
export function stationsOnTheWay({promises}: Model, quickest: Quickest, promised: Promised): number[] {
	const {from, to} = promised;
	const {limit} = promises.of(promised);
	return promises.stations.filter(
		via => via !== to && quickest.toLeave(from, via) + quickest.between(via, to) - 1 <= limit,
	);
}

/**
 * Service with changes: one passenger a demand. Each literal is a promise that the passenger, aboard a train or
 * waiting in a station with so many changes left, still arrives in time; they are built from the last slot backwards.
 */
export function passengerService(positions: PositionVariables, quickest: Quickest): Service {
	const {formula, model, types} = positions;
	const {stations, changeTime} = model.railway;

	return demand => {
		const {from, to, window} = demand;
		const {limit, changes} = model.promises.of(demand);
		const lastStart = window + boardingSlots(model, demand).length - 1;
		const end = deadlineOf(model, demand, lastStart);
		const onTheWay = stationsOnTheWay(model, quickest, demand);
		const canChangeAt = (via: number, slot: number): boolean =>
			slot >= window + quickest.between(from, via) && slot + quickest.between(via, to) <= end;

		// inTime[slot]: the journey started late enough to end in this slot.
		const inTime: Literal[] = [];
		for (let slot = window + limit + 1; slot <= end; slot++) {
			inTime[slot] = formula.variable();
			formula.describe?.(inTime[slot], {kind: 'inTime', slot});
			if (inTime[slot - 1]) formula.add([-inTime[slot], inTime[slot - 1]]);
		}

		const starts: Literal[] = [];
		let aboard = numbersFrom(0, changes).map(() => types.map(() => no));
		// By slot, changes left and station: one who is ready to board there from that slot on.
		const ready: Literal[][][] = [];
		const isReady = (slot: number, left: number, via: number): Literal => ready[slot]?.[left][via] ?? no;
		for (let slot = end; slot >= window; slot--) {
			const aboardNext = aboard;
			const boardings = (station: number, left: number): Literal[] =>
				types.map((_, train) => {
					const boards = formula.allOf([positions.at(train, slot, station), aboardNext[left][train]]);
					formula.describe?.(boards, {kind: 'boards', train, place: station, slot, left});
					return boards;
				});

			if (slot <= lastStart) {
				const late = inTime[slot + limit + 1] ?? no;
				const setsOff = formula.someOf(boardings(from, changes));
				formula.describe?.(setsOff, {kind: 'setsOff', slot});
				const start = formula.allOf([setsOff, -late]);
				formula.describe?.(start, {kind: 'starts', slot});
				starts.push(start);
			}
			const arrivals = types.map((_, train) => {
				if (slot < window + quickest.between(from, to)) return no;
				const arrives = formula.allOf([positions.at(train, slot, to), inTime[slot] ?? -no]);
				formula.describe?.(arrives, {kind: 'arrives', train, place: to, slot});
				return arrives;
			});
			aboard = aboardNext.map((later, left) =>
				types.map((_, train) => {
					// The first leg must end in another station than it starts.
					const vias =
						left === 0 ? [] : onTheWay.filter(via => canChangeAt(via, slot) && (left < changes || via !== from));
					const alightings = vias.map(via => {
						const alights = formula.allOf([
							positions.at(train, slot, via),
							isReady(slot + changeTime[via], left - 1, via),
						]);
						formula.describe?.(alights, {kind: 'alights', train, place: via, slot, left});
						return alights;
					});
					const rides = formula.someOf([arrivals[train], later[train], ...alightings]);
					formula.describe?.(rides, {kind: 'aboard', train, slot, left});
					return rides;
				}),
			);
			ready[slot] = numbersFrom(0, changes - 1).map(left => {
				const now = stations.map(() => no);
				for (const via of onTheWay) {
					if (!canChangeAt(via, slot)) continue;
					now[via] = formula.someOf([isReady(slot + 1, left, via), ...boardings(via, left)]);
					formula.describe?.(now[via], {kind: 'waits', place: via, slot, left});
				}
				return now;
			});
		}
		return starts;
	};
}
