import {checkCost} from '../../check/checker.js';
import {never, sum} from '../../common/arithmetic.js';
import {numbersFrom} from '../../common/collections.js';
import {Random} from '../../common/random.js';
import type {Task} from '../../common/task.js';
import {type Fleet, fleetSize} from '../../model/fleet.js';
import {allFlows, type Model, tripsIn} from '../../model/model.js';
import {mostOver, shortestWindow} from '../../model/promises.js';
import {Quickest} from '../../model/quickest.js';
import {runMinutes} from '../../proofs/counting/gates.js';
import type {Cooling} from '../plan/annealing.js';
import type {Plan} from '../plan/circuit.js';
import {RouteBuilder} from '../plan/route-builder.js';
import {trunkLines} from '../plan/trunks.js';
import {type Candidate, type Estimates, LegAnnealing, type Preferences} from './leg-annealing.js';
import {type LegPlan, outAndBack, repeatedOver} from './legs.js';
import {circuitsOf} from './roster.js';

/** Moves in a run for each leg: few at first, for an early answer, and never so many that restarts become rare. */
const fewestMoves = 100;
const mostMoves = 2000;
/** The last temperature of a run, as a share of the scale: so low that hardly any loss is accepted. */
const cold = 0.0003;
/** A plan is written out over the whole period only up to so many legs, since rostering takes their square. */
const mostLegsRepeated = 150;
/** Periods tried besides the timetable's own. Each costs a fresh run before any is preferred. */
const mostPeriods = 4;
/** Slots of waiting that changes add, at a guess. */
const changing = 2;

/** Riding at the quickest; and the waiting if the fleet were spread evenly over every track, with a little for changes. */
function estimatesFor(model: Model): Estimates {
	const {ridership, fleet, clock} = model;
	const quickest = new Quickest(model);
	const flows = allFlows(model);
	const ridden = sum(
		flows.map(({from, to, trips}) => trips * Math.min(ridership.mostCost, quickest.between(from, to))),
	);
	const interval = Math.min(clock.slots, sum(runMinutes(quickest)) / fleetSize(fleet));
	return {riding: ridden / tripsIn(flows), waiting: interval / 2 + changing};
}

/** The longest period of a plan: the timetable's own, or else the longest window. */
const wholePeriod = ({clock, promises}: Model): number =>
	clock.repeats ? clock.slots : mostOver(promises, ({windows}) => windows.length);

/**
 * The periods to search: the whole one, and those of its divisors that are nearest to a likely interval: twice the even one, since lines share track. A plan
 * of a shorter period is quicker to search, and has even intervals.
 */
function periodsFor(model: Model, {waiting}: Estimates): number[] {
	const whole = wholePeriod(model);
	const wanted = Math.min(shortestWindow(model.promises), 4 * (waiting - changing));
	const remoteness = (period: number): number => Math.abs(Math.log(period / wanted));
	const divisors = numbersFrom(1, whole).filter(period => whole % period === 0);
	const near = divisors
		.sort((a, b) => remoteness(a) - remoteness(b))
		.filter((period, k) => k === 0 || remoteness(period) < Math.log(2.1));
	return [...new Set([...near.slice(0, mostPeriods), whole])];
}

/** Searches for a low journey time in runs of annealing: some fresh, from the trunk lines or an empty railway, and some from the best so far. */
export class LegSearch {
	best: Candidate | undefined;
	/** Runs so far, and those since the last that found a better timetable. */
	runs = 0;
	idleRuns = 0;
	/** What the next run starts from, valid or not. */
	suggested: LegPlan | undefined;
	readonly #goal: Preferences & Estimates;
	readonly #random: Random;
	/** By period, each with the prices that it has learnt. */
	readonly #annealings = new Map<number, LegAnnealing>();
	/** By period: the best cost that a fresh run has reached. */
	readonly #freshCosts = new Map<number, number>();

	/** `isValid` is told of each plan that looks better than the last, and says whether it is a valid timetable when played out. */
	constructor(
		private readonly model: Model,
		{seed, ...preferences}: Preferences & {readonly seed: number},
		private readonly isValid: (plan: Plan, trains: Fleet) => boolean,
	) {
		this.#goal = {...preferences, ...estimatesFor(model)};
		this.#random = new Random(seed);
	}

	/** Each period once; then mostly the one that has done best. */
	#freshPeriod(): number {
		const reached = (period: number): number => this.#freshCosts.get(period) ?? -1;
		const ranked = periodsFor(this.model, this.#goal).sort((a, b) => reached(a) - reached(b));
		return reached(ranked[0]) < 0 ? ranked[0] : (ranked.find(() => this.#random.chance(0.65)) ?? ranked[0]);
	}

	/** The best so far, at times over the whole period, where its legs can be told apart. */
	#bestSoFar(best: LegPlan): LegPlan {
		const whole = wholePeriod(this.model);
		const canRepeat = whole % best.period === 0 && (best.legs.length * whole) / best.period <= mostLegsRepeated;
		return canRepeat && this.idleRuns > 2 && this.#random.chance(0.4) ? repeatedOver(best, whole) : best;
	}

	#offer(candidate: Candidate | undefined): void {
		if (!candidate || candidate.cost >= (this.best?.cost ?? never) - 1e-9) return;
		const {roster, period} = candidate;
		if (!this.isValid({period, circuits: circuitsOf(this.model.railway, roster, period)}, roster.trains)) return;
		this.best = candidate;
		this.idleRuns = 0;
	}

	/** Each run is longer than the last, up to a limit; and the longer nothing has come of them, the hotter one may start. */
	#cooling(isWarm: boolean): Cooling {
		const legs = Math.min(20, Math.max(4, this.best?.legs.length ?? 10));
		const doublings = Math.min(5, 2 + this.idleRuns / 3);
		const hot = (isWarm ? 0.005 : 0.012) * 2 ** (doublings * this.#random.next());
		return {moves: legs * Math.min(mostMoves, fewestMoves * 1.5 ** this.runs), hot, cold};
	}

	*run(): Task<void> {
		const {model, best} = this;
		const random = this.#random;
		// Where fresh runs never end in a valid timetable, as on single track, they get fewer turns.
		const freshShare = Math.min(never, ...this.#freshCosts.values()) < never ? 0.45 : 0.2;
		const start = this.suggested ?? (best && !random.chance(freshShare) ? this.#bestSoFar(best) : undefined);
		const period = start?.period ?? this.#freshPeriod();
		const builder = new RouteBuilder(model, period, random);
		const annealing = this.#annealings.get(period) ?? new LegAnnealing(builder, this.#goal);
		this.#annealings.set(period, annealing);
		this.suggested = undefined;
		this.idleRuns++;

		const trunks = !start && (this.runs === 0 || random.chance(0.5)) ? trunkLines(builder.maps.slow) : [];
		const legs = start?.legs ?? trunks.flatMap(ends => outAndBack(builder, ends) ?? []);
		// Playing a plan out and checking it is slow, so records that follow closely on each other wait for the next.
		let [unchecked, offered] = [never, annealing.best];
		for (const cost of annealing.run(legs, this.#cooling(start !== undefined))) {
			unchecked += cost;
			if (annealing.best !== offered && unchecked > 30 * checkCost(model)) {
				[unchecked, offered] = [0, annealing.best];
				this.#offer(offered);
			}
			yield cost;
		}
		this.runs++;
		if (annealing.best !== offered) this.#offer(annealing.best);
		if (!start)
			this.#freshCosts.set(period, Math.min(this.#freshCosts.get(period) ?? never, annealing.best?.cost ?? never));
	}
}
