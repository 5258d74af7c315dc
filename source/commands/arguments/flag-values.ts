import type {EngineChoice} from '../../answers/settings.js';
import {listed, withCommas} from '../../common/words.js';
import {ianaName, zoneHint} from '../../formats/export/time-zone.js';
import {anySlots} from '../../formats/scenario/slot-length.js';
import {InputError, quoted} from '../../formats/text/input-error.js';
import {didYouMean, folded} from '../../formats/text/spelling.js';
import {isAmbiguousNumber, readNumber, readQuantity, readSwitch} from '../../formats/text/values.js';
import {limits} from '../../model/limits.js';
import {defaultDelayLimit, defaultDetourLimit} from '../../model/scenario.js';

/** Turns what was typed after a flag into its value, or throws the rest of a sentence that starts with the flag. */
export type ValueReader<Value> = (text: string) => Value;

export const refuse = (wanted: string, text: string, hint = ''): never => {
	throw new InputError(text === '' ? `needs ${wanted}` : `must be ${wanted}, not ${quoted(text)}${hint}`);
};

export const anyText: ValueReader<string> = text => text || refuse('a value', text);

export const onOrOff: ValueReader<boolean> = text => readSwitch(text) ?? refuse('on or off', text);

export const wholeNumber =
	(least: number, most: number): ValueReader<number> =>
	text => {
		const value = readQuantity(text);
		if (value !== undefined && Number.isInteger(value) && value >= least && value <= most) return value;
		return refuse(`a whole number from ${least} to the limit of ${withCommas(most)}`, text);
	};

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

/** For a flag that also has a `--no-` form. */
export const orOff =
	<Value>(read: ValueReader<Value>): ValueReader<Value | null> =>
	text =>
		switchInWords(text) === false ? null : read(text);

export const detourOrOff: ValueReader<number | null> = text =>
	switchInWords(text) ? defaultDetourLimit : orOff(minutes(0))(text);

/** `auto` is the flag without a number. */
export const periodOrOff: ValueReader<number | 'timeWindow' | null> = text => {
	if (folded(text) === 'auto') return 'timeWindow';
	const on = switchInWords(text);
	if (on === undefined) return minutes(1)(text);
	return on ? 'timeWindow' : null;
};

export const oneOf =
	<const Choice extends string>(...choices: Choice[]): ValueReader<Choice> =>
	text =>
		choices.find(choice => folded(choice) === folded(text)) ??
		refuse(listed(choices, 'or'), text, didYouMean(text, choices));

/** Timers count milliseconds in 31 bits, which is 24 days. */
const longestTimeout = 2_000_000;

export const seconds: ValueReader<number> = text => {
	const value = isAmbiguousNumber(text) && text.includes(',') ? undefined : readNumber(text.replace(/s$/, ''));
	if (value !== undefined && value > 0 && value <= longestTimeout) return value;
	return refuse('a number of seconds above 0 and up to 2,000,000', text);
};

export const percentOrOff: ValueReader<number | null> = text => {
	const value = readQuantity(text, 'percent');
	if (value !== undefined && Number.isInteger(value) && value >= 0 && value <= limits.delayLimit) return value;
	const on = switchInWords(text);
	if (on === undefined) return refuse(`off, or a whole percentage up to ${withCommas(limits.delayLimit)}`, text);
	return on ? defaultDelayLimit : null;
};

/** Splits at spaces outside quotes. Nothing is expanded, and a backslash escapes only a quote or a space. */
export function splitCommand(text: string): string[] {
	const piece = /\\["' ]|"(?:\\"|[^"])*"|'[^']*'|[^\s"']/g;
	const word = new RegExp(`(?:${piece.source})+`, 'g');
	if (text.replace(word, '').trim() !== '') throw new InputError('has a quote that is never closed');
	const unquoted = (part: string): string => {
		if (part.length === 1) return part;
		return part[0] === '\\' ? part[1] : part[0] === '"' ? part.slice(1, -1).replaceAll('\\"', '"') : part.slice(1, -1);
	};
	return (text.match(word) ?? []).map(found => found.replace(piece, unquoted));
}

export const engine: ValueReader<EngineChoice> = text => {
	const builtIn = (['auto', 'minisat', 'cadical'] as const).find(name => name === text.trim().toLowerCase());
	const command = splitCommand(text);
	return builtIn ?? (command[0] ? {command} : refuse("auto, minisat, cadical or a solver's command", text.trim()));
};

export const timeZone: ValueReader<string> = text =>
	ianaName(text) ?? refuse('a time zone such as Europe/Brussels', text, zoneHint(text));
