import {type Calls, callsOf, earliestArrivals} from '../../check/rules/journeys.js';
import {never} from '../../common/arithmetic.js';
import type {Clock} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {limits} from '../../model/limits.js';
import {writtenOut} from '../../model/positions.js';
import type {Pair} from '../../model/promises.js';
import {toSlots} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';

/** The slots in which one can board at the origin, in order, and for each the slots from there to the destination. */
export type ServedPair = Pair & {readonly slots: Int32Array; readonly durations: Uint16Array};

/** As a duration. */
export const noJourney = 0xffff;

/** The longest journey that anyone would choose: one that no later departure catches up with. */
export function longestUseful(clock: Clock, {slots, durations}: ServedPair): number {
	let [longest, earliest] = [0, never];
	for (let k = slots.length - 1; k >= 0; k--) {
		if (durations[k] === noJourney || slots[k] + durations[k] >= earliest) continue;
		earliest = slots[k] + durations[k];
		if (slots[k] < clock.slots) longest = Math.max(longest, durations[k]);
	}
	return longest;
}

/** The least sliding window that always has a journey of at most `cut` slots, up to the end margin of `limit`. */
export function leastWindow(clock: Clock, {slots, durations}: ServedPair, limit: number, cut = limit): number {
	// A window fits between two departures unless it is longer than their gap, or would reach into the margin.
	const end = clock.repeats ? never : clock.slots - limit;
	let [least, previous] = [1, -1];
	for (let k = 0; k < slots.length && previous < clock.slots - 1; k++) {
		if (durations[k] > cut) continue;
		least = Math.max(least, Math.min(slots[k], end) - previous);
		previous = slots[k];
	}
	return previous < clock.slots - 1 ? Math.max(least, end - previous) : least;
}

/** A change is needed where it saves a pair more minutes than this. Staying aboard round a terminus serves nobody well. */
const worthAChange = 15;

/** Durations, of two bytes each. Any beyond these are worked out again for each question. */
const mostRemembered = 24_000_000;

/** The journeys that a timetable offers, with the changes that they need. */
export class JourneysOffered {
	readonly clock: Clock;
	changes = 0;
	readonly #calls: Calls;
	readonly #stations: readonly number[];
	/** By station: its calls, in order, and their slots. */
	readonly #origins: readonly {readonly calls: Int32Array; readonly slots: Int32Array}[];
	/** By destination, then origin. */
	readonly #durations = new Map<number, Uint16Array[]>();

	/** `longestJourney` is how many slots a timetable that repeats is followed for. */
	constructor({scenario, timetable}: Solution, longestJourney: number) {
		const {railway, clock, promises} = modelOf(scenario);
		this.clock = clock;
		this.#stations = promises.stations;
		// Nobody needs to board later: a window starts in the first period, and is at most a period long.
		const boardingEnds = 2 * clock.slots;
		const positions = placesOf({scenario, timetable});
		this.#calls = callsOf(railway, clock.repeats ? writtenOut(positions, boardingEnds + longestJourney) : positions);
		const {count, slot, station} = this.#calls;
		const boardings = railway.stations.map((): number[] => []);
		for (let call = 0; call < count && slot[call] < boardingEnds; call++) boardings[station[call]].push(call);
		this.#origins = boardings.map(calls => ({
			calls: Int32Array.from(calls),
			slots: Int32Array.from(calls, call => slot[call]),
		}));
		for (const destination of this.#stations) this.#allowChangesTo(destination, toSlots(scenario, worthAChange));
	}

	/** Allows one more change for as long as that helps some origin by more than its `price`. */
	#allowChangesTo(destination: number, price: number): void {
		const [now, withOneMore] = earliestArrivals(this.#calls, destination, this.changes + 1).slice(-2);
		const helps = (origin: number): boolean =>
			origin !== destination && this.#quickest(origin, now) - this.#quickest(origin, withOneMore) > price;
		if (this.changes < limits.nbChange && this.#stations.some(helps)) {
			this.changes++;
			this.#durations.clear();
			this.#allowChangesTo(destination, price);
		} else if (this.#durations.size * this.#calls.count < mostRemembered) {
			this.#durations.set(destination, this.#durationsOf(now));
		}
	}

	#quickest(origin: number, arrivals: Int32Array): number {
		const {calls, slots} = this.#origins[origin];
		let quickest = never;
		for (let k = 0; k < calls.length; k++)
			if (arrivals[calls[k]] < never) quickest = Math.min(quickest, arrivals[calls[k]] - slots[k]);
		return quickest;
	}

	#durationsOf(arrivals: Int32Array): Uint16Array[] {
		return this.#origins.map(({calls, slots}) => {
			const durations = new Uint16Array(calls.length);
			for (let k = 0; k < calls.length; k++) durations[k] = Math.min(noJourney, arrivals[calls[k]] - slots[k]);
			return durations;
		});
	}

	/** Every pair that has a journey. */
	*pairs(): Generator<ServedPair> {
		for (const to of this.#stations) {
			const byOrigin =
				this.#durations.get(to) ?? this.#durationsOf(earliestArrivals(this.#calls, to, this.changes)[this.changes]);
			for (const from of this.#stations) {
				const [{slots}, durations] = [this.#origins[from], byOrigin[from]];
				if (from !== to && durations.some(duration => duration < noJourney)) yield {from, to, slots, durations};
			}
		}
	}
}
