import {groupedBy} from '../../common/collections.js';
import {courseKey, takeNearest} from './courses.js';
import type {Hours, Run} from './runs.js';

/** Seconds by which a run may differ from its like in another period: published minutes are rounded ones. */
const tolerance = 60;

/** Seconds. A longer period must come round within the hours, or any service by the clock would fit 23 hours. */
const longestShownOnce = 7200;

/** Hardly any timetable repeats without a few odd trips. */
export const mostOddShare = 0.1;

/**
 * How the service fits a period, in seconds. `models` has one run for each trip of the period. `odd` counts the runs
 * that are unlike their model or have none, and the times at which a model is due and nothing runs.
 */
export type Fit = {readonly period: number; readonly models: Run[]; readonly odd: number; readonly trips: number};

export const holds = ({models, odd, trips}: Fit): boolean => models.length > 0 && odd <= trips * mostOddShare;

/** A period shows only when it has come round again, so the service is followed past the hours where they hold just one. */
export const hoursToProve = ({from, to}: Hours, period: number): Hours => ({from, to: Math.max(to, from + 2 * period)});

/** A run, and the seconds by which it starts after its time in the period. */
type Member = {readonly run: Run; readonly late: number};

const agree = (a: Member, b: Member, slack: number): boolean =>
	a.run.trip.offsets.every((offset, k) => Math.abs(a.late + offset - b.late - b.run.trip.offsets[k]) <= slack);

/** The member that most others agree with, the earliest of those, and how many do not. */
function modelAmong(members: readonly Member[], slack: number): {model: Run; unlike: number} {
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
	readonly #courses: Run[][];

	constructor(
		runs: readonly Run[],
		readonly hours: Hours,
	) {
		const later = runs.filter(({start}) => start >= hours.from);
		this.#courses = [...groupedBy(later, courseKey).values()];
	}

	/** Stops counting once more than `share` of the trips are odd. */
	fit(period: number, slack = tolerance, share = Number.POSITIVE_INFINITY): Fit {
		const {from, to} = hoursToProve(this.hours, period);
		const startingIn = this.#courses.map(runs => runs.filter(({start}) => start < to));
		const trips = startingIn.reduce((sum, runs) => sum + runs.length, 0);
		const [models, taken] = [[] as Run[], new Set<Run>()];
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
	least(): Fit | undefined {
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
