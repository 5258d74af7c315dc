import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {defaultSettings} from '../../source/answers/settings.js';
import {allFlags} from '../../source/commands/arguments/flags.js';
import {helpText} from '../../source/commands/arguments/help.js';
import {readCommandLine} from '../../source/commands/arguments/invocation.js';
import {commandNames, usages} from '../../source/commands/arguments/usages.js';
import {flagName} from '../../source/formats/text/spelling.js';
import {splitCommand} from '../../source/library/settings.js';
import {refusal} from '../formats/samples.js';

const read = (line: string) => readCommandLine(splitCommand(line));

test.each([
	['--sliding-windows --no-end-margin', {slidingWindows: true, endMargin: false}],
	['--sliding-windows=yes --end-margin off', {slidingWindows: true, endMargin: false}],
	['--delay-limit', {delayLimit: 100}],
	['--delay-limit 0', {delayLimit: 0}],
	['--delay-limit=50%', {delayLimit: 50}],
	['--delay-limit off', {delayLimit: null}],
	['--no-delay-limit', {delayLimit: null}],
	['--period', {period: 'timeWindow'}],
	['--period 1 --headway 0 --turn-round 2.5', {period: 1, headway: 0, turnRound: 2.5}],
	['--no-period --no-headway --turn-round off', {period: null, headway: null, turnRound: null}],
	['--timeWait 0 --time_window=5 --slow 1 --slow 2', {timeWait: 0, timeWindow: 5, slow: 2}],
])('%s, before or after the file', (flags, overrides) => {
	for (const line of [`solve ${flags} 7.yaml`, `solve 7.yaml ${flags}`]) {
		expect(read(line)).toMatchObject({command: 'solve', operands: ['7.yaml'], settings: defaultSettings});
		expect(read(line).overrides).toEqual(overrides);
	}
});

test('a file may look like a number or a flag', () => {
	expect(read('check 007 -- --json').operands).toEqual(['007', '--json']);
});

test('a value is taken as it was typed, be it - or in quotes, and some flags add up', () => {
	const {operands, flags} = read(`import - -o - --routes='"Red"' --routes -7 --ridership -.csv`);
	expect([operands, flags]).toEqual([['-'], {out: '-', routes: '"Red",-7', ridership: '-.csv'}]);
});

test('every setting has a flag', () => {
	const {settings} = read(
		'solve x --method exact --engine minisat --timeout 0.5 --seed 7 --workers 1 --memory 512 --effort 9',
	);
	expect(settings).toEqual({
		method: 'exact',
		engine: 'minisat',
		timeout: 0.5,
		seed: 7,
		workers: 1,
		memory: 512,
		effort: 9,
	});
});

test('an engine is split at spaces outside quotes, and nothing is expanded', () => {
	const {engine} = read(`solve x --engine '"/opt/my solver" -q a\\ b $HOME; C:\\sat ""'`).settings;
	expect(engine).toEqual({command: ['/opt/my solver', '-q', 'a b', '$HOME;', 'C:\\sat', '']});
});

test.each([
	['solve x --timout 5', 'unknown flag --timout; did you mean --timeout?'],
	['solve x --no-sliding', 'unknown flag --no-sliding; did you mean --no-sliding-windows?'],
	['export x --output a.svg', 'unknown flag --output; did you mean --out?'],
	[
		'check x y --seed 1',
		'--seed does not apply to check; it is for solve, explain, optimize, tradeoff, compare, lines and export',
	],
	['solve x --method exakt', '--method must be auto, exact or literal, not "exakt"; did you mean "exact"?'],
	['solve x --slow -1', '--slow must be a whole number from 0 to the limit of 1,000, not "-1"'],
	['solve x --headway', '--headway needs minutes that make a whole number of slots, from 0 to the limit of 10,080'],
	['solve x --period 0', expect.stringMatching(/^--period must be minutes .* from one slot .*, not "0"$/)],
	['solve x --timeout --json', '--timeout needs a number of seconds above 0 and up to 2,000,000'],
	['solve x --end-margin=maybe', '--end-margin must be on or off, not "maybe"'],
	[`solve x --engine '"open'`, '--engine has a quote that is never closed'],
	['slove x --minimize trains', 'unknown command "slove"; did you mean "solve"?'],
	['solve', 'FILE is missing; usage: railsat solve FILE'],
	['show x y', 'unexpected "y"; usage: railsat show FILE'],
])('%s is refused', async (line, problem) => {
	expect(await refusal(() => read(line))).toEqual([problem]);
});

test('every help fits 80 columns, and its examples are valid', () => {
	for (const command of ['app', ...commandNames] as const) {
		expect(
			helpText(command)
				.split('\n')
				.filter(line => line.length > 80),
		).toEqual([]);
		for (const example of usages[command].examples) expect(() => read(example.replace('\\\n', ''))).not.toThrow();
	}
});

test('the manual has every command and flag', () => {
	const manual = readFileSync('docs/commands.md', 'utf8');
	const words = [...commandNames.map(name => `railsat ${name}`), ...Object.keys(allFlags).map(flagName)];
	expect(words.filter(word => !manual.includes(`\`${word}`))).toEqual([]);
});
