import * as z from 'zod/mini';
import {limits} from '../../model/limits.js';
import {defaultExtensions} from '../../model/scenario.js';
import {counted} from '../../model/words.js';
import {fileLimits} from '../file-limits.js';
import {unprintable} from '../input-error.js';

// The one definition of the format: it validates files, tells the reader what to expect, and becomes the JSON Schema.

/** How a number may be followed when typed. */
export const units = z.registry<{unit: 'minutes' | 'percent'}>();

const about = <Schema extends z.ZodMiniType>(schema: Schema, description: string): Schema => {
	z.globalRegistry.add(schema, {description});
	return schema;
};

const whole = (least: number, most: number, unit?: 'minutes' | 'percent'): z.ZodMiniInt => {
	const schema = z
		.int({error: 'must be a whole number'})
		.check(
			z.gte(least, {error: `must be at least ${least}`}),
			z.lte(most, {error: `must be within the limit of ${counted(most, '', '').trim()}`}),
		);
	if (unit) units.add(schema, {unit});
	return schema;
};

const minutes = (least: number): z.ZodMiniInt => whole(least, limits.timeSlots, 'minutes');

const degrees = (most: number): z.ZodMiniNumber => {
	const error = `must be between -${most} and ${most} degrees`;
	return z.number({error: 'must be a number'}).check(z.gte(-most, {error}), z.lte(most, {error}));
};

const plain = (allowed = ''): z.core.$ZodCheck<string> =>
	z.refine<string>(text => (text.match(unprintable) ?? []).every(character => allowed.includes(character)), {
		error: 'must hold no control characters',
	});

const name = (): z.ZodMiniString =>
	z
		.string({error: 'must be text'})
		.check(
			z.minLength(1, {error: 'must not be empty'}),
			z.maxLength(fileLimits.nameLength, {error: `must be within the limit of ${fileLimits.nameLength} characters`}),
			plain(),
		);

const toggle = (): z.ZodMiniBoolean => z.boolean({error: 'must be true or false'});

const station = z.strictObject({
	name: about(name(), 'Unique among the stations.'),
	size: about(
		z._default(z.enum(['big', 'small'], {error: 'must be big or small'}), 'big'),
		'Every train stops at a big station; a fast train may run through a small one.',
	),
	capacity: about(z._default(whole(1, limits.capacity), 1), 'How many trains the station holds at once.'),
	lat: about(z.optional(degrees(90)), 'Latitude, for GTFS.'),
	lon: about(z.optional(degrees(180)), 'Longitude, for GTFS.'),
});

const segment = z.strictObject({
	from: about(name(), 'The name of a station.'),
	to: about(name(), 'The name of another station.'),
	minutes: about(minutes(1), 'The least number of slots that a train spends on the segment.'),
	oneWay: about(z.optional(toggle()), 'Without it there is one track each way.'),
});

const fleet = z.strictObject({
	slow: about(z._default(whole(0, limits.trains), 0), 'Trains that stop everywhere.'),
	fast: about(z._default(whole(0, limits.trains), 0), 'Trains that may run through small stations.'),
});

const extensions = z.strictObject({
	slidingWindows: about(z._default(toggle(), false), 'A window starts in every slot, not only every timeWindow slots.'),
	nbChange: about(z._default(whole(0, limits.nbChange), 0), 'How often a passenger may change trains.'),
	delayLimit: about(
		z._default(z.nullable(whole(0, limits.delayLimit, 'percent')), null),
		"The percentage of a segment's minutes that a train may lose on it; null for no limit.",
	),
	endMargin: about(z._default(toggle(), false), 'Leave out windows whose journeys the horizon could cut off.'),
});

export const scenarioSchema = z.strictObject({
	$schema: about(z.optional(z.string()), 'Where editors find this schema.'),
	name: about(z.optional(name()), 'A title.'),
	description: about(z.optional(z.string({error: 'must be text'}).check(plain('\n\t'))), 'What the scenario shows.'),
	startTime: about(
		z.optional(z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/, {error: 'must be a clock time such as 06:30'}))),
		'The clock time of slot 0, as HH:MM.',
	),
	stations: z
		.array(station, {error: 'must be a list'})
		.check(
			z.minLength(1, {error: 'must hold at least one station'}),
			z.maxLength(limits.stations, {error: `must be within the limit of ${counted(limits.stations, 'station')}`}),
		),
	segments: z
		.array(segment, {error: 'must be a list'})
		.check(z.maxLength(limits.segments, {error: `must be within the limit of ${counted(limits.segments, 'segment')}`})),
	trains: about(z._default(fleet, {slow: 0, fast: 0}), 'The fleet.'),
	timeSlots: about(minutes(1), 'The length of the timetable, in slots of one minute.'),
	timeWait: about(minutes(0), 'The least stay in a station.'),
	timeWindow: about(minutes(1), 'Every pair of stations is served once in each window of this many minutes.'),
	travelDuration: about(minutes(1), 'The longest journey that counts as service.'),
	extensions: z._default(extensions, defaultExtensions),
});
