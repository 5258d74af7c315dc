import {hourText} from '../../formats/gtfs/dates.js';
import {quoted} from '../../formats/text/input-error.js';
import type {FeedRailway} from '../railway/railway.js';
import type {Likes} from './likes.js';
import type {Run} from './runs.js';
import {isException, type Move} from './slots.js';
import type {Timing} from './timings.js';

/** A sentence for each trip that the repeating form lacks or adds, and for each time that is off by more than a slot. */
export function exceptionsOf({stations}: FeedRailway, {grid, moves}: Timing, likes?: Likes): string[] {
	const runInWords = ({trip: {course}, start}: Run): string => {
		const [first, last] = [0, -1].map(end => stations[course.stations.at(end) ?? 0].name);
		return `from ${first} at ${hourText(start)} to ${last}`;
	};
	const moveInWords = ({call, event, published, kept}: Move): string => {
		const does = `${event === 'arrives' ? 'arrives at' : 'leaves'} ${stations[call.station].name}`;
		return `The trip ${quoted(call.trip)} ${does} at ${hourText(kept)}, not at ${hourText(published)}.`;
	};
	const {leftOut = [], added = []} = likes ?? {};
	return [
		...leftOut.map(run => `The trip ${quoted(run.trip.id)} ${runInWords(run)} does not repeat, and is left out.`),
		...added.map(run => `The period adds a trip ${runInWords(run)} that is not published.`),
		...moves
			.filter(move => isException(move, grid))
			.sort((a, b) => a.published - b.published)
			.map(moveInWords),
	];
}
