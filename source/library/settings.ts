import type {EngineChoice, Settings} from '../answers/settings.js';
import {listed, withCommas} from '../common/words.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {didYouMean, folded} from '../formats/text/spelling.js';
import {isAmbiguousNumber, readNumber, readQuantity} from '../formats/text/values.js';

/** Turns what was given for a flag or an option into its value, or throws the rest of a sentence that starts with its name. */
export type ValueReader<Value> = (text: string) => Value;

export const refuse = (wanted: string, text: string, hint = ''): never => {
	throw new InputError(text === '' ? `needs ${wanted}` : `must be ${wanted}, not ${quoted(text)}${hint}`);
};

export const wholeNumber =
	(least: number, most: number): ValueReader<number> =>
	text => {
		const value = readQuantity(text);
		if (value !== undefined && Number.isInteger(value) && value >= least && value <= most) return value;
		return refuse(`a whole number from ${least} to the limit of ${withCommas(most)}`, text);
	};

export const oneOf =
	<const Choice extends string>(...choices: Choice[]): ValueReader<Choice> =>
	text =>
		choices.find(choice => folded(choice) === folded(text)) ??
		refuse(listed(choices, 'or'), text, didYouMean(text, choices));

/** Timers count milliseconds in 31 bits, which is 24 days. */
const longestTimeout = 2_000_000;

const seconds: ValueReader<number> = text => {
	const value = isAmbiguousNumber(text) && text.includes(',') ? undefined : readNumber(text.replace(/s$/, ''));
	if (value !== undefined && value > 0 && value <= longestTimeout) return value;
	return refuse('a number of seconds above 0 and up to 2,000,000', text);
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

const engine: ValueReader<EngineChoice> = text => {
	const builtIn = (['auto', 'minisat', 'cadical'] as const).find(name => name === text.trim().toLowerCase());
	const command = splitCommand(text);
	return builtIn ?? (command[0] ? {command} : refuse("auto, minisat, cadical or a solver's command", text.trim()));
};

/** Reads a value, and names what it is for if it is refused. */
export function readFor<Value>(name: string, read: ValueReader<Value>, text: string): Value {
	try {
		return read(text);
	} catch (error) {
		throw error instanceof InputError ? new InputError(`${name} ${error.message}`) : error;
	}
}

/** What each setting of a search may be, as a flag and as an option alike. */
export const settingReaders = {
	method: oneOf('auto', 'exact', 'literal'),
	engine,
	timeout: seconds,
	effort: wholeNumber(1, 2e9),
	seed: wholeNumber(0, 2 ** 32 - 1),
	workers: wholeNumber(1, 256),
	memory: wholeNumber(1, 2 ** 20),
} satisfies Record<keyof Settings, ValueReader<unknown>>;

export const readObjective = oneOf('trains', 'travelDuration', 'timeWindow', 'works', 'period', 'journeyTime');
