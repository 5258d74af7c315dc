import type {Circuit} from './circuits.js';

/** A circuit with a train every `interval` slots. */
export type Service = {readonly circuit: Circuit; readonly interval: number};

/** The arrivals that one more train allows. Whoever changes may have just missed it. */
function withOneMoreTrain(arrivals: readonly number[], services: readonly Service[], isFirst: boolean): number[] {
	const better = [...arrivals];
	for (const {circuit, interval} of services) {
		let lead = Number.POSITIVE_INFINITY;
		// A circuit takes a whole number of intervals, and its train waits out the rest at its last call.
		const round = interval * Math.ceil(circuit.slots / interval);
		for (const lap of [0, round]) {
			for (const call of circuit.calls) {
				const {station, arrives} = call;
				const leaves = call === circuit.calls.at(-1) ? round - 1 : call.leaves;
				better[station] = Math.min(better[station], lead + lap + arrives);
				lead = Math.min(lead, arrivals[station] + (isFirst ? 0 : interval) - lap - leaves);
			}
		}
	}
	return better;
}

/** By destination: the slots that a journey takes at worst, however the services are timed. */
export function sureTimes(
	origin: number,
	stationCount: number,
	services: readonly Service[],
	changes: number,
): number[] {
	let arrivals = new Array<number>(stationCount).fill(Number.POSITIVE_INFINITY).with(origin, 0);
	for (let leg = 0; leg <= changes; leg++) arrivals = withOneMoreTrain(arrivals, services, leg === 0);
	return arrivals;
}

/** The fewest changes that join every two stations; one more than `most` if those are too few. */
export function changesNeeded(stationCount: number, services: readonly Service[], most: number): number {
	let changes = 0;
	for (let origin = 0; origin < stationCount; origin++)
		while (changes <= most && !sureTimes(origin, stationCount, services, changes).every(Number.isFinite)) changes++;
	return changes;
}
