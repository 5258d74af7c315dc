import {sum} from '../../common/arithmetic.js';
import {groupedBy} from '../../common/collections.js';
import {type Course, coursesOf, endsOf, type FeedTrip, runCount, tripSeconds} from '../railway/railway.js';
import {Tally} from '../railway/tally.js';

/** One direction of a service: its course, how often it runs, and its usual time from end to end. */
export type TimedCourse = {readonly course: Course; readonly runs: number; readonly seconds: number};

/** A line that runs less than this share as often as the busiest of its route is an odd working. */
const leastShare = 0.2;

/** Every course, the busiest first. Those that differ only in which times the feed gives are one. */
export function timedCourses(trips: readonly FeedTrip[]): TimedCourse[] {
	const alike = groupedBy(coursesOf(trips), ([{route, stations, stops}]) => [route.id, stations, stops].join('\n'));
	const lines = [...alike.values()].map((courses): TimedCourse => {
		const own = courses.flatMap(([, some]) => some);
		const seconds = own.reduce((tally, trip) => tally.add(tripSeconds(trip), runCount(trip)), new Tally()).median;
		return {course: courses[0][0], runs: sum(own.map(runCount)), seconds};
	});
	const work = ({course, runs}: TimedCourse): number => runs * course.stations.length;
	return lines.sort((a, b) => work(b) - work(a));
}

/** What stands for each route: the busiest line between each two ends, stopping and express, without the odd workings. */
export function mainLines(lines: readonly TimedCourse[]): TimedCourse[] {
	const main = [...groupedBy(lines, ({course}) => course.route).values()].flatMap(own => {
		const byEnds = groupedBy(own, ({course}) => [endsOf(course), course.isExpress].join());
		const busiest = [...byEnds.values()].map(([line]) => line);
		const isUsual = ({course, runs}: TimedCourse): boolean =>
			busiest.every(other => other.course.isExpress !== course.isExpress || runs >= leastShare * other.runs);
		return busiest.filter(isUsual);
	});
	const chosen = new Set(main);
	return lines.filter(line => chosen.has(line));
}
