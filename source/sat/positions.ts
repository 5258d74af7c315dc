import {isStation, type Network, networkOf, type Place, placeName} from '../model/network.js';
import type {BlamedRule} from '../model/outcome.js';
import {type Scenario, type TrainType, trainTypes} from '../model/scenario.js';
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
	readonly network: Network;
	readonly types: readonly TrainType[];
	readonly style: Style;
	readonly guard: (rule: BlamedRule) => Literal;
	readonly #literals: Int32Array;

	constructor(
		readonly formula: Formula,
		readonly scenario: Scenario,
		{style, guard = () => yes, allowed}: PositionOptions,
	) {
		this.network = networkOf(scenario);
		this.types = trainTypes(scenario);
		this.style = style;
		this.guard = guard;
		const {placeCount} = this.network;
		const everywhere = Array.from({length: placeCount}, (_, place) => place);
		this.#literals = new Int32Array(this.types.length * scenario.timeSlots * placeCount).fill(no);
		this.forEachSlot((train, slot) => {
			const places = allowed?.(train, slot) ?? everywhere;
			for (const place of places) {
				const literal = places.length === 1 ? yes : formula.variable(formula.named && this.#name(train, slot, place));
				this.#literals[(train * scenario.timeSlots + slot) * placeCount + place] = literal;
			}
		});
	}

	trainName(train: number): string {
		const {fast} = this.scenario.trains;
		return train < fast ? `F${train + 1}` : `S${train - fast + 1}`;
	}

	#name(train: number, slot: number, place: Place): string {
		const kind = isStation(this.network, place) ? 'inStation' : 'onSegment';
		return `${kind}(${this.trainName(train)}, ${slot}, ${placeName(this.network, place)})`;
	}

	at(train: number, slot: number, place: Place): Literal {
		return this.#literals[(train * this.scenario.timeSlots + slot) * this.network.placeCount + place];
	}

	/** By place. */
	row(train: number, slot: number): Literal[] {
		const start = (train * this.scenario.timeSlots + slot) * this.network.placeCount;
		return Array.from(this.#literals.subarray(start, start + this.network.placeCount));
	}

	forEachSlot(visit: (train: number, slot: number) => void): void {
		for (let train = 0; train < this.types.length; train++) {
			for (let slot = 0; slot < this.scenario.timeSlots; slot++) visit(train, slot);
		}
	}

	/** Visits each (train, slot, place) that is not ruled out from the start. */
	forEachOpen(visit: (train: number, slot: number, place: Place, literal: Literal) => void): void {
		this.forEachSlot((train, slot) => {
			for (let place = 0; place < this.network.placeCount; place++) {
				const literal = this.at(train, slot, place);
				if (literal !== no) visit(train, slot, place, literal);
			}
		});
	}

	decode(value: (literal: Literal) => boolean): Timetable {
		const placesOf = (train: number): Place[] =>
			Array.from({length: this.scenario.timeSlots}, (_, slot) =>
				this.row(train, slot).findIndex(literal => literal !== no && value(literal)),
			);
		return timetableOf(this.types.map((type, train) => ({type, places: placesOf(train)})));
	}
}
