import {flagName} from '../../formats/scenario/flag-name.js';
import {folded, likely} from '../../formats/text/spelling.js';
import {readSwitch} from '../../formats/text/values.js';
import {allFlags, type Flag, type FlagKey, keysOf} from './flags.js';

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

const isFlag = (word: string): boolean => /^-(?![\d.]|$)/.test(word);

const keyOf = (name: string): FlagKey | undefined =>
	keys.find(key => (name.startsWith('--') ? folded(key) === folded(name) : `-${flags[key].short}` === name));

const mayStandAlone = ({value}: Flag): boolean => value === undefined || value.startsWith('[');

export const canBeOff = (flag: Flag): boolean => mayStandAlone(flag) || flag.removable === true;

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

/**
 * Writes every flag as `--name=value` and puts the operands last. meow alone would read `--end-margin=yes` as off
 * and let `--delay-limit FILE` swallow the file, and it exits on an unknown flag without naming the likely one.
 */
export function spellOut(argv: readonly string[]): {words: string[]; problems: string[]} {
	const [words, operands, problems]: string[][] = [[], [], []];
	const rest = [...argv];
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') operands.push(...rest.splice(0));
		else if (!isFlag(word)) operands.push(word);
		if (word === '--' || !isFlag(word)) continue;
		const [name, attached] = word.split(/=(.*)/s) as [string, string?];
		const negated = /^--no-/i.test(name) && attached === undefined ? keyOf(`--${name.slice(5)}`) : undefined;
		const key = negated && canBeOff(flags[negated]) ? negated : keyOf(name);
		if (!key) {
			problems.push(unknownFlag(name));
			continue;
		}
		const [next = '--'] = rest;
		const optional = mayStandAlone(flags[key]);
		const isWord = /^[a-z]{2,}$/i.test(next) && readSwitch(next) !== undefined;
		const isAuto = key === 'period' && folded(next) === 'auto';
		const fits = isWord || isAuto || (flags[key].value !== undefined && /^(-?[\d.,]+(%|min)?|null|none)$/.test(next));
		const follows = !negated && attached === undefined && (optional ? fits : !isFlag(next));
		const value = negated ? 'off' : (attached ?? (follows ? rest.shift() : optional ? 'on' : ''));
		// The colon keeps meow from stripping quotes, and from taking the next word for an empty value.
		words.push(`${flagName(key)}=:${value}`);
	}
	return {words: [...words, '--', ...operands], problems};
}
