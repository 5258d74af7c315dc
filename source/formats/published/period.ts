import {counted} from '../../model/words.js';
import type {FeedRailway} from '../gtfs/railway.js';
import {InputError, quoted} from '../input-error.js';
import {sampled} from '../text/sampled.js';
import {hourText} from './dates.js';
import type {Repetition} from './repetition.js';
import type {Run} from './runs.js';

export function runInWords({stations}: FeedRailway, {trip, start}: Run): string {
	const [first, last] = [0, -1].map(end => stations[trip.course.stations.at(end) ?? 0].name);
	return `${quoted(trip.id)} (${hourText(start)} from ${first} to ${last})`;
}

/** The stations that would gain or lose trains in every period. */
function unbalanced({stations}: FeedRailway, runs: readonly Run[]): string[] {
	const gains = stations.map(() => 0);
	for (const {trip} of runs) {
		gains[trip.course.stations[0]]--;
		gains[trip.course.stations[trip.course.stations.length - 1]]++;
	}
	return stations.flatMap(({name}, g) =>
		gains[g] === 0 ? [] : [`${name} ${gains[g] > 0 ? 'gains' : 'loses'} ${counted(Math.abs(gains[g]), 'train')}`],
	);
}

/** The period to try when none holds, so as to name a trip that is in the way. */
const usualPeriod = 3600;

/** The seconds of the period that was asked for, if the service and its trains can keep it for ever. */
export function periodFor(asked: 'auto' | number, repetition: Repetition, railway: FeedRailway, file: string): number {
	const {from, to} = repetition.hours;
	const hours = `from ${hourText(from)} to ${hourText(to)}`;
	const refusal = (message: string): InputError => new InputError({file, message});
	const every = (seconds: number): string => `every ${counted(seconds / 60, 'minute')}`;
	const {least} = repetition;
	const period = asked === 'auto' ? (least ?? Math.min(usualPeriod, to - from)) : asked * 60;
	if (period > to - from)
		throw refusal(`a period of ${counted(period / 60, 'minute')} is longer than the hours ${hours}`);
	const found = repetition.breakIn(period);
	const runs = repetition.modelRuns(period);
	if (found || runs.length === 0) {
		const claim = `the service ${hours} does not repeat${asked === 'auto' ? '' : ` ${every(period)}`}`;
		const cause = found ? `the trip ${runInWords(railway, found.run)} ${found.cause}` : 'no trip starts then';
		const hint = least ? `it repeats ${every(least)}` : 'choose other hours, or leave out --period';
		throw refusal(`${claim}: ${cause}; ${hint}`);
	}
	const drifts = unbalanced(railway, runs);
	if (drifts.length === 0) return period;
	const cause = `in each period ${sampled(drifts, 4)}, and the model has no depots`;
	throw refusal(`the trips ${hours} repeat ${every(period)}, but the trains do not: ${cause}; leave out --period`);
}
