import {readFileSync} from 'node:fs';
import path from 'node:path';
import {afterEach, expect, test, vi} from 'vitest';
import {readCommandLine} from '../../source/commands/arguments/invocation.js';
import {importFile} from '../../source/commands/import.js';
import {quickestLines} from '../../source/commands/optimize.js';
import {loadFile} from '../../source/files/load.js';
import {loadTimetable} from '../../source/files/load-timetable.js';
import {startOf} from '../../source/library/optimize.js';
import {modelOf} from '../../source/model/compile.js';
import {writtenOut} from '../../source/model/positions.js';
import {withExtensions} from '../../source/model/scenario.js';
import {compareTimetables} from '../../source/passengers/comparison.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {feedFiles} from '../formats/feeds.js';
import {fileWith, folderWith, refusal} from '../formats/samples.js';

const said = vi.hoisted((): string[] => []);

vi.mock('../../source/commands/output.js', async original => ({
	...(await original<object>()),
	tell: (...lines: string[]) => said.push(...lines),
	warn: (warnings: string[]) => said.push(...warnings.map(warning => `warning: ${warning}`)),
}));

afterEach(() => void said.splice(0));

const shuttle = (every: number): string =>
	folderWith({
		...feedFiles({stations: {A: 0, B: 5}, trips: ['A 0 B 12', 'B 0 A 12']}),
		'frequencies.txt': `trip_id,start_time,end_time,headway_secs\nt0,6:00:00,20:00:00,${every * 60}\nt1,6:15:00,20:00:00,${every * 60}`,
	});

async function saved(name: string, ...words: string[]): Promise<string> {
	const file = path.join(folderWith(), name);
	const report = await importFile(readCommandLine(['import', ...words, '--out', file]));
	expect(report.status).toBe('done');
	said.push(...report.lines());
	return file;
}

test('import --published saves a timetable that opens, and says what repeats', async () => {
	const file = await saved(
		'peak.json',
		shuttle(15),
		'--published',
		'--date=2026-03-02',
		'--from',
		'7:00',
		'--to',
		'9:00',
	);
	expect(loadFile(file)).toMatchObject({scenario: {startTime: '07:00', timeSlots: 120}, timetable: {blocks: [{}, {}]}});
	expect(JSON.parse(readFileSync(file, 'utf8')).published).toMatchObject({date: '2026-03-02', repeatsEvery: 15});
	expect(said).toContain('Every published time is kept to within a slot.');
	expect(said[0]).toMatch(/^warning: No calendar/);
});

test('a plain import keeps a ridership under its comments', async () => {
	const file = await saved('line.yaml', shuttle(15), '--ridership', fileWith('trips.csv', 'A,B,40\n'));
	expect(loadFile(file)).toMatchObject({
		scenario: {ridership: [{from: 'A', to: 'B', trips: 40}]},
		text: expect.stringContaining('# What was assumed:'),
	});
});

test.each([
	[['--date', '2026-03-02'], '--date needs --published'],
	[['--published', '--as-run'], 'give one of them'],
	[['--published', '--out', 'peak.yaml'], 'a saved timetable is JSON'],
])('import %j is refused', async (words, cause) => {
	expect(await refusal(() => importFile(readCommandLine(['import', 'feed.zip', ...words])))).toEqual([
		expect.stringContaining(cause),
	]);
});

test('a search starts from a saved timetable whose period divides its own', async () => {
	const file = await saved('midday.json', '--period', 'auto', shuttle(15), '--published');
	const loaded = loadFile(file);
	const longer = withExtensions(loaded.scenario, {period: 45});
	const goal = {objective: 'journeyTime', onWarning: (warning: string) => said.push(warning)};
	const start = startOf(loaded, longer, {...goal, from: {file, read: scenario => loadTimetable(file, scenario)}});
	const {shown} = modelOf(longer).clock;
	expect(placesOf(start).trains.map(({places}) => places.length)).toEqual([45, 45]);
	expect(writtenOut(placesOf(start), shown)).toEqual(
		writtenOut(placesOf({scenario: loaded.scenario, timetable: loaded.saved}), shown),
	);
	expect(startOf(loaded, longer, goal)).toEqual(start);
	expect(startOf(loaded, withExtensions(longer, {period: 20}), goal)).toBeUndefined();
	expect(said.at(-1)).toContain('does not start from the saved timetable: it is not one period of 20 minutes');
});

test('a better timetable is compared with the one that the search started from', async () => {
	const [start, best] = await Promise.all(
		[30, 15].map(async every => {
			const {scenario, saved: timetable} = loadFile(await saved('a.json', shuttle(every), '--published', '--period'));
			return {scenario, timetable};
		}),
	);
	const optimized = {scenario: start.scenario, gain: compareTimetables(start, best)};
	expect(quickestLines(optimized, 'theirs.json', []).join('\n')).toMatch(
		/A is theirs.json.*B is .* quicker than A, with 1 train more.\nIn minutes a journey: waiting −7.50, riding ±0.00/s,
	);
});
