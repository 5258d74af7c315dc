import {groupedBy} from '../../common/collections.js';
import {courseKey, takeNearest} from './courses.js';
import type {Fit} from './repetition.js';
import type {Hours, Run} from './runs.js';

/** Seconds. A run that starts further than this from a model's time is another trip. */
const farthestLike = 300;

/** How the repeating form stands to what is published in the hours. */
export type Likes = {
	readonly period: number;
	/** Each published run with the model that stands for it, so many seconds later. */
	readonly pairs: readonly {readonly run: Run; readonly model: Run; readonly later: number}[];
	/** Published runs that it lacks, and runs of its own that are not published. */
	readonly leftOut: readonly Run[];
	readonly added: readonly Run[];
};

/** `runs` are those under way in the hours. */
export function likesOf({period, models}: Fit, runs: readonly Run[], {from, to}: Hours): Likes {
	const courses = groupedBy(runs, courseKey);
	let due = models.flatMap(model => {
		const [first, end] = [Math.ceil((from - model.end) / period), Math.ceil((to - model.start) / period)];
		return Array.from({length: end - first}, (_, k) => ({model, later: (first + k) * period}));
	});
	const taken = new Set<Run>();
	const pairs: Likes['pairs'][number][] = [];
	// Close likes first, so that a missing run does not take its neighbour's.
	for (const slack of [0, 60, farthestLike]) {
		due = due.filter(({model, later}) => {
			const run = takeNearest(courses.get(courseKey(model)) ?? [], model.start + later, slack, taken);
			if (run) pairs.push({run, model, later});
			return !run;
		});
	}
	const added = due.map(({model, later}) => ({...model, start: model.start + later, end: model.end + later}));
	return {period, pairs, leftOut: runs.filter(run => !taken.has(run)), added};
}
