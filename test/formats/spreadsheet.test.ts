import iconv from 'iconv-lite';
import {expect, test} from 'vitest';
import {importNetwork} from '../../source/feeds/import.js';
import {fileWith, refusal} from './samples.js';

const sheet = (content: string | Buffer) => importNetwork(fileWith('tracks.csv', content));
const clean = 'from,to,minutes\nLiège,007,12\n007,No,3\n';

test.each<[string, string | Buffer]>([
	['clean', clean],
	[
		'from Excel',
		iconv.encode(`sep=;\r\n${clean.replaceAll(',', ';').replaceAll('\n', ';;\r\n')};;;;\r\n`, 'windows-1252'),
	],
	['as Unicode text', iconv.encode(clean.replaceAll(',', '\t'), 'utf-16le', {addBOM: true})],
	['under a title', `\ufeffThe valley, 2026,,\n\n${clean}`],
	['all in quotes, with spaces', clean.replace(/[^,\n]+/g, ' "$&" ')],
	[
		'with other headings in another order',
		'Time (min),Origin,Notes,DESTINATION\n12.0,Lie\u0300ge,"a, b",007\n3,007,,No',
	],
	['without a header', clean.replace(/.*\n/, '')],
	['with both directions listed', `${clean}007,liège,12\n`],
])('a spreadsheet %s', async (_, content) => {
	expect((await sheet(content)).scenario.segments).toEqual([
		{from: 'Liège', to: '007', minutes: 12},
		{from: '007', to: 'No', minutes: 3},
	]);
});

test.each(['2.5', '2,5', '2.50 min', '2:30', '02:30', '0:02:30', '2m30s', '2 min 30 s', "2'30", '150 s'])(
	'%j is two and a half minutes, in slots of 30 seconds',
	async time => {
		for (const header of ['from;to;minutes\n', '']) {
			const {scenario, assumptions, warnings} = await sheet(`${header}A;B;${time}\nB;C;4\n`);
			expect(scenario).toMatchObject({slotSeconds: 30, segments: [{minutes: 2.5}, {minutes: 4}]});
			expect(assumptions).toContain('A slot is 30 seconds, because not all times are whole minutes.');
			expect(warnings).toEqual([]);
		}
	},
);

test.each([
	['3.0', undefined, 3, []],
	['0.25', 15, 0.25, []],
	['2:45', 15, 2.75, []],
	['2.1', 15, 2.25, [/^1 time is rounded up to a multiple of 15 seconds, .* "A" to "B" takes 2.25 minutes for 2.1/]],
	['2:20', 30, 2.5, [/no length of slot fits: "A" to "B" takes 2.5 minutes for 2.33/]],
	['900.25', 30, 900.5, [/shorter slots would be past the limits/]],
	['2000.25', undefined, 2001, [/shorter slots would be past the limits/]],
])('%j gets the longest slot that fits, and is never rounded down', async (time, slotSeconds, minutes, warnings) => {
	const imported = await sheet(`from,to,minutes\nA,B,${time}\nB,C,4\n`);
	expect([imported.scenario.slotSeconds, imported.scenario.segments[0].minutes]).toEqual([slotSeconds, minutes]);
	expect(imported.warnings).toEqual(warnings.map(warning => expect.stringMatching(warning)));
});

test('times with a colon are minutes and seconds, unless they look like hours and minutes', async () => {
	const {scenario, assumptions} = await sheet('from,to,time (mm:ss)\nA,B,0:30\nB,C,4:00\n');
	expect(scenario.segments.map(({minutes}) => minutes)).toEqual([0.5, 4]);
	expect(assumptions).toContain('Times such as "0:30" are read as minutes and seconds.');
	expect((await refusal(() => sheet('A,B,0:18\nB,C,0:45\nC,D,1:05\n')))[0]).toMatch(/^1: "0:18" may be hours and/);
});

test('different times each way are two one-way segments', async () => {
	expect((await sheet('from,to,minutes\nA,B,2\nB,A,3\n')).scenario.segments).toEqual([
		{from: 'A', to: 'B', minutes: 2, oneWay: true},
		{from: 'B', to: 'A', minutes: 3, oneWay: true},
	]);
});

test('what is passed over or suspect is told', async () => {
	const {assumptions} = await sheet('Tracks\nfrom,to,minutes,km\nHuy,Namur,2,9\nNamur,Dinant,2,9\nHuy,Namru,4,9\n');
	expect(assumptions.slice(0, 3)).toEqual([
		'Columns that are not read: "km".',
		'Line 1 is taken as a title: "Tracks".',
		'Line 5: "Namru" is taken as a station of its own; did you mean "Namur"?',
	]);
});

test('every faulty row is named', async () => {
	expect(
		await refusal(() => sheet('from,to,minutes\nA,B,2\nA,B,2\nC,C,1\nB,C,0\nB,D,soon\nB,E,2,5\nB,,1\nB,F,1.000\n')),
	).toEqual([
		'3: the segment from "A" to "B" is given twice, first on line 2',
		'4: the segment from "C" leads back to the same station',
		'5: minutes must be above 0 and at most 10,080, not "0"',
		'6: minutes must be a time such as 3, 2.5 or 2:30, not "soon"',
		'7: "5" stands in no column; a name or number with a comma in it needs quotes',
		'8: to is missing',
		'9: "1.000" is ambiguous: write it with no thousands separator, or with fewer decimals',
	]);
});

test.each([
	['from,to,minuts\nA,B,2', '1: unknown column "minuts"; did you mean "minutes"?'],
	['from,to,minutes\n', '1: there are no rows below the header'],
	['from,to,minutes\nA,B,2\n"B,C,2\n', '3: a quote is never closed'],
	['from,to,minutes,one way\nA,B,2,yes', '2: no train could come back from "B" to "A"'],
])('%j is refused', async (content, problem) => {
	expect(await refusal(() => sheet(content))).toEqual([problem]);
});

test('what was assumed speaks of changes only where the scenario allows some', async () => {
	const [line, fork] = [await sheet(clean), await sheet(`${clean}007,Spur,4\n`)];
	expect(line.scenario.extensions.nbChange).toBe(0);
	expect(line.assumptions.join()).not.toContain('change');
	expect(fork.assumptions.join()).toContain(`up to ${fork.scenario.extensions.nbChange} change`);
});
