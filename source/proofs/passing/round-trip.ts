import type {RoundTrip} from '../../answers/proof.js';
import {modulo, never} from '../../common/arithmetic.js';
import type {Quickest} from '../../model/quickest.js';
import type {Stretch} from './stretch.js';
import {type Obstacle, waitingFrom} from './waiting.js';

/** The shortest stand of at least `least` slots that moves the phase on by so much. */
const standFor = (phase: number, least: number, period: number): number => least + modulo(phase - least, period);

/** The fewest slots from one departure of the train out to its next, if it becomes the train home in between. */
function shortestRound(quickest: Quickest, stretch: Stretch, obstacles: readonly Obstacle[]): number {
	const period = quickest.model.clock.slots;
	const running = obstacles.reduce((sum, {length}) => sum + length, 0);
	const [atStart, atEnd] = [quickest.standBefore(stretch.from), quickest.standBefore(stretch.to)];
	let shortest = never;
	for (let start = 0; start < period; start++) {
		for (const [end, waiting] of waitingFrom(start, obstacles, period).entries()) {
			if (waiting > stretch.slack) continue;
			shortest = Math.min(
				shortest,
				standFor(start, atStart, period) + running + waiting + standFor(-end, atEnd, period),
			);
		}
	}
	return shortest;
}

/**
 * The loops decide when each train reaches the end of the line, and so how long it stands there until it can be the next
 * one back. A round trip of n periods takes n trains. The only alternative is that no train ever makes both journeys,
 * and then each of the two needs a round trip of its own.
 */
export function trainsForRoundTrip(quickest: Quickest, stretch: Stretch, obstacles: readonly Obstacle[]): RoundTrip {
	const period = quickest.model.clock.slots;
	const {from, to} = stretch;
	const oneWay = (origin: number, end: number): number =>
		quickest.standBefore(origin) + quickest.between(origin, end) - 1;
	const unhindered = oneWay(from, to) + oneWay(to, from);
	const asOneRound = shortestRound(quickest, stretch, obstacles) / period;
	return {unhindered, trains: Math.min(Math.floor(asOneRound), 2 * Math.ceil(unhindered / period))};
}
