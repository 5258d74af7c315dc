import {plus, type Size, sizeOf, times} from '../../answers/formula-size.js';
import {lastSlot} from '../../model/clock.js';
import type {ByType} from '../../model/fleet.js';
import type {Promised} from '../../model/promises.js';
import type {Quickest} from '../../model/quickest.js';
import type {Census} from './census.js';
import {someOfSize} from './gates.js';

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
