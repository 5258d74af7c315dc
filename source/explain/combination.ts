import type {Repair} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution} from '../model/timetable.js';
import {capitalised, listed} from '../model/words.js';
import type {Context} from '../search/context.js';
import {LeastSearch} from '../search/least.js';
import {decide} from '../search/strategy.js';
import {type Task, within} from '../search/task.js';
import {type Altered, connected, leisurely} from './groundwork.js';
import {horizonLevers, type Lever, leversOf} from './levers.js';

/** Levers by name, each with how far it is moved; they apply in order, each to the scenario that the last left. */
type Moves = readonly (readonly [lever: string, value: number])[];

const firstBudget = 25;
/** With more, platforms are left out of combinations: there would be too many to try. */
const mostPlatformLevers = 6;

function combinable(scenario: Scenario): Lever[] {
	const few = scenario.stations.length <= mostPlatformLevers;
	return [...horizonLevers(scenario), ...leversOf(scenario).filter(({name}) => few || !name.startsWith('capacity:'))];
}

function applied(base: Altered, moves: Moves): Altered | undefined {
	let {scenario, changes} = base;
	for (const [name, value] of moves) {
		const lever = combinable(scenario).find(candidate => candidate.name === name);
		if (!lever || value < lever.first || value > lever.last) return undefined;
		[scenario, changes] = [lever.at(value), [...changes, lever.describe(value)]];
	}
	return {scenario, changes};
}

/** A small, a fair and the greatest move of a lever. */
function samples({first, last}: Lever): number[] {
	return [...new Set([first, Math.min(last, 2 * first), (first + last) >> 1, last])];
}

/** Every way to move `count` different levers, each by one of its samples. */
function* movesOf(scenario: Scenario, count: number, taken: readonly string[] = []): Generator<Moves> {
	if (count === 0) {
		yield [];
		return;
	}
	const passed = [...taken];
	for (const lever of combinable(scenario).filter(({name}) => !taken.includes(name))) {
		passed.push(lever.name);
		for (const value of samples(lever)) {
			for (const rest of movesOf(lever.at(value), count - 1, passed)) yield [[lever.name, value], ...rest];
		}
	}
}

function* solved({scenario}: Altered, budget: number, context: Context): Task<Solution | undefined> {
	const finding = yield* within(budget, decide(scenario, context));
	yield 0.1 + scenario.stations.length ** 2 / 2000;
	return finding?.status === 'feasible' ? {scenario, timetable: finding.timetable} : undefined;
}

const repairOf = ({changes}: Altered, {scenario, timetable}: Solution): Repair => ({
	scenario,
	timetable,
	lever: 'combination',
	summary: capitalised(listed(changes)),
	least: false,
});

/** Moves each lever back as far as a timetable is still found. */
function* easeOff(
	base: Altered,
	start: Moves,
	found: Solution,
	budget: number,
	context: Context,
	report: (repair: Repair) => void,
): Task<void> {
	let moves = start;
	let previous = found;
	for (const k of start.keys()) {
		const [name, value] = moves[k];
		const at = (tried: number): Altered | undefined => applied(base, moves.with(k, [name, tried]));
		let first = value;
		while (at(first - 1)) first--;
		const range = {first, last: value, monotone: true, at: (tried: number): Scenario => (at(tried) ?? base).scenario};
		const search = new LeastSearch(range, context, () => {});
		search.best = {...previous, value};
		yield* search.find(budget, first);
		moves = moves.with(k, [name, search.best.value]);
		previous = search.best;
		report(repairOf(applied(base, moves) ?? base, previous));
	}
}

/** For when no lever works alone: joins up the network if need be, and moves as few levers as it can. */
export function* combineLevers(scenario: Scenario, context: Context, report: (repair: Repair) => void): Task<void> {
	const base = connected(scenario);
	const counts = base.changes.length > 0 ? [0, 1, 2] : [2, 3];
	for (let budget = firstBudget, ease = 1; ; budget *= 4, ease *= 2) {
		for (const count of counts) {
			for (const moves of movesOf(base.scenario, count)) {
				const altered = applied(base, moves);
				const found = altered && (yield* solved(altered, budget, context));
				if (!found) continue;
				report(repairOf(altered, found));
				return yield* easeOff(base, moves, found, 4 * budget, context, report);
			}
		}
		const last = leisurely(base, ease);
		const found = last && (yield* solved(last, 20 * budget, context));
		if (found) return report(repairOf(last, found));
	}
}
