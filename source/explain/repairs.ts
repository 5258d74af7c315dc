import type {Repair} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {abandon, advance, type Task, within} from '../common/task.js';
import {LeastSearch, scaleOf} from '../levers/least.js';
import {leverName} from '../levers/lever.js';
import {isFutile, leversOf} from '../levers/levers.js';
import {modelOf} from '../model/compile.js';
import {hasSingleTrack} from '../model/railway.js';
import type {Scenario} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly} from '../search/shares.js';
import type {Solution} from '../timetable/timetable.js';
import {periodRounds, worksRounds} from './building.js';
import {combineLevers} from './combination.js';
import {summaryOf} from './phrases.js';

/** Milliseconds for one value of a lever, in each round. */
const budgets = [50, 150, 600, 3000];
const valuesARound = 6;

/** Tells of a repair for each lever that works alone, for works and for other periods; and again when it gets smaller or is proved least. */
export function* findRepairs(
	{scenario, proof, previous}: {readonly scenario: Scenario; readonly proof: Proof; readonly previous?: Solution},
	context: Context,
	report: (repair: Repair) => void,
): Task<void> {
	// A longer horizon asks for more, so it helps only beside another lever.
	const searches = leversOf(scenario)
		.filter(lever => lever.kind !== 'timeSlots' && !isFutile(lever, proof))
		.map(lever => {
			let told = '';
			const tell = (): void => {
				const {best, settled: least} = search;
				if (!best || told === `${best.value},${least}`) return;
				told = `${best.value},${least}`;
				report({
					scenario: best.scenario,
					timetable: best.timetable,
					lever: leverName(lever),
					summary: summaryOf(scenario, best.scenario, [lever.describe(best.value)]),
					least,
				});
			};
			const search: LeastSearch = new LeastSearch(lever, context, tell, previous);
			return search;
		});
	let built = false;
	const reportBuilt = (repair: Repair): void => {
		built = true;
		report(repair);
	};
	const ownSearches = [
		worksRounds(scenario, proof, context, reportBuilt),
		periodRounds(scenario, 'longer', context, reportBuilt),
		periodRounds(scenario, 'shorter', context, reportBuilt),
	];
	const anyFound = (): boolean => built || searches.some(search => search.best);
	const combination = combineLevers(scenario, context, report);
	let combined = false;

	function* work(search: LeastSearch, budget: number): Task<void> {
		yield* search.findAny(budget);
		yield* search.descend(budget);
		yield* search.prove(budget);
	}

	try {
		// Something to offer comes first.
		const scale = scaleOf(scenario);
		const advanceOwn = function* (budget: number): Task<void> {
			for (const round of ownSearches) yield* round(scale * budget, valuesARound * scale * budget);
		};
		// On single track, what to build and how often to run are what a planner asks first.
		if (hasSingleTrack(modelOf(scenario).railway)) yield* advanceOwn(budgets[1]);
		for (const search of searches) {
			yield* search.prove(budgets[0], boundsOnly);
			yield* within(Math.max(2, scale) * budgets[0], search.findAny(scale * budgets[0]));
		}
		for (const [round, budget] of budgets.entries()) {
			for (const search of searches) {
				if (!anyFound() && !combined && (round > 0 || scale > 1)) {
					combined = (yield* advance(combination, scale * budget * valuesARound)) !== undefined;
				}
				// The longest round is for the levers that work, unless none does.
				if (round === budgets.length - 1 && !search.best && anyFound()) continue;
				yield* within(valuesARound * scale * budget, work(search, scale * budget));
			}
			if (round < budgets.length - 1 || !anyFound()) yield* advanceOwn(budget);
		}
		if (!anyFound() && !combined) yield* combination;
	} finally {
		abandon(combination);
	}
}
