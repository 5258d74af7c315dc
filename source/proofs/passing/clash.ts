import type {Clash} from '../../answers/proof.js';
import {numbersFrom} from '../../common/collections.js';
import type {Place} from '../../model/network.js';
import type {Section} from './stretch.js';
import {type Obstacle, quickestPassing, type Stage} from './waiting.js';

/** The sections on either side of one, as far as the trains can pass in all of them, or in none. */
function around(obstacles: readonly Obstacle[], index: number): number[] {
	const isAlike = (k: number): boolean =>
		k in obstacles && (obstacles[k].passing === 'free') === (obstacles[index].passing === 'free');
	let [first, last] = [index, index];
	while (isAlike(first - 1)) first--;
	while (isAlike(last + 1)) last++;
	return numbersFrom(first, last);
}

/** The section that lies so many slots of phase beyond the end of another; undefined past the end of the line. */
function sectionBeyond(obstacles: readonly Obstacle[], index: number, slots: number): number | undefined {
	for (let k = index + 1, left = slots; k < obstacles.length; k++) {
		left -= obstacles[k].length;
		if (left <= 0) return k;
	}
	return undefined;
}

const lengthOver = (obstacles: readonly Obstacle[], indexes: readonly number[]): number =>
	indexes.reduce((sum, k) => sum + obstacles[k].length, 0);

/** Where two trains at full speed meet next, if they pass in the middle of the loop or the double track at this section. */
function nextMeeting(obstacles: readonly Obstacle[], passes: number, period: number): number | undefined {
	const loop = around(obstacles, passes);
	return sectionBeyond(obstacles, loop[loop.length - 1], period - Math.ceil(lengthOver(obstacles, loop) / 2));
}

/** Of the timing that waits least, the costliest meeting after which the next would fall where trains cannot pass. */
function missedMeeting(obstacles: readonly Obstacle[], period: number): {passes: number; meets: number} | undefined {
	const stages = quickestPassing(obstacles, period) ?? [];
	const isMeeting = ({phase, waited}: Stage, k: number): boolean =>
		obstacles[k].passing === 'free' && phase + obstacles[k].length + waited >= period;
	const meetings = [...stages.keys()].filter(k => isMeeting(stages[k], k));
	const waitAfter = (m: number): number =>
		stages.slice(meetings[m], meetings[m + 1]).reduce((sum, {waited}) => sum + waited, 0);
	for (const m of [...meetings.keys()].sort((a, b) => waitAfter(b) - waitAfter(a))) {
		const meets = nextMeeting(obstacles, meetings[m], period);
		if (meets !== undefined && obstacles[meets].passing !== 'free') return {passes: meetings[m], meets};
	}
	return undefined;
}

/** What shows best why two trains cannot pass: one meeting that goes wrong, or else the longest stretch without a loop. */
export function clashOn(sections: readonly Section[], obstacles: readonly Obstacle[], period: number): Clash {
	const placesOf = (indexes: readonly number[]): Place[] => indexes.map(k => sections[k].place);
	const missed = missedMeeting(obstacles, period);
	const blocked = [...obstacles.keys()].filter(
		k => obstacles[k].passing !== 'free' && (k === 0 || obstacles[k - 1].passing === 'free'),
	);
	const stretch = missed
		? around(obstacles, missed.meets)
		: blocked
				.map(k => around(obstacles, k))
				.reduce((longest, other) => (lengthOver(obstacles, other) > lengthOver(obstacles, longest) ? other : longest));
	return {
		stretch: placesOf(stretch),
		thereAndBack: lengthOver(obstacles, stretch),
		meeting: missed && {passesAt: placesOf(around(obstacles, missed.passes)), meetsAt: sections[missed.meets].place},
	};
}
