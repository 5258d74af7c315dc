import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {paletteColour} from '../../scripts/screen-svg.js';
import {toAscii} from '../../source/ui/text/ascii.js';
import {fit, fitSpans, span, textOf} from '../../source/ui/text/spans.js';
import {lines256, liveryColour, paint, themeFor, tones256} from '../../source/ui/text/theme.js';
import {esc, keys, solved, start} from './harness.js';
import {crossing, renamed, shuttle} from './shuttle.js';

const awkward = renamed([
	'東京駅',
	'Lie\u0300ge-Guillemins',
	'Llanfairpwllgwyngyllgogerychwyrndrobwllllantysiliogogogoch',
]);
const tour = [
	'1',
	'0',
	'2',
	'3',
	keys.enter,
	keys.enter,
	'4',
	'5',
	'6',
	'7',
	'e',
	`${esc}/`,
	`${esc}o`,
	keys.enter,
	'?',
	'q',
	`${esc}${esc}p`,
];

const columnsOf = (frame: string, mark: RegExp): number[] => [
	...new Set(frame.split('\n').flatMap(row => (mark.test(row) ? [stringWidth(row.slice(0, row.search(mark)))] : []))),
];

test('wide, accented and very long names keep every column aligned', async () => {
	const app = await solved(awkward);
	expect(columnsOf(app.frame(), /[┬│]/)).toHaveLength(1);
	await app.press('5');
	expect(columnsOf(app.frame(), /│/)).toHaveLength(1);
	const picker = start({files: {'zz.json': awkward}});
	await picker.press('zz');
	expect(columnsOf(picker.frame(), /│ (Size|big|small)/)).toHaveLength(1);
});

test('ASCII mode draws nothing else, in any view', async () => {
	const app = await solved(awkward, crossing(awkward), {theme: {colours: 256, ascii: true}});
	for (const step of tour) {
		await app.press(step);
		expect(app.frame()).toMatch(/^[ -~\n]+$/);
	}
});

test('every sign that the app draws has an ASCII form', async () => {
	const app = await solved(shuttle, crossing(), {theme: {colours: 256, ascii: true}});
	for (const step of tour) {
		await app.press(step);
		expect(app.frame().replace(/\? help|^ \? .*| q \? /gm, '')).not.toContain('?');
	}
});

test('without colour, the cursor, the view and the trains can still be told', async () => {
	const app = await solved(shuttle, crossing(), {theme: {colours: 'none', ascii: false}});
	await app.sees('▸■ A', '▼', '[1 Grid]', 'S1', 'S2');
	for (const step of tour) {
		await app.press(step);
		expect(app.painted()).not.toMatch(/\[(3|4|9|10)\d[;m]/);
	}
});

test.each([
	[
		{TERM: 'xterm-256color', CI: 'true'},
		{colours: 256, ascii: false},
	],
	[
		{TERM: 'xterm-256color', NO_COLOR: '1'},
		{colours: 'none', ascii: false},
	],
	[
		{TERM: 'xterm', NO_COLOR: '', LANG: 'en_GB.UTF-8'},
		{colours: 16, ascii: false},
	],
	[
		{TERM: 'xterm', LANG: 'de_DE.ISO-8859-1'},
		{colours: 16, ascii: true},
	],
	[
		{LC_ALL: 'C', LANG: 'en_GB.UTF-8'},
		{colours: 16, ascii: true},
	],
	[
		{LC_CTYPE: 'POSIX', LANG: 'en_GB.UTF-8'},
		{colours: 16, ascii: true},
	],
	[{LANG: 'en_US'}, {colours: 16, ascii: true}],
	[
		{LC_ALL: 'C.utf8', LC_CTYPE: 'C'},
		{colours: 16, ascii: false},
	],
	[
		{LC_ALL: '', LC_CTYPE: 'UTF-8', LANG: 'C'},
		{colours: 16, ascii: false},
	],
	[{TERM: 'linux'}, {colours: 16, ascii: true}],
])('the theme for %o', (env, theme) => {
	expect(themeFor(env)).toEqual(theme);
});

test('every colour has a contrast of 3 to 1 on white and on black', () => {
	const operators = ['#FFFF33', '#FFFFFF', '#000000', '#0000FF', '#DCDDDE'].map(colour =>
		liveryColour({name: '', index: 0, colour}),
	);
	for (const index of [...Object.values(tones256), ...lines256, ...operators]) {
		const [red, green, blue] = [1, 3, 5].map(
			at => ((Number.parseInt(paletteColour(index).slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4,
		);
		const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
		expect(Math.min(1.05 / (luminance + 0.05), (luminance + 0.05) / 0.05), `colour ${index}`).toBeGreaterThan(3);
	}
});

test('a name cannot send the terminal a sequence', () => {
	expect(paint([span('A\u001b[2J\u202eB\n')], {colours: 'none', ascii: false})).toBe('A [2J B ');
});

test('fitted text has exactly its width, in ASCII too', () => {
	const text = fc
		.array(fc.constantFrom('a', ' ', 'e\u0301', '東', '🚂', '→', 'ß', '\t'), {maxLength: 12})
		.map(parts => parts.join(''));
	const property = fc.property(text, text, fc.nat(20), (first, second, width) => {
		const line = textOf(fitSpans([span(first), span(second)], width));
		expect([stringWidth(span(fit(first, width)).text), stringWidth(line), toAscii(line).length]).toEqual([
			width,
			width,
			width,
		]);
	});
	fc.assert(property, {seed: 1, numRuns: 500});
});

test('below the least size it says so, and takes no key but quit', async () => {
	const app = await solved();
	app.session.set({size: {columns: 60, rows: 20}});
	await app.press('s');
	await app.sees('The terminal is too small.', 'It is 60×20; railsat needs 80×24.');
	expect(app.session.scenario).toEqual(shuttle);
	await app.press('q');
	expect(app.host.exit).toHaveBeenCalled();
});
