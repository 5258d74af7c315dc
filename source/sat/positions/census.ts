import {type Size, type Style, sumOver, times} from '../../answers/formula-size.js';
import {type ByType, byType, fleetSize, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Place} from '../../model/network.js';
import type {Railway} from '../../model/railway.js';
import {cappedSum} from '../cnf/sizes.js';

/** By place, and by the first slot of a run of slots: the last. */
type Runs = number[][];

/**
 * The slots beyond the period that the rules look at. Each takes variables of its own, which are made only once
 * however many rules look, so they are noted here and counted with the period.
 */
class Overhang {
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

/** What each rule's count is worked out from, as its clauses are from `PositionVariables`. */
export class Census {
	readonly railway: Railway;
	readonly trains: number;
	readonly slots: number;
	/** How many slots another follows. */
	readonly steps: number;
	readonly repeats: boolean;
	readonly overhang: Overhang;

	constructor(
		readonly model: Model,
		readonly style: Style,
	) {
		this.railway = model.railway;
		this.trains = fleetSize(model.fleet);
		this.slots = model.clock.slots;
		this.repeats = model.clock.repeats;
		this.steps = this.repeats ? this.slots : this.slots - 1;
		this.overhang = new Overhang(model);
	}

	/** The sum over the fleet of what one train of each type takes. */
	forEachTrain(count: (type: TrainType) => Size): Size {
		return sumOver(['fast', 'slow'] as const, type => times(this.model.fleet[type], count(type)));
	}

	/** Over `starts` slots in a row, each of which looks at the next `ahead`: the looks that the horizon does not cut off. */
	looksAhead(starts: number, ahead: number): number {
		return this.repeats ? starts * ahead : cappedSum(starts - 1, ahead);
	}
}
