import {modulo, never} from '../../common/arithmetic.js';

// Take one train each way, both repeating every period. At each point of the line, their *phase* is how long after the
// train home the train out comes by, modulo the period. It grows along the line by every slot that either train spends,
// and they meet wherever it reaches 0. So only the sum of their waiting matters, not who waits.

/** How a section lets the phase through 0: freely, at its two ends only, or not even there. */
export type Passing = 'free' | 'platform' | 'single';

export type Obstacle = {readonly length: number; readonly passing: Passing};

/** By phase at the section's end: the least waiting so far, given the same at its start. */
function across({length, passing}: Obstacle, before: Int32Array): Int32Array {
	const period = before.length;
	const after = new Int32Array(period).fill(never);
	if (passing === 'free') {
		for (let phase = 0; phase < period; phase++) after[(phase + length) % period] = before[phase];
		// Twice round, because waiting may carry the phase past 0.
		for (let phase = 1; phase < 2 * period; phase++) {
			after[phase % period] = Math.min(after[phase % period], after[(phase - 1) % period] + 1);
		}
		return after;
	}
	// Single track must also be clear for a slot between the trains.
	const margin = passing === 'single' ? 1 : 0;
	for (let phase = margin + length, waited = never; phase <= period - margin; phase++) {
		waited = Math.min(waited + 1, phase - length < period ? before[phase - length] : never);
		after[phase % period] = Math.min(after[phase % period], waited);
	}
	return after;
}

/** The least waiting by phase, at the start of the line and after each section. */
function tablesFor(obstacles: readonly Obstacle[], period: number): Int32Array[] {
	const tables: Int32Array[] = [new Int32Array(period)];
	for (const [k, obstacle] of obstacles.entries()) tables.push(across(obstacle, tables[k]));
	return tables;
}

const leastOf = (table: Int32Array): number => table.reduce((least, waited) => Math.min(least, waited), never);

/** The fewest slots that the two trains must wait between them to pass only where they may; `never` if none are enough. */
export const leastWaiting = (obstacles: readonly Obstacle[], period: number): number =>
	leastOf(tablesFor(obstacles, period)[obstacles.length]);

/** By phase at the end of the line: the least waiting, for trains that are in this phase at its start. */
export function waitingFrom(phase: number, obstacles: readonly Obstacle[], period: number): Int32Array {
	const start: Int32Array = new Int32Array(period).fill(never).fill(0, phase, phase + 1);
	return obstacles.reduce((before, obstacle) => across(obstacle, before), start);
}

/** One section of the way that waits least: the phase at its start, and the slots waited in it. */
export type Stage = {readonly phase: number; readonly waited: number};

/** A way to wait least, traced back from the end; undefined if there is none. */
export function quickestPassing(obstacles: readonly Obstacle[], period: number): Stage[] | undefined {
	const tables = tablesFor(obstacles, period);
	let total = leastOf(tables[obstacles.length]);
	if (total >= never) return undefined;
	let end = tables[obstacles.length].indexOf(total);
	const stages: Stage[] = [];
	for (let k = obstacles.length - 1; k >= 0; k--) {
		const startFor = (waited: number): number => modulo(end - obstacles[k].length - waited, period);
		let waited = 0;
		while (tables[k][startFor(waited)] + waited !== total) waited++;
		[end, total] = [startFor(waited), total - waited];
		stages.unshift({phase: end, waited});
	}
	return stages;
}
