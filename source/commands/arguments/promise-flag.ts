import {InputError} from '../../formats/text/input-error.js';
import {tidyName} from '../../formats/text/spelling.js';
import {limits} from '../../model/limits.js';
import type {PromiseEntry} from '../../model/scenario.js';
import {minutes, refuse, type ValueReader, wholeNumber} from './flag-values.js';

const terms = {
	every: {key: 'timeWindow', read: minutes(1)},
	within: {key: 'travelDuration', read: minutes(1)},
	changes: {key: 'nbChange', read: wholeNumber(0, limits.nbChange)},
} as const;

/** Terms are taken off the end, so that a station's name may hold commas and these words. */
const lastTerm = /[,\s]+(every|within|changes)[\s=:]+(-?[\d.,]*\d(?: ?min(?:ute)?s?)?)[,\s]*$/i;
const pair = /^(.+?)(<->|<>|↔|->|>|→)(.+)$/s;

/** `A <> B, every 15, within 25, changes 0`, or `A > B` for one direction. */
export const promise: ValueReader<PromiseEntry[]> = text => {
	const own: Record<string, number> = {};
	let rest = text;
	for (let term = lastTerm.exec(rest); term; term = lastTerm.exec(rest)) {
		const word = term[1].toLowerCase() as keyof typeof terms;
		const {key, read} = terms[word];
		if (key in own) throw new InputError(`has "${word}" twice`);
		try {
			own[key] = read(term[2]);
		} catch (error) {
			throw error instanceof InputError ? new InputError(`"${word}" ${error.message}`) : error;
		}
		rest = rest.slice(0, term.index);
	}
	const [, from = '', arrow, to = ''] = pair.exec(rest)?.map(tidyName) ?? [];
	if (!from || !to)
		return refuse("two stations as 'A <> B' or 'A > B', then any of 'every MIN', 'within MIN' and 'changes N'", text);
	return [{from, to, ...(['->', '>', '→'].includes(arrow) && {oneWay: true}), ...own}];
};
