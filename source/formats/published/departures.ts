import type {Clock} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {type Calls, callsOf, earliestArrivals, never} from '../../model/journeys.js';
import {limits} from '../../model/limits.js';
import type {Pair} from '../../model/promises.js';
import {writtenOut} from '../../model/repeating.js';
import {toSlots} from '../../model/scenario.js';
import type {Solution} from '../../model/timetable.js';

/** `boardings` are the calls at the origin, in order. `arrivals` has, by call, the first slot at the destination. */
export type ServedPair = Pair & {readonly boardings: Int32Array; readonly arrivals: Int32Array};

/** A window and a limit on the journey, in slots. */
export type Terms = {readonly window: number; readonly limit: number};

/** A change is needed where it saves a pair more minutes than this. Staying aboard round a terminus serves nobody well. */
const worthAChange = 15;

function boardingsBefore({count, slot, station, stationCount}: Calls, end: number): Int32Array[] {
	const boardings = Array.from({length: stationCount}, (): number[] => []);
	for (let call = 0; call < count && slot[call] < end; call++) boardings[station[call]].push(call);
	return boardings.map(calls => Int32Array.from(calls));
}

/** The journeys that a timetable offers. They are worked out anew for each question, since all at once would be too many. */
export class Offer {
	readonly clock: Clock;
	readonly changes: number;
	readonly #calls: Calls;
	readonly #stations: readonly number[];
	/** By station. */
	readonly #boardings: readonly Int32Array[];

	/** `longestJourney` is how many slots a timetable that repeats is followed for. */
	constructor({scenario, timetable}: Solution, longestJourney: number) {
		const {railway, clock, promises} = modelOf(scenario);
		this.clock = clock;
		this.#stations = promises.stations;
		this.#calls = callsOf(railway, clock.repeats ? writtenOut(timetable, 2 * clock.slots + longestJourney) : timetable);
		// Nobody needs to board later: a window starts in the first period, and is at most a period long.
		this.#boardings = boardingsBefore(this.#calls, 2 * clock.slots);
		const price = toSlots(scenario, worthAChange);
		let [tried, needed] = [0, 0];
		// Two more changes that help nobody end the search.
		while (tried < Math.min(limits.nbChange, needed + 2)) {
			tried = Math.min(limits.nbChange, needed + 4);
			needed = this.#stations.reduce((most, to) => Math.max(most, this.#changesTo(to, tried, price)), 0);
		}
		this.changes = needed;
	}

	#changesTo(destination: number, most: number, price: number): number {
		const {count, slot, station, stationCount} = this.#calls;
		const [best, needed] = [new Int32Array(stationCount).fill(never), new Int32Array(stationCount)];
		for (const [changes, arrivals] of earliestArrivals(this.#calls, destination, most).entries()) {
			for (let call = 0; call < count; call++) {
				const cost = arrivals[call] - slot[call] + changes * price;
				if (arrivals[call] === never || station[call] === destination || cost >= best[station[call]]) continue;
				best[station[call]] = cost;
				needed[station[call]] = changes;
			}
		}
		return Math.max(...needed);
	}

	/** Every pair that has a journey. */
	*pairs(): Generator<ServedPair> {
		for (const to of this.#stations) {
			const arrivals = earliestArrivals(this.#calls, to, this.changes)[this.changes];
			for (const from of this.#stations) {
				const boardings = this.#boardings[from];
				if (from !== to && boardings.some(call => arrivals[call] < never)) yield {from, to, boardings, arrivals};
			}
		}
	}

	/** The longest journey that anyone would choose: one that no other catches up with. */
	longestUseful({boardings, arrivals}: ServedPair): number {
		const {slot} = this.#calls;
		let [longest, earliest] = [0, never];
		for (let k = boardings.length - 1; k >= 0; k--) {
			const call = boardings[k];
			if (arrivals[call] >= earliest) continue;
			earliest = arrivals[call];
			if (slot[call] < this.clock.slots) longest = Math.max(longest, earliest - slot[call]);
		}
		return longest;
	}

	/** The least sliding window that always has a journey of at most `cut` slots, up to the end margin of `limit`. */
	leastWindow({boardings, arrivals}: ServedPair, limit: number, cut = limit): number {
		const {slot} = this.#calls;
		const {slots, repeats} = this.clock;
		// A window fits between two departures unless it is longer than their gap, or would reach into the margin.
		const end = repeats ? never : slots - limit;
		let [least, previous] = [1, -1];
		for (let k = 0; k < boardings.length && previous < slots - 1; k++) {
			const call = boardings[k];
			if (arrivals[call] - slot[call] > cut) continue;
			least = Math.max(least, Math.min(slot[call], end) - previous);
			previous = slot[call];
		}
		return previous < slots - 1 ? Math.max(least, end - previous) : least;
	}
}
