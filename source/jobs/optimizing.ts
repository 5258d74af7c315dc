import {type Objective, type Optimum, objectiveValue} from '../answers/outcome.js';
import {isValid} from '../check/checker.js';
import type {Task} from '../common/task.js';
import {counted} from '../common/words.js';
import {proofInWords} from '../explain/cause-words.js';
import type {WorksSearch} from '../levers/fewest-works.js';
import type {LeastSearch} from '../levers/least.js';
import {minimizeWorks, optimize, type Part, type RangedObjective, rangeFor} from '../levers/optimize.js';
import {worksInWords} from '../levers/works.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {hasUsualTimes, type Scenario} from '../model/scenario.js';
import type {Context} from '../sat/engines/session.js';
import {reusable} from '../search/plan/from-timetable.js';
import type {Request} from './messages.js';
import type {Send} from './orders.js';

function rangedOptimum(scenario: Scenario, objective: RangedObjective, search: LeastSearch): Optimum {
	// Searches count time in slots, and users in minutes.
	const forUser = (value: number): number =>
		objective === 'trains' ? value : toMinutes(modelOf(scenario).clock, value);
	const lowerBound = forUser(search.lowerBound);
	if (search.best) return {objective, lowerBound, best: {...search.best, value: forUser(search.best.value)}};
	if (!search.settled) return {objective, lowerBound};
	const range = rangeFor(scenario, objective);
	const proof = search.proofs.get(range.last);
	const extreme = objective === 'trains' ? counted(range.last, 'train') : `${objective} ${forUser(range.last)}`;
	const why = proof
		? `No value can work, up to the most that fits. With ${extreme}: ${proofInWords(modelOf(range.at(range.last)), proof)[0]}`
		: 'No value leaves a window to serve.';
	return {objective, lowerBound, impossible: why};
}

function worksOptimum(scenario: Scenario, {lowerBound, best: [best], impossible}: WorksSearch): Optimum {
	const model = modelOf(scenario);
	const known = {objective: 'works', lowerBound} as const;
	if (impossible) {
		return {...known, impossible: `No second tracks and platforms are enough. ${proofInWords(model, impossible)[0]}`};
	}
	if (!best) return known;
	const {works, ...solution} = best;
	return {...known, best: {...solution, value: works.length}, works: worksInWords(model.railway, works)};
}

/** One thread's part in finding the least value of an objective. */
export function* optimizeDuty(
	{scenario, previous}: Request,
	objective: Exclude<Objective, 'journeyTime'>,
	part: Part,
	context: Context,
	send: Send,
): Task<void> {
	const tell = (optimum: Optimum): void => send({type: 'optimum', optimum});
	// A timetable that beats the usual times may have a value that the search would refute.
	const given = hasUsualTimes(scenario) ? reusable(modelOf(scenario), previous) : undefined;
	const hasValue = objective !== 'period' || modelOf(scenario).clock.repeats;
	if (given && hasValue && isValid(scenario, given.timetable))
		tell({objective, lowerBound: 0, best: {...given, scenario, value: objectiveValue(scenario, objective)}});
	// Every set of works has bounds of its own, so one thread does that search alone.
	if (objective === 'works')
		return yield* minimizeWorks(scenario, context, search => tell(worksOptimum(scenario, search)));
	const onPastBounds = (lowerBound: number): void => send({type: 'pastBounds', lowerBound});
	yield* optimize({scenario, objective, previous}, {...part, onPastBounds}, context, search =>
		tell(rangedOptimum(scenario, objective, search)),
	);
}
