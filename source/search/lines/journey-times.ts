import {type Network, networkOf} from '../../model/network.js';
import {changeSlots, usefulChanges} from '../../model/quickest.js';
import {leastDwell, type Scenario} from '../../model/scenario.js';
import {type Line, modulo, unreached} from './line.js';

/** Called for each stop of a plan. times[at + h] is the slots from its last slot, `phase` in the period, to station h. */
export type StopVisitor = (station: number, phase: number, stay: number, times: Int16Array, at: number) => void;

/** A stop at which passengers may change: its index in its line, and its first and last slot in the period. */
type Interchange = {
	readonly line: Line;
	readonly stop: number;
	readonly station: number;
	readonly first: number;
	readonly last: number;
};

function junctionsOf(network: Network): Uint8Array {
	const {tracks, leaving, entering} = network;
	return Uint8Array.from(network.stations, (_, g) => {
		const neighbours = new Set([...leaving[g].map(e => tracks[e].to), ...entering[g].map(e => tracks[e].from)]);
		return neighbours.size > 2 ? 1 : 0;
	});
}

/** target[to…] = min(first[a…] + delay, second[b…]), over a row of stations. */
function lesser(
	count: number,
	target: Int16Array,
	to: number,
	first: Int16Array,
	a: number,
	delay: number,
	second: Int16Array,
	b: number,
): void {
	for (let h = 0; h < count; h++) target[to + h] = Math.min(first[a + h] + delay, second[b + h]);
}

/**
 * Journey times over one period of a plan. Changes are considered only where they can matter: at junctions, where a line
 * turns back, and where an express stops. That can overlook a journey. One kind is invented: riding in a circle to
 * change at the origin, which matters only if the period exceeds the window, and which the checker then refuses.
 */
export class JourneyTimes {
	/** Rows of stations worked through so far: the measure of effort. */
	work = 0;
	readonly #count: number;
	readonly #changes: number;
	readonly #junctions: Uint8Array;
	readonly #row: Int16Array;
	/** By interchange: times from its last slot, and times from its first slot for one who arrives there aboard. */
	#boarding = new Int16Array(0);
	#aboard = new Int16Array(0);

	constructor(
		scenario: Scenario,
		private readonly period: number,
	) {
		this.#count = scenario.stations.length;
		this.#changes = usefulChanges(scenario);
		this.#junctions = junctionsOf(networkOf(scenario));
		if (leastDwell(scenario) > changeSlots) this.#junctions.fill(1);
		this.#row = new Int16Array(this.#count);
	}

	#interchanges(lines: readonly Line[]): Interchange[] {
		if (this.#changes === 0) return [];
		const open = this.#junctions.slice();
		for (const {circuit} of lines) {
			for (const {station, turns} of circuit.stops) if (turns || circuit.express) open[station] = 1;
		}
		const found: Interchange[] = [];
		for (const line of lines) {
			const {stops} = line.circuit;
			for (let stop = 0; stop < stops.length; stop++) {
				const {station, first, last} = stops[stop];
				if (open[station]) found.push({line, stop, station, first: line.offset + first, last: line.offset + last});
			}
		}
		return found;
	}

	/** Allows one more change: fills `aboard` from `boarding`, and then `boarding` from `aboard`. */
	#addChange(all: readonly Interchange[], byStation: readonly number[][], final: boolean): void {
		const count = this.#count;
		const [boarding, aboard] = [this.#boarding, this.#aboard];
		aboard.fill(unreached, 0, all.length * count);
		for (let x = 0; x < all.length; x++) {
			for (const y of byStation[all[x].station]) {
				if (y === x) continue;
				const wait = modulo(all[y].last - all[x].first - 1, this.period) + 1;
				lesser(count, aboard, x * count, boarding, y * count, wait, aboard, x * count);
				this.work++;
			}
		}
		for (let start = 0, end = 0; start < all.length; start = end) {
			const {line} = all[start];
			while (end < all.length && all[end].line === line) end++;
			const size = end - start;
			const {duration, direct} = line.circuit;
			const after = (x: number): number => (x + 1 < end ? x + 1 : start);
			const nextArrival = (x: number): number => all[after(x)].first + (x + 1 < end ? 0 : duration);
			// Twice round the line, because the best change may lie beyond its starting point.
			for (let k = 2 * size - 2; k >= 0; k--) {
				const x = start + (k % size);
				lesser(count, aboard, x * count, aboard, after(x) * count, nextArrival(x) - all[x].first, aboard, x * count);
			}
			for (let x = start; x < end && !final; x++) {
				lesser(
					count,
					boarding,
					x * count,
					aboard,
					after(x) * count,
					nextArrival(x) - all[x].last,
					direct,
					all[x].stop * count,
				);
			}
			this.work += 3 * size;
		}
	}

	forEachStop(lines: readonly Line[], visit: StopVisitor): void {
		const count = this.#count;
		const all = this.#interchanges(lines);
		if (this.#aboard.length < all.length * count) {
			this.#aboard = new Int16Array(2 * all.length * count);
			this.#boarding = new Int16Array(2 * all.length * count);
		}
		const byStation: number[][] = [];
		for (const [x, {line, stop, station}] of all.entries()) {
			byStation[station] ??= [];
			byStation[station].push(x);
			this.#boarding.set(line.circuit.direct.subarray(stop * count, (stop + 1) * count), x * count);
		}
		for (let change = 1; change <= this.#changes; change++) this.#addChange(all, byStation, change === this.#changes);

		let next = 0;
		for (const line of lines) {
			const {stops, direct, duration} = line.circuit;
			const start = next;
			for (let k = 0; k < stops.length; k++) {
				const {station, first, last} = stops[k];
				const phase = (line.offset + last) % this.period;
				if (all[next]?.line === line && all[next].stop === k) next++;
				if (all[start]?.line === line) {
					const ahead = all[next]?.line === line ? next : start;
					const delay = all[ahead].first - line.offset + (ahead === next ? 0 : duration) - last;
					lesser(count, this.#row, 0, this.#aboard, ahead * count, delay, direct, k * count);
					visit(station, phase, last - first + 1, this.#row, 0);
				} else {
					visit(station, phase, last - first + 1, direct, k * count);
				}
			}
			this.work += 2 * stops.length;
		}
	}
}
