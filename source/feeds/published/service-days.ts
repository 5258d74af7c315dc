import {groupedBy} from '../../common/collections.js';
import {counted, sampled} from '../../common/words.js';
import {type Calendar, runsOn} from '../../formats/gtfs/calendar.js';
import {type Day, dateInWords, dateText, weekdayOf} from '../../formats/gtfs/dates.js';
import {InputError, quoted} from '../../formats/text/input-error.js';
import type {FeedTrip} from '../railway/railway.js';

/** Calendars may run to the year 9999, so dates are looked for only so many days either way. */
const reach = 731;

const isWorkday = (day: Day): boolean => weekdayOf(day) < 5;

/** Which of a feed's trips run on which date. With an empty calendar, all run every day. */
export class ServiceDays {
	constructor(
		readonly file: string,
		readonly calendar: Calendar,
		readonly trips: readonly FeedTrip[],
	) {}

	get warnings(): string[] {
		if (this.calendar.size === 0) return ['No calendar names any of these trips, so all are taken to run every day.'];
		const strays = this.trips.filter(({service}) => !this.calendar.has(service));
		const services = sampled([...new Set(strays.map(({service}) => quoted(service)))], 5);
		const cause = `neither calendar.txt nor calendar_dates.txt has the service_id ${services}`;
		return strays.length > 0 ? [`${counted(strays.length, 'trip')} left out: ${cause}.`] : [];
	}

	#servicesOn(day: Day): string[] {
		return [...this.calendar].filter(([, service]) => runsOn(service, day)).map(([id]) => id);
	}

	tripsOn(day: Day): readonly FeedTrip[] {
		const services = new Set(this.#servicesOn(day));
		return this.calendar.size === 0 ? this.trips : this.trips.filter(({service}) => services.has(service));
	}

	/** The dates with service around a day, or around the end of the calendar that is nearest to it. */
	#datesNear(day: Day): Day[] {
		const services = [...this.calendar.values()];
		const nearest = services
			.flatMap(({seasons, exceptions}) => [
				...seasons.map(({first, last}) => Math.max(first, Math.min(last, day))),
				...[...exceptions].filter(([, isAdded]) => isAdded).map(([date]) => date),
			])
			.reduce((best, date) => (Math.abs(date - day) < Math.abs(best - day) ? date : best), Number.POSITIVE_INFINITY);
		const around = Array.from({length: Number.isFinite(nearest) ? 2 * reach + 1 : 0}, (_, k) => nearest - reach + k);
		const dates = around.filter(date => services.some(service => runsOn(service, date)));
		if (dates.length === 0) throw new InputError({file: this.file, message: 'the calendar gives these trips no date'});
		return dates;
	}

	/** A weekday with the services that most weekdays have: the first from `today` on, or in an old feed the middle one. */
	ordinaryDay(today: Day): Day {
		if (this.calendar.size === 0) return today;
		let dates = this.#datesNear(today);
		for (const isPreferred of [isWorkday, (day: Day) => day >= today])
			if (dates.some(isPreferred)) dates = dates.filter(isPreferred);
		const alike = groupedBy(dates, day => this.#servicesOn(day).join('\n'));
		const usual = [...alike.values()].reduce((most, days) => (days.length > most.length ? days : most));
		return usual[usual[0] < today ? Math.floor(usual.length / 2) : 0];
	}

	noService(day: Day): NoService {
		const dates = this.#datesNear(day);
		const nearest = [dates.findLast(date => date < day), dates.find(date => date > day)].flatMap(date =>
			date === undefined ? [] : [dateInWords(date)],
		);
		const span = `${counted(dates.length, 'date')} from ${dateText(dates[0])} to ${dateText(dates[dates.length - 1])}`;
		const hint = `the nearest ${nearest.length > 1 ? 'are' : 'is'} ${nearest.join(' and ')}`;
		const message = `no train runs on ${dateInWords(day)}; trains run on ${span}, and ${hint}`;
		return new NoService(this.file, message, dates.map(dateText));
	}
}

/** No train runs on the date that was asked for. `dates` are those around it that have some, as YYYY-MM-DD and in order. */
export class NoService extends InputError {
	constructor(
		file: string,
		message: string,
		readonly dates: readonly string[],
	) {
		super({file, message});
	}
}
