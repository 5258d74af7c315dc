import {deadlineOf} from '../../model/demands.js';
import type {Quickest} from '../../model/quickest.js';
import {type Literal, no} from '../formula.js';
import type {Positions} from '../positions.js';
import {boardingSlots, type Service, slotsFrom} from './service.js';

/**
 * Service with changes: one passenger a demand. Each literal is a promise that the passenger, aboard a train or
 * waiting in a station with so many changes left, still arrives in time; they are built from the last slot backwards.
 */
export function passengerService(positions: Positions, quickest: Quickest): Service {
	const {formula, model, types} = positions;
	const {stations, changeTime} = model.railway;

	return demand => {
		const {from, to, window} = demand;
		const {limit, changes} = model.promises.of(demand);
		const lastStart = window + boardingSlots(model, demand).length - 1;
		const end = deadlineOf(model, demand, lastStart);
		const onTheWay = model.promises.stations.filter(
			via => via !== to && quickest.toLeave(from, via) + quickest.between(via, to) - 1 <= limit,
		);
		const canChangeAt = (via: number, slot: number): boolean =>
			slot >= window + quickest.between(from, via) && slot + quickest.between(via, to) <= end;

		// inTime[slot]: the journey started late enough to end in this slot.
		const inTime: Literal[] = [];
		for (let slot = window + limit + 1; slot <= end; slot++) {
			inTime[slot] = formula.variable();
			if (inTime[slot - 1]) formula.add([-inTime[slot], inTime[slot - 1]]);
		}

		const starts: Literal[] = [];
		let aboard = slotsFrom(0, changes).map(() => types.map(() => no));
		// By slot, changes left and station: one who is ready to board there from that slot on.
		const ready: Literal[][][] = [];
		const isReady = (slot: number, left: number, via: number): Literal => ready[slot]?.[left][via] ?? no;
		for (let slot = end; slot >= window; slot--) {
			const aboardNext = aboard;
			const boardings = (station: number, left: number): Literal[] =>
				types.map((_, train) => formula.allOf([positions.at(train, slot, station), aboardNext[left][train]]));

			if (slot <= lastStart) {
				const late = inTime[slot + limit + 1] ?? no;
				starts.push(formula.allOf([formula.someOf(boardings(from, changes)), -late]));
			}
			const arrivals = types.map((_, train) =>
				slot < window + quickest.between(from, to)
					? no
					: formula.allOf([positions.at(train, slot, to), inTime[slot] ?? -no]),
			);
			aboard = aboardNext.map((later, left) =>
				types.map((_, train) => {
					// The first leg must end in another station than it starts.
					const vias =
						left === 0 ? [] : onTheWay.filter(via => canChangeAt(via, slot) && (left < changes || via !== from));
					const alightings = vias.map(via =>
						formula.allOf([positions.at(train, slot, via), isReady(slot + changeTime[via], left - 1, via)]),
					);
					return formula.someOf([arrivals[train], later[train], ...alightings]);
				}),
			);
			ready[slot] = slotsFrom(0, changes - 1).map(left => {
				const now = stations.map(() => no);
				for (const via of onTheWay) {
					if (canChangeAt(via, slot))
						now[via] = formula.someOf([isReady(slot + 1, left, via), ...boardings(via, left)]);
				}
				return now;
			});
		}
		return starts;
	};
}
