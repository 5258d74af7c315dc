import type {Repair} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {type Task, within} from '../common/task.js';
import {capitalised, counted, listed} from '../common/words.js';
import {WorksSearch} from '../levers/fewest-works.js';
import {leverName} from '../levers/lever.js';
import {leversOf} from '../levers/levers.js';
import {nearestPeriod} from '../levers/nearest-period.js';
import {worksInWords} from '../levers/works.js';
import {inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import type {Scenario} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';

/** "no one work is enough", "no 2 works are enough". */
const noFewer = (size: number): string => (size === 2 ? 'no one work is enough' : `no ${size - 1} works are enough`);

function worksRepairs(scenario: Scenario, search: WorksSearch): Repair[] {
	const {railway} = modelOf(scenario);
	const {best, size, settled} = search;
	return best.map(({works, scenario: built, timetable}, k) => {
		const found = {scenario: built, timetable, least: settled};
		// One work is a lever by itself, and takes that lever's place in the list.
		const lever = size === 1 ? leversOf(scenario).find(({eases}) => eases?.(works[0])) : undefined;
		if (lever) return {...found, lever: leverName(lever), summary: capitalised(lever.describe(1))};
		const proof = settled && k === 0 ? ` (${noFewer(size)})` : '';
		const summary = `Build ${size} works: ${listed(worksInWords(railway, works))}${proof}`;
		return {...found, lever: k === 0 ? 'works' : `works:${k + 1}`, summary};
	});
}

/** For each budget in turn, what to do towards the fewest works. */
export function worksRounds(
	scenario: Scenario,
	proof: Proof,
	context: Context,
	report: (repair: Repair) => void,
): (budget: number, total: number) => Task<void> {
	const search: WorksSearch = new WorksSearch(scenario, context, () => worksRepairs(scenario, search).forEach(report));
	search.learn([], proof);
	return function* (budget, total) {
		yield* within(total, search.ascend(budget));
		if (!search.settled) yield* within(total, search.descend(budget));
	};
}

function periodSummary(before: Scenario, after: Scenario): string {
	const changes = [
		`period ${before.extensions.period} → ${after.extensions.period}`,
		...(after.timeWindow === before.timeWindow ? [] : [`timeWindow ${before.timeWindow} → ${after.timeWindow}`]),
	];
	const {clock, fleet} = modelOf(after);
	return `Repeat every ${inMinutes(clock, clock.slots)} with ${counted(fleetSize(fleet), 'train')} (${changes.join(', ')})`;
}

/** The same for the nearest period that works on one side. */
export function periodRounds(
	scenario: Scenario,
	side: 'shorter' | 'longer',
	context: Context,
	report: (repair: Repair) => void,
): (budget: number, total: number) => Task<void> {
	let settled = scenario.extensions.period === undefined;
	return function* (budget, total) {
		const found = settled ? undefined : yield* within(total, nearestPeriod(scenario, side, budget, context));
		if (!found) return;
		settled = found.least;
		report({...found, lever: `${side}Period`, summary: periodSummary(scenario, found.scenario)});
	};
}
