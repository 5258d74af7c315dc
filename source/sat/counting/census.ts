import {type Size, type Style, sumOver, times} from '../../answers/formula-size.js';
import {fleetSize, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Railway} from '../../model/railway.js';
import {Overhang} from './overhang.js';

export const everyType: readonly TrainType[] = ['fast', 'slow'];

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
		return sumOver(everyType, type => times(this.model.fleet[type], count(type)));
	}

	/** Over `starts` slots in a row, each of which looks at the next `ahead`: the looks that the horizon does not cut off. */
	looksAhead(starts: number, ahead: number): number {
		return this.repeats ? starts * ahead : cappedSum(starts - 1, ahead);
	}
}

/** 1 + 2 + … + last, with no term above the cap. */
export function cappedSum(last: number, cap = last): number {
	const rising = Math.max(0, Math.min(last, cap));
	return (rising * (rising + 1)) / 2 + Math.max(0, last - rising) * rising;
}
