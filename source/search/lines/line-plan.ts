import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {type Change, changed, type Move} from '../plan/annealing.js';
import {type Circuit, fastCircuitsOf, trainsOn} from '../plan/circuit.js';
import {Coverage, type Shortfall} from '../plan/coverage.js';
import {Occupancy} from '../plan/occupancy.js';

/** What the moves of the search for lines see. `unserved` are the pairs of the plan's shortfall. */
type LineState = {readonly circuits: readonly Circuit[]; readonly unserved: readonly number[]};

export type LineMove = Move<Circuit, LineState>;

/** The circuits being searched, with the counts that say what is wrong with them. */
export class LinePlan {
	circuits: readonly Circuit[] = [];
	readonly coverage: Coverage;
	#before: readonly Circuit[] = [];
	readonly #occupancy: Occupancy;
	/** The circuits in the occupancy. It is brought up to date only when asked for, and most changes are undone before that. */
	#placed: readonly Circuit[] = [];

	constructor(
		readonly model: Model,
		readonly period: number,
	) {
		this.#occupancy = new Occupancy(model.railway, period);
		this.coverage = new Coverage(model, period);
	}

	apply(change: Change<Circuit>): void {
		this.#before = this.circuits;
		this.circuits = changed(this.circuits, change);
	}

	/** Takes back the last change. */
	undo(): void {
		this.circuits = this.#before;
	}

	get occupancy(): Occupancy {
		const [placed, {circuits}] = [this.#placed, this];
		if (placed === circuits) return this.#occupancy;
		for (const circuit of placed) if (!circuits.includes(circuit)) this.#occupancy.apply(circuit, -1);
		for (const circuit of circuits) if (!placed.includes(circuit)) this.#occupancy.apply(circuit, 1);
		this.#placed = circuits;
		return this.#occupancy;
	}

	/** Trains that the circuits need and the fleet lacks. A fast train can run a local. */
	get lacking(): number {
		const {fleet, clock} = this.model;
		const expressSlots = this.circuits.reduce((slots, {express, duration}) => slots + (express ? duration : 0), 0);
		const short = Math.max(0, trainsOn(this) - fleetSize(fleet), expressSlots / this.period - fleet.fast);
		const mayHaveToMix = short === 0 && clock.repeats && fleet.slow > 0 && fleet.fast > 0;
		return mayHaveToMix && !fastCircuitsOf(fleet, this) ? 1 : short;
	}

	get spares(): number {
		return Math.max(0, fleetSize(this.model.fleet) - trainsOn(this));
	}

	/** Whether the plan obeys every operating rule. */
	get operable(): boolean {
		return this.lacking === 0 && this.occupancy.crowding === 0 && this.occupancy.homeless(this.spares) === 0;
	}

	shortfall(): Shortfall {
		return this.coverage.of(this.circuits);
	}
}
