import type {MissingParameters} from '../../files/read-content.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {limits} from '../../model/limits.js';
import {prompt} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {meanings} from '../text/words.js';
import {wholeNumberProblem} from './editing.js';

/** A course map is only a network: asks for its fleet and times, one after another. */
export function askForParameters(
	session: Session,
	name: string,
	{missing, network}: MissingParameters,
	done: (given: Overrides) => void,
): void {
	// Time for one train to run over every track, stopping for a minute after each.
	const tour = network.segments.reduce((sum, {minutes, oneWay}) => sum + (minutes + 1) * (oneWay ? 1 : 2), 0);
	const minutes = (value: number): number => Math.max(1, Math.min(value, limits.timeSlots));
	const suggestions: Overrides = {
		slow: 1,
		fast: 0,
		timeWait: 1,
		timeSlots: minutes(4 * tour),
		timeWindow: minutes(tour),
		travelDuration: minutes(tour),
	};
	const ask = (k: number, given: Overrides): void => {
		const key = missing[k];
		const fleet = key === 'slow' || key === 'fast';
		const dialog = prompt({
			title: `${name}: ${fleet ? `${key} trains` : key} (${k + 1} of ${missing.length})`,
			help: `A map has no fleet and no times. ${meanings[key]}`,
			suggestion: String(suggestions[key]),
			check: text =>
				wholeNumberProblem(text, fleet || key === 'timeWait' ? 0 : 1, fleet ? limits.trains : limits.timeSlots),
			accept: text => {
				const all = {...given, [key]: Number(text)};
				if (k + 1 < missing.length) ask(k + 1, all);
				else done(all);
			},
		});
		session.set({dialog});
	};
	ask(0, {});
}
