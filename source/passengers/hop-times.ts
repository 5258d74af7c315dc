import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {roundsOf} from '../timetable/rounds.js';
import {callsAlong, isStop, isWithin, laterCall, type Solution} from '../timetable/timetable.js';

/** Of an operator's mean time over the same hops, the share that a new train takes at least. */
export const fairShare = 0.995;

type HopTotal = {runs: number; minutes: number};

/** By the names of two stops in a row: how often trains go from the one to the other, and the minutes of all those runs. */
function hopTotals({scenario, timetable}: Solution): Map<string, HopTotal> {
	const {railway, clock} = modelOf(scenario);
	const {slots, repeats} = timetable;
	const totals = new Map<string, HopTotal>();
	for (const {trains, trips} of roundsOf(timetable)) {
		const calls = callsAlong(trips).filter((call, k) => (repeats ? k > 0 : isWithin(call, slots)));
		const stops = calls.filter(call => isStop(railway, call));
		if (repeats && stops.length > 0) stops.push(laterCall(stops[0], trains.length * slots));
		for (const [k, came] of stops.slice(1).entries()) {
			const hop = `${railway.stations[stops[k].station].name}\n${railway.stations[came.station].name}`;
			const {runs, minutes} = totals.get(hop) ?? {runs: 0, minutes: 0};
			totals.set(hop, {runs: runs + 1, minutes: minutes + toMinutes(clock, came.arrival - stops[k].departure)});
		}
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
