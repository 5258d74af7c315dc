import iconv from 'iconv-lite';
import {expect, test} from 'vitest';
import {importNetwork} from '../../source/formats/import.js';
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
		await refusal(() => sheet('from,to,minutes\nA,B,2\nA,B,2\nC,C,1\nB,C,0\nB,D,2.5\nB,E,2,5\nB,,1\nB,F,1.000\n')),
	).toEqual([
		'3: the segment from "A" to "B" is given twice, first on line 2',
		'4: the segment from "C" leads back to the same station',
		'5: minutes must be a whole number from 1 to 10080, not "0"',
		'6: minutes must be a whole number from 1 to 10080, not "2.5"',
		'7: "5" stands in no column; a name or number with a comma in it needs quotes',
		'8: to is missing',
		'9: minutes must be written without a point or a comma, not "1.000"',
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
