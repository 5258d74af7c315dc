import type {Repair} from '../answers/outcome.js';
import {type Task, within} from '../common/task.js';
import {LeastSearch, scaleOf} from '../levers/least.js';
import {type Lever, leverName} from '../levers/lever.js';
import {leversOf} from '../levers/levers.js';
import {always} from '../levers/ranges.js';
import {modelOf} from '../model/compile.js';
import type {Scenario} from '../model/scenario.js';
import {boundsCost} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import type {Solution} from '../timetable/timetable.js';
import {type Altered, connected, leisurely} from './groundwork.js';
import {summaryOf} from './phrases.js';

/** Levers by name, each with how far it is moved; they apply in order, each to the scenario that the last left. */
type Moves = readonly (readonly [lever: string, value: number])[];

const firstBudget = 50;
/** With more stations, works are left out of combinations: there would be too many to try. */
const mostStationsForWorks = 6;
/** Likewise for the levers of single promises. */
const mostPromisesForOwnLevers = 4;

function combinable(scenario: Scenario): Lever[] {
	const few = scenario.stations.length <= mostStationsForWorks;
	const fewPromises = (scenario.promises?.length ?? 0) <= mostPromisesForOwnLevers;
	return leversOf(scenario).filter(({place, relieves}) => place === undefined || (relieves ? fewPromises : few));
}

function applied(base: Altered, moves: Moves): Altered | undefined {
	let {scenario, changes} = base;
	for (const [name, value] of moves) {
		const lever = combinable(scenario).find(candidate => leverName(candidate) === name);
		if (!lever || value < lever.first || value > lever.last) return undefined;
		[scenario, changes] = [lever.at(value), [...changes, lever.describe(value)]];
	}
	return {scenario, changes};
}

/** A fair move of a lever, the greatest and the least: generous first, because easing off is cheaper than failing. */
const samples = ({first, last}: Lever): number[] => [...new Set([Math.min(last, 2 * first), last, first])];

/** Every way to move `count` levers by a sample each, with a later lever left to search. */
function* openings(scenario: Scenario, count: number, taken: readonly string[] = []): Generator<[Moves, Lever]> {
	const passed = [...taken];
	for (const lever of combinable(scenario).filter(one => !taken.includes(leverName(one)))) {
		passed.push(leverName(lever));
		if (count === 0) yield [[], lever];
		for (const value of count === 0 ? [] : samples(lever)) {
			for (const [rest, open] of openings(lever.at(value), count - 1, passed))
				yield [[[leverName(lever), value], ...rest], open];
		}
	}
}

function* solved({scenario}: Altered, budget: number, context: Context): Task<Solution | undefined> {
	const finding = yield* within(budget, decide(modelOf(scenario), context));
	yield boundsCost(modelOf(scenario));
	return finding?.status === 'feasible' ? {scenario, timetable: finding.timetable} : undefined;
}

/** Tells of a timetable for the scenario with these changes made. */
type Offer = (altered: Altered, solution: Solution) => void;

/** Moves each lever back as far as a timetable is still found. */
function* easeOff(
	base: Altered,
	start: Moves,
	found: Solution,
	budget: number,
	context: Context,
	offer: Offer,
): Task<void> {
	let moves = start;
	let previous = found;
	for (const k of start.keys()) {
		const [name, value] = moves[k];
		const at = (tried: number): Altered | undefined => applied(base, moves.with(k, [name, tried]));
		let first = value;
		while (at(first - 1)) first--;
		const range = {first, last: value, covers: always, at: (tried: number): Scenario => (at(tried) ?? base).scenario};
		const search = new LeastSearch(range, context, () => {});
		search.best = {...previous, value};
		yield* search.descend(budget);
		moves = moves.with(k, [name, search.best.value]);
		previous = search.best;
		offer(applied(base, moves) ?? base, previous);
	}
}

/** For when no lever works alone: joins up the network if need be, and moves as few levers as it can. */
export function* combineLevers(scenario: Scenario, context: Context, report: (repair: Repair) => void): Task<void> {
	const offer: Offer = ({changes}, {scenario: changed, timetable}) => {
		const summary = summaryOf(scenario, changed, changes);
		report({scenario: changed, timetable, lever: 'combination', summary, least: false});
	};
	const base = connected(scenario);
	const joined = base.changes.length > 0;
	for (let budget = firstBudget * scaleOf(scenario), ease = 1; ; budget *= 4, ease *= 2) {
		const enough = joined && (yield* solved(base, budget, context));
		if (enough) return offer(base, enough);
		for (const count of joined ? [0, 1] : [1, 2]) {
			for (const [opening, lever] of openings(base.scenario, count)) {
				const search = new LeastSearch(lever, context, () => {});
				yield* search.prove(budget, boundsOnly);
				yield* within(2 * budget, search.findAny(budget));
				if (!search.best) continue;
				const moves: Moves = [...opening, [leverName(lever), search.best.value]];
				offer(applied(base, moves) ?? base, search.best);
				return yield* easeOff(base, moves, search.best, 4 * budget, context, offer);
			}
		}
		const last = leisurely(base, ease);
		const found = last && (yield* solved(last, 20 * budget, context));
		if (found) return offer(last, found);
	}
}
