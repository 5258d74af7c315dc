import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import type {Rated} from '../model/rated.js';
import type {Scenario} from '../model/scenario.js';
import {slotsFrom} from '../sat/service/service.js';
import type {Context} from '../search/context.js';
import {journeyTimeFloor, roughPasses} from '../search/floor/floor.js';
import {forFinding} from '../search/shares.js';
import {type Task, within} from '../search/task.js';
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
	return slotsFrom(least, largest)
		.filter(size => (size - own) % step === 0 || size === least)
		.sort((a, b) => Math.abs(a - own) - Math.abs(b - own));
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
	const sizes = all.filter((size, k) =>
		all.length < lanes ? k === lane % all.length : all.toSorted((a, b) => a - b).indexOf(size) % lanes === lane,
	);
	const searches = sizes.map(
		size => new JourneyTimeSearch(range.at(size), {keepsFleet: false, seed: context.seed + size}, onPoint),
	);
	const floored = new Set<number>();

	for (let round = 0; searches.length > 0; round++) {
		for (const [k, search] of searches.entries()) {
			// A fleet that is too small fails for ever, and gets ever fewer turns.
			if (!search.best && (round & (round + 1)) !== 0) continue;
			const neighbour = searches
				.filter(other => other !== search && other.trips.best)
				.sort(
					(a, b) =>
						Math.abs(fleetSize(a.scenario.trains) - sizes[k]) - Math.abs(fleetSize(b.scenario.trains) - sizes[k]),
				)
				.at(0)?.trips.best;
			if (neighbour && round % 3 === 1) search.trips.suggest(neighbour.rota.trips, neighbour.period);
			yield* search.trips.run();
			if (!search.best)
				yield* within(100 * (1 + round) * scaleOf(scenario), firstTimetable(search, context, {shares: forFinding}));

			const trains = search.best && fleetSize(search.best.scenario.trains);
			if (trains === undefined || floored.has(trains)) continue;
			floored.add(trains);
			yield* journeyTimeFloor(modelOf(range.at(trains)), minutes => onFloor(trains, minutes), roughPasses);
		}
	}
}
