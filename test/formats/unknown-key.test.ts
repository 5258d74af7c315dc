import {expect, test} from 'vitest';
import {readScenario} from '../../source/files/read-content.js';
import {likely} from '../../source/formats/text/spelling.js';
import {refusal, valleyYaml} from './samples.js';

const problemsIn = async (text: string): Promise<string[]> =>
	(await refusal(() => readScenario(text, 's.yaml'))).map(problem => problem.replace(/^\d+: /, ''));

test.each([
	['capacity', 'platforms'],
	['capacity', 'tracks'],
	['capacity', 'Platfroms'],
	['segments', 'tracks'],
	['minutes', 'duration'],
	['minutes', 'travel_time'],
	['travelDuration', 'duration'],
	['timeWindow', 'frequency'],
	['timeWait', 'dwell'],
	['trains', 'fleet'],
	['slow', 'local'],
	['from', 'form'],
	['timeSlots', 'timeSlot'],
])('%s is suggested for %s, and is not missed as well', async (key, typed) => {
	expect(await problemsIn(valleyYaml.replace(`${key}:`, `${typed}:`))).toEqual([
		`unknown key "${typed}"; did you mean "${key}"?`,
	]);
});

const inStation = (key: string): string => valleyYaml.replace('size: small', `${key}: 1`);
const inSegment = (key: string): string => valleyYaml.replace('minutes: 3', `minutes: 3, ${key}: 1`);
const atTop = (key: string): string => `${valleyYaml}${key}: 1\n`;

test.each([
	[atTop('platforms'), 'did you mean "capacity", which belongs under "stations"?'],
	[atTop('transfers'), 'did you mean "nbChange", which belongs under "extensions"?'],
	[inSegment('frequency'), 'did you mean "timeWindow", which belongs at the top level'],
	[inSegment('capacity'), '"capacity" belongs under "stations"'],
	[inStation('timeWindow'), '"timeWindow" belongs at the top level'],
	[atTop('period'), '"period" belongs under "extensions"'],
	[inStation('singleTrack'), '"singleTrack" belongs under "segments"'],
	[inStation('turnaround'), 'did you mean "turnRound"?'],
	[inSegment('single'), 'did you mean "singleTrack"?'],
])('a word at the wrong level is sent to its own (%#)', async (text, hint) => {
	expect(await problemsIn(text)).toEqual([expect.stringContaining(hint)]);
});

test.each([
	inStation('population'),
	inStation('colonnade'),
	inStation('late'),
	inStation('duration'),
	inSegment('tracks'),
	inSegment('name'),
	inSegment('toll'),
	atTop('time'.repeat(2)),
	atTop('timezone'),
	atTop('constraints'),
])('nothing far-fetched is suggested (%#)', async text => {
	expect(await problemsIn(text)).toEqual([expect.stringContaining('; the keys here are ')]);
});

test('elsewhere too, a short word inside a long one is no match', () => {
	expect(likely('platforms', ['lat'])).toBeUndefined();
	expect(likely('Namur station', ['Namur st', 'Huy'])).toBe('Namur st');
});
