import {existsSync} from 'node:fs';
import {defaultSettings, type Settings} from '../../answers/settings.js';
import {listed} from '../../common/words.js';
import {flagName} from '../../formats/scenario/flag-name.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import {InputError, quoted} from '../../formats/text/input-error.js';
import {didYouMean} from '../../formats/text/spelling.js';
import {allFlags, commonFlags, type Flag, type FlagValues, keysOf, scenarioFlags, searchFlags} from './flags.js';
import {type CommandName, commandNames, type Usage, usages} from './usages.js';
import {spellOut} from './words.js';

export type {CommandName};

export type Invocation = {
	readonly command: CommandName;
	readonly operands: readonly string[];
	readonly flags: FlagValues;
	readonly overrides: Overrides;
	readonly settings: Settings;
};

type Parser = (
	words: string[],
	flags: Record<string, {type: 'string'; isMultiple: true}>,
) => {input: string[]; flags: Record<string, string[] | undefined>};

export const takes = (command: CommandName, key: string): boolean =>
	key in commonFlags || (usages[command] as Usage).flags.some(other => other === key);

function operandProblems(command: CommandName, given: readonly string[]): string[] {
	const {operands}: Usage = usages[command];
	const usage = ['railsat', ...(command === 'app' ? [] : [command]), ...operands].join(' ');
	const needed = operands.filter(name => !name.startsWith('['));
	if (given.length < needed.length) return [`${needed[given.length]} is missing; usage: ${usage}`];
	if (given.length <= operands.length) return given.includes('') ? [`a file name is empty; usage: ${usage}`] : [];
	if (command !== 'app' || existsSync(given[0]))
		return [`unexpected ${quoted(given[operands.length])}; usage: ${usage}`];
	return [
		`unknown command ${quoted(given[0])}${didYouMean(given[0], commandNames) || `; there are ${listed(commandNames)}`}`,
	];
}

const picked = <Key extends keyof FlagValues>(values: FlagValues, keys: readonly Key[]): Pick<FlagValues, Key> =>
	Object.fromEntries(keys.filter(key => key in values).map(key => [key, values[key]])) as Pick<FlagValues, Key>;

/** Throws with every fault of the command line at once. */
export function readCommandLine(argv: readonly string[], parse: Parser): Invocation {
	const {words, problems} = spellOut(argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv);
	const unknown = problems.length > 0;
	const parsed = parse(
		words,
		Object.fromEntries(keysOf(allFlags).map(key => [key, {type: 'string', isMultiple: true}])),
	);
	const command = commandNames.find(name => name === parsed.input[0]) ?? 'app';
	const operands = parsed.input.slice(command === 'app' ? 0 : 1);
	const values: Record<string, unknown> = {};
	const misplaced: string[] = [];
	for (const [key, {read, adds, repeats}] of Object.entries<Flag>(allFlags)) {
		const given = (parsed.flags[key] ?? []).map(text => text.slice(1));
		if (given.length === 0) continue;
		if (!takes(command, key)) {
			const others = listed(commandNames.filter(name => takes(name, key))) || 'the app';
			misplaced.push(
				`${flagName(key)} does not apply to ${command === 'app' ? 'the app' : command}; it is for ${others}`,
			);
			continue;
		}
		try {
			const each = (adds ? [given.join(',')] : given).map(text => read(text));
			values[key] = repeats ? each.flat() : each.at(-1);
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			problems.push(`${flagName(key)} ${error.message}`);
		}
	}
	const flags = values as FlagValues;
	// An unknown flag's value looks like an operand too many, and a misspelt command makes its flags look misplaced.
	const operandFaults = flags.help || flags.version || unknown ? [] : operandProblems(command, operands);
	problems.push(...operandFaults, ...(command === 'app' && operandFaults.length > 0 ? [] : misplaced));
	if (problems.length > 0) throw new InputError(problems.map(message => ({message})));
	const settings = {...defaultSettings, ...picked(flags, keysOf(searchFlags))};
	return {command, operands, flags, overrides: picked(flags, keysOf(scenarioFlags)), settings};
}
