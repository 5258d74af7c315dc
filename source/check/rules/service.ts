import {inMinutes} from '../../model/clock.js';
import type {DemandRange} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import {duringStretch} from '../../model/time-words.js';
import {missedDemands} from './journeys.js';
import type {Fault, RuleDefinition} from './rule.js';

/** Words missed demands, which come pair by pair. There may be millions, so messages share what they have in common. */
export function faultWriter({railway: {stations}, promises, clock}: Model): (demands: DemandRange) => Fault {
	const endings = new Map<number, string>();
	let previous: DemandRange | undefined;
	let opening = '';
	return demands => {
		const {from, to, promise, first, last} = demands;
		const {limit, windows} = promises.of(demands);
		if (previous?.from !== from || previous.to !== to || previous.promise !== promise)
			opening = `No journey from ${stations[from].name} to ${stations[to].name} of at most ${inMinutes(clock, limit)}`;
		previous = demands;
		const end = last + windows.length - 1;
		// A window starts inside the horizon, so this names the stretch.
		const stretch = end * clock.slots + first;
		const ending = endings.get(stretch) ?? ` leaves ${duringStretch(clock, first, end)}.`;
		endings.set(stretch, ending);
		return {message: opening + ending, trains: [], place: from, slot: first, demands};
	};
}

/** Every promised pair has, in each of its windows, a journey within its limit. */
export const service: RuleDefinition = {
	scope: 'service',
	check: (model, positions) => missedDemands(model, positions).map(faultWriter(model)),
};
