import {leastEnough} from '../../common/arithmetic.js';
import type {Course} from '../railway/railway.js';
import type {Run} from './runs.js';

const keys = new WeakMap<Course, string>();

/** The same for runs with the same way and the same calls, whatever their route is called. */
export function courseKey({trip: {course}}: Run): string {
	const key = keys.get(course) ?? course.stations.map((station, k) => (course.stops[k] ? station : ~station)).join();
	keys.set(course, key);
	return key;
}

/** Of runs in order of start, the one not yet `taken` that starts nearest to a time and within `slack` seconds. Takes it. */
export function takeNearest(runs: readonly Run[], time: number, slack: number, taken: Set<Run>): Run | undefined {
	const first = leastEnough(0, runs.length, k => k === runs.length || runs[k].start >= time - slack);
	let nearest: Run | undefined;
	for (let k = first; k < runs.length && runs[k].start <= time + slack; k++) {
		const isNearer = !nearest || Math.abs(runs[k].start - time) < Math.abs(nearest.start - time);
		if (isNearer && !taken.has(runs[k])) nearest = runs[k];
	}
	if (nearest) taken.add(nearest);
	return nearest;
}
