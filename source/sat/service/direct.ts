import {plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {numbersFrom} from '../../common/collections.js';
import {lastSlot} from '../../model/clock.js';
import {deadlineOf} from '../../model/demands.js';
import type {ByType} from '../../model/fleet.js';
import type {Promised} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import {no} from '../cnf/formula.js';
import {someOfSize} from '../cnf/sizes.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {boardingSlots, type Service, sharedByPromise} from './service.js';

/** Service without changes: one variable for each train, promise and slot of departure. */
export function directService(positions: PositionVariables, quickest: ByType<Quickest>): Service {
	const {formula, model, types} = positions;
	const {stations} = model.railway;

	const leaves = sharedByPromise((promised, slot) => {
		const {from, to} = promised;
		const journey = formula.named && `${stations[from].name}, ${slot}, ${stations[to].name}`;
		const deadline = deadlineOf(model, promised, slot);
		const rides = types.map((type, train) => {
			const start = positions.at(train, slot, from);
			if (start === no) return no;
			const first = slot + quickest[type].between(from, to);
			const arrivals = numbersFrom(first, deadline);
			if (arrivals.length === 0) return no;
			const ride = formula.variable(journey && `ride(${positions.trainName(train)}, ${journey})`);
			formula.describe?.(ride, {kind: 'ride', train, from, to, slot});
			formula.add([-ride, start]);
			formula.add([-ride, ...arrivals.map(arrival => positions.at(train, arrival, to))]);
			return ride;
		});
		const some = formula.someOf(rides, journey && `journey(${journey})`);
		formula.describe?.(some, {kind: 'journey', from, to, slot});
		return some;
	});

	// Some train leaves in a slot of the next period exactly when some train does in the same slot of this one.
	return demand => boardingSlots(model, demand).map(slot => leaves(demand, slot % positions.slots));
}

/** What `directService` makes for one promise. */
export function countRides(census: Census, quickest: ByType<Quickest>, promised: Promised): Size {
	const {model, slots, overhang} = census;
	const {fleet, clock} = model;
	const {windows, limit} = model.promises.of(promised);
	const departures = Math.min(slots, windows.last + windows.length);
	// A train has a ride in the first so many slots, from which it can still arrive inside the horizon.
	const [fast, slow] = (['fast', 'slow'] as const).map(type => {
		const time = quickest[type].between(promised.from, promised.to);
		if (fleet[type] === 0 || time > limit) return 0;
		overhang.note(promised.to, time, departures - 1 + limit, type);
		return Math.max(0, Math.min(departures, lastSlot(clock) - time + 1));
	});
	const either = Math.min(fast, slow);
	return plus(
		times(fast * fleet.fast + slow * fleet.slow, sizeOf(1, 2)),
		times(either, someOfSize(census.trains)),
		times(fast - either, someOfSize(fleet.fast)),
		times(slow - either, someOfSize(fleet.slow)),
	);
}
