import {trainName} from '../../answers/formula-samples.js';
import type {Style} from '../../answers/formula-size.js';
import type {BlamedRule} from '../../check/rules/rule.js';
import {type TrainType, trainTypes} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {everyPlace, isStation, type Place, placeName} from '../../model/network.js';
import {type Positions, positionsOf} from '../../model/positions.js';
import type {Railway} from '../../model/railway.js';
import {type Formula, type Literal, no, yes} from '../cnf/formula.js';
import {type ByTrainAndSlot, type Meanings, Succession} from './succession.js';

export type PositionOptions = {
	readonly style: Style;
	/** A literal that switches each blamable rule on; without this, all are on. */
	readonly guard?: (rule: BlamedRule) => Literal;
	/** The only places that a train may take in a slot; undefined for any. */
	readonly allowed?: (train: number, slot: number) => readonly Place[] | undefined;
};

type Visitor = (train: number, slot: number, place: Place, literal: Literal) => void;

/** The variables that say where each train is, which every rule is written over. */
export class PositionVariables {
	readonly railway: Railway;
	readonly slots: number;
	readonly types: readonly TrainType[];
	readonly style: Style;
	readonly guard: (rule: BlamedRule) => Literal;
	/** Whether rules can be switched off, so that no rule's clauses may take another rule for granted. */
	readonly guarded: boolean;
	/** Whether trains of one type are still alike, with none tied to places of its own. */
	readonly interchangeable: boolean;
	/** Present where the timetable repeats. */
	readonly succession: Succession | undefined;
	readonly #literals: Int32Array;
	/** By place: the literals of the slots after the period, made when first wanted. */
	readonly #later: ByTrainAndSlot[] = [];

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
		this.succession = model.clock.repeats
			? new Succession(formula, this.types, this.slots, t => this.trainName(t))
			: undefined;
	}

	#rowStart(train: number, slot: number): number {
		return (train * this.slots + slot) * this.railway.placeCount;
	}

	trainName(train: number): string {
		return trainName(this.model.fleet, train);
	}

	#name(train: number, slot: number, place: Place): string {
		const kind = isStation(this.railway, place) ? 'inStation' : 'onSegment';
		return `${kind}(${this.trainName(train)}, ${slot}, ${placeName(this.railway, place)})`;
	}

	/** Whether the timetable has this slot. One that repeats has every slot from 0 on. */
	has(slot: number): boolean {
		return slot >= 0 && (slot < this.slots || this.succession !== undefined);
	}

	/** The slots that another follows run from 0 up to this. */
	get steps(): number {
		return this.succession ? this.slots : this.slots - 1;
	}

	at(train: number, slot: number, place: Place): Literal {
		if (slot < this.slots) return this.#literals[this.#rowStart(train, slot) + place];
		this.#later[place] ??= this.#placeContinued(place);
		return this.#later[place](train, slot);
	}

	#placeContinued(place: Place): ByTrainAndSlot {
		return this.#continued(
			(train, slot) => this.at(train, slot, place),
			(train, slot) => ({kind: 'at', train, place, slot}),
		);
	}

	#continued(within: ByTrainAndSlot, meaning: Meanings): ByTrainAndSlot {
		return this.succession?.continued(within, meaning) ?? within;
	}

	/** New variables for something that a train remembers from slot to slot, and carries into the next period. */
	memory(meaning: Meanings): ByTrainAndSlot {
		const variables = this.types.map(() => Array.from({length: this.slots}, () => this.formula.variable()));
		const {describe} = this.formula;
		if (describe) this.forEachSlot((train, slot) => describe(variables[train][slot], meaning(train, slot)));
		return this.#continued((train, slot) => variables[train][slot], meaning);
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

	#visitOpen(first: number, end: number, visit: Visitor): void {
		for (let train = 0; train < this.types.length; train++) {
			for (let slot = first; slot < end; slot++) {
				for (let place = 0; place < this.railway.placeCount; place++) {
					const literal = this.at(train, slot, place);
					if (literal !== no) visit(train, slot, place, literal);
				}
			}
		}
	}

	/** Visits each (train, slot, place) that is not ruled out from the start. */
	forEachOpen(visit: Visitor): void {
		this.#visitOpen(0, this.slots, visit);
	}

	/** The same for the slots that follow another. With a period, the next period's first slot stands in for slot 0. */
	forEachFollowing(visit: Visitor): void {
		this.#visitOpen(1, this.steps + 1, visit);
	}

	decode(value: (literal: Literal) => boolean): Positions {
		const placesOf = (train: number): Place[] =>
			Array.from({length: this.slots}, (_, slot) =>
				this.row(train, slot).findIndex(literal => literal !== no && value(literal)),
			);
		return positionsOf(
			this.types.map((type, train) => ({
				type,
				places: placesOf(train),
				nextRow: this.succession?.decode(train, value),
			})),
		);
	}
}
