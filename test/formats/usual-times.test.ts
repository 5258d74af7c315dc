import fc from 'fast-check';
import {expect, test} from 'vitest';
import {Random} from '../../source/common/random.js';
import {finish, within} from '../../source/common/task.js';
import {importPublished} from '../../source/feeds/published/published.js';
import {loadFile} from '../../source/files/load.js';
import {exportTimetable} from '../../source/formats/export/export.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {JourneyTimeSearch, withOwnFleet} from '../../source/levers/journey-time.js';
import {modelOf} from '../../source/model/compile.js';
import {placeBetween} from '../../source/model/network.js';
import {runningShare} from '../../source/passengers/hop-times.js';
import {bothWays, importFiles, inRow} from './feed-imports.js';
import {feedFiles} from './feeds.js';
import {fileWith, folderWith, refusal} from './samples.js';

const line = 'ABCDEFG';
const stations = inRow(line);
const hours = {date: '2026-03-02', from: '08:00', to: '10:00'};

/** The least minutes of a new fast train that stops at just these stations. */
function minutesCallingAt(scenario, stops) {
	const {railway, clock} = modelOf(scenario);
	const [first, last] = [stops[0], stops.at(-1)].map(name => line.indexOf(name));
	let slots = 0;
	for (let k = first, step = Math.sign(last - first); k !== last; k += step) {
		const [from, to] = [line[k], line[k + step]].map(name => railway.stationIndex.get(name));
		const place = placeBetween(railway, from, to);
		const stands = stops.includes(line[k]);
		const afterStop = stands ? railway.leastAfterStop[place - railway.stations.length] : 0;
		slots += Math.max(railway.leastStay.fast[place], afterStop) + Number(stands);
	}
	return (slots * clock.slotSeconds) / 60;
}

const importers = {
	plain: async files => (await importFiles(files)).scenario,
	'as run': async files => (await importFiles(files, {asRun: true})).scenario,
	published: async files => (await importPublished(folderWith(files), hours)).scenario,
};
const withExpresses = feedFiles({
	stations,
	trips: [...bothWays(line, [0, 60], 5), ...bothWays('ADG', [35, 95], 9, 'x')],
});

test.each(Object.keys(importers))(
	"%s: a fast train that stops everywhere takes the stopping train's time",
	async kind => {
		const scenario = await importers[kind](withExpresses);
		expect([line, 'ADG', 'GDA'].map(stops => minutesCallingAt(scenario, stops))).toEqual([30, 18, 18]);
	},
);

/** Stopping trains, short workings and expresses, each with times of its own, in quarters of a minute. */
function randomTrips(random) {
	const hops = [...line].map(() => 1.5 + random.below(12) / 4);
	return [line, line, 'ABCD', 'CDE', 'ADG', 'ABDEG'].flatMap((stops, k) =>
		[[...stops], [...stops].reverse()].map(way => {
			let minutes = 12 * k;
			return way.map((station, call) => {
				const [one, other] = [station, way[call - 1] ?? station].map(name => line.indexOf(name)).sort();
				const run = hops.slice(one, other).reduce((sum, hop) => sum + hop, 0);
				if (call > 0) minutes += run - (other - one - 1) * 0.75 + random.below(4) / 4;
				return {station, minutes};
			});
		}),
	);
}

test.each(Object.keys(importers))("%s: no way of the operator's is quicker than the mean over its hops", async kind => {
	const holds = async seed => {
		const trips = randomTrips(new Random(seed));
		const hopsOf = calls =>
			calls.slice(1).map((to, k) => ({hop: calls[k].station + to.station, minutes: to.minutes - calls[k].minutes}));
		const meanOf = ({hop}) => {
			const alike = trips.flatMap(hopsOf).filter(other => other.hop === hop);
			return alike.reduce((sum, {minutes}) => sum + minutes, 0) / alike.length;
		};
		const written = trips.map(calls => calls.map(({station, minutes}) => `${station} ${minutes}`).join(' '));
		const scenario = await importers[kind](feedFiles({stations, trips: written}));
		for (const calls of trips) {
			const mean = hopsOf(calls).reduce((sum, hop) => sum + meanOf(hop), 0);
			const stops = calls.map(({station}) => station);
			expect(minutesCallingAt(scenario, stops)).toBeGreaterThanOrEqual(0.995 * mean - 1e-9);
		}
	};
	await fc.assert(fc.asyncProperty(fc.nat(), holds), {seed: 1, numRuns: 15});
});

/** Half the stopping trains are given a minute more on each hop, and every train leaves at a poor time. */
const padded = feedFiles({
	stations,
	trips: [0, 60, 120].flatMap(hour => [
		...bothWays(line, [hour], 4),
		...bothWays(line, [hour + 5], 6),
		...bothWays('ADG', [hour + 45], 8, 'x'),
	]),
});
const publishedPadded = () => importPublished(folderWith(padded), {...hours, from: '09:00', to: '11:00', period: 60});

test("a better timetable than the published one does not run on the operator's quickest times", async () => {
	const published = await publishedPadded();
	const start = withOwnFleet(published.scenario, published.timetable);
	const search = new JourneyTimeSearch(published.scenario, {keepsFleet: false, seed: 1}, () => {});
	search.startFrom(start);
	finish(within(400, search.forever()));

	expect(search.best.value).toBeLessThan(start.value);
	expect(runningShare(search.best, published)).toBeGreaterThanOrEqual(0.995);
	expect(JSON.stringify(timetableJson(search.best))).not.toMatch(/published/);
});

test('a published timetable is still that after it is opened and exported, and only then is it called so', async () => {
	const saved = JSON.stringify(timetableJson(await publishedPadded()));
	const {scenario, timetable} = loadFile(fileWith('saved.json', saved));
	const exported = async (format, solution) => [...(await exportTimetable(format, solution))].join('');
	expect(JSON.parse(await exported('json', {scenario, timetable}))).toEqual(JSON.parse(saved));
	expect(JSON.parse(saved)).toMatchObject({version: 3, published: {date: hours.date, from: '09:00'}});

	const earlier = {...scenario, description: 'The timetable published for Monday, in feed.zip. Its fleet is a guess.'};
	for (const own of [scenario, earlier]) {
		expect(await exported('html', {scenario: own, timetable})).toContain(
			'This is the operator&#39;s published timetable.',
		);
		expect(await exported('html', {scenario: own, timetable: {...timetable, published: undefined}})).not.toContain(
			'published',
		);
	}
});

test.each([
	['usualMinutes: 3', /usualMinutes of .* must be at least its minutes, 4, not 3/],
	['usualFastMinutes: 4', /usualFastMinutes of .* needs a usualMinutes/],
	['usualMinutes: 5, usualFastMinutes: 6', /must be at most its usualMinutes, 5, not 6/],
	['usualMinutes: 5, usualFastMinutes: 3', /must be at least its minutes, 4, not 3/],
	['usualMinutes: 5, fastMinutes: 2, usualFastMinutes: 1', /must be at least its fastMinutes, 2, not 1/],
])('%s is refused', async (keys, message) => {
	const segments = `segments: [{from: A, to: B, minutes: 4, ${keys}}]`;
	const text = `stations: [{name: A}, {name: B}]\n${segments}\ntrains: {slow: 1}\ntimeSlots: 30\ntimeWait: 1\ntimeWindow: 10\ntravelDuration: 9\n`;
	expect(await refusal(() => loadFile(fileWith('line.yaml', text)))).toEqual([expect.stringMatching(message)]);
});
