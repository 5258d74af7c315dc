import {Quickest, usefulChanges} from '../../model/quickest.js';
import type {Scenario} from '../../model/scenario.js';
import {type Demand, demandCount, windowStarts, windowsOf} from '../../model/windows.js';
import {FormulaTooLarge} from '../../sat/formula.js';
import {farthestPair} from '../bounds/simple.js';
import type {Context} from '../context.js';
import {type Proof, rangeOf, timingRules} from '../proof.js';
import {buildCost, openSession} from '../session.js';
import {after, race, type Task} from '../task.js';
import {type Checkpoint, farApart, unavoidableTracks} from './checkpoints.js';
import {encodeSketch, sketchSize} from './sketch.js';

const mostStations = 6;
const tracksAPair = 3;
const mostTracks = 12;
/** Beyond this, telling the trains apart is a pigeonhole problem that the counting bounds do better. */
const largestSketch = 1_500_000;

/** The stations and, with changes, a few of the tracks that journeys between them cannot avoid. */
function checkpointsFor(quickest: Quickest, stations: readonly number[]): Checkpoint[] {
	if (usefulChanges(quickest.scenario) === 0) return [...stations];
	const tracks = new Set<Checkpoint>();
	const pairs = stations.flatMap((last, k) =>
		stations.slice(0, k).flatMap(first => [
			[first, last],
			[last, first],
		]),
	);
	for (const [from, to] of pairs) {
		const way = unavoidableTracks(quickest, from, to);
		const kept = way.filter(track => tracks.has(track)).length;
		for (let k = kept; k < tracksAPair && way.length > 0 && tracks.size < mostTracks; k++) {
			tracks.add(way[Math.floor(((k + 0.5) * way.length) / tracksAPair)]);
		}
	}
	return [...stations, ...tracks];
}

/** The slots that journeys of these demands can use. */
export const slotsUsedBy = ({timeSlots, timeWindow, travelDuration}: Scenario, demands: readonly Demand[]): number =>
	Math.min(timeSlots, demands.reduce((latest, {window}) => Math.max(latest, window), 0) + timeWindow + travelDuration);

/** Some of the demands that even a sketch of the railway cannot meet; undefined if it meets them all. */
export function* refuteOnSketch(
	scenario: Scenario,
	demands: readonly Demand[],
	context: Context,
): Task<Demand[] | undefined> {
	const stations = [...new Set(demands.flatMap(({from, to}) => [from, to]))];
	const checkpoints = checkpointsFor(new Quickest(scenario), stations);
	const slots = slotsUsedBy(scenario, demands);
	const size = sketchSize(scenario, checkpoints.length, slots);
	if (size > largestSketch) throw new FormulaTooLarge(size);
	yield buildCost(size) / 2;

	const session = yield* openSession(context);
	try {
		const service = encodeSketch(session.formula, scenario, checkpoints, slots);
		// Windows one at a time, so that the refuted demands are early and few.
		const asked: Demand[] = [];
		const stride = Math.max(1, scenario.timeWindow >> 1);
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

/** Every demand between these stations, over a horizon that doubles. */
function* relaxTo(
	scenario: Scenario,
	stations: readonly number[],
	reach: number,
	context: Context,
): Task<Proof | undefined> {
	try {
		for (let latest = reach; ; latest *= 2) {
			const demands = windowStarts(scenario)
				.filter(window => window <= latest)
				.flatMap(window =>
					stations.flatMap(from => stations.filter(to => to !== from).map(to => ({from, to, window}))),
				);
			const refuted = yield* refuteOnSketch(scenario, demands, context);
			if (refuted) return {cause: {kind: 'relaxation'}, demands: refuted.map(rangeOf), rules: timingRules};
			if (latest >= windowsOf(scenario).last) return undefined;
		}
	} catch (error) {
		if (error instanceof FormulaTooLarge) return undefined;
		throw error;
	}
}

/** Sketches of two to six far-apart stations, side by side, the smaller with more of the time. */
export function* refuteByRelaxation(scenario: Scenario, context: Context): Task<Proof | undefined> {
	if (demandCount(scenario) === 0) return undefined;
	const quickest = new Quickest(scenario);
	const stations = farApart(quickest, mostStations);
	const reach = 2 * (Math.min(scenario.timeSlots, farthestPair(quickest).time) + scenario.timeWindow);
	return yield* race(
		stations.slice(1).map((_, k) => ({
			task: after(40 * k, relaxTo(scenario, stations.slice(0, k + 2), reach, context)),
			share: 1 / (k + 1),
		})),
	);
}
