import {modulo} from '../../common/arithmetic.js';
import {remember} from '../../common/collections.js';
import type {Task} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import {allFlows, type Model, tripsIn} from '../../model/model.js';
import {type Annealable, anneal, type Change, type Cooling, changed} from '../plan/annealing.js';
import {Coverage, costOfShortfall} from '../plan/coverage.js';
import {JourneyTable} from '../plan/journey-table.js';
import {Occupancy} from '../plan/occupancy.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {type Leg, type LegPlan, retimedLeg} from './legs.js';
import {type Faults, Prices} from './prices.js';
import {openLine, routeMoves} from './rerouting.js';
import {timingMoves} from './retiming.js';
import {circuitsOf, oneWayLegs, type Roster, rosterOf} from './roster.js';

/** The share of moves that change routes. Fewer than half, since each new route needs several to find its times. */
const routeShare = 0.45;
/** New routes are given this many other times while they are in the way, which is cheap beside judging them. */
const timesTried = 4;
/** After a promise was found broken, promises are checked for this many more moves, to lead the search away. */
const wariness = 60;
/** The scale is set for a plan of so many legs. The more there are, the smaller a part of the whole each is. */
const usualLegs = 10;
/** Slots for each train, so that of two plans that are as good, the one with fewer trains wins. */
const tieBreak = 1e-8;
/** As a share of the waiting: what a leg with no leg back must save. It is small, so that tidy lines cost little. */
const oneWayCost = 0.015;
/** Few stay aboard a train that turns back in order to change further on than this. */
const stopsPastTurn = 3;

export type Preferences = {
	/** Whether the trains that no leg needs must find a place to stand. Otherwise they are left out. */
	readonly keepsFleet: boolean;
	/** Whether a little journey time may be given up for lines that run out and back. */
	readonly prefersLines?: boolean;
};

/** Guesses at the two parts of a good journey time, in slots. */
export type Estimates = {readonly riding: number; readonly waiting: number};

/** A valid plan, as far as one period shows, and its journey time in slots. */
export type Candidate = LegPlan & {readonly roster: Roster; readonly cost: number};

/** By origin × stations + destination: the pair's share of all trips. */
export const sharesOfTrips = remember((model: Model): Float64Array => {
	const [flows, count] = [allFlows(model), model.railway.stations.length];
	const [shares, total] = [new Float64Array(count ** 2), tripsIn(flows)];
	for (const {from, to, trips} of flows) shares[from * count + to] = trips / total;
	return shares;
});

/** Anneals the legs of one period on journey time. Its temperatures are shares of the prices' scale. */
export class LegAnnealing implements Annealable<Leg> {
	/** The best of the current run. */
	best: Candidate | undefined;
	readonly #table: JourneyTable;
	readonly #coverage: Coverage;
	readonly #occupancy: Occupancy;
	readonly #prices: Prices;
	#roster: Roster;
	/** The journey time and the faults of the plan that was last kept. */
	#journey = 0;
	#faults: Faults = {trains: 0, crowding: 0, promises: 0};
	#reroutes = false;
	#wary = 0;
	#movesInRun = 0;

	constructor(
		private readonly builder: RouteBuilder,
		private readonly goal: Preferences & Estimates,
	) {
		const {model, railway, period} = builder;
		const {changes, changePenalty} = model.ridership;
		this.#table = new JourneyTable(railway, period, {changes, changePenalty, stopsPastTurn});
		this.#coverage = new Coverage(model, period);
		this.#occupancy = new Occupancy(railway, period);
		this.#prices = new Prices(goal.waiting);
		this.#roster = rosterOf(railway, [], period);
	}

	#hold(legs: readonly Leg[], roster: Roster, sign: 1 | -1): void {
		for (const {steps, start} of legs) this.#occupancy.travel(steps, start, undefined, sign);
		for (let k = 0; k < roster.legs.length; k++) {
			const {steps, start} = roster.legs[k];
			const since = modulo(start - roster.layover[k], this.builder.period);
			this.#occupancy.hold(this.builder.stationOf(steps[0]), since, roster.layover[k], sign);
		}
	}

	/** Returns a function that takes the change back. */
	#apply(change: Change<Leg>): () => void {
		const before = this.#roster;
		const become = (roster: Roster, off: readonly Leg[], on: readonly Leg[]): void => {
			this.#hold(off, this.#roster, -1);
			this.#hold(on, roster, 1);
			this.#roster = roster;
		};
		become(rosterOf(this.builder.railway, changed(before.legs, change), this.builder.period), change.off, change.on);
		return () => become(before, change.on, change.off);
	}

	#operatingFaults(): Faults {
		const [{trains}, {fleet}] = [this.#roster, this.builder.model];
		const lacking = Math.max(0, trains.slow - fleet.slow) + Math.max(0, trains.fast - fleet.fast);
		const homeless = this.goal.keepsFleet ? this.#occupancy.homeless(fleetSize(fleet) - fleetSize(trains)) : 0;
		return {trains: lacking + homeless, crowding: this.#occupancy.crowding, promises: 0};
	}

	/** Applies a change of routes, and tries other times for its legs while they add to the crowding. */
	#fitIn(first: Change<Leg>): () => void {
		const {random, period} = this.builder;
		let [change, undo] = [first, this.#apply(first)];
		for (let tried = 0; tried < timesTried && change.on.length > 0; tried++) {
			if (this.#occupancy.crowding <= this.#faults.crowding) break;
			const cost = this.#prices.of(this.#operatingFaults());
			const k = random.below(change.on.length);
			const other = {...change, on: change.on.with(k, retimedLeg(this.builder, change.on[k], random.below(period)))};
			undo();
			undo = this.#apply(other);
			if (this.#prices.of(this.#operatingFaults()) <= cost) {
				change = other;
			} else {
				undo();
				undo = this.#apply(change);
			}
		}
		return undo;
	}

	/** Keeps the plan's journey time and faults as the current ones, if together they cost no more than the ceiling. */
	#keepWithin(ceiling: number, faults: Faults): boolean {
		const {model, railway, period} = this.builder;
		const roster = this.#roster;
		const circuits = circuitsOf(railway, roster, period);
		const oddness = this.goal.prefersLines ? oneWayCost * this.goal.waiting * oneWayLegs(railway, roster) : 0;
		const mean = this.#table.fill(circuits).meanCost(sharesOfTrips(model), model.ridership.mostCost);
		const journey = mean + oddness + tieBreak * fleetSize(roster.trains);
		const operating = this.#prices.of(faults);

		// Promises seldom bind on a good plan, and are dear to check. So only records are checked, unless one has just failed.
		const isRecord = operating === 0 && journey < (this.best?.cost ?? Number.POSITIVE_INFINITY) - 1e-9;
		let promises = 0;
		if (isRecord || (this.#wary > 0 && journey + operating <= ceiling)) {
			promises = costOfShortfall(this.#coverage.of(circuits));
			this.#wary = promises > 0 ? wariness : this.#wary - 1;
			if (isRecord && promises === 0) this.best = {legs: roster.legs, period, roster, cost: journey};
		}
		const all = {trains: faults.trains, crowding: faults.crowding, promises};
		if (journey + this.#prices.of(all) > ceiling) return false;
		[this.#journey, this.#faults] = [journey, all];
		return true;
	}

	propose(): Change<Leg> | undefined {
		const {random} = this.builder;
		this.#reroutes = random.chance(routeShare);
		const move = this.#roster.legs.length > 0 ? random.pick(this.#reroutes ? routeMoves : timingMoves) : openLine;
		return move(this.builder, this.#roster);
	}

	tryOut(change: Change<Leg>, allowance: number, temperature: number): boolean {
		const prices = this.#prices;
		const ceiling = this.#journey + prices.of(this.#faults) + allowance * prices.scale;
		const undo = this.#reroutes ? this.#fitIn(change) : this.#apply(change);
		// Journey time is the dear part, and is left out where no likely gain could pay for the faults.
		const faults = this.#operatingFaults();
		const likelyGain =
			3 * temperature * prices.scale + prices.of({trains: Number(this.#reroutes), crowding: 0, promises: 0});
		const atBest = Math.min(this.#journey - likelyGain, this.goal.riding + 4 * this.goal.waiting) + prices.of(faults);
		if (atBest > ceiling || !this.#keepWithin(ceiling, faults)) undo();
		return false;
	}

	#rescale(): void {
		this.#prices.scale = (this.goal.waiting * usualLegs) / Math.max(4, this.#roster.legs.length);
	}

	afterMoves(count: number): number {
		// A short run has less time to find its prices.
		this.#prices.adapt(this.#faults, Math.max(0.02, (6 * count) / this.#movesInRun));
		this.#rescale();
		const {work} = this.#table;
		this.#table.work = 0;
		return work / 3e5 + count * (0.02 + this.#roster.legs.length ** 2 / 2e4);
	}

	*run(start: readonly Leg[], cooling: Cooling): Task<void> {
		this.#apply({off: this.#roster.legs, on: start});
		[this.best, this.#wary, this.#movesInRun] = [undefined, 1, cooling.moves];
		this.#rescale();
		this.#keepWithin(Number.POSITIVE_INFINITY, this.#operatingFaults());
		yield* anneal(this, cooling, this.builder.random);
	}
}
