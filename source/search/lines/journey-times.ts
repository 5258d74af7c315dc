import {modulo} from '../../common/arithmetic.js';
import {leastChange, leastDwell, type Railway} from '../../model/railway.js';
import {type Line, unreached} from './line.js';

/** Called for each stop of a plan. times[at + h] is the slots from its last slot, `phase` in the period, to station h. */
export type StopVisitor = (station: number, phase: number, stay: number, times: Int16Array, at: number) => void;

/** A stop at which passengers may change: its index in its line, and its first and last slot from the period's start. */
type Interchange = {
	readonly line: Line;
	readonly stop: number;
	readonly station: number;
	readonly first: number;
	readonly last: number;
};

/** By station: 1 where a change can pay whatever the lines, because tracks branch, or changing beats the dwell or is slower next door. */
export function standingInterchanges(railway: Railway): Uint8Array {
	const {tracks, leaving, entering, changeTime} = railway;
	return Uint8Array.from(railway.stations, (_, g) => {
		const neighbours = new Set([...leaving[g].map(e => tracks[e].to), ...entering[g].map(e => tracks[e].from)]);
		// Lines may also part or turn at a neighbour where nobody can change.
		const isBesideLoop = [...neighbours].some(other => !railway.passengers[other]);
		const isQuick =
			leastDwell(railway, g) > leastChange(railway, g) ||
			[...neighbours].some(other => changeTime[other] > changeTime[g]);
		return neighbours.size > 2 || isBesideLoop || isQuick ? 1 : 0;
	});
}

/**
 * Journey times over one period of a plan. They are kept in tables with a row for each stop and a column for each
 * destination, and each round over the tables allows one more change.
 *
 * Changes are considered only where they can matter: at junctions, where a line turns back, and where an express stops.
 * That can overlook a journey. One kind is invented: riding in a circle to change at the origin, which matters only if
 * the period exceeds the window, and which the checker then refuses.
 */
export class JourneyTimes {
	/** Rows of stations worked through so far: the measure of effort. */
	work = 0;
	readonly #columns: number;
	readonly #changes: number;
	readonly #standing: Uint8Array;
	readonly #oneRow: Int16Array;
	/** By interchange: the times from its last slot, for one who boards there. */
	#boarding = new Int16Array(0);
	/** By interchange: the times from its first slot, for one who arrives aboard and changes there or further on. */
	#changing = new Int16Array(0);

	constructor(
		private readonly railway: Railway,
		private readonly period: number,
		changes: number,
	) {
		this.#columns = railway.stations.length;
		this.#changes = changes;
		this.#standing = standingInterchanges(railway);
		this.#oneRow = new Int16Array(this.#columns);
	}

	/** Sets a row of `target` to the better of two ways: a row of `later` after a delay, or a row of `now`. */
	#better(
		target: Int16Array,
		targetRow: number,
		later: Int16Array,
		laterRow: number,
		delay: number,
		now: Int16Array,
		nowRow: number,
	): void {
		const columns = this.#columns;
		const t = targetRow * columns;
		const l = laterRow * columns;
		const n = nowRow * columns;
		for (let h = 0; h < columns; h++) target[t + h] = Math.min(later[l + h] + delay, now[n + h]);
	}

	/** Line by line, and in the order of each line's stops. */
	#interchanges(lines: readonly Line[]): Interchange[] {
		if (this.#changes === 0) return [];
		const open = this.#standing.slice();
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

	/** One who arrives at an interchange may wait there for any other train. */
	#changeHere(all: readonly Interchange[], byStation: readonly number[][]): void {
		const changing = this.#changing.fill(unreached, 0, all.length * this.#columns);
		for (let arriving = 0; arriving < all.length; arriving++) {
			const changeTime = this.railway.changeTime[all[arriving].station];
			for (const leaving of byStation[all[arriving].station]) {
				if (leaving === arriving) continue;
				const wait = modulo(all[leaving].last - all[arriving].first - changeTime, this.period) + changeTime;
				this.#better(changing, arriving, this.#boarding, leaving, wait, changing, arriving);
				this.work++;
			}
		}
	}

	/** They may also stay aboard to the line's next interchange. Those of this line run from `start` up to `end`. */
	#rideOn(all: readonly Interchange[], start: number, end: number, changesFollow: boolean): void {
		const size = end - start;
		const {duration, direct} = all[start].line.circuit;
		const changing = this.#changing;
		const after = (x: number): number => (x + 1 < end ? x + 1 : start);
		const nextArrival = (x: number): number => all[after(x)].first + (x + 1 < end ? 0 : duration);
		// Twice round the line, because the best change may lie beyond its starting point.
		for (let k = 2 * size - 2; k >= 0; k--) {
			const x = start + (k % size);
			this.#better(changing, x, changing, after(x), nextArrival(x) - all[x].first, changing, x);
		}
		for (let x = start; x < end && changesFollow; x++) {
			this.#better(this.#boarding, x, changing, after(x), nextArrival(x) - all[x].last, direct, all[x].stop);
		}
		this.work += 3 * size;
	}

	/** Fills the tables for every change that is allowed. */
	#allowChanges(all: readonly Interchange[]): void {
		const columns = this.#columns;
		if (this.#changing.length < all.length * columns) {
			this.#changing = new Int16Array(2 * all.length * columns);
			this.#boarding = new Int16Array(2 * all.length * columns);
		}
		const byStation: number[][] = [];
		for (const [x, {line, stop, station}] of all.entries()) {
			byStation[station] ??= [];
			byStation[station].push(x);
			this.#boarding.set(line.circuit.direct.subarray(stop * columns, (stop + 1) * columns), x * columns);
		}
		for (let change = 1; change <= this.#changes; change++) {
			this.#changeHere(all, byStation);
			for (let start = 0, end = 0; start < all.length; start = end) {
				while (end < all.length && all[end].line === all[start].line) end++;
				this.#rideOn(all, start, end, change < this.#changes);
			}
		}
	}

	/** From each stop, the better of staying aboard and of riding to the line's next interchange. */
	forEachStop(lines: readonly Line[], visit: StopVisitor): void {
		const all = this.#interchanges(lines);
		this.#allowChanges(all);

		let next = 0;
		for (const line of lines) {
			const {stops, direct, duration} = line.circuit;
			const firstOfLine = next;
			const hasInterchange = all[firstOfLine]?.line === line;
			for (let k = 0; k < stops.length; k++) {
				const {station, first, last} = stops[k];
				const phase = (line.offset + last) % this.period;
				const stay = last - first + 1;
				if (!hasInterchange) {
					visit(station, phase, stay, direct, k * this.#columns);
					continue;
				}
				if (all[next]?.line === line && all[next].stop === k) next++;
				const onThisRound = all[next]?.line === line;
				const ahead = onThisRound ? next : firstOfLine;
				const ride = all[ahead].first + (onThisRound ? 0 : duration) - (line.offset + last);
				this.#better(this.#oneRow, 0, this.#changing, ahead, ride, direct, k);
				visit(station, phase, stay, this.#oneRow, 0);
			}
			this.work += 2 * stops.length;
		}
	}
}
