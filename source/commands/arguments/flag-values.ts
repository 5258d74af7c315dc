import {withCommas} from '../../common/words.js';
import {ianaName, zoneHint} from '../../formats/export/time-zone.js';
import {anySlots} from '../../formats/scenario/slot-length.js';
import {InputError} from '../../formats/text/input-error.js';
import {folded, tidyName} from '../../formats/text/spelling.js';
import {readQuantity, readSwitch} from '../../formats/text/values.js';
import {readFor, refuse, type ValueReader, wholeNumber} from '../../library/settings.js';
import {limits} from '../../model/limits.js';
import type {PromiseEntry} from '../../model/scenario.js';

export const anyText: ValueReader<string> = text => text || refuse('a value', text);

export const onOrOff: ValueReader<boolean> = text => readSwitch(text) ?? refuse('on or off', text);

/** Whether it is a whole number of slots is known only with the scenario. */
export const minutes =
	(leastSlots: 0 | 1): ValueReader<number> =>
	text => {
		const {step, most} = anySlots;
		const value = readQuantity(text, 'minutes');
		if (value !== undefined && value % step === 0 && value >= leastSlots * step && value <= most) return value;
		const range = `from ${leastSlots === 0 ? '0' : 'one slot'} to the limit of ${withCommas(most)}`;
		return refuse(`minutes that make a whole number of slots, ${range}`, text);
	};

/** 0 and 1 are numbers here, not off and on. */
const switchInWords = (text: string): boolean | undefined =>
	/^(null|none)$/i.test(text) ? false : /\d/.test(text) ? undefined : readSwitch(text);

/** For a flag that also has a `--no-` form, and perhaps a value that it has when it is just switched `on`. */
export const orOff =
	<Value, const On = never>(read: ValueReader<Value>, on?: On): ValueReader<Value | NoInfer<On> | null> =>
	text => {
		const isOn = switchInWords(text);
		return isOn === false ? null : isOn && on !== undefined ? on : read(text);
	};

/** `auto` is the flag without a number. */
export const periodOrOff: ValueReader<number | 'timeWindow' | null> = text =>
	folded(text) === 'auto' ? 'timeWindow' : orOff(minutes(1), 'timeWindow')(text);

export const percentage: ValueReader<number> = text => {
	const value = readQuantity(text, 'percent');
	if (value !== undefined && Number.isInteger(value) && value >= 0 && value <= limits.delayLimit) return value;
	return refuse(`off, or a whole percentage up to ${withCommas(limits.delayLimit)}`, text);
};

export const timeZone: ValueReader<string> = text =>
	ianaName(text) ?? refuse('a time zone such as Europe/Brussels', text, zoneHint(text));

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
		own[key] = readFor(`"${word}"`, read, term[2]);
		rest = rest.slice(0, term.index);
	}
	const [, from = '', arrow, to = ''] = pair.exec(rest)?.map(tidyName) ?? [];
	if (!from || !to)
		return refuse("two stations as 'A <> B' or 'A > B', then any of 'every MIN', 'within MIN' and 'changes N'", text);
	return [{from, to, ...(['->', '>', '→'].includes(arrow) && {oneWay: true}), ...own}];
};
