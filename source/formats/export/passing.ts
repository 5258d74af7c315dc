import type {Point} from './diagram.js';

/** A line's height in every half slot from `start`. Lines bend only at those. */
type Trace = {readonly start: number; readonly heights: readonly number[]};

function traceOf(line: readonly Point[]): Trace {
	const heights = [line[0][1]];
	for (const [k, [slot, height]] of line.slice(1).entries()) {
		const [fromSlot, fromHeight] = line[k];
		const steps = 2 * (slot - fromSlot);
		for (let step = 1; step <= steps; step++)
			heights.push(step === steps ? height : fromHeight + ((height - fromHeight) * step) / steps);
	}
	return {start: 2 * line[0][0], heights};
}

const heightAt = ({start, heights}: Trace, tick: number): number => heights[tick - start];

/** Where a line that is now below another crossed it: out on the track, or in the middle of their time in a station. */
function crossing(sinking: Trace, rising: Trace, tick: number): Point | undefined {
	const lead = (when: number): number => heightAt(sinking, when) - heightAt(rising, when);
	const before = heightAt(sinking, tick - 1);
	if (lead(tick - 1) < 0) {
		const share = lead(tick - 1) / (lead(tick - 1) - lead(tick));
		return [(tick - 1 + share) / 2, before + share * (heightAt(sinking, tick) - before)];
	}
	const bothDrawn = Math.max(sinking.start, rising.start);
	let met = tick - 1;
	while (met > bothDrawn && lead(met - 1) === 0) met--;
	// Trains that start together have not been seen to pass.
	return met === bothDrawn ? undefined : [(met + tick - 1) / 4, before];
}

/** Where trains pass each other. The lines are kept in order from top to bottom, and each change of order is one. */
export function passingPoints(lines: readonly (readonly Point[])[]): Point[] {
	const waiting = lines.map(traceOf).sort((a, b) => b.start - a.start);
	const points: Point[] = [];
	let order: Trace[] = [];
	for (let tick = 0; waiting.length + order.length > 0; tick++) {
		order = order.filter(({start, heights}) => tick < start + heights.length);
		for (let next = 1; next < order.length; next++) {
			for (let k = next; k > 0 && heightAt(order[k - 1], tick) > heightAt(order[k], tick); k--) {
				const point = crossing(order[k - 1], order[k], tick);
				if (point) points.push(point);
				[order[k - 1], order[k]] = [order[k], order[k - 1]];
			}
		}
		while (waiting.at(-1)?.start === tick) order.push(...waiting.splice(-1));
		order.sort((a, b) => heightAt(a, tick) - heightAt(b, tick));
	}
	return points;
}
