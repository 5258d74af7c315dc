import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import {type Calendar, readCalendar, runsOn} from '../../formats/gtfs/calendar.js';
import type {Day} from '../../formats/gtfs/dates.js';
import type {Feed} from '../../formats/gtfs/feed.js';
import {Findings} from '../../formats/text/findings.js';
import {InputError, problemText} from '../../formats/text/input-error.js';
import {type FeedTrip, runCount} from '../railway/railway.js';

/** The services of a few days, the busiest first. Only trains of one day can meet or follow each other. */
export type SampleDays = {readonly days: readonly ReadonlySet<string>[]; readonly warnings: readonly string[]};

/** Enough for a weekday, a Saturday and a Sunday. */
const mostDays = 3;
/** A year, for a feed that lists each of its dates. */
const mostDatesTried = 400;

/** The first week of each season, and the dates that are added. */
function datesToTry(calendar: Calendar): Day[] {
	const services = [...calendar.values()];
	const weeks = services.flatMap(({seasons}) =>
		seasons.flatMap(({first}) => Array.from({length: 7}, (_, k) => first + k)),
	);
	const added = services.flatMap(({exceptions}) =>
		[...exceptions].flatMap(([date, isAdded]) => (isAdded ? [date] : [])),
	);
	return [...new Set([...weeks, ...added])].slice(0, mostDatesTried);
}

/** Each day is the one with the most runs that the days before it lack. */
function busiestDays(calendar: Calendar, runs: ReadonlyMap<string, number>): Set<string>[] {
	const services = [...calendar];
	const dates = datesToTry(calendar).map(date =>
		services.filter(([, service]) => runsOn(service, date)).map(([id]) => id),
	);
	const days: Set<string>[] = [];
	while (days.length < mostDays) {
		const gains = dates.map(ids => sum(ids.map(id => (days.some(day => day.has(id)) ? 0 : (runs.get(id) ?? 0)))));
		const most = Math.max(0, ...gains);
		if (most === 0) break;
		days.push(new Set(dates[gains.indexOf(most)]));
	}
	return days;
}

/** The railway does not depend on the calendar, so one that is missing or faulty only makes every trip run every day. */
export async function readSampleDays(feed: Feed, trips: readonly FeedTrip[]): Promise<SampleDays> {
	const runs = new Map([...groupedBy(trips, ({service}) => service)].map(([id, own]) => [id, sum(own.map(runCount))]));
	const all = new Set(runs.keys());
	try {
		const days = all.size > 1 ? busiestDays(await readCalendar(feed, all, new Findings()), runs) : [];
		return {days: days.length > 0 ? days : [all], warnings: []};
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		return {days: [all], warnings: [`${problemText(error.problems[0])}; all trips are taken to run on the same day.`]};
	}
}
