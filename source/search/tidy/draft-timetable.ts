import {movementViolations, operatingViolations} from '../../check/checker.js';
import {modulo} from '../../common/arithmetic.js';
import type {Model} from '../../model/model.js';
import {isStation, type Place} from '../../model/network.js';
import {type Positions, type Row, rotasOf, type Train} from '../../model/positions.js';
import {spacesTrains} from '../../model/railway.js';

/** A timetable being tidied, which accepts only alterations that keep to the operating rules. */
export type DraftTimetable = {
	readonly model: Model;
	/** What can be altered: each train's day, or in a repeating timetable each rota's whole round. */
	readonly rows: readonly Row[];
	readonly timetable: Positions;
	/** An estimate, in milliseconds, of one attempt. */
	readonly cost: number;
	/** Gives a row other places, if the rules allow it and `accept` does too. */
	readonly attempt: (index: number, places: readonly Place[], accept?: (timetable: Positions) => boolean) => boolean;
};

const costOfRow = (slots: number): number => slots / 5e4;

/** For where room is the only rule between trains: it keeps count of that, and checks the altered train alone. */
class CountedDraft implements DraftTimetable {
	readonly rows: Train[];
	readonly cost: number;
	/** By slot, then by place, for the places that hold a train. */
	readonly #present: Map<Place, number>[];

	constructor(
		readonly model: Model,
		public timetable: Positions,
	) {
		this.rows = [...timetable.trains];
		this.cost = costOfRow(model.clock.slots);
		this.#present = Array.from({length: model.clock.slots}, () => new Map());
		for (const {places} of this.rows) this.#count(places, 1);
	}

	#count(places: readonly Place[], sign: number): void {
		for (const [slot, place] of places.entries())
			this.#present[slot].set(place, (this.#present[slot].get(place) ?? 0) + sign);
	}

	attempt(index: number, places: readonly Place[], accept: (timetable: Positions) => boolean = () => true): boolean {
		const before = this.rows[index];
		const train = {...before, places};
		const fits = (place: Place, slot: number): boolean =>
			place === before.places[slot] || (this.#present[slot].get(place) ?? 0) < this.model.railway.room[place];
		if (!places.every(fits) || movementViolations(this.model, train).length > 0) return false;
		const altered = {trains: this.rows.with(index, train)};
		if (!accept(altered)) return false;
		this.#count(before.places, -1);
		this.#count(places, 1);
		this.rows[index] = train;
		this.timetable = altered;
		return true;
	}
}

/** For any model: it asks the checker about the whole timetable each time. */
class CheckedDraft implements DraftTimetable {
	readonly rows: Row[];
	readonly cost: number;
	/** By row: its trains, and the slot of their round that it starts in, which is where a stop begins. */
	readonly #rounds: {readonly rota: readonly number[]; readonly start: number}[];

	constructor(
		readonly model: Model,
		public timetable: Positions,
	) {
		const {railway, clock} = model;
		const {trains} = timetable;
		const rotas = clock.repeats ? rotasOf(trains) : trains.map((_, train) => [train]);
		const rounds = rotas.map(rota => rota.flatMap(train => trains[train].places));
		const startOf = (round: readonly Place[]): number =>
			round.findIndex((place, slot) => isStation(railway, place) && place !== round.at(slot - 1));
		this.#rounds = rotas.map((rota, k) => ({rota, start: clock.repeats ? Math.max(0, startOf(rounds[k])) : 0}));
		this.rows = this.#rounds.map(({rota, start}, k) => ({
			type: trains[rota[0]].type,
			places: [...rounds[k].slice(start), ...rounds[k].slice(0, start)],
		}));
		this.cost = 0.02 + 10 * costOfRow(trains.length * clock.slots);
	}

	attempt(index: number, places: readonly Place[], accept: (timetable: Positions) => boolean = () => true): boolean {
		const {slots} = this.model.clock;
		const {rota, start} = this.#rounds[index];
		const trains = [...this.timetable.trains];
		for (const [k, train] of rota.entries()) {
			const own = Array.from({length: slots}, (_, slot) => places[modulo(k * slots + slot - start, places.length)]);
			trains[train] = {...trains[train], places: own};
		}
		if (operatingViolations(this.model, {trains}).length > 0 || !accept({trains})) return false;
		this.rows[index] = {...this.rows[index], places};
		this.timetable = {trains};
		return true;
	}
}

export const draftFor = (model: Model, timetable: Positions): DraftTimetable =>
	model.clock.repeats || spacesTrains(model.railway)
		? new CheckedDraft(model, timetable)
		: new CountedDraft(model, timetable);
