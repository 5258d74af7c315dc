import fc from 'fast-check';
import {strToU8, zipSync} from 'fflate';
import {expect, test} from 'vitest';
import {importNetwork} from '../../source/feeds/import.js';
import {loadFile, validateScenario} from '../../source/files/load.js';
import {readScenario} from '../../source/files/read-content.js';
import {scenarioText} from '../../source/files/save.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {InputError} from '../../source/formats/text/input-error.js';
import type {Scenario} from '../../source/model/scenario.js';
import {feedFiles} from './feeds.js';
import {anyDamage, anyScenario, expressRun, fileWith, folderWith, valley, valleyYaml} from './samples.js';

/** RUNS_FACTOR=20 makes a longer hunt of it. */
const runs = (numRuns: number) => ({seed: 1, numRuns: numRuns * Number(process.env.RUNS_FACTOR ?? 1)});
const times = {slow: 1, timeSlots: 30, timeWait: 1, timeWindow: 10, travelDuration: 5};

async function expectScenarioOrClearError(
	read: () => Promise<{scenario: Scenario}> | {scenario: Scenario},
): Promise<void> {
	try {
		expect(validateScenario((await read()).scenario)).toEqual([]);
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		expect(error.problems[0].file).toBeDefined();
		expect(error.message.replaceAll('\n', '')).not.toMatch(/\p{Cc}|undefined|\[object/u);
	}
}

const feed = feedFiles({stations: {A: 0, B: 2, C: 4}, trips: ['A 0 B 3 C 6', 'C 10 B 13 A 16', 'A 20 C 25']});
const zipped = zipSync(Object.fromEntries(Object.entries(feed).map(([name, text]) => [name, strToU8(text)])), {
	mtime: '2020-01-01',
});

test.each([
	['s.yaml', valleyYaml],
	['s.json', JSON.stringify(valley)],
	['map.txt', 'B 2:1 @A #2\nS 1:1 3:1 @B #3\nB 2:1\n'],
	['timetable.json', String(await exportTimetable('json', expressRun()))],
])('any bytes in %s give a scenario or a clear error', async (name, sound) => {
	const reads = (bytes: Buffer) =>
		expectScenarioOrClearError(() => loadFile(fileWith(name, bytes), name === 'map.txt' ? times : {}));
	await fc.assert(fc.asyncProperty(anyDamage(Buffer.from(sound)), reads), runs(250));
});

test.each([
	['tracks.csv', Buffer.from('from,to,minutes,oneWay\nA,B,3,\n"B",C,2,no\nC,A,4,yes\n')],
	['feed.zip', zipped],
])('any bytes in %s give a scenario or a clear error', async (name, sound) => {
	const reads = (bytes: Buffer) => expectScenarioOrClearError(() => importNetwork(fileWith(name, bytes)));
	await fc.assert(fc.asyncProperty(anyDamage(sound), reads), runs(150));
});

test.each(Object.keys(feed))("any bytes in a feed's %s give a scenario or a clear error", async name => {
	const reads = (bytes: Buffer) =>
		expectScenarioOrClearError(() => importNetwork(folderWith({...feed, [name]: bytes})));
	await fc.assert(fc.asyncProperty(anyDamage(Buffer.from(feed[name])), reads), runs(40));
});

test.each(['yaml', 'json'] as const)('what is written as %s reads back the same, fresh or as an edit', format => {
	const path = `s.${format}`;
	const survives = (first: Scenario, second: Scenario): void => {
		const text = scenarioText(first, undefined, format);
		expect(readScenario(text, path).scenario).toEqual(first);
		expect(readScenario(scenarioText(second, {text, path, format}), path).scenario).toEqual(second);
	};
	fc.assert(fc.property(anyScenario, anyScenario, survives), runs(100));
});
