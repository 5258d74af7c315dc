import {readFileSync} from 'node:fs';
import iconv from 'iconv-lite';
import {describe, expect, test} from 'vitest';
import {listScenarios} from '../../source/files/catalogue.js';
import {loadFile} from '../../source/files/load.js';
import {MissingParameters} from '../../source/files/read-content.js';
import {validateScenario} from '../../source/formats/scenario/validate.js';
import {fileWith, folderWith, refusal, valley, valleyYaml} from './samples.js';

const yaml = (text: string | Uint8Array) => loadFile(fileWith('s.yaml', text));
const times = {slow: 1, timeSlots: 30, timeWait: 1, timeWindow: 10, travelDuration: 5};

describe.each([
	['s.yaml', valleyYaml],
	['s.json', JSON.stringify(valley, null, '\t')],
	['map.txt', '2:3 #2 @Liège\nS @Huy 1:3\n'],
])('%s as people save it', (name, text) => {
	test.each<[string, string | Buffer]>([
		['clean', text],
		['with a byte-order mark', `\ufeff${text}`],
		['in UTF-16', iconv.encode(text, 'utf-16le', {addBOM: true})],
		['in big-endian UTF-16 without a mark', iconv.encode(text, 'utf-16be')],
		['in Windows-1252', iconv.encode(text, 'windows-1252')],
		['with CRLF and blank lines', `\n${text}\n \n`.replaceAll('\n', '\r\n')],
		['with CR alone', text.replaceAll('\n', '\r')],
		['with one accent decomposed', text.replace('è', 'e\u0300')],
		['with tabs', text.replace(/^ {2}/gm, '\t')],
		['with numbers in quotes', text.replace(/(?<=: )\d+/g, '"$&"')],
		[
			'with other spellings',
			text.replace('timeWindow', 'time_window').replace('timeWait', 'TimeWait').replace('small', 'Small'),
		],
	])('%s', (_, content) => {
		expect(loadFile(fileWith(name, content), name === 'map.txt' ? times : {}).scenario).toEqual(valley);
	});
});

test('a guess is told', () => {
	const {scenario, warnings} = yaml(
		iconv.encode(valleyYaml.replace('to: Huy', 'to: HUY').replace('{slow: 1}', '{slow: 1} # 5 €'), 'windows-1252'),
	);
	expect(scenario).toEqual(valley);
	expect(warnings).toEqual([
		expect.stringMatching(/:2: not UTF-8, so read as Windows-1252/),
		expect.stringMatching(/:6: "HUY" is read as the station "Huy"/),
	]);
});

test.each(['No', '1', '007', '1.50', 'null', '0x1F'])('a station may be called %s', name => {
	expect(yaml(valleyYaml.replaceAll('Huy', name)).scenario.segments[0].to).toBe(name);
});

test.each([
	['on', 100],
	['50%', 50],
	['0', 0],
	['1', 1],
	['off', null],
	['', null],
])('delayLimit: %s', (typed, limit) => {
	expect(yaml(`${valleyYaml}extensions:\n  delay limit: ${typed}\n`).scenario.extensions.delayLimit).toBe(limit);
});

test('every fault comes at once, with its line and the likely word', async () => {
	const text = `stations:
  - {name: Liège, size: huge}
  - {name: Namur, capacty: 2}
  - {name: Namur}
  - {name: "\\e[31mRed", lat: 50}
segments:
  - {from: Liege, to: Namur, minutes: 0}
  - {from: Namur, to: Namur, minutes: 1.5}
  - {from: Liège, to: Namur, minutes: "1,000"}
  - {from: Namur, to: Liège, oneWay: true}
trains: 3
timeSlots: 20
time_slots: 30
timeWait: -1
timeWindw: 10
travelDuration: 5
nbChange: 1
`;
	expect(await refusal(() => yaml(text))).toMatchInlineSnapshot(`
		[
		  "2: size of the station "Liège" must be big or small, not "huge"",
		  "3: unknown key "capacty"; did you mean "capacity"?",
		  "4: the station "Namur" is listed twice, first on line 3",
		  "5: name of the station "\\u001b[31mRed" must hold no control characters, not "\\u001b[31mRed"",
		  "5: the station "\\u001b[31mRed" needs both lat and lon, or neither",
		  "7: minutes of the segment from "Liege" to "Namur" must be at least 1, not 0",
		  "7: unknown station "Liege"; did you mean "Liège"?",
		  "8: minutes of the segment from "Namur" to "Namur" must be a whole number of slots (whole minutes, unless slotSeconds is 30 or 15), not 1.5",
		  "8: the segment from "Namur" leads back to the same station",
		  "9: minutes of the segment from "Liège" to "Namur" is ambiguous: write "1,000" without a point or a comma, or with fewer decimals",
		  "10: minutes of the segment from "Namur" to "Liège" is missing",
		  "10: the track between "Namur" and "Liège" is given twice, first on line 9; a segment runs both ways unless it is oneWay",
		  "11: trains must be keys and values, such as {slow: 2, fast: 1}",
		  "13: timeSlots is given twice, first on line 12",
		  "14: timeWait must be at least 0, not -1",
		  "15: unknown key "timeWindw"; did you mean "timeWindow"?",
		  "17: "nbChange" belongs under "extensions"",
		]
	`);
});

test.each([
	['s.yaml', 'stations: [\nsegments: x: y\n', /^\d: not valid YAML/],
	['s.yaml', `${valleyYaml}---\n${valleyYaml}`, /^12: a second YAML document/],
	['s.json', '{\n"timeWait": 1\n"timeSlots": 2}', /^3: not valid JSON: a comma is missing/],
	['s.json', JSON.stringify(valley).replace('{', '{"timeWait": 2,\n'), /^2: timeWait is given twice, first on line 1/],
	['s.yaml', ' \n', /^1: the file is empty/],
	['s.yaml', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 1, 2]), /not a text file/],
	['map.txt', '2:1 @A\n7:1 @B\n', /^2: "7:1" leads to station 7, but the map has 2 stations/],
	['map.txt', '2:1 @San Jose\n1:1\n', /^1: "Jose" means nothing here/],
	['map.txt', '2:1 2:4\n1:1\n', /^1: the track .* is given twice/],
])('%s is refused: %j', async (name, content, cause) => {
	expect((await refusal(() => loadFile(fileWith(name, content))))[0]).toMatch(cause);
});

const stationLines = (count: number): string => Array.from({length: count}, (_, g) => `  - {name: S${g}}\n`).join('');
const laughs = [...'abcdefgh'].map(
	(name, k) => `${name}: &${name} [${(k ? `*${'abcdefgh'[k - 1]},` : 'x,').repeat(9)}]`,
);

test.each([
	['stations', valleyYaml.replace('stations:\n', `stations:\n${stationLines(3000)}`), '1,000 stations'],
	['slots', valleyYaml.replace('30', '10081'), '10,080'],
	['trains', valleyYaml.replace('slow: 1', 'slow: 600, fast: 600'), 'the limit is 1,000'],
	['their product', valleyYaml.replace('30', '10000').replace('slow: 1', 'slow: 900'), 'trains × timeSlots'],
	['size', `#${' '.repeat(11 * 2 ** 20)}`, '10 MB'],
	['nesting', `a: ${'['.repeat(100_000)}`, 'nesting is 20 levels'],
	['aliases', laughs.join('\n'), 'aliases are expanded'],
	['punctuation', `a: [${','.repeat(1_000_000)}]`, '200,000 values'],
])('the limit on %s is named', async (_, text, limit) => {
	expect(await refusal(() => yaml(text))).toEqual([expect.stringContaining(limit)]);
});

test('overrides take the place of values, and fill in missing ones', () => {
	const file = fileWith('s.yaml', valleyYaml.replace('timeWait: 1\n', ''));
	const {scenario} = loadFile(file, {timeWait: 0, fast: 2, delayLimit: 50});
	expect(scenario).toMatchObject({timeWait: 0, trains: {slow: 1, fast: 2}, extensions: {delayLimit: 50}});
});

test('a map asks for what it lacks, and shows its network', () => {
	const file = fileWith('map.txt', 'A title\n2:3;S;@"Two words"\n\n1:4\n');
	const network = {
		stations: [
			{name: 'Two words', size: 'small', capacity: 1},
			{name: 'Station 2', size: 'big', capacity: 1},
		],
		segments: [
			{from: 'Two words', to: 'Station 2', minutes: 3, oneWay: true},
			{from: 'Station 2', to: 'Two words', minutes: 4, oneWay: true},
		],
	};
	const load = () => loadFile(file, {fast: 1, timeSlots: 9, timeWait: 0});
	expect(load).toThrow(MissingParameters);
	expect(load).toThrow(expect.objectContaining({missing: ['timeWindow', 'travelDuration'], network}));
});

test('a live edit is held to the same rules', () => {
	expect(validateScenario(valley)).toEqual([]);
	expect(validateScenario({...valley, timeWindow: 0})).toEqual(['timeWindow must be at least 1, not 0']);
});

test('bundled scenarios are found by name, and a near name is suggested', async () => {
	expect(loadFile('cycle')).toMatchObject({bundled: true, format: 'yaml'});
	expect(await refusal(() => loadFile('caltrian'))).toEqual([
		'no such file or bundled scenario; did you mean "caltrain"?',
	]);
});

test("the catalogue lists a folder's scenarios, feeds and spreadsheets", () => {
	const others = {'package.json': '{}', 'notes.txt': 'hello', '.hidden.yaml': ''};
	const folder = folderWith({
		...others,
		'a.yaml': '',
		'b.csv': '',
		'c/stop_times.txt': '',
		'd.txt': '2:1\n1:1',
		'e.zip': '',
	});
	const own = listScenarios(folder).filter(({bundled}) => !bundled);
	expect(own.map(({name, kind}) => `${name} ${kind}`)).toEqual([
		'a.yaml scenario',
		'b.csv csv',
		'c feed',
		'd.txt scenario',
		'e.zip feed',
	]);
});

test('the JSON Schema has the keys and bounds that the reader enforces', () => {
	const schema = JSON.parse(readFileSync('dist/scenario.schema.json', 'utf8'));
	expect(schema).toMatchObject({additionalProperties: false, properties: {timeWait: {minimum: 0, maximum: 10_080}}});
	expect(schema.required).toEqual(['stations', 'segments', 'timeSlots', 'timeWait', 'timeWindow', 'travelDuration']);
	expect(schema.properties.stations.items).toMatchObject({
		required: ['name'],
		properties: {size: {enum: ['big', 'small']}},
	});
});
