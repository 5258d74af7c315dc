import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import type {Frequency} from '../../formats/gtfs/trips.js';
import {type FeedRailway, type FeedTrip, tripSeconds} from '../railway/railway.js';
import {endsOf} from './lines.js';

/** One train's run: a trip, or one repeat of a trip in frequencies.txt. */
export type Working = {readonly trip: FeedTrip; readonly start: number};

/** A train that ends one working in a station and starts the next there. `isKnown` where a block says so. */
export type Layover = {readonly before: Working; readonly after: Working; readonly isKnown: boolean};

export type Traffic = {readonly workings: readonly Working[]; readonly layovers: readonly Layover[]};

/** Calls in one day. A few rows of frequencies.txt can stand for any number, and then the first of each must do. */
const mostRepeatedCalls = 2_000_000;

/** Seconds after which a train is taken to have gone to a siding. */
const longestLayover = 1800;

export const endOf = ({trip, start}: Working): number => start + tripSeconds(trip);

/** Without a last run that is hard on the heels of the next row's first: the rows only round the real times. */
const repeatsOf = ({start, end, headway}: Frequency): number => Math.max(1, Math.round((end - start) / headway));

function workingsOf(trips: readonly FeedTrip[]): Working[] {
	const callsInOneRepeat = sum(trips.map(({frequencies, course}) => frequencies.length * course.stations.length));
	const mostRepeats = Math.max(2, Math.floor(mostRepeatedCalls / callsInOneRepeat));
	const workings = trips.flatMap((trip): Working[] => {
		if (trip.frequencies.length === 0) return [{trip, start: trip.start}];
		return trip.frequencies.flatMap(row =>
			Array.from({length: Math.min(mostRepeats, repeatsOf(row))}, (_, k) => ({
				trip,
				start: row.start + k * row.headway,
			})),
		);
	});
	return workings.sort((a, b) => a.start - b.start);
}

function layoversInBlock(workings: readonly Working[]): Layover[] {
	return workings.slice(1).flatMap((after, k) => {
		const before = workings[k];
		const follows = endsOf(before.trip.course)[1] === endsOf(after.trip.course)[0] && endOf(before) <= after.start;
		return follows ? [{before, after, isKnown: true}] : [];
	});
}

/** With nothing to say which train is which, each departure takes the train that came in last. */
function likelyLayovers(arriving: readonly Working[], leaving: readonly Working[]): Layover[] {
	const toCome = arriving.toSorted((a, b) => endOf(b) - endOf(a));
	const standing: Working[] = [];
	return leaving.flatMap(after => {
		while (toCome.length > 0 && endOf(toCome[toCome.length - 1]) < after.start) standing.push(...toCome.splice(-1));
		const before = standing.pop();
		return before ? [{before, after, isKnown: false}] : [];
	});
}

function layoversOf(workings: readonly Working[]): Layover[] {
	const inBlocks = workings.filter(({trip}) => trip.block !== '' && trip.frequencies.length === 0);
	const known = [...groupedBy(inBlocks, ({trip}) => trip.block).values()].flatMap(layoversInBlock);
	const [continued, continuing] = [new Set(known.map(({before}) => before)), new Set(known.map(({after}) => after))];
	const [leaving, arriving] = [continuing, continued].map((linked, end) =>
		groupedBy(
			workings.filter(working => !linked.has(working)),
			({trip}) => endsOf(trip.course)[end],
		),
	);
	const likely = [...leaving].flatMap(([station, own]) => likelyLayovers(arriving.get(station) ?? [], own));
	return [...known, ...likely].filter(({before, after}) => after.start - endOf(before) <= longestLayover);
}

/** What runs on each of the sample days, in the order of departure. */
export const trafficOf = ({trips}: FeedRailway, days: readonly ReadonlySet<string>[]): Traffic[] =>
	days.map(services => {
		const workings = workingsOf(trips.filter(({service}) => services.has(service)));
		return {workings, layovers: layoversOf(workings)};
	});

/** The stations before and after a layover, and its own. */
export function movesOf({before, after}: Layover): {from: number; at: number; to: number} {
	const [came, goes] = [before.trip.course.stations, after.trip.course.stations];
	return {from: came[came.length - 2], at: goes[0], to: goes[1]};
}
