import {type ByType, byType, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Place} from '../../model/network.js';

/** By place, and by the first slot of a run of slots: the last. */
type Runs = number[][];

/**
 * The slots beyond the period that the rules look at. Each takes variables of its own, which are made only once
 * however many rules look, so they are noted here and counted with the period.
 */
export class Overhang {
	/** How many things each train remembers into the next period. */
	memories = 0;
	/** Set when only some of those who look were heard. */
	estimated = false;
	readonly #ofAll: Runs = [];
	readonly #ofType: ByType<Runs> = byType(() => []);

	constructor(private readonly model: Model) {}

	/** For the trains of one type, or else all. */
	note(place: Place, first: number, last: number, type?: TrainType): void {
		const {repeats, slots} = this.model.clock;
		if (!repeats || last < slots || last < first) return;
		const runs = type ? this.#ofType[type] : this.#ofAll;
		const beyond = Math.max(0, first - slots);
		runs[place] ??= [];
		runs[place][beyond] = Math.max(runs[place][beyond] ?? 0, last - slots);
	}

	/** A slot is tied to the one a period earlier, so that one is needed too. */
	#slotsIn(runs: readonly (readonly number[])[]): number {
		const period = this.model.clock.slots;
		const needed = new Set([0]);
		for (const lasts of runs) {
			let reached = -1;
			lasts.forEach((last, first) => {
				for (let slot = Math.max(first, reached + 1); slot <= last; slot++) {
					for (let earlier = slot; earlier >= 0 && !needed.has(earlier); earlier -= period) needed.add(earlier);
				}
				reached = Math.max(reached, last);
			});
		}
		return needed.size;
	}

	/** The variables beyond the period of one train. Continuity alone needs the first such slot of every place. */
	variablesOf(type: TrainType): number {
		let count = this.memories;
		for (let place = 0; place < this.model.railway.placeCount; place++)
			count += this.#slotsIn([this.#ofAll[place] ?? [], this.#ofType[type][place] ?? []]);
		return count;
	}
}
