import type {Quickest} from '../../model/quickest.js';
import {no} from '../formula.js';
import type {Positions} from '../positions.js';
import {type Service, shared, slotsFrom} from './service.js';

/** Service without changes: one variable for each train, pair and slot of departure. */
export function directService(positions: Positions, quickestFor: (train: number) => Quickest): Service {
	const {formula, scenario, types} = positions;
	const {stations, timeSlots, timeWindow, travelDuration} = scenario;

	const leaves = shared((from: number, to: number, slot: number) => {
		const journey = formula.named && `${stations[from].name}, ${slot}, ${stations[to].name}`;
		const rides = types.map((_, train) => {
			const start = positions.at(train, slot, from);
			if (start === no) return no;
			const first = slot + quickestFor(train).between(from, to);
			const arrivals = slotsFrom(first, Math.min(timeSlots - 1, slot + travelDuration));
			if (arrivals.length === 0) return no;
			const ride = formula.variable(journey && `ride(${positions.trainName(train)}, ${journey})`);
			formula.add([-ride, start]);
			formula.add([-ride, ...arrivals.map(arrival => positions.at(train, arrival, to))]);
			return ride;
		});
		return formula.someOf(rides, journey && `journey(${journey})`);
	});

	return ({from, to, window}) => slotsFrom(window, window + timeWindow - 1).map(slot => leaves(from, to, slot));
}
