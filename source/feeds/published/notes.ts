import {counted, sampled, withCommas} from '../../common/words.js';
import {hourText} from '../../formats/gtfs/dates.js';
import {quoted} from '../../formats/text/input-error.js';
import {fleetSize} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import {hasUsualTimes, type Scenario} from '../../model/scenario.js';
import {endsOf, type FeedRailway, type FeedRun, hasBlock} from '../railway/railway.js';
import type {PairCounts} from './promises.js';
import type {Correspondence} from './repetition.js';
import type {Roster} from './roster.js';
import {isException, type MovedTime, type Timing} from './slots.js';

/** Everything that the notes speak of. `turnRound` is the least that chaining allowed, in minutes. */
export type Facts = {
	readonly railway: FeedRailway;
	readonly roster: Roster;
	readonly scenario: Scenario;
	readonly pairs: PairCounts;
	readonly brokenBlocks: readonly string[];
	readonly turnRound: number;
};

type Note = string | false;

const minutes = (figure: number): string => counted(figure, 'minute');

const named = (opening: string, names: readonly string[]): Note =>
	names.length > 0 && `${opening}: ${sampled(names, 8)}.`;

function timeNotes({roster: {grid, movedTimes, duties, period}}: Facts): Note[] {
	const slight = movedTimes.filter(move => !isException(move, grid)).length;
	const cause =
		period === undefined
			? 'a hop takes two slots at least'
			: 'a hop takes two slots at least and every period is alike';
	const trips = duties.flatMap(({runs}) => runs.map(({trip}) => trip));
	return [
		`A slot is ${grid.slotSeconds} seconds, and each time is in the slot that it falls in.`,
		slight > 0 && `${counted(slight, 'time')} moved by up to a slot, because ${cause}.`,
		trips.some(({course}) => course.timed.includes(false)) &&
			'Where the feed gives no time, as at a station that a train runs through, the time is estimated.',
		trips.some(({frequencies}) => frequencies.some(({exact}) => !exact)) &&
			'Trips for which frequencies.txt gives only an interval are taken to leave exactly that far apart.',
	];
}

function trainNotes({roster, scenario, brokenBlocks, turnRound}: Facts): Note[] {
	const runs = roster.duties.flatMap(duty => duty.runs);
	const repeats = roster.period !== undefined;
	const trips = `${counted(runs.length, 'trip')}${repeats ? ' a period' : ''}`;
	const blocks = repeats ? 'Blocks are not followed, since they need not repeat.' : 'A block stays with one train.';
	return [
		`${counted(fleetSize(scenario.trains), 'train')} for ${trips}: the fewest, if none runs empty and a turn takes at least ${minutes(turnRound)}. The operator may use more.`,
		runs.some(({trip}) => hasBlock(trip)) && blocks,
		named('Blocks that are split, because a trip does not start where and after the last one ended', brokenBlocks),
		scenario.trains.fast > 0 && 'A train is fast if it ever runs through a station where another stops.',
		!repeats &&
			'Trips are cut at the ends of the hours. There are no depots, so a train stands at a platform before its first trip and after its last.',
	];
}

function railwayNotes({railway, scenario}: Facts): Note[] {
	const {stations, segments, headway = 0, turnRound} = scenario;
	const reached = new Set(stations.map(({name}) => name));
	const between = (wanted: typeof segments): string[] => wanted.map(({from, to}) => `${from} to ${to}`);
	const turning = turnRound === undefined ? '' : ` and turnRound, which counts both ends, ${minutes(turnRound)}`;
	return [
		'Running times and dwells are the shortest that these trains have, and platforms the most that they take at once. Trains turn and cross junctions only where these do.',
		hasUsualTimes(scenario) &&
			"A search gives new trains the usual times instead, so that none beats these trains' mean on a round trip. The limits on journeys leave room for those times.",
		`The headway is ${minutes(headway)}${turning}, or less where these trains need less.`,
		named(
			'Taken to have several tracks, because trains overtake or run together',
			between(segments.filter(segment => (segment.headway ?? headway) === 0)),
		),
		named('Taken to be single track', between(segments.filter(({singleTrack}) => singleTrack))),
		named(
			'Without passengers, because none of these trains stops',
			stations.filter(({passengers}) => passengers === false).map(({name}) => name),
		),
		named(
			'Left out, because none of these trains comes there',
			railway.stations.map(({name}) => name).filter(name => !reached.has(name)),
		),
	];
}

function promiseNotes({scenario, pairs: {unserved, seldom, leftOut}}: Facts): Note[] {
	const {timeWindow, travelDuration, ridership, extensions} = scenario;
	const pairs = (count: number): string => counted(count, 'ordered pair');
	return [
		`The promises are the tightest that it keeps, not the operator's: a journey every ${minutes(timeWindow)}, of at most ${minutes(travelDuration)} and ${counted(extensions.nbChange, 'change')}, and at most ${minutes(extensions.detourLimit ?? 0)} longer than a stopping train's.`,
		seldom > 0 && `Served too seldom or too slowly for that, and given terms of their own: ${pairs(seldom)}.`,
		unserved > 0 && `Promised nothing, for want of a journey in these hours: ${pairs(unserved)}.`,
		leftOut > 0 &&
			`Served but promised nothing, because a scenario holds ${withCommas(limits.promises)} promises: the ${pairs(leftOut)} with the fewest ${ridership ? 'trips' : 'trains at their ends'}.`,
	];
}

export const assumptionsOf = (facts: Facts): string[] =>
	[timeNotes, trainNotes, railwayNotes, promiseNotes].flatMap(notes => notes(facts)).filter(note => note !== false);

/** A sentence for each trip that the repeating form lacks or adds, and for each time that is off by more than a slot. */
export function exceptionsOf(
	{stations}: FeedRailway,
	{grid, movedTimes}: Timing,
	correspondence?: Correspondence,
): string[] {
	const runInWords = ({trip: {course}, start}: FeedRun): string => {
		const [first, last] = endsOf(course).map(station => stations[station].name);
		return `from ${first} at ${hourText(start)} to ${last}`;
	};
	const moveInWords = ({call, event, published, kept}: MovedTime): string => {
		const does = `${event === 'arrives' ? 'arrives at' : 'leaves'} ${stations[call.station].name}`;
		return `The trip ${quoted(call.trip)} ${does} at ${hourText(kept)}, not at ${hourText(published)}.`;
	};
	const {leftOut = [], added = []} = correspondence ?? {};
	return [
		...leftOut.map(run => `The trip ${quoted(run.trip.id)} ${runInWords(run)} does not repeat, and is left out.`),
		...added.map(run => `The period adds a trip ${runInWords(run)} that is not published.`),
		...movedTimes
			.filter(move => isException(move, grid))
			.sort((a, b) => a.published - b.published)
			.map(moveInWords),
	];
}
