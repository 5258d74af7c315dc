import type {Rated} from '../answers/outcome.js';
import {numbersFrom} from '../common/collections.js';
import {type Task, within} from '../common/task.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import type {Scenario} from '../model/scenario.js';
import {journeyTimeFloor, roughPasses} from '../proofs/floor/floor.js';
import type {Context} from '../sat/engines/session.js';
import type {Candidate} from '../search/legs/leg-annealing.js';
import {forFinding} from '../search/shares.js';
import {JourneyTimeSearch} from './journey-time.js';
import {scaleOf} from './least.js';
import {firstTimetable} from './least-journey-time.js';
import {fleets} from './ranges.js';

/** Fleets searched, besides the scenario's own. */
const mostSizes = 11;
const largestGrowth = 1.5;

/** Sizes spread evenly from the least that the bounds allow to half as many again as the scenario's, the nearest to its own first. */
function sizesFor(scenario: Scenario, least: number, most: number): number[] {
	const own = Math.min(most, Math.max(least, fleetSize(scenario.trains)));
	const largest = Math.min(most, Math.max(own + 2, Math.ceil(largestGrowth * own)));
	const step = Math.max(1, Math.ceil((largest - least) / mostSizes));
	return numbersFrom(least, largest)
		.filter(size => (size - own) % step === 0 || size === least)
		.sort((a, b) => Math.abs(a - own) - Math.abs(b - own));
}

/** The best of the nearest other fleet that has one: of a larger (1) or a smaller (−1) fleet, if there is such. */
function neighbourOf(
	search: JourneyTimeSearch,
	all: readonly JourneyTimeSearch[],
	side: 1 | -1,
): Candidate | undefined {
	const beyond = ({scenario}: JourneyTimeSearch): number =>
		side * (fleetSize(scenario.trains) - fleetSize(search.scenario.trains));
	const others = all
		.filter(other => other !== search && other.legs.best)
		.sort((a, b) => Math.abs(beyond(a)) - Math.abs(beyond(b)));
	return (others.find(other => beyond(other) > 0) ?? others.at(0))?.legs.best;
}

export type TradeOffProgress = {
	readonly onPoint: (point: Rated) => void;
	/** No fleet of up to so many trains has a lower journey time. */
	readonly onFloor: (trains: number, minutes: number) => void;
};

/** Searches several fleets in turns, each starting now and then from a neighbour's best. Threads share them out by `lane`. */
export function* searchTradeOff(
	scenario: Scenario,
	{least, lane, lanes}: {readonly least: number; readonly lane: number; readonly lanes: number},
	context: Context,
	{onPoint, onFloor}: TradeOffProgress,
): Task<void> {
	const range = fleets(scenario);
	const all = sizesFor(scenario, Math.max(1, least), range.last);
	const isOwn = (size: number): boolean => all.filter(other => other < size).length % lanes === lane;
	const searches = all
		.filter(isOwn)
		.map(size => new JourneyTimeSearch(range.at(size), {keepsFleet: false, seed: context.seed + size}, onPoint));
	const floored = new Set<number>();

	for (let round = 0; searches.length > 0; round++) {
		for (const search of searches) {
			// A fleet that is too small fails for ever, and gets ever fewer turns.
			if (!search.best && (round & (round + 1)) !== 0) continue;
			const neighbour = round % 2 === 0 ? neighbourOf(search, searches, round % 4 === 0 ? 1 : -1) : undefined;
			if (neighbour) search.legs.suggested = neighbour;
			yield* search.legs.run();
			if (!search.best)
				yield* within(100 * (1 + round) * scaleOf(scenario), firstTimetable(search, context, {shares: forFinding}));

			const trains = search.best && fleetSize(search.best.scenario.trains);
			if (trains === undefined || floored.has(trains)) continue;
			floored.add(trains);
			yield* journeyTimeFloor(modelOf(range.at(trains)), minutes => onFloor(trains, minutes), roughPasses);
		}
	}
}
