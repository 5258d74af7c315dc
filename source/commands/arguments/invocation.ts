import {existsSync} from 'node:fs';
import meow from 'meow';
import {defaultSettings, type Settings} from '../../answers/settings.js';
import {listed} from '../../common/words.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {InputError, quoted} from '../../formats/text/input-error.js';
import {didYouMean, flagName, folded, likely} from '../../formats/text/spelling.js';
import {readSwitch} from '../../formats/text/values.js';
import {readFor} from '../../library/settings.js';
import {
	allFlags,
	canBeOff,
	type Flag,
	type FlagKey,
	type FlagValues,
	keysOf,
	mayStandAlone,
	scenarioFlags,
	searchFlags,
} from './flags.js';
import {type CommandName, commandNames, synopsis, takes, type Usage, usages} from './usages.js';

export type Invocation = {
	readonly command: CommandName;
	readonly operands: readonly string[];
	readonly flags: FlagValues;
	readonly overrides: Overrides;
	readonly settings: Settings;
};

const flags: Record<FlagKey, Flag> = allFlags;
const keys = keysOf(flags);

/** Words that people reach for, and the flag that they are after. */
const synonyms: Record<string, FlagKey> = {
	output: 'out',
	overwrite: 'force',
	trains: 'slow',
	changes: 'nbChange',
	threads: 'workers',
	jobs: 'workers',
	solver: 'engine',
	dwell: 'timeWait',
	turnaround: 'turnRound',
	repeat: 'period',
	transferTime: 'changeTime',
	transferPenalty: 'changePenalty',
};

function unknownFlag(name: string): string {
	const off = /^--no-/.test(name)
		? likely(
				name.slice(5),
				keys.filter(key => canBeOff(flags[key])),
			)
		: undefined;
	const near = off ?? likely(name, [...keys, ...Object.keys(synonyms)]);
	const meant = near && flagName(synonyms[near] ?? near).replace('--', off ? '--no-' : '--');
	return `unknown flag ${name}${meant ? `; did you mean ${meant}?` : ''}`;
}

const isFlag = (word: string): boolean => /^-(?![\d.]|$)/.test(word);

const keyOf = (name: string): FlagKey | undefined =>
	keys.find(key => (name.startsWith('--') ? folded(key) === folded(name) : `-${flags[key].short}` === name));

/** Whether the word after a flag is its value. One that may be left out must look like a value, or it would swallow a FILE. */
function isValueOf(key: FlagKey, word: string): boolean {
	if (!mayStandAlone(flags[key])) return !isFlag(word);
	const isSwitch = /^[a-z]{2,}$/i.test(word) && readSwitch(word) !== undefined;
	const isAmount = flags[key].value !== undefined && /^(-?[\d.,]+(%|min)?|null|none)$/.test(word);
	return isSwitch || isAmount || (key === 'period' && folded(word) === 'auto');
}

/** Put before a value, it keeps meow from stripping its quotes and from taking `-` for a flag. No argument can hold it. */
const verbatim = '\0';

/** One word as meow must see it, which knows one spelling of each flag, and no value that may be left out. */
function respelt(word: string, next: string, onUnknown: (name: string) => void): string | undefined {
	if (!isFlag(word)) return word.startsWith('-') ? verbatim + word : word;
	const [name, attached] = word.split(/=(.*)/s) as [string, string?];
	const negated = /^--no-/i.test(name) && attached === undefined ? keyOf(`--${name.slice(5)}`) : undefined;
	if (negated && canBeOff(flags[negated])) return flagName(negated).replace('--', '--no-');
	const key = keyOf(name);
	if (!key) {
		onUnknown(name);
		return undefined;
	}
	if (attached === undefined && isValueOf(key, next)) return flagName(key);
	return `${flagName(key)}=${verbatim}${attached ?? (mayStandAlone(flags[key]) ? 'on' : '')}`;
}

/** The operands, and all that each flag was given, as text: a flag's own reader says better what is wrong with it. */
function parse(argv: readonly string[], onUnknown: (name: string) => void) {
	const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
	const parsed = meow({
		importMeta: import.meta,
		pkg: {name: 'railsat'},
		argv: argv.flatMap((word, k) => (k < end ? (respelt(word, argv[k + 1] ?? '--', onUnknown) ?? []) : word)),
		flags: Object.fromEntries(keys.map(key => [key, {type: 'string', isMultiple: true} as const])),
		autoHelp: false,
		autoVersion: false,
	});
	// meow gives false for `--no-x`.
	const text = (value: string | false): string => (value === false ? 'off' : value.replace(verbatim, ''));
	return {input: parsed.input.map(text), givenFor: (key: FlagKey) => (parsed.flags[key] ?? []).map(text)};
}

function operandProblems(command: CommandName, given: readonly string[]): string[] {
	const {operands}: Usage = usages[command];
	const usage = synopsis(command);
	const needed = operands.filter(name => !name.startsWith('['));
	if (given.length < needed.length) return [`${needed[given.length]} is missing; usage: ${usage}`];
	if (given.length <= operands.length) return given.includes('') ? [`a file name is empty; usage: ${usage}`] : [];
	if (command !== 'app' || existsSync(given[0]))
		return [`unexpected ${quoted(given[operands.length])}; usage: ${usage}`];
	return [
		`unknown command ${quoted(given[0])}${didYouMean(given[0], commandNames) || `; there are ${listed(commandNames)}`}`,
	];
}

function misplacedFlag(command: CommandName, key: FlagKey): string {
	const others = listed(commandNames.filter(name => takes(name, key))) || 'the app';
	return `${flagName(key)} does not apply to ${command === 'app' ? 'the app' : command}; it is for ${others}`;
}

const picked = (values: FlagValues, among: object) =>
	Object.fromEntries(Object.entries(values).filter(([key]) => key in among));

/** Throws with every fault of the command line at once. */
export function readCommandLine(argv: readonly string[]): Invocation {
	const problems: string[] = [];
	const words = argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv;
	const {input, givenFor} = parse(words, name => problems.push(unknownFlag(name)));
	const unknown = problems.length > 0;
	const command = commandNames.find(name => name === input[0]) ?? 'app';
	const operands = input.slice(command === 'app' ? 0 : 1);
	const given = keys.filter(key => givenFor(key).length > 0);
	const values: FlagValues = {};
	for (const key of given.filter(one => takes(command, one))) {
		const {read, adds, repeats} = flags[key];
		try {
			const each = (adds ? [givenFor(key).join(',')] : givenFor(key)).map(text => readFor(flagName(key), read, text));
			Object.assign(values, {[key]: repeats ? each.flat() : each.at(-1)});
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			problems.push(error.message);
		}
	}
	// An unknown flag's value looks like an operand too many, and a misspelt command makes its flags look misplaced.
	const operandFaults = values.help || values.version || unknown ? [] : operandProblems(command, operands);
	const misplaced = command === 'app' && operandFaults.length > 0 ? [] : given.filter(key => !takes(command, key));
	problems.push(...operandFaults, ...misplaced.map(key => misplacedFlag(command, key)));
	if (problems.length > 0) throw new InputError(problems.map(message => ({message})));
	const settings = {...defaultSettings, ...picked(values, searchFlags)};
	return {command, operands, flags: values, overrides: picked(values, scenarioFlags), settings};
}
