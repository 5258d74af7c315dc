/** How far a timetable is from valid: trains lacking or homeless, slots of crowding, and promises unkept. */
export type Faults = {readonly trains: number; readonly crowding: number; readonly promises: number};

const kinds = ['trains', 'crowding', 'promises'] as const;

/** As shares of the search's scale. They matter little, since prices soon find their own level. */
const opening: Faults = {trains: 0.04, crowding: 0.003, promises: 0.02};
/** The bounds of a price's factor, so that it can soon come back from either. */
const cheapest = 0.05;
const dearest = 1e4;

/**
 * What each kind of fault costs, in journey time. A price rises while the search has that fault and falls while it has
 * not, which keeps it at the edge of the valid timetables, where the good ones are.
 */
export class Prices {
	readonly #factors = {trains: 1, crowding: 1, promises: 1};

	/** `scale` is the journey time that is at stake in one line's times, in slots. */
	constructor(public scale: number) {}

	of(faults: Faults): number {
		const factors = this.#factors;
		const trains = faults.trains * opening.trains * factors.trains;
		const crowding = faults.crowding * opening.crowding * factors.crowding;
		return this.scale * (trains + crowding + faults.promises * opening.promises * factors.promises);
	}

	adapt(faults: Faults, pace: number): void {
		for (const kind of kinds) {
			const factor = this.#factors[kind] * Math.exp(faults[kind] > 0 ? pace : -pace);
			this.#factors[kind] = Math.min(dearest, Math.max(cheapest, factor));
		}
	}
}
