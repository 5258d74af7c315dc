import {readCalendar} from '../../formats/gtfs/calendar.js';
import {type Feed, openFeed} from '../../formats/gtfs/feed.js';
import {Findings} from '../../formats/text/findings.js';
import {InputError} from '../../formats/text/input-error.js';
import type {Segment} from '../../model/scenario.js';
import {operationOf} from '../operation/operation.js';
import {readSampleDays} from '../operation/sample-days.js';
import type {FeedRailway} from '../railway/railway.js';
import {type ImportOptions, readRailway} from '../railway/read-railway.js';
import {ServiceDays} from './service-days.js';
import {chooseDayAndHours, type DayAndHours, readWhen, type When} from './when.js';

/** All that is needed of a feed, which is closed again. */
export type Source = {
	readonly file: string;
	readonly railway: FeedRailway;
	readonly days: ServiceDays;
	readonly when: DayAndHours;
	readonly mayBeSingle: (track: Segment) => boolean;
	readonly warnings: readonly string[];
};

/** Of the time of an import, reading takes about this much. */
export const readingShare = 0.8;

/** A few hours are too short to tell where opposing trains never meet, so whole days are asked, as in a plain import. */
async function unmetTest(feed: Feed, railway: FeedRailway): Promise<Source['mayBeSingle']> {
	const {unmet} = operationOf(railway, (await readSampleDays(feed, railway.trips)).days);
	const keys = new Set(unmet.map(({from, to}) => `${railway.stations[from].name}\n${railway.stations[to].name}`));
	return ({from, to}) => keys.has(`${from}\n${to}`) || keys.has(`${to}\n${from}`);
}

/** A date may have no trains only because faulty rows were left out. */
function warningIfRefused(warnings: readonly string[], choose: () => DayAndHours): DayAndHours {
	try {
		return choose();
	} catch (error) {
		if (error instanceof InputError) error.addWarnings(warnings);
		throw error;
	}
}

export async function readSource(
	file: string,
	options: ImportOptions & Partial<When>,
	shouldRepeat: boolean,
): Promise<Source> {
	const asked = readWhen(options);
	if (/\.[ct]sv$/i.test(file) || file === '-')
		throw new InputError({file, message: 'a published timetable comes from a GTFS zip or folder, given by its path'});
	const feed = await openFeed(file);
	try {
		const onProgress = (share: number, what: string): void => options.onProgress?.(share * readingShare, what);
		const railway = await readRailway(feed, {...options, onProgress});
		const findings = new Findings();
		const calendar = await readCalendar(feed, new Set(railway.trips.map(({service}) => service)), findings);
		const days = new ServiceDays(file, calendar, railway.trips);
		const warnings = [...findings.warnings, ...findings.notes, ...days.warnings];
		const when = warningIfRefused([...railway.warnings, ...warnings], () =>
			chooseDayAndHours(days, asked, shouldRepeat),
		);
		const mayBeSingle = options.singleTrack ? await unmetTest(feed, railway) : () => false;
		return {file, railway, days, when, mayBeSingle, warnings};
	} finally {
		feed.close();
	}
}
