import {type TrainType, trainTypes} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {everyPlace, isStation, type Place, placeName} from '../model/network.js';
import type {Railway} from '../model/railway.js';
import type {BlamedRule} from '../model/rules/rule.js';
import {type Timetable, timetableOf} from '../model/timetable.js';
import {type Formula, type Literal, no, yes} from './formula.js';

export type Style = 'literal' | 'exact';

export type PositionOptions = {
	readonly style: Style;
	/** A literal that switches each blamable rule on; without this, all are on. */
	readonly guard?: (rule: BlamedRule) => Literal;
	/** The only places that a train may take in a slot; undefined for any. */
	readonly allowed?: (train: number, slot: number) => readonly Place[] | undefined;
};

/** The variables that say where each train is, which every rule is written over. */
export class Positions {
	readonly railway: Railway;
	readonly slots: number;
	readonly types: readonly TrainType[];
	readonly style: Style;
	readonly guard: (rule: BlamedRule) => Literal;
	/** Whether rules can be switched off, so that no rule's clauses may take another rule for granted. */
	readonly guarded: boolean;
	/** Whether trains of one type are still alike, with none tied to places of its own. */
	readonly interchangeable: boolean;
	readonly #literals: Int32Array;

	constructor(
		readonly formula: Formula,
		readonly model: Model,
		{style, guard, allowed}: PositionOptions,
	) {
		this.railway = model.railway;
		this.slots = model.clock.slots;
		this.types = trainTypes(model.fleet);
		this.style = style;
		this.guard = guard ?? (() => yes);
		this.guarded = guard !== undefined;
		this.interchangeable = allowed === undefined;
		const everywhere = everyPlace(this.railway);
		this.#literals = new Int32Array(this.types.length * this.slots * everywhere.length).fill(no);
		this.forEachSlot((train, slot) => {
			const places = allowed?.(train, slot) ?? everywhere;
			for (const place of places) {
				const literal = places.length === 1 ? yes : formula.variable(formula.named && this.#name(train, slot, place));
				this.#literals[this.#rowStart(train, slot) + place] = literal;
			}
		});
	}

	#rowStart(train: number, slot: number): number {
		return (train * this.slots + slot) * this.railway.placeCount;
	}

	trainName(train: number): string {
		const {fast} = this.model.fleet;
		return train < fast ? `F${train + 1}` : `S${train - fast + 1}`;
	}

	#name(train: number, slot: number, place: Place): string {
		const kind = isStation(this.railway, place) ? 'inStation' : 'onSegment';
		return `${kind}(${this.trainName(train)}, ${slot}, ${placeName(this.railway, place)})`;
	}

	/** Whether the timetable has this slot. */
	has(slot: number): boolean {
		return slot >= 0 && slot < this.slots;
	}

	at(train: number, slot: number, place: Place): Literal {
		return this.#literals[this.#rowStart(train, slot) + place];
	}

	/** By place. */
	row(train: number, slot: number): Literal[] {
		const start = this.#rowStart(train, slot);
		return Array.from(this.#literals.subarray(start, start + this.railway.placeCount));
	}

	/** By train. */
	column(slot: number, place: Place): Literal[] {
		return this.types.map((_, train) => this.at(train, slot, place));
	}

	forEachSlot(visit: (train: number, slot: number) => void): void {
		for (let train = 0; train < this.types.length; train++) {
			for (let slot = 0; slot < this.slots; slot++) visit(train, slot);
		}
	}

	/** Visits each (train, slot, place) that is not ruled out from the start. */
	forEachOpen(visit: (train: number, slot: number, place: Place, literal: Literal) => void): void {
		this.forEachSlot((train, slot) => {
			for (let place = 0; place < this.railway.placeCount; place++) {
				const literal = this.at(train, slot, place);
				if (literal !== no) visit(train, slot, place, literal);
			}
		});
	}

	decode(value: (literal: Literal) => boolean): Timetable {
		const placesOf = (train: number): Place[] =>
			Array.from({length: this.slots}, (_, slot) =>
				this.row(train, slot).findIndex(literal => literal !== no && value(literal)),
			);
		return timetableOf(this.types.map((type, train) => ({type, places: placesOf(train)})));
	}
}
