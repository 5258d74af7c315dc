import {nothing, onlyClauses, type Sizes} from '../../answers/formula-size.js';
import {leastDwell} from '../../model/railway.js';
import type {Census} from './census.js';

/** With one place, where a train is within the horizon is a constant, and the clauses that it satisfies fall away. */
export function countLoneStation(census: Census, usual: Sizes): Sizes {
	const {model, railway, style, trains, slots, repeats} = census;
	const alike = repeats ? [model.fleet.fast, model.fleet.slow].filter(count => count > 1) : [];
	// Of the two clauses that tie a slot of the next period to a constant, one is left.
	const fallAway = alike.reduce((sum, count) => sum + count * count * Math.min(slots, leastDwell(railway, 0)), 0);
	return {
		...usual,
		horizon: nothing,
		continuity: onlyClauses(alike.reduce((sum, count) => sum + count, 0)),
		dwell: nothing,
		fleet: nothing,
		capacity: style === 'exact' && trains > railway.room[0] ? onlyClauses(slots) : usual.capacity,
		period: {...usual.period, clauses: usual.period.clauses - fallAway},
	};
}
