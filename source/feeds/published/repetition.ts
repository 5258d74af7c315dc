import {groupedBy} from '../../common/collections.js';
import {counted, sampled} from '../../common/words.js';
import {hourText} from '../../formats/gtfs/dates.js';
import {InputError} from '../../formats/text/input-error.js';
import {endsOf, type FeedRailway, type FeedRun} from '../railway/railway.js';
import {courseKey, type Hours, takeNearest} from './runs.js';

/** Seconds by which a run may differ from the same trip in another period: published minutes are rounded ones. */
const tolerance = 60;

/** Seconds. A longer period must come round within the hours, or any service by the clock would fit 23 hours. */
const longestShownOnce = 7200;

/** Hardly any timetable repeats without a few odd trips. */
const mostOddShare = 0.1;

/**
 * How the service fits a period, in seconds. `models` has one run for each trip of the period. `odd` counts the runs
 * that are unlike their model or have none, and the times at which a model is due and nothing runs.
 */
export type PeriodFit = {
	readonly period: number;
	readonly models: FeedRun[];
	readonly odd: number;
	readonly trips: number;
};

export const holds = ({models, odd, trips}: PeriodFit): boolean => models.length > 0 && odd <= trips * mostOddShare;

/** A period shows only when it has come round again, so the service is followed past the hours where they hold just one. */
export const hoursToProve = ({from, to}: Hours, period: number): Hours => ({from, to: Math.max(to, from + 2 * period)});

/** A run, and the seconds by which it starts after its time in the period. */
type Member = {readonly run: FeedRun; readonly late: number};

const agree = (a: Member, b: Member, slack: number): boolean =>
	a.run.trip.offsets.every((offset, k) => Math.abs(a.late + offset - b.late - b.run.trip.offsets[k]) <= slack);

/** The member that most others agree with, the earliest of those, and how many do not. */
function modelAmong(members: readonly Member[], slack: number): {model: FeedRun; unlike: number} {
	let best = {model: members[0].run, unlike: members.length};
	for (const member of members) {
		const unlike = members.filter(other => !agree(member, other, slack)).length;
		if (unlike < best.unlike) best = {model: member.run, unlike};
		if (unlike === 0) break;
	}
	return best;
}

/** Tries periods on the runs that start in the hours or later. */
export class Repetition {
	readonly #courses: FeedRun[][];

	constructor(
		runs: readonly FeedRun[],
		readonly hours: Hours,
	) {
		const later = runs.filter(({start}) => start >= hours.from);
		this.#courses = [...groupedBy(later, courseKey).values()];
	}

	/** Stops counting once more than `share` of the trips are odd. */
	fit(period: number, slack = tolerance, share = Number.POSITIVE_INFINITY): PeriodFit {
		const {from, to} = hoursToProve(this.hours, period);
		const startingIn = this.#courses.map(runs => runs.filter(({start}) => start < to));
		const trips = startingIn.reduce((sum, runs) => sum + runs.length, 0);
		const [models, taken] = [[] as FeedRun[], new Set<FeedRun>()];
		let odd = 0;
		for (const runs of startingIn) {
			for (const first of runs) {
				if (odd > trips * share) return {period, models, odd, trips};
				if (taken.has(first)) continue;
				const members: Member[] = [];
				let periods = Math.floor((first.start - from) / period);
				for (let due = first.start; due < to; due += period) {
					const run = takeNearest(runs, due, slack, taken);
					if (run) members.push({run, late: run.start - due});
					periods++;
				}
				// A trip belongs to the period if it runs more often than not.
				const regular = members.length * 2 > periods ? modelAmong(members, slack) : undefined;
				if (regular) models.push(regular.model);
				odd += regular ? regular.unlike + periods - members.length : members.length;
			}
		}
		return {period, models, odd, trips};
	}

	/** The times between runs of the busiest course, from three of them in case one is odd. */
	#candidates(): number[] {
		const busiest = this.#courses.reduce((most, runs) => (runs.length > most.length ? runs : most), []);
		const gaps = busiest.slice(0, 3).flatMap(first => busiest.map(({start}) => start - first.start));
		return [...new Set(gaps)].filter(gap => gap > 0).sort((a, b) => a - b);
	}

	/** The least period that every trip keeps to the second. Failing that, to the minute; failing that, nearly every trip. */
	least(): PeriodFit | undefined {
		const {from, to} = this.hours;
		const longest = Math.max((to - from) / 2, Math.min(to - from, longestShownOnce));
		const gaps = this.#candidates();
		const inMinutes = [...new Set(gaps.map(gap => Math.max(1, Math.round(gap / 60)) * 60))];
		const attempts = [
			{periods: gaps.filter(gap => gap % 15 === 0), slack: 0, share: 0},
			{periods: inMinutes, slack: tolerance, share: 0},
			{periods: inMinutes, slack: tolerance, share: mostOddShare},
		];
		for (const {periods, slack, share} of attempts) {
			for (const period of periods.filter(period => period <= longest)) {
				const fit = this.fit(period, slack, share);
				if (holds(fit) && fit.odd <= fit.trips * share) return fit;
			}
		}
		return undefined;
	}
}

/** Seconds. A run that starts further than this from a model's time is another trip. */
const farthestMatch = 300;

/** How the repeating form stands to what is published in the hours. */
export type Correspondence = {
	readonly period: number;
	/** Each published run with the model that stands for it, so many seconds later. */
	readonly pairs: readonly {readonly run: FeedRun; readonly model: FeedRun; readonly later: number}[];
	/** Published runs that it lacks, and runs of its own that are not published. */
	readonly leftOut: readonly FeedRun[];
	readonly added: readonly FeedRun[];
};

/** `runs` are those under way in the hours. */
export function correspondenceOf(
	{period, models}: PeriodFit,
	runs: readonly FeedRun[],
	{from, to}: Hours,
): Correspondence {
	const courses = groupedBy(runs, courseKey);
	let due = models.flatMap(model => {
		const [first, end] = [Math.ceil((from - model.end) / period), Math.ceil((to - model.start) / period)];
		return Array.from({length: end - first}, (_, k) => ({model, later: (first + k) * period}));
	});
	const taken = new Set<FeedRun>();
	const pairs: Correspondence['pairs'][number][] = [];
	// Close matches first, so that a missing run does not take its neighbour's.
	for (const slack of [0, 60, farthestMatch]) {
		due = due.filter(({model, later}) => {
			const run = takeNearest(courses.get(courseKey(model)) ?? [], model.start + later, slack, taken);
			if (run) pairs.push({run, model, later});
			return !run;
		});
	}
	const added = due.map(({model, later}) => ({...model, start: model.start + later, end: model.end + later}));
	return {period, pairs, leftOut: runs.filter(run => !taken.has(run)), added};
}

/** The stations that would gain or lose trains in every period. */
function unbalanced({stations}: FeedRailway, runs: readonly FeedRun[]): string[] {
	const gains = stations.map(() => 0);
	for (const {trip} of runs) {
		const [first, last] = endsOf(trip.course);
		gains[first]--;
		gains[last]++;
	}
	return stations.flatMap(({name}, g) =>
		gains[g] === 0 ? [] : [`${name} ${gains[g] > 0 ? 'gains' : 'loses'} ${counted(Math.abs(gains[g]), 'train')}`],
	);
}

const every = ({period}: PeriodFit): string => `every ${counted(period / 60, 'minute')}`;

/** The period that was asked for, if the service and its trains can keep it for ever. */
export function periodFor(
	asked: 'auto' | number,
	repetition: Repetition,
	railway: FeedRailway,
	file: string,
): PeriodFit {
	const {from, to} = repetition.hours;
	const hours = `from ${hourText(from)} to ${hourText(to)}`;
	const refusal = (message: string): InputError => new InputError({file, message});
	if (asked !== 'auto' && asked * 60 > to - from)
		throw refusal(`a period of ${counted(asked, 'minute')} is longer than the hours ${hours}`);
	const fit = asked === 'auto' ? repetition.least() : repetition.fit(asked * 60);
	const otherwise = 'choose other hours, or leave out --period';
	if (!fit) {
		const cause = `no period up to their length fits ${100 - 100 * mostOddShare}% of the trips`;
		throw refusal(`the service does not repeat in the hours ${hours}: ${cause}; ${otherwise}`);
	}
	if (!holds(fit)) {
		const least = repetition.least();
		const hint = least ? `it repeats ${every(least)}` : otherwise;
		throw refusal(`the service ${hours} does not repeat ${every(fit)}; ${hint}`);
	}
	const drifts = unbalanced(railway, fit.models);
	if (drifts.length === 0) return fit;
	const cause = `in each period ${sampled(drifts, 4)}, and the model has no depots`;
	throw refusal(`the trips ${hours} repeat ${every(fit)}, but the trains do not: ${cause}; ${otherwise}`);
}
