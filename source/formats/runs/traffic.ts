import type {Place} from '../../model/network.js';
import type {Stay} from '../../model/positions.js';
import {type Gap, placesAlong, type Run} from './gap.js';
import type {RunRules} from './rules.js';

/** A number for each slot in each place. */
export class SlotCounts {
	readonly #rows = new Map<Place, Int16Array>();

	constructor(readonly slots: number) {}

	at(place: Place, slot: number): number {
		return this.#rows.get(place)?.[slot] ?? 0;
	}

	add(place: Place, slot: number, change: number): void {
		const row = this.#rows.get(place) ?? new Int16Array(this.slots);
		row[slot] += change;
		this.#rows.set(place, row);
	}
}

/** Room that a run takes for one slot: on a segment, or a platform of a station that it runs through. */
export type Claim = {readonly place: Place; readonly slot: number};

/** The room that the trains take, as far as their runs have been laid. */
export class Traffic {
	readonly #trains: SlotCounts;

	constructor(
		readonly rules: RunRules,
		stops: readonly Stay[],
	) {
		this.#trains = new SlotCounts(rules.slots);
		for (const {place, first, last} of stops) {
			for (let slot = first; slot <= last; slot++) this.#trains.add(place, slot, 1);
		}
	}

	claimsOf({first}: Gap, run: Run): Claim[] {
		const claims = placesAlong(run).map((place, k) => ({place, slot: first + k}));
		let lastSlot = first - 1;
		for (const [k, {place, slots}] of run.slice(0, -1).entries()) {
			lastSlot += slots;
			if (this.rules.takesPlatform(place, run[k + 1].place))
				claims.push({place: this.rules.endsOf(place).to, slot: lastSlot});
		}
		return claims;
	}

	/** Lays a run with a `change` of 1, and lifts it with −1. */
	lay(gap: Gap, run: Run, change: number): void {
		for (const {place, slot} of this.claimsOf(gap, run)) this.#trains.add(place, slot, change);
	}

	/** Whether there is no room for the trains that are there and `more`, or a train comes the other way on single track. */
	isBlocked({place, slot}: Claim, more: number): boolean {
		if (this.#trains.at(place, slot) + more > this.rules.room(place)) return true;
		const oncoming = this.rules.oncoming(place);
		return oncoming !== undefined && [slot - 1, slot, slot + 1].some(near => this.#trains.at(oncoming, near) > 0);
	}
}
