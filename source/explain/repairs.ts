import type {Repair} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {abandon, advance, type Task, within} from '../common/task.js';
import {capitalised, counted, listed} from '../common/words.js';
import {LeastSearch, scaleOf} from '../levers/least.js';
import {isFutile, type Lever, leverName, leversOf} from '../levers/levers.js';
import {nearestPeriod} from '../levers/optimize.js';
import {WorksSearch, worksInWords} from '../levers/works.js';
import {inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {hasSingleTrack} from '../model/railway.js';
import type {Scenario} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly} from '../search/shares.js';
import type {Solution} from '../timetable/timetable.js';
import {combineLevers} from './combination.js';
import {summaryOf} from './phrases.js';

type Report = (repair: Repair) => void;

/** Milliseconds for one value of a lever, in each round: every lever has a short try before any has a long one. */
const budgets = [50, 150, 600, 3000];
/** A lever's turn ends after this many budgets, so that one hard lever holds up no other. */
const valuesARound = 6;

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

function periodSummary(before: Scenario, after: Scenario): string {
	const changes = [
		`period ${before.extensions.period} → ${after.extensions.period}`,
		...(after.timeWindow === before.timeWindow ? [] : [`timeWindow ${before.timeWindow} → ${after.timeWindow}`]),
	];
	const {clock, fleet} = modelOf(after);
	return `Repeat every ${inMinutes(clock, clock.slots)} with ${counted(fleetSize(fleet), 'train')} (${changes.join(', ')})`;
}

/** Tells of a lever's best value whenever it gets smaller or is proved least. */
function leverRepairs(scenario: Scenario, lever: Lever, report: Report): (search: LeastSearch) => void {
	let told = '';
	return ({best, settled: least}) => {
		if (!best || told === `${best.value},${least}`) return;
		told = `${best.value},${least}`;
		const {value, ...solution} = best;
		const summary = summaryOf(scenario, best.scenario, [lever.describe(value)]);
		report({...solution, lever: leverName(lever), summary, least});
	};
}

/** A round of the searches that are not for one lever: the fewest works, and the nearest period on each side. */
function ownRounds(scenario: Scenario, proof: Proof, context: Context, report: Report): (budget: number) => Task<void> {
	const works = new WorksSearch(scenario, context, search => worksRepairs(scenario, search).forEach(report));
	works.learn([], proof);
	const openSides = new Set(scenario.extensions.period === undefined ? [] : (['longer', 'shorter'] as const));
	return function* (budget) {
		const total = valuesARound * budget;
		yield* within(total, works.ascend(budget));
		if (!works.settled) yield* within(total, works.descend(budget));
		for (const side of openSides) {
			const found = yield* within(total, nearestPeriod(scenario, side, budget, context));
			if (found?.least) openSides.delete(side);
			if (found) report({...found, lever: `${side}Period`, summary: periodSummary(scenario, found.scenario)});
		}
	};
}

function* closeIn(search: LeastSearch, budget: number): Task<void> {
	yield* search.findAny(budget);
	yield* search.descend(budget);
	yield* search.prove(budget);
}

/** Tells of a repair for each lever that works alone, for works and for other periods; and again when it gets smaller or is proved least. */
export function* findRepairs(
	{scenario, proof, previous}: {readonly scenario: Scenario; readonly proof: Proof; readonly previous?: Solution},
	context: Context,
	report: Report,
): Task<void> {
	let anyFound = false;
	const reportFound: Report = repair => {
		anyFound = true;
		report(repair);
	};
	// A longer horizon asks for more, so it helps only beside another lever.
	const searches = leversOf(scenario)
		.filter(lever => lever.kind !== 'timeSlots' && !isFutile(lever, proof))
		.map(lever => new LeastSearch(lever, context, leverRepairs(scenario, lever, reportFound), previous));
	const ownRound = ownRounds(scenario, proof, context, reportFound);
	const combination = combineLevers(scenario, context, report);
	let combined = false;

	try {
		// Something to offer comes first.
		const scale = scaleOf(scenario);
		// On single track, what to build and how often to run are what a planner asks first.
		if (hasSingleTrack(modelOf(scenario).railway)) yield* ownRound(scale * budgets[1]);
		for (const search of searches) {
			yield* search.prove(budgets[0], boundsOnly);
			yield* within(Math.max(2, scale) * budgets[0], search.findAny(scale * budgets[0]));
		}
		for (const [round, budget] of budgets.map(each => scale * each).entries()) {
			const isLongest = round === budgets.length - 1;
			for (const search of searches) {
				if (!anyFound && !combined && (round > 0 || scale > 1))
					combined = (yield* advance(combination, valuesARound * budget)) !== undefined;
				// The longest round is for the levers that work, unless none does.
				if (!isLongest || search.best || !anyFound) yield* within(valuesARound * budget, closeIn(search, budget));
			}
			if (!isLongest || !anyFound) yield* ownRound(budget);
		}
		if (!anyFound && !combined) yield* combination;
	} finally {
		abandon(combination);
	}
}
