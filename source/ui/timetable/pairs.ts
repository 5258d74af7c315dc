import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import type {Place} from '../../model/network.js';
import {hasWindows, type Pair, type Promised, promiseKey, promisesBetween, type Terms} from '../../model/promises.js';
import type {Scenario} from '../../model/scenario.js';
import {journeysBetween, type Leg, type PairService, serviceTo} from '../../passengers/service.js';
import type {Solution} from '../../timetable/timetable.js';
import {flowColumns} from './flows.js';
import {periodOf} from './horizon.js';
import {passengerOrder, stationOf, stationOrder} from './line-order.js';
import {Piecemeal} from './piecemeal.js';

/** What picks a pair, one of its promises and a window: the cursor is at the origin. */
type PairChoice = {
	readonly cursor: {readonly place: Place; readonly slot: number};
	readonly destination: number;
	readonly promised?: Promised;
};

const columnsOf = remember(serviceTo);

const matrixOf = remember(
	(solution: Solution) => new Piecemeal(solution.scenario.stations.length, to => columnsOf(solution)(to)),
);

/** Undefined for a pair that is asked for no journey. */
export function serviceBetween(solution: Solution, {from, to}: Pair): PairService | undefined {
	const service = matrixOf(solution).at(to)[from];
	return service && service.terms.windows.count > 0 ? service : undefined;
}

/** A larger matrix takes too much memory to make unasked. */
const mostPrepared = 250;

/** Works the matrices out between keys, one after the other, so that they are there when the view opens. Returns what stops it. */
export function prepareMatrix(solution: Solution): (() => void) | undefined {
	if (solution.scenario.stations.length > mostPrepared) return undefined;
	let stop = matrixOf(solution).prepare(() => {
		stop = flowColumns(solution).prepare();
	});
	return () => stop();
}

/** A loop is in no pair: the next station down the line stands in for it, or else the last. */
function withPassengers(scenario: Scenario, station: number): number {
	const {passengers} = modelOf(scenario).railway;
	if (passengers[station]) return station;
	const order = stationOrder(scenario);
	const next = order.slice(order.indexOf(station)).find(other => passengers[other]);
	return next ?? passengerOrder(scenario).at(-1) ?? station;
}

/** The origin is the shared cursor's station. */
export const pairAt = (scenario: Scenario, {cursor, destination}: PairChoice): Pair => ({
	from: withPassengers(scenario, stationOf(scenario, cursor.place)),
	to: withPassengers(scenario, Math.min(destination, scenario.stations.length - 1)),
});

/** The pair's promises that ask for a journey. */
export function promisesOfPair(scenario: Scenario, pair: Pair): Promised[] {
	const {promises} = modelOf(scenario);
	return promisesBetween(promises, pair).filter(promised => hasWindows(promises, promised));
}

/** A pair's quickest journey in each window of one promise. A pair with none is listed on the scenario's terms. */
export type Listing = {
	readonly promised: Promised;
	readonly terms: Terms;
	readonly journeys: readonly Leg[][];
	/** The index of the window that the shared cursor is in, or of the last. */
	readonly window: number;
};

const lastListed = remember((_: Solution): {key?: string; journeys: Leg[][]} => ({journeys: []}));

/** For the promise that the user chose, or else the one that the matrix shows. */
export function listingAt(solution: Solution, choice: PairChoice): Listing {
	const {scenario} = solution;
	const pair = pairAt(scenario, choice);
	const own = promisesOfPair(scenario, pair);
	const chosen = own.find(one => choice.promised && promiseKey(one) === promiseKey(choice.promised));
	const promised = chosen ?? serviceBetween(solution, pair)?.promised ?? own[0] ?? {...pair, promise: undefined};
	const known = lastListed(solution);
	if (known.key !== promiseKey(promised)) {
		known.key = promiseKey(promised);
		known.journeys = journeysBetween(solution, pair.from, pair.to, promised.promise);
	}
	const terms = modelOf(scenario).promises.of(promised);
	// Every period has the windows of the first.
	const slot = choice.cursor.slot % (periodOf(scenario) ?? Number.POSITIVE_INFINITY);
	const window = Math.min(terms.windows.count - 1, Math.floor(slot / terms.windows.step));
	return {promised, terms, journeys: known.journeys, window};
}
