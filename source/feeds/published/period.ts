import {counted, sampled} from '../../common/words.js';
import {hourText} from '../../formats/gtfs/dates.js';
import {InputError} from '../../formats/text/input-error.js';
import type {FeedRailway} from '../railway/railway.js';
import {type Fit, holds, mostOddShare, type Repetition} from './repetition.js';
import type {Run} from './runs.js';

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

const every = ({period}: Fit): string => `every ${counted(period / 60, 'minute')}`;

/** The period that was asked for, if the service and its trains can keep it for ever. */
export function periodFor(asked: 'auto' | number, repetition: Repetition, railway: FeedRailway, file: string): Fit {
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
