import {expect, test} from 'vitest';
import {loadFile, validateScenario} from '../../source/files/load.js';
import {readScenario} from '../../source/files/read-content.js';
import {scenarioText} from '../../source/files/save.js';
import {scenarioJsonSchema} from '../../source/formats/scenario/json-schema.js';
import {Budget} from '../../source/formats/scenario/tree.js';
import {plainRidership} from '../../source/formats/scenario/yaml-ridership.js';
import {jsonText} from '../../source/formats/text/json-text.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {limits} from '../../source/model/limits.js';
import {type Scenario, withExtensions, withStation} from '../../source/model/scenario.js';
import {worked} from '../support/railways.js';
import {fileWith, refusal, valley} from './samples.js';

const coast = `stations:
  - {name: Ayr, changeTime: 3}
  - {name: Loop, passengers: false}
  - {name: Troon}
  - {name: "Irvine, North"}
segments:
  - {from: Ayr, to: Loop, minutes: 4}
  - {from: Loop, to: Troon, minutes: 2}
  - {from: Troon, to: "Irvine, North", minutes: 2}
promises:
  - {from: Ayr, to: Troon, timeWindow: 15, travelDuration: 25, nbChange: 0}  # the contract
  - from: Troon  # for the school
    to: "Irvine, North"
    oneWay: true
ridership:  # a weekday
  - {from: Ayr, to: Troon, trips: 1200}  # counted
  # estimated:
  - {from: "Irvine, North", to: Ayr, trips: 0.125}
trains: {slow: 2}
timeSlots: 60
timeWait: 1
timeWindow: 20
travelDuration: 15
changeTime: 2
everyPair: false
changePenalty: 0
extensions: {detourLimit: 10}
`;

const read = (text: string, file = 's.yaml'): Scenario => readScenario(text, file).scenario;

test('every key is read and written, in YAML and in JSON', () => {
	const scenario = read(coast);
	expect(scenario).toMatchObject({changeTime: 2, everyPair: false, changePenalty: 0, extensions: {detourLimit: 10}});
	expect(scenario.stations[0].changeTime).toBe(3);
	expect(scenario.promises).toStrictEqual([
		{from: 'Ayr', to: 'Troon', timeWindow: 15, travelDuration: 25, nbChange: 0},
		{from: 'Troon', to: 'Irvine, North', oneWay: true},
	]);
	expect(scenario.ridership).toStrictEqual([
		{from: 'Ayr', to: 'Troon', trips: 1200},
		{from: 'Irvine, North', to: 'Ayr', trips: 0.125},
	]);
	for (const format of ['yaml', 'json'] as const)
		expect(read(scenarioText(scenario, undefined, format), `s.${format}`)).toStrictEqual(scenario);
	expect(scenarioJsonSchema()).toMatchObject({
		properties: {promises: {items: {required: ['from', 'to']}}, ridership: {maxItems: limits.ridership}},
	});
});

test('null is the same as leaving a key out', () => {
	const json = JSON.stringify({
		...valley,
		...Object.fromEntries(['changeTime', 'everyPair', 'ridership', 'changePenalty'].map(key => [key, null])),
		promises: [{from: 'Liège', to: 'Huy', oneWay: null, timeWindow: null, travelDuration: null, nbChange: null}],
		extensions: {detourLimit: null},
	});
	for (const file of ['s.json', 's.yaml'])
		expect(read(json, file)).toStrictEqual({...valley, promises: [{from: 'Liège', to: 'Huy'}]});
});

test.each([
	['detourLimit: 10', 'detour_limit: on'],
	['{from: Ayr, to: Troon, trips: 1200}', '{to: troon, from: AYR, trips: "1200"}'],
	['nbChange: 0}', 'nbChange: 0, oneWay: no}'],
])('%s may be typed as %s', (clean, typed) => {
	expect(read(coast.replace(clean, typed))).toStrictEqual(read(coast));
});

test.each([
	['changeTime: 3', 'changeTime: 0', '2: changeTime of the station "Ayr" must be at least 1, not 0'],
	['changeTime: 2', 'changeTime: 0', '24: changeTime must be at least 1, not 0'],
	['to: Troon, timeW', 'to: Ayr, timeW', '11: the promise from "Ayr" to itself is no journey'],
	['to: Troon, trips', 'to: Ayr, trips', '16: the ridership entry from "Ayr" to itself is no journey'],
	['from: Troon  #', 'from: Loop  #', '12: the promise from "Loop" to "Irvine, North" has an end without passengers'],
	['to: Ayr, trips', 'to: Loop, trips', '18: the ridership entry from "Irvine, North" to "Loop" has an end without'],
	['to: Troon, trips', 'to: Tron, trips', '16: unknown station "Tron" in ridership; did you mean "Troon"?'],
	['timeWindow: 15', 'timeWindow: 7.5', '11: timeWindow of the promise from "Ayr" to "Troon" must be a whole number'],
	['changePenalty: 0', 'changePenalty: 0.5', '26: changePenalty must be a whole number of slots'],
	['detourLimit: 10', 'detourLimit: -1', '27: detourLimit must be at least 0, not -1'],
	['1200', '-3', '16: trips of the ridership entry from "Ayr" to "Troon" must be at least 0, not -3'],
	['1200', '"1,200"', '16: trips of the ridership entry from "Ayr" to "Troon" is ambiguous'],
	['trips: 1200', 'riders: 1200', '16: unknown key "riders"; did you mean "trips"?'],
	['nbChange: 0', 'changes: 0', '11: unknown key "changes"; did you mean "nbChange"?'],
	['everyPair: false', 'detourLimit: 3', '25: "detourLimit" belongs under "extensions"'],
	['everyPair: false', 'nbChange: 1', '25: "nbChange" belongs under "extensions"'],
	['everyPair: false', 'trips: 1', '25: "trips" belongs under "ridership"'],
])('%s changed to %s is refused', async (sound, nonsense, problem) => {
	expect(await refusal(() => read(coast.replace(sound, nonsense)))).toEqual([expect.stringContaining(problem)]);
});

test('a live edit is held to the same, and to the limits', async () => {
	expect(validateScenario(withStation(read(coast), 0, {passengers: false}))).toHaveLength(3);
	const promises = new Array(limits.promises + 1).fill({from: 'Liège', to: 'Huy'});
	expect(validateScenario({...valley, promises})).toEqual(['promises must be within the limit of 2,000 entries']);
	expect(await refusal(() => read(JSON.stringify({...valley, promises}), 's.json'))).toEqual([
		'1: too many promises: the limit is 2,000 promises',
	]);
});

test('ridership in the usual layout is read apart, and the same as in any other', () => {
	const isReadApart = (text: string): boolean => plainRidership(text, new Budget('s.yaml')) !== undefined;
	const mixed = coast.replace('trips: 0.125', 'trips:  0.125');
	expect([coast, mixed].map(isReadApart)).toEqual([true, false]);
	expect(read(mixed)).toStrictEqual(read(coast));
});

test('a saved timetable with any of the keys is version 2, and a long ridership opens again', () => {
	const saved = (scenario: Scenario) => timetableJson({scenario, timetable: worked(scenario, {})});
	const changed = [
		{...valley, everyPair: true},
		withExtensions(valley, {detourLimit: 0}),
		withStation(valley, 0, {changeTime: 1}),
	];
	expect([valley, ...changed].map(scenario => saved(scenario).version)).toEqual([1, 2, 2, 2]);
	const ridership = new Array(51_000).fill({from: 'Liège', to: 'Huy', trips: 1});
	expect(read(JSON.stringify(saved({...valley, ridership})), 's.json').ridership).toHaveLength(ridership.length);
});

const contract = '- {from: Ayr, to: Troon, timeWindow: 15, travelDuration: 25, nbChange: 0}  ';

test.each([
	['timeWindow: 15, travelDuration: 25', 'timeWindow: 10'],
	[contract, ''],
	['    oneWay: true\n', '    oneWay: true\n  - {from: Troon, to: Ayr}\n  - {from: Ayr, to: Troon, nbChange: 1}\n'],
	['promises:\n', 'promises:\n  - {from: Troon, to: Ayr}\n'],
	['- from: Troon  # for the school\n    to: "Irvine, North"\n    oneWay: true', '# for the school'],
	['0.125', '7'],
	['- {from: Ayr, to: Troon, trips: 1200}  ', ''],
	['everyPair: false\n', ''],
	['{detourLimit: 10}', '{}'],
	[', changeTime: 3', ''],
])('saving changes %j to %j, and nothing else', (before, after) => {
	const edited = coast.replace(before, after);
	expect(scenarioText(read(edited), loadFile(fileWith('s.yaml', coast)))).toBe(edited);
});

test('a new list is saved an entry a line, and a removed one leaves its comments', () => {
	const {promises, ...without} = read(coast);
	const bare = scenarioText(without, loadFile(fileWith('s.yaml', coast)));
	expect(bare).toContain('minutes: 2}\n# the contract\n# for the school\nridership:');
	expect(scenarioText({...without, promises}, loadFile(fileWith('s.yaml', bare)))).toBe(
		`${bare}promises:\n  ${contract.trim()}\n  - {from: Troon, to: "Irvine, North", oneWay: true}\n`,
	);
});

test('in JSON, entries come and go with their commas', () => {
	const [there, back, quick] = [
		{from: 'Liège', to: 'Huy'},
		{from: 'Huy', to: 'Liège'},
		{from: 'Liège', to: 'Huy', nbChange: 1},
	];
	let text = `// The valley\n${jsonText(valley)}`;
	for (const promises of [[back], [there, back, quick], [there, quick], [quick], [quick, back], [quick], []]) {
		text = scenarioText({...valley, promises}, loadFile(fileWith('s.json', text)));
		expect(read(text, 's.json').promises).toEqual(promises);
		expect(text.split('\n').filter(line => /^ {4}\{"from":"[^}]*\},?$/.test(line))).toHaveLength(promises.length);
		expect(text).toMatch(/^\/\/ The valley/);
	}
});
