import * as z from 'zod/mini';
import {counted, withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {defaultExtensions} from '../../model/scenario.js';
import {fileLimits} from '../text/file-limits.js';
import {slotLengths, type TimeScale} from './slot-length.js';
import {about, degrees, minutes, name, optional, plain, toggle, whole} from './value-schemas.js';

// The one definition of the format: it validates files, tells the reader what to expect, and becomes the JSON Schema.

export const pairsError = 'must be a list of pairs of neighbours, such as [[A, B], [A, C]]';

const pairsOfNames = z.array(z.tuple([name(), name()], {error: pairsError}), {error: pairsError});

const station = (scale: TimeScale) =>
	z.strictObject({
		name: about(name(), 'Unique among the stations.'),
		size: about(
			z._default(z.enum(['big', 'small'], {error: 'must be big or small'}), 'big'),
			'Every train stops at a big station; a fast train may run through a small one.',
		),
		capacity: about(z._default(whole(1, limits.capacity), 1), 'How many trains the station holds at once.'),
		lat: optional(degrees(90), 'Latitude, for GTFS.'),
		lon: optional(degrees(180), 'Longitude, for GTFS.'),
		passengers: optional(toggle(), 'False for a loop or a junction: nobody boards, and every train may run through.'),
		timeWait: optional(minutes(scale, 0), "The least stay here, in place of the scenario's."),
		canTurn: optional(toggle(), 'False where no train may go back the way it came.'),
		turnRound: optional(minutes(scale, 0), 'The least stay of a train that goes back the way it came.'),
		changeTime: optional(minutes(scale, 1), 'The least time from leaving one train here to boarding another.'),
		through: optional(pairsOfNames, 'The pairs of neighbours between which trains may run. Without it, all.'),
	});

const segment = (scale: TimeScale) =>
	z.strictObject({
		from: about(name(), 'The name of a station.'),
		to: about(name(), 'The name of another station.'),
		minutes: about(minutes(scale, 1), 'The least time that a train spends on the segment.'),
		oneWay: optional(toggle(), 'Without it trains run both ways.'),
		fastMinutes: optional(minutes(scale, 1), 'The least time of a fast train; at most minutes.'),
		usualMinutes: optional(minutes(scale, 1), 'The time that a search gives a new train; at least minutes.'),
		usualFastMinutes: optional(
			minutes(scale, 1),
			'The same for a fast train that has run through the station before; at most usualMinutes.',
		),
		singleTrack: optional(toggle(), 'The two directions share one track.'),
		headway: optional(minutes(scale, 0), 'The least time between trains that follow each other; 0 for several tracks.'),
	});

const ends = {
	from: about(name(), 'The name of a station with passengers.'),
	to: about(name(), 'The name of another.'),
};

const promise = (scale: TimeScale) =>
	z.strictObject({
		...ends,
		oneWay: optional(toggle(), 'Without it the promise holds in both directions.'),
		timeWindow: optional(minutes(scale, 1), "How often the pair is served, in place of the scenario's."),
		travelDuration: optional(minutes(scale, 1), "The longest journey that counts, in place of the scenario's."),
		nbChange: optional(whole(0, limits.nbChange), "The changes of train allowed, in place of the scenario's."),
	});

const trips = z
	.number({error: 'must be a number'})
	.check(
		z.gte(0, {error: 'must be at least 0'}),
		z.lte(fileLimits.trips, {error: `must be within the limit of ${withCommas(fileLimits.trips)}`}),
	);

const flow = z.strictObject({...ends, trips: about(trips, 'How many travel this way; only the proportions matter.')});

const entries = <Entry extends z.ZodMiniType>(
	entry: Entry,
	most: number,
	noun = 'entry',
	plural = 'entries',
): z.ZodMiniArray<Entry> =>
	z
		.array(entry, {error: 'must be a list'})
		.check(z.maxLength(most, {error: `must be within the limit of ${counted(most, noun, plural)}`}));

const fleet = z.strictObject({
	slow: about(z._default(whole(0, limits.trains), 0), 'Trains that stop everywhere.'),
	fast: about(z._default(whole(0, limits.trains), 0), 'Trains that may run through small stations.'),
});

const extensions = (scale: TimeScale) =>
	z.strictObject({
		slidingWindows: about(
			z._default(toggle(), false),
			'A window starts in every slot, not only every timeWindow slots.',
		),
		nbChange: about(z._default(whole(0, limits.nbChange), 0), 'How often a passenger may change trains.'),
		delayLimit: about(
			z._default(z.nullable(whole(0, limits.delayLimit, 'percent')), null),
			"The percentage of a segment's minutes that a train may lose on it; null for no limit.",
		),
		endMargin: about(z._default(toggle(), false), 'Leave out windows whose journeys the horizon could cut off.'),
		period: optional(minutes(scale, 1), 'The minutes after which the timetable repeats.'),
		detourLimit: optional(minutes(scale, 0), "The most that a journey may take beyond a stopping train's time."),
	});

const scenario = (scale: TimeScale) =>
	z.strictObject({
		$schema: about(z.optional(z.string()), 'Where editors find this schema.'),
		name: about(z.optional(name()), 'A title.'),
		description: about(z.optional(z.string({error: 'must be text'}).check(plain('\n\t'))), 'What the scenario shows.'),
		startTime: about(
			z.optional(z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/, {error: 'must be a clock time such as 06:30'}))),
			'The clock time of slot 0, as HH:MM.',
		),
		slotSeconds: optional(
			z.literal(slotLengths, {error: 'must be 60, 30 or 15'}),
			'The length of a slot; 60 without it. Every time is in minutes, and a whole number of slots.',
		),
		stations: z
			.array(station(scale), {error: 'must be a list'})
			.check(
				z.minLength(1, {error: 'must hold at least one station'}),
				z.maxLength(limits.stations, {error: `must be within the limit of ${counted(limits.stations, 'station')}`}),
			),
		segments: entries(segment(scale), limits.segments, 'segment', 'segments'),
		trains: about(z._default(fleet, {slow: 0, fast: 0}), 'The fleet.'),
		timeSlots: about(
			minutes(scale, 1),
			'The length of the timetable, in minutes; with a period, how much of it to show.',
		),
		timeWait: about(minutes(scale, 0), 'The least stay in a station.'),
		timeWindow: about(minutes(scale, 1), 'Every pair of stations is served once in each window of this many minutes.'),
		travelDuration: about(minutes(scale, 1), 'The longest journey that counts as service.'),
		turnRound: optional(minutes(scale, 0), 'For every station that has none of its own.'),
		headway: optional(
			minutes(scale, 0),
			'For every segment that has none of its own. Without one, a track holds one train.',
		),
		changeTime: optional(minutes(scale, 1), 'For every station that has none of its own; one slot without it.'),
		promises: optional(entries(promise(scale), limits.promises), 'Pairs that are promised a service of their own.'),
		everyPair: optional(toggle(), 'False where only the listed promises hold.'),
		ridership: optional(entries(flow, limits.ridership), 'The weights of the pairs in journey time.'),
		changePenalty: optional(minutes(scale, 0), 'What a change of train adds to journey time; 5 without it.'),
		extensions: z._default(extensions(scale), defaultExtensions),
	});

type ScenarioSchema = ReturnType<typeof scenario>;

const schemas = new Map<TimeScale, ScenarioSchema>();

/** The keys are always the same; which times are allowed depends on the length of a slot. */
export function scenarioSchema(scale: TimeScale): ScenarioSchema {
	const schema = schemas.get(scale) ?? scenario(scale);
	schemas.set(scale, schema);
	return schema;
}
