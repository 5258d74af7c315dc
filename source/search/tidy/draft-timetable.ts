import {movementViolations} from '../../model/checker.js';
import type {Model} from '../../model/model.js';
import type {Place} from '../../model/network.js';
import type {Timetable, Train} from '../../model/timetable.js';

/** A timetable being tidied, which accepts only alterations that keep to the operating rules. */
export class DraftTimetable {
	readonly trains: Train[];
	/** By slot, then by place, for the places that hold a train. */
	readonly #present: Map<Place, number>[];

	constructor(
		readonly model: Model,
		{trains}: Timetable,
	) {
		this.trains = [...trains];
		this.#present = Array.from({length: model.clock.slots}, () => new Map());
		for (const {places} of trains) this.#count(places, 1);
	}

	#count(places: readonly Place[], sign: number): void {
		for (const [slot, place] of places.entries())
			this.#present[slot].set(place, (this.#present[slot].get(place) ?? 0) + sign);
	}

	/** Gives a train other places, if the rules allow it and `accept` does too. */
	attempt(index: number, places: readonly Place[], accept: (timetable: Timetable) => boolean = () => true): boolean {
		const before = this.trains[index];
		const train = {...before, places};
		const fits = (place: Place, slot: number): boolean =>
			place === before.places[slot] || (this.#present[slot].get(place) ?? 0) < this.model.railway.room[place];
		if (!places.every(fits) || movementViolations(this.model, train).length > 0) return false;
		if (!accept({trains: this.trains.with(index, train)})) return false;
		this.#count(before.places, -1);
		this.#count(places, 1);
		this.trains[index] = train;
		return true;
	}
}
