import type {Task} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import {Coverage} from '../lines/coverage.js';
import type {Aim} from './aim.js';
import {PassengerCosts} from './passenger-costs.js';
import {type Faults, Prices} from './prices.js';
import {routeMoves, timingMoves} from './repertoire.js';
import {oneWayTrips, type Rota} from './rota.js';
import {openLine} from './route-moves.js';
import type {Trip} from './trip.js';
import {TripBoard, type TripChange} from './trip-board.js';
import type {Yard} from './yard.js';

const routeShare = 0.45;
/** New routes are given this many other times, while they are in the way. */
const timesTried = 4;
const movesASlice = 40;
/** The last temperature of a run, as a share of the scale. */
const cold = 0.0003;
/** After a promise was found broken, promises are checked for this many more moves. */
const wariness = 60;
/** The scale is set for a timetable of so many trips. The more there are, the smaller a part of the whole each is. */
const usualTrips = 10;
/** Slots for each train, so that of two timetables that are as good, the one with fewer trains wins. */
const tieBreak = 1e-8;
/** As a share of the waiting: what a trip with no trip back must save, where lines are preferred. */
const oneWayCost = 0.015;

/** One run of the annealer. `hot` is its first temperature, as a share of the scale. */
export type Cooling = {readonly moves: number; readonly hot: number};

/** A valid timetable, as far as one period shows, and its journey time in slots. */
export type Candidate = {readonly rota: Rota; readonly period: number; readonly cost: number};

/** Anneals the trips of one period on journey time. */
export class TripAnnealer {
	readonly #costs: PassengerCosts;
	readonly #coverage: Coverage;
	readonly #prices: Prices;
	#board: TripBoard;
	#journey = 0;
	#unkept = 0;
	#wary = 0;
	/** The best of the current run. */
	best: Candidate | undefined;

	constructor(
		private readonly aim: Aim,
		readonly yard: Yard,
	) {
		this.#costs = new PassengerCosts(aim.model, yard.period);
		this.#coverage = new Coverage(aim.model, yard.period);
		this.#prices = new Prices(aim.waiting);
		this.#board = new TripBoard(aim.model, yard.period);
	}

	#journeyTime(): number {
		const {rota} = this.#board;
		const {model, waiting, prefersLines} = this.aim;
		const oddness = prefersLines ? oneWayCost * waiting * oneWayTrips(model.railway, rota) : 0;
		return this.#costs.of(rota) + oddness + tieBreak * fleetSize(rota.trains);
	}

	#faults(promises: number): Faults {
		const board = this.#board;
		return {trains: board.lacking + (this.aim.keepsFleet ? board.homeless : 0), crowding: board.crowding, promises};
	}

	#operatingCost(): number {
		return this.#prices.of(this.#faults(0));
	}

	/** Applies a change of routes, and tries other times for its trips while they add to the crowding. */
	#fitIn(first: TripChange): void {
		const {yard} = this;
		const board = this.#board;
		const {crowding} = board;
		board.apply(first);
		for (
			let tried = 0, change = first;
			tried < timesTried && change.on.length > 0 && board.crowding > crowding;
			tried++
		) {
			const cost = this.#operatingCost();
			const k = yard.random.below(change.on.length);
			const other = {...change, on: change.on.with(k, yard.shifted(change.on[k], yard.random.below(yard.period)))};
			board.applyInstead(other);
			if (this.#operatingCost() <= cost) change = other;
			else board.applyInstead(change);
		}
	}

	/** Promises seldom bind on a good timetable, and are dear to check. So only records are checked, unless one has just failed. */
	#checkPromises(journey: number, isOperable: boolean, mayBeKept: boolean): number {
		const isRecord = isOperable && journey < (this.best?.cost ?? Number.POSITIVE_INFINITY) - 1e-9;
		if (!isRecord && !(this.#wary > 0 && mayBeKept)) return 0;
		const {weight} = this.#coverage.of(this.#board.plan.lines);
		this.#wary = weight > 0 ? wariness : this.#wary - 1;
		if (isRecord && weight === 0) this.best = {rota: this.#board.rota, period: this.yard.period, cost: journey};
		return weight ** 0.6;
	}

	#tryMove(temperature: number): void {
		const {yard, aim} = this;
		const [board, prices] = [this.#board, this.#prices];
		const reroutes = yard.random.chance(routeShare);
		const change =
			board.rota.trips.length > 0
				? yard.random.pick(reroutes ? routeMoves : timingMoves)(yard, board.rota)
				: openLine(yard);
		if (!change) return;
		// A move is kept if the cost stays under this: always when it gains, and the hotter, the likelier when it loses.
		const ceiling = this.#journey + prices.of(this.#faults(this.#unkept)) - temperature * Math.log(yard.random.next());
		if (reroutes) this.#fitIn(change);
		else board.apply(change);

		// Journey time is the dear part, and is left out where no likely gain could pay for the faults.
		const operating = this.#operatingCost();
		const likelyGain = 3 * temperature + prices.of({trains: Number(reroutes), crowding: 0, promises: 0});
		if (Math.min(this.#journey - likelyGain, aim.riding + 4 * aim.waiting) + operating <= ceiling) {
			const journey = this.#journeyTime();
			const unkept = this.#checkPromises(journey, operating === 0, journey + operating <= ceiling);
			if (journey + prices.of(this.#faults(unkept)) <= ceiling) {
				[this.#journey, this.#unkept] = [journey, unkept];
				return;
			}
		}
		board.undo();
	}

	*run(start: readonly Trip[], {moves, hot}: Cooling): Task<void> {
		const board = new TripBoard(this.aim.model, this.yard.period);
		board.apply({off: [], on: start});
		[this.#board, this.best, this.#wary] = [board, undefined, 1];
		this.#journey = this.#journeyTime();
		this.#unkept = this.#checkPromises(this.#journey, this.#operatingCost() === 0, true);
		for (let made = 0; made < moves; made += movesASlice) {
			const trips = board.rota.trips.length;
			this.#prices.scale = (this.aim.waiting * usualTrips) / Math.max(4, trips);
			const temperature = this.#prices.scale * hot * (cold / hot) ** (made / moves);
			const work = this.#costs.work;
			for (let k = 0; k < movesASlice; k++) this.#tryMove(temperature);
			// A short run has less time to find its prices.
			this.#prices.adapt(this.#faults(this.#unkept), Math.max(0.02, (6 * movesASlice) / moves));
			yield (this.#costs.work - work) / 3e5 + movesASlice * (0.02 + trips ** 2 / 2e4);
		}
	}
}
