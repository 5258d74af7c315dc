import {never, sum} from '../../common/arithmetic.js';
import type {Task} from '../../common/task.js';
import {toMinutes} from '../../model/clock.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {linksOf, shortestRounds} from '../counting/rounds.js';
import {Frequencies} from './frequencies.js';
import {meanWait, type Waiting, waitingOf} from './waits.js';

/** Passes for a floor within a few thousandths of the best that this argument gives, and for one within a hundredth. */
const finePasses = 100;
export const roughPasses = 25;
/** Steps for the prices, which are cheap, between two checks of them, which are not. */
const shiftsAPass = 8;
/** How quickly passengers are moved to their longest wait. Any pace is sound; it affects only how soon the floor rises. */
const pace = 1.5;
/** Prices are also tried at these fractions, which does better where whole runs leave some of the fleet idle. */
const discounts = [1, 0.8, 0.5, 0];

/** For each party, how its passengers are split over its waits. Any split is sound; the longest wait is the one that binds. */
class Split {
	/** By wait: the share of all passengers that is counted there. */
	readonly weights: Float64Array;
	readonly #parts: Float64Array[];

	constructor(private readonly waiting: Waiting) {
		this.weights = new Float64Array(waiting.waits.length);
		this.#parts = waiting.parties.map(({waits}) => new Float64Array(waits.length).fill(1));
		this.lean(new Float64Array(waiting.waits.length).fill(1));
	}

	/** Multiplies each part by its wait's factor. */
	lean(factors: Float64Array): void {
		this.weights.fill(0);
		for (const [p, {share, waits}] of this.waiting.parties.entries()) {
			const parts = this.#parts[p];
			let total = 0;
			for (let k = 0; k < waits.length; k++) {
				parts[k] = parts[k] * factors[waits[k]] + 1e-9;
				total += parts[k];
			}
			for (let k = 0; k < waits.length; k++) {
				parts[k] /= total;
				this.weights[waits[k]] += share * parts[k];
			}
		}
	}
}

/** By discount: the sum over the gates of the least that each can cost, in waiting and in runs bought at its price. */
function leastOutlays(
	{waits, gates}: Waiting,
	weights: Float64Array,
	prices: Float64Array,
	mostRuns: readonly number[],
	period: number,
): number[] {
	const waited = gates.map((_, gate) => new Float64Array(mostRuns[gate] + 1));
	for (const [k, {gate, wayRound}] of waits.entries()) {
		for (let runs = 0; runs <= mostRuns[gate]; runs++)
			waited[gate][runs] += weights[k] * meanWait(runs, wayRound, period);
	}
	return discounts.map(discount =>
		waited.reduce(
			(sum, byRuns, gate) =>
				sum + byRuns.reduce((least, wait, runs) => Math.min(least, wait + runs * discount * prices[gate]), never),
			0,
		),
	);
}

/**
 * Tells of ever higher floors, in minutes, under the journey time of every repeating timetable with this fleet or a smaller
 * one: riding, plus the waiting that its train-minutes cannot avoid. docs/journey-time.md has the argument.
 */
export function* journeyTimeFloor(model: Model, report: (minutes: number) => void, passes = finePasses): Task<void> {
	const {railway, fleet, clock} = model;
	const period = clock.slots;
	const waiting = yield* waitingOf(model);
	const links = linksOf(model);
	const rounds = shortestRounds(railway.tracks.length, links);
	// From one run over a track to its train's next is a round, and more than a run in each slot saves nothing.
	const mostOn = (track: number): number =>
		Math.floor((fleetSize(fleet) * period) / (rounds[track]?.slots ?? Number.POSITIVE_INFINITY));
	const mostRuns = waiting.gates.map(tracks => Math.min(period, sum(tracks.map(mostOn))));
	const existing = rounds.filter(round => round !== undefined);
	const frequencies = new Frequencies(model, waiting, links, existing);
	const split = new Split(waiting);
	const size = waiting.parties.reduce((sum, {waits}) => sum + waits.length, 0) + 100 * waiting.waits.length;

	let best = -1;
	for (let pass = 0; pass < passes; pass++) {
		for (let k = 0; k < shiftsAPass; k++) frequencies.shift(split.weights);
		const earnings = frequencies.earnings();
		const outlays = leastOutlays(waiting, split.weights, frequencies.prices, mostRuns, period);
		const floor = Math.max(0, ...discounts.map((discount, k) => outlays[k] - discount * earnings));
		if (floor > best) {
			best = floor;
			report(toMinutes(clock, waiting.riding + floor));
		}
		const now = Float64Array.from(waiting.waits, ({gate, wayRound}) =>
			meanWait(Math.min(mostRuns[gate], frequencies.runs[gate]), wayRound, period),
		);
		const mean = now.reduce((sum, wait, k) => sum + wait * split.weights[k], 1e-9);
		split.lean(now.map(wait => Math.exp(pace * Math.min(4, wait / mean))));
		yield size / 1e5;
	}
}
