import {expect, test} from 'vitest';
import {loadFile, validateScenario} from '../../source/files/load.js';
import {readScenario} from '../../source/files/read-content.js';
import {scenarioText} from '../../source/files/save.js';
import {scenarioJsonSchema} from '../../source/formats/scenario/json-schema.js';
import {type Scenario, withExtensions, withSegment, withStation} from '../../source/model/scenario.js';
import {fileWith, refusal, valley, valleyYaml} from './samples.js';

const fork = `slotSeconds: 30
stations:
  - {name: A, capacity: 2, turnRound: 2.5}
  - name: X
    passengers: false
    canTurn: false  # no crossover
    through:
      - [A, B]  # the main line
      - [A, C]
  - {name: B, timeWait: 0.5}
  - {name: C}
segments:
  - {from: A, to: X, minutes: 4, fastMinutes: 3.5, singleTrack: true}
  - {from: X, to: B, minutes: 1.5, headway: 0}
  - {from: X, to: C, minutes: 2, oneWay: true}
  - {from: C, to: X, minutes: 3, oneWay: true}
trains: {slow: 2}
timeSlots: 60
timeWait: 1
timeWindow: 20
travelDuration: 15
turnRound: 1
headway: 2
extensions: {period: 20}
`;

const read = (text: string, overrides = {}): Scenario => readScenario(text, 's.yaml', overrides).scenario;

test('every key is read, from YAML and from JSON, and no other is made up', () => {
	const scenario = read(fork);
	expect(scenario).toMatchObject({slotSeconds: 30, turnRound: 1, headway: 2, extensions: {period: 20}});
	const plain = {size: 'big', capacity: 1};
	expect(scenario.stations).toStrictEqual([
		{name: 'A', size: 'big', capacity: 2, turnRound: 2.5},
		{
			name: 'X',
			...plain,
			passengers: false,
			canTurn: false,
			through: [
				['A', 'B'],
				['A', 'C'],
			],
		},
		{name: 'B', ...plain, timeWait: 0.5},
		{name: 'C', ...plain},
	]);
	expect(scenario.segments.slice(0, 2)).toStrictEqual([
		{from: 'A', to: 'X', minutes: 4, fastMinutes: 3.5, singleTrack: true},
		{from: 'X', to: 'B', minutes: 1.5, headway: 0},
	]);
	for (const format of ['yaml', 'json'] as const)
		expect(readScenario(scenarioText(scenario, undefined, format), `s.${format}`).scenario).toStrictEqual(scenario);
});

test('null is the same as leaving a key out', () => {
	const nulls = (keys: string) => Object.fromEntries(keys.split(' ').map(key => [key, null]));
	const json = JSON.stringify({
		...valley,
		...nulls('slotSeconds turnRound headway'),
		stations: valley.stations.map(station => ({...station, ...nulls('passengers timeWait canTurn turnRound through')})),
		segments: valley.segments.map(segment => ({...segment, ...nulls('fastMinutes singleTrack headway')})),
		extensions: {period: null},
	});
	for (const file of ['s.json', 's.yaml']) expect(readScenario(json, file).scenario).toStrictEqual(valley);
});

test.each([
	['slotSeconds: 30', 'slot_seconds: 30 s'],
	['turnRound: 2.5', 'turn round: "2,5 min"'],
	['[A, B]', '[a, b]'],
	['passengers: false', 'passengers: no'],
])('%s may be typed as %s', (clean, typed) => {
	expect(read(fork.replace(clean, typed))).toEqual(read(fork));
});

test.each([
	['slotSeconds: 30', 'slotSeconds: 20', /^1: slotSeconds must be 60, 30 or 15, not 20$/],
	['2.5', '2.25', /^3: turnRound of the station "A" must be a whole number of 30-second slots .*, not 2.25$/],
	['period: 20', 'period: 0', /^24: period must be at least one slot \(0.5\), not 0$/],
	['period: 20', 'period: 5041', /^24: period must be within the limit of 10,080 slots \(5,040 minutes\)/],
	['headway: 2', 'headway: -1', /^23: headway must be at least 0, not -1$/],
	['3.5', '4.5', /^13: fastMinutes of the segment from "A" to "X" must be at most its minutes, 4, not 4.5$/],
	['[A, C]', '[A, X]', /^9: through of the station "X" names "X", which is no neighbour .* "A", "B" and "C"$/],
	['[A, C]', '[C, C]', /^9: through of the station "X" names "C" twice/],
	['[A, C]', '[A]', /^9: through of the station "X" must be a list of pairs/],
	['[A, C]', '[A, B, C]', /^9: through of the station "X" must be a list of pairs/],
	['- [A, C]', '- C', /^9: through of the station "X" must be a list of pairs/],
	['minutes: 3,', 'minutes: 3, singleTrack: true,', /^16: .* is singleTrack and the way back, on line 15, is not/],
])('%s changed to %s is refused', async (sound, nonsense, problem) => {
	expect(await refusal(() => read(fork.replace(sound, nonsense)))).toEqual([expect.stringMatching(problem)]);
});

test('a live edit is held to the same, and its size is counted in slots', () => {
	const scenario = read(fork);
	const large = {...scenario, trains: {slow: 500, fast: 0}};
	const edits = [
		withSegment(scenario, 0, {minutes: 3}),
		withSegment(scenario, 2, {singleTrack: true}),
		withStation(scenario, 0, {through: [['X', 'B']]}),
		{...scenario, timeWait: 0.25},
		{...large, timeSlots: 2001},
		withExtensions(large, {period: 2001}),
	];
	expect(edits.map(validateScenario)).toEqual(
		[
			'fastMinutes',
			'must agree',
			'no neighbour',
			'30-second',
			'timeSlots, counted in slots, come to 2,001,000',
			'× period',
		].map(words => [expect.stringContaining(words)]),
	);
});

test("flags set the scenario's values and remove them, and leave a station's or a segment's own", () => {
	const bare = read(fork, {period: null, headway: null, turnRound: null});
	expect(bare).toStrictEqual(read(fork.slice(0, fork.indexOf('turnRound: 1'))));
	expect(read(valleyYaml, {period: 'timeWindow'}).extensions.period).toBe(10);
	expect(read(valleyYaml, {period: 'timeWindow', timeWindow: 7}).extensions.period).toBe(7);
});

test('the JSON Schema allows the times of the shortest slots', () => {
	expect(scenarioJsonSchema()).toMatchObject({
		properties: {
			slotSeconds: {enum: [15, 30, 60]},
			extensions: {properties: {period: {minimum: 0.25, multipleOf: 0.25}}},
			stations: {items: {properties: {through: {type: 'array'}}}},
		},
	});
});

test.each([
	['turnRound: 1\n', ''],
	['slotSeconds: 30', 'slotSeconds: 15'],
	['{period: 20}', '{}'],
	['{period: 20}', '{nbChange: 1}'],
	[', fastMinutes: 3.5', ''],
	[', fastMinutes: 3.5, singleTrack: true', ', headway: 1'],
	['    passengers: false\n', ''],
	['canTurn: false  # no', '# no'],
	['{name: C}', '{name: C, canTurn: false, through: []}'],
	['[A, C]', '[B, C]'],
	['through:\n      - [A, B]  # the main line\n      - [A, C]', '# the main line'],
	['- [A, B]  # the main line\n      - [A, C]', '- [A, B]  # the main line'],
])('saving changes %j to %j, and nothing else', (before, after) => {
	const edited = fork.replace(before, after);
	expect(scenarioText(read(edited), loadFile(fileWith('s.yaml', fork)))).toBe(edited);
});

test('in JSON a key goes with its comma, or becomes null beside a comment', () => {
	const json = JSON.stringify({headway: 2, ...valley, turnRound: 1}, null, 2);
	expect(scenarioText(valley, loadFile(fileWith('s.json', json)))).toBe(JSON.stringify(valley, null, 2));
	const commented = json.replace('2,', '2, // signals');
	expect(scenarioText(valley, loadFile(fileWith('s.json', commented)))).toContain('"headway": null, // signals');
});
