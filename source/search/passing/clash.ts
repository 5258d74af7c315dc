import type {Place} from '../../model/network.js';
import type {Clash} from '../proof.js';
import type {Section} from './stretch.js';
import {type Obstacle, quickestPassing} from './waiting.js';

/** The sections on either side of one, as far as the trains can pass in all of them, or in none. */
function around(obstacles: readonly Obstacle[], index: number): number[] {
	const isAlike = (k: number): boolean =>
		k in obstacles && (obstacles[k].passing === 'free') === (obstacles[index].passing === 'free');
	let [first, last] = [index, index];
	while (isAlike(first - 1)) first--;
	while (isAlike(last + 1)) last++;
	return Array.from({length: last - first + 1}, (_, k) => first + k);
}

/** The section that lies so many slots of phase beyond the end of another; undefined past the end of the line. */
function sectionBeyond(obstacles: readonly Obstacle[], index: number, slots: number): number | undefined {
	for (let k = index + 1, left = slots; k < obstacles.length; k++) {
		left -= obstacles[k].length;
		if (left <= 0) return k;
	}
	return undefined;
}

/** A meeting of the timing that waits least, after which the next, at full speed, would fall where they cannot pass. */
function missedMeeting(obstacles: readonly Obstacle[], period: number): {passes: number; meets: number} | undefined {
	const stages = quickestPassing(obstacles, period) ?? [];
	const meetings = stages.flatMap(({phase, waited}, k) => {
		const reached = phase + obstacles[k].length + waited;
		const isMeeting = obstacles[k].passing === 'free' && reached >= period;
		return isMeeting ? [{passes: k, meets: sectionBeyond(obstacles, k, period - (reached % period))}] : [];
	});
	const waitAfter = (m: number): number =>
		stages.slice(meetings[m].passes, meetings[m + 1]?.passes).reduce((sum, {waited}) => sum + waited, 0);
	const costliest = [...meetings.keys()].sort((a, b) => waitAfter(b) - waitAfter(a));
	for (const {passes, meets} of costliest.map(m => meetings[m])) {
		if (meets !== undefined && obstacles[meets].passing !== 'free') return {passes, meets};
	}
	return undefined;
}

/** What shows best why two trains cannot pass: one meeting that goes wrong, or else the longest stretch without a loop. */
export function clashOn(sections: readonly Section[], obstacles: readonly Obstacle[], period: number): Clash {
	const placesOf = (indexes: readonly number[]): Place[] => indexes.map(k => sections[k].place);
	const lengthOver = (indexes: readonly number[]): number => indexes.reduce((sum, k) => sum + obstacles[k].length, 0);
	const missed = missedMeeting(obstacles, period);
	const blocked = [...obstacles.keys()].filter(
		k => obstacles[k].passing !== 'free' && (k === 0 || obstacles[k - 1].passing === 'free'),
	);
	const stretch = missed
		? around(obstacles, missed.meets)
		: blocked
				.map(k => around(obstacles, k))
				.reduce((longest, other) => (lengthOver(other) > lengthOver(longest) ? other : longest));
	return {
		stretch: placesOf(stretch),
		thereAndBack: lengthOver(stretch),
		meeting: missed && {passesAt: placesOf(around(obstacles, missed.passes)), meetsAt: sections[missed.meets].place},
	};
}
