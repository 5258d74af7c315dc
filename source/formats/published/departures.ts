import {type Clock, windowsOn} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {type Calls, callsOf, earliestArrivals, firstCalls, never} from '../../model/journeys.js';
import {limits} from '../../model/limits.js';
import type {Pair} from '../../model/promises.js';
import {writtenOut} from '../../model/repeating.js';
import {toSlots} from '../../model/scenario.js';
import type {Solution} from '../../model/timetable.js';

/** A slot in which one can board at the origin, and the slots from there to the destination. */
export type Departure = {readonly slot: number; readonly duration: number};

export type ServedPair = Pair & {readonly departures: readonly Departure[]};

/** A window and a limit on the journey, in slots. */
export type Terms = {readonly window: number; readonly limit: number};

/** A change is needed where it saves a pair more minutes than this. Staying aboard round a terminus serves nobody well. */
const worthAChange = 15;

/** The journeys that a timetable offers. They are worked out anew for each question, since all at once would be too many. */
export class Offer {
	readonly clock: Clock;
	readonly changes: number;
	readonly #calls: Calls;
	readonly #stations: readonly number[];
	/** Nobody needs to board later: a window starts in the first period, and is at most a period long. */
	readonly #boardingEnds: number;

	/** `longestJourney` is how many slots a timetable that repeats is followed for. */
	constructor({scenario, timetable}: Solution, longestJourney: number) {
		const {railway, clock, promises} = modelOf(scenario);
		this.clock = clock;
		this.#stations = promises.stations;
		this.#boardingEnds = clock.slots * (clock.repeats ? 2 : 1);
		this.#calls = callsOf(railway, clock.repeats ? writtenOut(timetable, 2 * clock.slots + longestJourney) : timetable);
		const price = toSlots(scenario, worthAChange);
		let [tried, needed] = [0, 0];
		// Two more changes that help nobody end the search.
		while (tried < Math.min(limits.nbChange, needed + 2)) {
			tried = Math.min(limits.nbChange, needed + 3);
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
		const {count, slot, nextHere} = this.#calls;
		const firstCall = firstCalls(this.#calls);
		for (const to of this.#stations) {
			const arrivals = earliestArrivals(this.#calls, to, this.changes)[this.changes];
			for (const from of this.#stations) {
				const departures: Departure[] = [];
				for (let call = firstCall[from]; call < count && slot[call] < this.#boardingEnds; call = nextHere[call])
					if (arrivals[call] < never) departures.push({slot: slot[call], duration: arrivals[call] - slot[call]});
				if (from !== to && departures.length > 0) yield {from, to, departures};
			}
		}
	}

	/** The longest journey that anyone would choose: one that no later departure catches up with. */
	longestUseful({departures}: ServedPair): number {
		let [longest, earliest] = [0, never];
		for (const {slot, duration} of departures.toReversed()) {
			if (slot + duration < earliest && slot < this.clock.slots) longest = Math.max(longest, duration);
			earliest = Math.min(earliest, slot + duration);
		}
		return longest;
	}

	/** Whether every sliding window has a journey, up to the end margin. `cut` is the limit after a detour limit. */
	keeps({departures}: ServedPair, {window, limit}: Terms, cut = limit): boolean {
		const {last} = windowsOn(this.clock, window, true, limit);
		let previous = -1;
		for (const {slot, duration} of departures) {
			if (duration > cut) continue;
			if (previous >= last || slot - previous > window) break;
			previous = slot;
		}
		return previous >= last;
	}
}
