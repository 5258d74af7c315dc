import {pairKey} from '../../common/links.js';
import {counted} from '../../common/words.js';
import type {Faults} from '../../formats/gtfs/faults.js';
import type {FeedStation} from '../../formats/gtfs/stops.js';
import {quoted} from '../../formats/text/input-error.js';
import {metresBetween} from '../../model/geography.js';
import {type ListedTrip, type Pattern, plausibleHop} from './patterns.js';
import {runningSeconds} from './railway.js';
import {Tallies, Tally} from './tally.js';

/** A hop is a slip of the pen if it takes this many times as long as other trips do, or most of a day. */
const mostTimesUsual = 8;
const longestHop = 20 * 3600;
/** Metres a second, as the crow flies, at which a train is really on its way, however long that takes. */
const underWay = 3;

const inMinutes = (seconds: number): string => counted(Math.round(seconds / 60), 'minute');

/** Takes seconds out of the hop to stop `k`. The longer part of the trip keeps its times. */
function shorten(run: ListedTrip, k: number, seconds: number): void {
	if (4 * k < run.offsets.length) run.start += seconds;
	run.offsets = run.offsets.map((offset, place) => (place < 2 * k ? offset : offset - seconds));
}

/** Gives an impossibly long hop the time that other trips take. A trip with nothing to go by is left out. */
export function mendLongHops(
	patterns: readonly Pattern[],
	stations: readonly FeedStation[],
	faults: Faults,
): Pattern[] {
	if (!patterns.some(({runs}) => runs.some(({lines}) => lines))) return [...patterns];
	const usual = new Tallies();
	for (const {stops, runs} of patterns) {
		for (let k = 1; k < stops.length; k++) {
			const key = pairKey(stops[k - 1].station, stops[k].station);
			for (const run of runs) if (runningSeconds(run, k) <= longestHop) usual.add(key, runningSeconds(run, k));
		}
	}
	const medians = new Map<number, number | undefined>();
	const usualFor = (key: number): number | undefined =>
		(medians.has(key) ? medians : medians.set(key, usual.median(key))).get(key);

	const mend = ({stops}: Pattern, run: ListedTrip): boolean =>
		(run.lines ?? []).every((line, k) => {
			const seconds = k > 0 ? runningSeconds(run, k) : 0;
			if (seconds <= plausibleHop) return true;
			const [from, to] = [stations[stops[k - 1].station], stations[stops[k].station]];
			const others = usualFor(pairKey(stops[k - 1].station, stops[k].station));
			const isTooLong = seconds > longestHop || seconds > mostTimesUsual * (others ?? seconds);
			if (!isTooLong || (metresBetween(from, to) ?? 0) >= underWay * seconds) return true;
			const cause = `the trip ${quoted(run.trip.id)} takes ${inMinutes(seconds)} from ${from.name} to ${to.name}`;
			const ownHops = stops.slice(1).map((_, hop) => runningSeconds(run, hop + 1));
			const mended = others ?? ownHops.reduce((tally, own) => tally.add(own), new Tally()).median;
			if (mended >= seconds) {
				faults.leaveOut('trip')(line, cause);
				return false;
			}
			faults.mend('time', `left out, and the hop taken as ${inMinutes(mended)}`)(line, cause);
			shorten(run, k, seconds - mended);
			return true;
		});
	return patterns
		.map(pattern => ({...pattern, runs: pattern.runs.filter(run => mend(pattern, run))}))
		.filter(({runs}) => runs.length > 0);
}
