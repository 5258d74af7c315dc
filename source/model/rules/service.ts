import {inMinutes} from '../clock.js';
import {missedDemands} from '../journeys.js';
import {duringStretch} from '../time-words.js';
import type {RuleDefinition} from './rule.js';

/** Every promised pair has, in each of its windows, a journey within its limit. */
export const service: RuleDefinition = {
	scope: 'service',
	check: (model, timetable) =>
		missedDemands(model, timetable).map(demands => {
			const {from, to, first, last} = demands;
			const {limit, windows} = model.promises.of(demands);
			const pair = `from ${model.railway.stations[from].name} to ${model.railway.stations[to].name}`;
			const message = `No journey ${pair} of at most ${inMinutes(model.clock, limit)} leaves ${duringStretch(model.clock, first, last + windows.length - 1)}.`;
			return {message, trains: [], place: from, slot: first, demands};
		}),
};
