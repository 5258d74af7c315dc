import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Place} from '../../model/network.js';
import {Coverage, type Shortfall} from './coverage.js';
import type {Line} from './line.js';
import {Occupancy} from './occupancy.js';
import {fastLinesOf} from './rostering.js';

/** Lines to take off the plan, and lines to put on it. */
export type Change = {readonly off: readonly Line[]; readonly on: readonly Line[]};

/** The plan being searched, with the counts that say what is wrong with it. */
export class Board {
	lines: readonly Line[] = [];
	readonly #occupancy: Occupancy;
	/** The last change, until the occupancy is asked for. Most changes are undone before that. */
	#unplaced: Change | undefined;
	readonly #coverage: Coverage;
	#trains = 0;
	#expresses = 0;

	constructor(
		readonly model: Model,
		readonly period: number,
	) {
		this.#occupancy = new Occupancy(model.railway, period);
		this.#coverage = new Coverage(model, period);
	}

	#count(line: Line, sign: 1 | -1): void {
		const trains = (sign * line.circuit.duration) / this.period;
		this.#trains += trains;
		if (line.circuit.express) this.#expresses += trains;
	}

	#exchange(off: readonly Line[], on: readonly Line[]): void {
		for (const line of off) this.#count(line, -1);
		for (const line of on) this.#count(line, 1);
		const lines = this.lines.filter(line => !off.includes(line));
		for (const line of on) lines.push(line);
		this.lines = lines;
	}

	#placed(): Occupancy {
		if (this.#unplaced) {
			for (const line of this.#unplaced.off) this.#occupancy.apply(line, -1);
			for (const line of this.#unplaced.on) this.#occupancy.apply(line, 1);
			this.#unplaced = undefined;
		}
		return this.#occupancy;
	}

	apply(change: Change): void {
		this.#placed();
		this.#unplaced = change;
		this.#exchange(change.off, change.on);
	}

	undo(change: Change): void {
		if (change === this.#unplaced) {
			this.#unplaced = undefined;
			this.#exchange(change.on, change.off);
		} else {
			this.apply({off: change.on, on: change.off});
		}
	}

	get crowding(): number {
		return this.#placed().crowding;
	}

	/** Trains that the lines need and the fleet lacks. A fast train can run a local line. */
	get lacking(): number {
		const {fleet, clock} = this.model;
		const short = Math.max(0, this.#trains - fleetSize(fleet), this.#expresses - fleet.fast);
		const mayHaveToMix = short === 0 && clock.repeats && fleet.slow > 0 && fleet.fast > 0;
		return mayHaveToMix && !fastLinesOf(fleet, this) ? 1 : short;
	}

	get spares(): number {
		return Math.max(0, fleetSize(this.model.fleet) - this.#trains);
	}

	parkingRoom(place: Place): number {
		return this.#placed().parkingRoom(place);
	}

	get homeless(): number {
		return this.#placed().homeless(this.spares);
	}

	/** Whether the plan obeys every operating rule. */
	get operable(): boolean {
		return this.crowding === 0 && this.lacking === 0 && this.homeless === 0;
	}

	shortfall(): Shortfall {
		return this.#coverage.of(this.lines);
	}

	/** An estimate, in milliseconds, of all the judging of service so far. */
	get effort(): number {
		return (this.#coverage.work * (this.model.railway.stations.length + 12)) / 4e5;
	}
}
