import type {Course} from '../gtfs/railway.js';
import {hourText} from './dates.js';
import type {Hours, Run} from './runs.js';

/** Seconds by which a later run may differ from the first period's: published minutes are rounded ones. */
const tolerance = 60;

const courseKeys = new WeakMap<Course, string>();

/** The same for runs with the same way and the same calls, whatever their route is called. */
export function courseKey({trip: {course}}: Run): string {
	const key =
		courseKeys.get(course) ?? course.stations.map((station, k) => (course.stops[k] ? station : ~station)).join();
	courseKeys.set(course, key);
	return key;
}

/** Keeps the order of the runs. */
export function byCourse(runs: readonly Run[]): Map<string, Run[]> {
	const courses = new Map<string, Run[]>();
	for (const run of runs) {
		const alike = courses.get(courseKey(run)) ?? [];
		courses.set(courseKey(run), alike);
		alike.push(run);
	}
	return courses;
}

/** A period shows only when it has come round again, so the service is followed past the hours where they hold just one. */
export const hoursToProve = ({from, to}: Hours, period: number): Hours => ({from, to: Math.max(to, from + 2 * period)});

/** Why the service does not repeat: this run `is not repeated at 11:45`. */
export type Break = {readonly run: Run; readonly cause: string};

function breakInCourse(runs: readonly Run[], {from, to}: Hours, period: number, slack: number): Break | undefined {
	const inFirst = runs.filter(({start}) => start < from + period).length;
	const extra = (run: Run): Break => ({run, cause: `has no like trip at ${hourText(run.start - period)}`});
	if (inFirst === 0) return runs[0].start < to ? extra(runs[0]) : undefined;
	for (let k = inFirst; ; k++) {
		const [model, run] = [runs[k % inFirst], runs.at(k)];
		const due = model.start + Math.floor(k / inFirst) * period;
		if (run && run.start < Math.min(to, due - slack)) return extra(run);
		if (due >= to) return undefined;
		if (!run || run.start > due + slack) return {run: model, cause: `has no like trip at ${hourText(due)}`};
		const keepsTime = (offset: number, i: number): boolean =>
			Math.abs(run.start + offset - due - model.trip.offsets[i]) <= slack;
		if (!run.trip.offsets.every(keepsTime))
			return {run, cause: `runs to other times than the like trip at ${hourText(model.start)}`};
	}
}

/** Tests periods, in seconds, on the runs that start in the hours or later. */
export class Repetition {
	readonly #courses: Run[][];

	constructor(
		runs: readonly Run[],
		readonly hours: Hours,
	) {
		this.#courses = [...byCourse(runs.filter(({start}) => start >= hours.from)).values()];
	}

	/** The runs that start in the first period. */
	modelRuns(period: number): Run[] {
		return this.#courses.flatMap(runs => runs.filter(({start}) => start < this.hours.from + period));
	}

	breakIn(period: number, slack = tolerance): Break | undefined {
		for (const runs of this.#courses) {
			const found = breakInCourse(runs, hoursToProve(this.hours, period), period, slack);
			if (found) return found;
		}
		return undefined;
	}

	/** The least period that holds to the second, or else the least in whole minutes that holds to within one. */
	get least(): number | undefined {
		const {from, to} = this.hours;
		for (const [step, slack] of [
			[15, 0],
			[60, tolerance],
		]) {
			for (let period = step; period <= to - from; period += step)
				if (!this.breakIn(period, slack) && this.modelRuns(period).length > 0) return period;
		}
		return undefined;
	}
}
