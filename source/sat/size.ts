import {nothing, onlyClauses, type Size, type Sizes, type Style, wholeSize} from '../answers/formula-size.js';
import {byRule} from '../check/rules/rules.js';
import {lastSlot} from '../model/clock.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {everyPairCount, mostOver, type Terms} from '../model/promises.js';
import {leastDwell} from '../model/railway.js';
import {Census} from './positions/census.js';
import {operatingRules} from './rules/rules.js';
import {countService} from './rules/service.js';
import {usualEffort} from './service/service.js';

/** With one place, where a train is within the horizon is a constant, and the clauses that it satisfies fall away. */
function countLoneStation(census: Census, usual: Sizes): Sizes {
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

/** The period is counted last, because it has the slots beyond it that the others have looked at. */
function countRules(model: Model, style: Style, ofService: (census: Census) => Size): Sizes {
	const census = new Census(model, style);
	const service = ofService(census);
	const others = byRule(rule =>
		rule === 'service' || rule === 'period' ? nothing : operatingRules[rule].count(census),
	);
	const sizes = {...others, service, period: operatingRules.period.count(census)};
	return model.railway.placeCount === 1 ? countLoneStation(census, sizes) : sizes;
}

/** What each rule adds to the formula that `dimacsChunks` writes, by arithmetic: no clause is built. */
export const countFormula = (model: Model, style: Style, effort = usualEffort): Sizes =>
	countRules(model, style, census => countService(census, effort));

/** The clauses of the operating rules, and a guess at those that tie the slots which journeys may use to the next period. */
export function movementSize(model: Model, style: Style): number {
	const {fleet, promises, clock} = model;
	const slotsBeyond = clock.repeats ? promises.stations.length * mostOver(promises, ({limit}) => limit) : 0;
	return (
		wholeSize(countRules(model, style, () => nothing)).clauses + 2 * (fleet.slow ** 2 + fleet.fast ** 2) * slotsBeyond
	);
}

// Counting the service takes up to a second, which is too long to ask before each search. So searches go by a guess.

/** A long clause weighs as much memory as one short clause for this many literals. */
const literalsAClause = 12;

/** About how many clauses the demands of one promise take. */
function promiseSize({promises, fleet, clock}: Model, style: Style, terms: Terms): number {
	const {windows, changes} = terms;
	const demands = windows.count;
	if (demands === 0) return 0;
	const [stations, trains] = [promises.stations.length, fleetSize(fleet)];
	const limit = Math.min(terms.limit, (lastSlot(clock) + 1) / 2);
	const departures = windows.last + windows.length;
	if (style === 'literal') {
		const chains = (changes * (stations - 2) * limit * limit) / 6;
		return departures * limit * (3 * trains + chains) + (demands * windows.length * limit * trains) / literalsAClause;
	}
	if (changes > 0 && trains > 1) return demands * (windows.length + limit) * trains * (3 + 2 * changes * stations);
	return departures * trains * (2 + limit / 2 / literalsAClause) + demands * (1 + windows.length / literalsAClause);
}

/** The same for every demand together. */
function serviceSize(model: Model, style: Style): number {
	const {promises} = model;
	const ofEveryPair = everyPairCount(promises) * promiseSize(model, style, promises.usual);
	return promises.listed.reduce((sum, promised) => sum + promiseSize(model, style, promises.of(promised)), ofEveryPair);
}

/** About how many clauses the whole formula takes. */
export const roughSize = (model: Model, style: Style): number => movementSize(model, style) + serviceSize(model, style);

/** Whether it is quicker to give every demand to the exact encoding than to find out which ones matter. */
export const isServiceSmall = (model: Model): boolean => serviceSize(model, 'exact') <= 60_000;
