import type {Repair} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution} from '../model/timetable.js';
import {capitalised} from '../model/words.js';
import type {Context} from '../search/context.js';
import {LeastSearch} from '../search/least.js';
import type {Proof} from '../search/proof.js';
import {abandon, advance, type Task} from '../search/task.js';
import {combineLevers} from './combination.js';
import {type Lever, leversOf} from './levers.js';

/** Milliseconds for one value of a lever, in each round. */
const budgets = [30, 150, 750, 3000];

/** A proof that did without a rule still holds when that rule is eased. */
function isFutile(scenario: Scenario, {name}: Lever, {rules}: Proof): boolean {
	if (!rules) return false;
	if (name === 'delayLimit') return !rules.some(({rule}) => rule === 'delay');
	return (
		name.startsWith('capacity:') &&
		!rules.some(rule => rule.rule === 'capacity' && name === `capacity:${scenario.stations[rule.station].name}`)
	);
}

/** Tells of a repair for each lever that works alone, and again when it gets smaller or is proved least. */
export function* findRepairs(
	{scenario, proof, previous}: {readonly scenario: Scenario; readonly proof: Proof; readonly previous?: Solution},
	context: Context,
	report: (repair: Repair) => void,
): Task<void> {
	const searches = leversOf(scenario)
		.filter(lever => !isFutile(scenario, lever, proof))
		.map(lever => {
			let told = '';
			const tell = (): void => {
				const {best, settled: least} = search;
				if (!best || told === `${best.value},${least}`) return;
				told = `${best.value},${least}`;
				report({
					scenario: best.scenario,
					timetable: best.timetable,
					lever: lever.name,
					summary: capitalised(lever.describe(best.value)),
					least,
				});
			};
			const search: LeastSearch = new LeastSearch(lever, context, tell, previous);
			return {lever, search};
		});
	const anyWorks = (): boolean => searches.some(({search}) => search.best);
	const combination = combineLevers(scenario, context, report);
	let combined = false;

	try {
		for (const [round, budget] of budgets.entries()) {
			for (const {lever, search} of searches) {
				yield* search.prove(budget, {});
				// A lever that has shown nothing so far gets less of the time than one that works.
				if (search.best || !anyWorks() || round < budgets.length - 1)
					yield* search.find(search.best || round === 0 ? budget : budget / 2, lever.first);
				if (search.best || round < budgets.length - 1) yield* search.prove(budget);
			}
			if (!anyWorks() && !combined && round > 0) combined = (yield* advance(combination, 10 * budget)) !== undefined;
		}
		if (!anyWorks() && !combined) yield* combination;
	} finally {
		abandon(combination);
	}
}
