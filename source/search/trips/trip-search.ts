import {checkCost} from '../../check/checker.js';
import {never} from '../../common/arithmetic.js';
import {Random} from '../../common/random.js';
import type {Task} from '../../common/task.js';
import type {Fleet} from '../../model/fleet.js';
import type {Plan} from '../lines/line.js';
import {type RouteMaps, routeMaps} from '../lines/workshop.js';
import {type Aim, periodsFor, wholePeriod} from './aim.js';
import {linesOfRota} from './rota.js';
import {repeatedOver, type Trip} from './trip.js';
import {type Candidate, type Cooling, TripAnnealer} from './trip-annealing.js';
import {Yard} from './yard.js';

/** Moves in a run for each trip of the timetable: at first, and at most. */
const fewestMoves = 100;
const mostMoves = 2000;
/** A plan is written out over the whole period only while that makes no more trips than this. */
const mostTripsRepeated = 150;

/** Says whether a candidate's plan, played out, is a valid timetable. It is told of each that looks better than the last. */
export type Referee = (plan: Plan, trains: Fleet) => boolean;

/** Searches for a low journey time in runs of annealing: some fresh, from the trunk lines or an empty railway, and some from the best so far. */
export class TripSearch {
	best: Candidate | undefined;
	/** Runs so far, and those since the last that found a better timetable. */
	runs = 0;
	idleRuns = 0;
	readonly #random: Random;
	readonly #maps: RouteMaps;
	readonly #annealers = new Map<number, TripAnnealer>();
	/** By period: the best cost that a fresh run has reached. */
	readonly #freshCosts = new Map<number, number>();
	#suggested: {readonly trips: readonly Trip[]; readonly period: number} | undefined;

	constructor(
		private readonly aim: Aim,
		seed: number,
		private readonly referee: Referee,
	) {
		this.#random = new Random(seed);
		this.#maps = routeMaps(aim.model);
	}

	/** The next run starts from these trips, valid or not. */
	suggest(trips: readonly Trip[], period: number): void {
		this.#suggested = {trips, period};
	}

	/** Each period once; then mostly the one that has done best. */
	#freshPeriod(): number {
		const periods = periodsFor(this.aim);
		const reached = (period: number): number => this.#freshCosts.get(period) ?? -1;
		const ranked = periods.sort((a, b) => reached(a) - reached(b));
		return reached(ranked[0]) < 0 ? ranked[0] : (ranked.find(() => this.#random.chance(0.65)) ?? ranked[0]);
	}

	/** The best so far, at times over the whole period, where its trips can be told apart. */
	#bestSoFar({rota: {trips}, period}: Candidate): {trips: readonly Trip[]; period: number} {
		const whole = wholePeriod(this.aim.model);
		const isRepeated =
			whole % period === 0 &&
			(trips.length * whole) / period <= mostTripsRepeated &&
			this.idleRuns > 2 &&
			this.#random.chance(0.4);
		return isRepeated ? {trips: repeatedOver(trips, period, whole), period: whole} : {trips, period};
	}

	#offer(candidate: Candidate | undefined): void {
		if (!candidate || candidate.cost >= (this.best?.cost ?? never) - 1e-9) return;
		const {rota, period} = candidate;
		if (!this.referee({period, lines: linesOfRota(this.aim.model.railway, rota, period)}, rota.trains)) return;
		this.best = candidate;
		this.idleRuns = 0;
	}

	/** Each run is longer than the last, up to a limit; and the longer nothing has come of them, the hotter one may start. */
	#cooling(isWarm: boolean): Cooling {
		const trips = Math.min(20, Math.max(4, this.best?.rota.trips.length ?? 10));
		const doublings = Math.min(5, 2 + this.idleRuns / 3);
		return {
			moves: trips * Math.min(mostMoves, fewestMoves * 1.5 ** this.runs),
			hot: (isWarm ? 0.005 : 0.012) * 2 ** (doublings * this.#random.next()),
		};
	}

	*run(): Task<void> {
		const {aim, best} = this;
		const random = this.#random;
		// Where fresh runs never end in a valid timetable, as on single track, they get fewer turns.
		const freshShare = Math.min(never, ...this.#freshCosts.values()) < never ? 0.45 : 0.2;
		const start = this.#suggested ?? (best && !random.chance(freshShare) ? this.#bestSoFar(best) : undefined);
		const period = start?.period ?? this.#freshPeriod();
		const annealer =
			this.#annealers.get(period) ?? new TripAnnealer(aim, new Yard(aim.model, this.#maps, period, random));
		this.#annealers.set(period, annealer);
		this.#suggested = undefined;
		this.idleRuns++;

		const cooling = this.#cooling(start !== undefined);
		// Playing a plan out and checking it is slow, so records that follow closely on each other wait for the next.
		let [unchecked, offered] = [never, annealer.best];
		const trips = start?.trips ?? (this.runs === 0 || random.chance(0.5) ? annealer.yard.trunkTrips() : []);
		for (const cost of annealer.run(trips, cooling)) {
			unchecked += cost;
			if (annealer.best !== offered && unchecked > 30 * checkCost(aim.model)) {
				[unchecked, offered] = [0, annealer.best];
				this.#offer(offered);
			}
			yield cost;
		}
		this.runs++;
		if (annealer.best !== offered) this.#offer(annealer.best);
		if (!start)
			this.#freshCosts.set(period, Math.min(this.#freshCosts.get(period) ?? never, annealer.best?.cost ?? never));
	}
}
