import type {Rated} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {numbersFrom} from '../common/collections.js';
import {after, race, type Task, until} from '../common/task.js';
import {modelOf} from '../model/compile.js';
import {type Fleet, fleetSize} from '../model/fleet.js';
import {type Scenario, withFleet} from '../model/scenario.js';
import {journeyTimeFloor} from '../proofs/floor/floor.js';
import type {Context} from '../sat/engines/session.js';
import {reusable} from '../search/plan/from-timetable.js';
import {everyMethod, forFinding, forProving} from '../search/shares.js';
import {type Approach, attempt, decide} from '../search/strategy.js';
import type {Solution} from '../timetable/timetable.js';
import {JourneyTimeSearch, withOwnFleet} from './journey-time.js';
import type {Side} from './optimize.js';
import {coversSmallerFleets} from './ranges.js';

/** Every fleet within this one, the largest first. */
const fleetsWithin = ({slow, fast}: Fleet): Fleet[] =>
	numbersFrom(0, slow)
		.flatMap(fewer => numbersFrom(0, fast).map(other => ({slow: fewer, fast: other})))
		.sort((a, b) => fleetSize(b) - fleetSize(a));

/**
 * Gives the search a first timetable by every other method, since it can miss a tight one, or else proves that no fleet
 * within the scenario's has any. It stops once the search has a timetable of its own.
 */
export function* firstTimetable(
	search: JourneyTimeSearch,
	context: Context,
	{shares, pastBounds}: Pick<Approach, 'shares' | 'pastBounds'>,
): Task<Proof | undefined> {
	const {scenario} = search;
	const refuted: Fleet[] = [];
	let reason: Proof | undefined;
	for (const fleet of fleetsWithin(scenario.trains)) {
		if (refuted.some(larger => fleet.slow <= larger.slow && fleet.fast <= larger.fast)) continue;
		const finding = yield* until(
			() => search.best !== undefined,
			decide(modelOf(withFleet(scenario, fleet)), context, {
				shares,
				pastBounds: pastBounds && fleetSize(fleet) === fleetSize(scenario.trains),
			}),
		);
		const found = finding?.status === 'feasible' ? withOwnFleet(scenario, finding.timetable) : undefined;
		if (found) search.startFrom(found);
		if (finding?.status !== 'infeasible') return undefined;
		if (coversSmallerFleets(finding.proof)) refuted.push(fleet);
		reason ??= finding.proof;
	}
	return reason;
}

/** Milliseconds in which the search mostly finds a first timetable of its own. */
const headStart = 500;

export type JourneyTimeGoal = {
	/** One that repeats. */
	readonly scenario: Scenario;
	readonly previous?: Solution;
	readonly side: Side;
	/** Whether the bounds are known to leave the scenario open. */
	readonly pastBounds?: boolean;
};

/** Told as they improve: the best timetable, and the floor under every timetable's journey time. */
export type JourneyTimeProgress = {readonly onBest: (best: Rated) => void; readonly onFloor: (minutes: number) => void};

/** Searches for as long as it is let. It ends only with a proof, for the whole fleet, that there is no timetable at all. */
export function* minimizeJourneyTime(
	{scenario, previous, side, pastBounds}: JourneyTimeGoal,
	context: Context,
	{onBest, onFloor}: JourneyTimeProgress,
): Task<Proof | undefined> {
	const model = modelOf(scenario);
	const search = new JourneyTimeSearch(scenario, {keepsFleet: false, seed: context.seed}, onBest);
	const given = reusable(model, previous);
	const start = given && withOwnFleet(scenario, given.timetable);
	if (start) search.startFrom(start);

	function* floor(): Task<undefined> {
		if (side !== 'find') yield* journeyTimeFloor(model, onFloor);
		return undefined;
	}
	const shares = {find: forFinding, prove: forProving, both: everyMethod}[side];
	return yield* race([
		{task: attempt('lines', context, search.forever()), share: 1},
		{task: after(headStart, firstTimetable(search, context, {shares, pastBounds})), share: 1},
		{task: attempt('bounds', context, floor()), share: 0.7},
	]);
}
