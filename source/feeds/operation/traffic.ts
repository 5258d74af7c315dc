import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import type {Frequency} from '../../formats/gtfs/trips.js';
import {canFollow, endsOf, type FeedRailway, type FeedRun, type FeedTrip, hasBlock, runAt} from '../railway/railway.js';

/** A train that ends one run in a station and starts the next there. `isKnown` where a block says so. */
export type Layover = {readonly before: FeedRun; readonly after: FeedRun; readonly isKnown: boolean};

export type Traffic = {readonly runs: readonly FeedRun[]; readonly layovers: readonly Layover[]};

/** Calls in one day. A few rows of frequencies.txt can stand for any number, and then the first of each must do. */
const mostRepeatedCalls = 2_000_000;

/** Seconds after which a train is taken to have gone to a siding. */
const longestLayover = 1800;

/** Without a last run that is hard on the heels of the next row's first: the rows only round the real times. */
const repeatsOf = ({start, end, headway}: Frequency): number => Math.max(1, Math.round((end - start) / headway));

function runsOf(trips: readonly FeedTrip[]): FeedRun[] {
	const callsInOneRepeat = sum(trips.map(({frequencies, course}) => frequencies.length * course.stations.length));
	const mostRepeats = Math.max(2, Math.floor(mostRepeatedCalls / callsInOneRepeat));
	const runs = trips.flatMap((trip): FeedRun[] => {
		if (trip.frequencies.length === 0) return [runAt(trip, trip.start)];
		return trip.frequencies.flatMap(row =>
			Array.from({length: Math.min(mostRepeats, repeatsOf(row))}, (_, k) => runAt(trip, row.start + k * row.headway)),
		);
	});
	return runs.sort((a, b) => a.start - b.start);
}

const layoversInBlock = (runs: readonly FeedRun[]): Layover[] =>
	runs.slice(1).flatMap((after, k) => (canFollow(runs[k], after) ? [{before: runs[k], after, isKnown: true}] : []));

/** With nothing to say which train is which, each departure takes the train that came in last. */
function likelyLayovers(arriving: readonly FeedRun[], leaving: readonly FeedRun[]): Layover[] {
	const toCome = arriving.toSorted((a, b) => b.end - a.end);
	const standing: FeedRun[] = [];
	return leaving.flatMap(after => {
		while (toCome.length > 0 && toCome[toCome.length - 1].end < after.start) standing.push(...toCome.splice(-1));
		const before = standing.pop();
		return before ? [{before, after, isKnown: false}] : [];
	});
}

function layoversOf(runs: readonly FeedRun[]): Layover[] {
	const inBlocks = runs.filter(({trip}) => hasBlock(trip));
	const known = [...groupedBy(inBlocks, ({trip}) => trip.block).values()].flatMap(layoversInBlock);
	const [continued, continuing] = [new Set(known.map(({before}) => before)), new Set(known.map(({after}) => after))];
	const [leaving, arriving] = [continuing, continued].map((linked, end) =>
		groupedBy(
			runs.filter(run => !linked.has(run)),
			({trip}) => endsOf(trip.course)[end],
		),
	);
	const likely = [...leaving].flatMap(([station, own]) => likelyLayovers(arriving.get(station) ?? [], own));
	return [...known, ...likely].filter(({before, after}) => after.start - before.end <= longestLayover);
}

/** What runs on each of the sample days, in the order of departure. */
export const trafficOf = ({trips}: FeedRailway, days: readonly ReadonlySet<string>[]): Traffic[] =>
	days.map(services => {
		const runs = runsOf(trips.filter(({service}) => services.has(service)));
		return {runs, layovers: layoversOf(runs)};
	});

/** The stations before and after a layover, and its own. */
export function wayThroughLayover({before, after}: Layover): {from: number; at: number; to: number} {
	const [came, goes] = [before.trip.course.stations, after.trip.course.stations];
	return {from: came[came.length - 2], at: goes[0], to: goes[1]};
}
