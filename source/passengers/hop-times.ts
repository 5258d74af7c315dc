import {allStays} from '../check/rules/stays.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {isStation, type Place} from '../model/network.js';
import type {Solution} from '../model/positions.js';

/** Of an operator's mean time over the same hops, the share that a new train takes at least. */
export const fairShare = 0.995;

type HopTotal = {runs: number; minutes: number};

/** By the names of two stops in a row: how often trains go from the one to the other, and the minutes of all those runs. */
function hopTotals({scenario, timetable}: Solution): Map<string, HopTotal> {
	const {railway, clock} = modelOf(scenario);
	const isStop = (place: Place): boolean => isStation(railway, place) && railway.passengers[place];
	const totals = new Map<string, HopTotal>();
	for (const arrival of allStays(clock, timetable)) {
		if (!isStop(arrival.place)) continue;
		let [left, slots] = [arrival.before, 1];
		for (; left && !isStop(left.place); left = left.before) slots += left.last - left.first + 1;
		if (!left) continue;
		const hop = `${railway.stations[left.place].name}\n${railway.stations[arrival.place].name}`;
		const {runs, minutes} = totals.get(hop) ?? {runs: 0, minutes: 0};
		totals.set(hop, {runs: runs + 1, minutes: minutes + toMinutes(clock, slots)});
	}
	return totals;
}

/** The time that one timetable's trains run, as a share of the other's mean over the same hops. Undefined if they share none. */
export function runningShare(solution: Solution, other: Solution): number | undefined {
	const theirs = hopTotals(other);
	let [own, atTheirPace] = [0, 0];
	for (const [hop, {runs, minutes}] of hopTotals(solution)) {
		const same = theirs.get(hop);
		if (!same) continue;
		own += minutes;
		atTheirPace += (runs * same.minutes) / same.runs;
	}
	return atTheirPace > 0 ? own / atTheirPace : undefined;
}
