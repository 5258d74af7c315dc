import type {Proof} from '../../answers/proof.js';
import {timingRules} from '../../check/rules/rules.js';
import {after, race, type Task} from '../../common/task.js';
import {lastSlot} from '../../model/clock.js';
import {
	type Demand,
	type DemandRange,
	deadlineOf,
	demandCount,
	demandKey,
	demandOf,
	rangeOf,
} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import {mostOver, type Pair, promisesAmong, shortestWindow, tightestBetween} from '../../model/promises.js';
import {Quickest, usefulChanges} from '../../model/quickest.js';
import {FormulaTooLarge} from '../../sat/cnf/formula.js';
import {buildCost, type Context, openSession} from '../../sat/engines/session.js';
import {type Checkpoint, encodeSketch, sketchSize, unavoidableTracks} from './sketch.js';

/** A sketch grows with the square of its checkpoints, so it keeps few. */
const mostStations = 6;
const tracksAPair = 3;
const mostTracks = 12;
/** Beyond this, telling the trains apart is a pigeonhole problem that the counting bounds do better. */
const largestSketch = 1_500_000;

/** The two ends of the longest journey; then, again and again, the promised station farthest from those chosen. */
function farApart(quickest: Quickest, count: number): number[] {
	const {from, to} = quickest.farthestPromise();
	const chosen = [from, to];
	const distance = (station: number): number =>
		Math.min(...chosen.map(other => quickest.between(other, station) + quickest.between(station, other)));
	const {promises} = quickest.model;
	const stations = promises.everyPair
		? promises.stations
		: [...new Set(promises.listed.flatMap(pair => [pair.from, pair.to]))];
	while (chosen.length < Math.min(count, stations.length)) {
		chosen.push(stations.reduce((best, station) => (distance(station) > distance(best) ? station : best)));
	}
	return chosen;
}

/** The stations and, with changes, a few of the tracks that journeys between them cannot avoid. */
function checkpointsFor(quickest: Quickest, stations: readonly number[]): Checkpoint[] {
	if (usefulChanges(quickest.model) === 0) return [...stations];
	const tracks = new Set<Checkpoint>();
	const bothWays = (from: number, to: number): Pair[] => [
		{from, to},
		{from: to, to: from},
	];
	for (const pair of stations.flatMap((last, k) => stations.slice(0, k).flatMap(first => bothWays(first, last)))) {
		const promised = tightestBetween(quickest.model.promises, pair);
		const way = promised ? unavoidableTracks(quickest, promised) : [];
		const kept = way.filter(track => tracks.has(track)).length;
		for (let k = kept; k < tracksAPair && way.length > 0 && tracks.size < mostTracks; k++) {
			tracks.add(way[Math.floor(((k + 0.5) * way.length) / tracksAPair)]);
		}
	}
	return [...stations, ...tracks];
}

/** The slots that journeys of these demands can use. */
const slotsUsedBy = (model: Model, demands: readonly Demand[]): number =>
	demands.reduce((slots, demand) => {
		const lastBoarding = demand.window + model.promises.of(demand).windows.length - 1;
		return Math.max(slots, deadlineOf(model, demand, lastBoarding) + 1);
	}, 0);

/** Some of the demands that even a sketch of the railway cannot meet; undefined if it meets them all. */
export function* refuteOnSketch(
	model: Model,
	demands: readonly Demand[],
	context: Context,
): Task<Demand[] | undefined> {
	const stations = [...new Set(demands.flatMap(({from, to}) => [from, to]))];
	const checkpoints = checkpointsFor(new Quickest(model), stations);
	const slots = slotsUsedBy(model, demands);
	const size = sketchSize(model, checkpoints.length, slots);
	if (size > largestSketch) throw new FormulaTooLarge(size);
	yield buildCost(size) / 2;

	const session = yield* openSession(context);
	try {
		const service = encodeSketch(session.formula, model, checkpoints, slots);
		// Windows one at a time, so that the refuted demands are early and few.
		const asked: Demand[] = [];
		const stride = Math.max(1, shortestWindow(model.promises) >> 1);
		let solvedAt = Number.NEGATIVE_INFINITY;
		const inOrder = demands.toSorted((a, b) => a.window - b.window);
		for (const [k, demand] of inOrder.entries()) {
			session.formula.add(service(demand));
			asked.push(demand);
			const next = inOrder[k + 1]?.window;
			if (next !== undefined && (next === demand.window || demand.window < solvedAt + stride)) continue;
			if (!(yield* session.isSatisfiable())) return asked;
			solvedAt = demand.window;
		}
		return undefined;
	} finally {
		session.solver.dispose();
	}
}

/** A window of a later period is the same demand as its twin in the first. */
function asPromised({clock}: Model, demands: readonly Demand[]): DemandRange[] {
	const folded = demands.map(demand => ({...demand, window: demand.window % clock.slots}));
	return [...new Map(folded.map(demand => [demandKey(demand), rangeOf(demand)])).values()];
}

/** Every demand between these stations, over a horizon that doubles. A timetable that repeats has no last window. */
function* relaxTo(model: Model, stations: readonly number[], reach: number, context: Context): Task<Proof | undefined> {
	const {repeats} = model.clock;
	try {
		for (let latest = reach; ; latest *= 2) {
			const demands = promisesAmong(model.promises, stations).flatMap(promised => {
				const {step, last} = model.promises.of(promised).windows;
				const count = Math.floor((repeats ? latest : Math.min(latest, last)) / step) + 1;
				return Array.from({length: count}, (_, k) => demandOf(promised, k * step));
			});
			const refuted = yield* refuteOnSketch(model, demands, context);
			if (refuted) return {cause: {kind: 'relaxation'}, demands: asPromised(model, refuted), rules: timingRules(model)};
			if (!repeats && latest >= mostOver(model.promises, ({windows}) => windows.last)) return undefined;
		}
	} catch (error) {
		if (error instanceof FormulaTooLarge) return undefined;
		throw error;
	}
}

/** Sketches of two to six far-apart stations, side by side, the smaller with more of the time. */
export function* refuteByRelaxation(model: Model, context: Context): Task<Proof | undefined> {
	if (demandCount(model) === 0) return undefined;
	const quickest = new Quickest(model);
	const stations = farApart(quickest, mostStations);
	const longestJourney = Math.min(lastSlot(model.clock) + 1, quickest.farthestPromise().time);
	const reach = 2 * (longestJourney + mostOver(model.promises, ({windows}) => windows.length));
	return yield* race(
		stations.slice(1).map((_, k) => ({
			task: after(40 * k, relaxTo(model, stations.slice(0, k + 2), reach, context)),
			share: 1 / (k + 1),
		})),
	);
}
