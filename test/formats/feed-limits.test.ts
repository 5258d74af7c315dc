import {strToU8, zipSync} from 'fflate';
import {expect, test} from 'vitest';
import {importNetwork, RoutesNeeded} from '../../source/feeds/import.js';
import {feedFiles} from './feeds.js';
import {fileWith, folderWith, refusal} from './samples.js';

const plan = {stations: {A: 0, B: 2}, trips: ['A 0 B 3', 'B 5 A 8']};
const files = feedFiles(plan);
const zipped = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

test.each(['\n', '\r\n', '\0'.repeat(10_000)])('bytes after the end of a zip are passed over (%#)', async tail => {
	const {scenario} = await importNetwork(fileWith('feed.zip', Buffer.concat([zipped, Buffer.from(tail)])));
	expect(scenario.segments).toEqual([{from: 'A', to: 'B', minutes: 2}]);
});

test('a zip or a folder that is no feed names what is inside', async () => {
	const zips = {'bus.zip': zipped, 'rail.zip': zipped};
	const causeFor = async (file: string) => (await refusal(() => importNetwork(file))).join();
	expect(await causeFor(fileWith('all.zip', zipSync(zips, {level: 0})))).toBe(
		'not a GTFS feed: it holds bus.zip and rail.zip; unpack it, and import one of those',
	);
	expect(await causeFor(folderWith(zips))).toBe('not a GTFS feed: it holds bus.zip and rail.zip; import one of those');
	expect(await causeFor(fileWith('map.zip', zipSync({'map.pdf': strToU8('x')})))).toMatch(/; it holds map.pdf$/);
});

// Read one by one, these rows would be refused for their repeated ids.
test.each(['stops.txt', 'routes.txt', 'trips.txt'])('the rows of %s are counted before any is kept', async name => {
	const feed = folderWith({...files, [name]: files[name] + 'x\r\n'.repeat(5_000_000)});
	expect(await refusal(() => importNetwork(feed))).toEqual(['too many rows: the limit is 5,000,000 rows']);
});

test('a part with too many stations is refused at the row that passes the limit, and another can be taken', async () => {
	const ids = Array.from({length: 1001}, (_, k) => `S${k}x`);
	const stations = {...plan.stations, ...Object.fromEntries(ids.map((id, k) => [id, 10 + k]))};
	const large = feedFiles({stations, trips: [...plan.trips, ...ids.slice(1).map((id, k) => `${ids[k]} 0 ${id} 2`)]});
	const neverRead = {...large, 'stop_times.txt': `${large['stop_times.txt']}t0,soon,soon,A,9\n`};
	expect(await refusal(() => importNetwork(folderWith(neverRead)))).toEqual([
		expect.stringContaining('more than the limit of 1,000 stations'),
	]);
	expect((await importNetwork(folderWith(large), {part: 2})).scenario.stations).toHaveLength(2);
});

test.each([
	[undefined, 'has no rail routes; type all, or some of main'],
	[['8'], 'has no route "8"'],
])('the routes %j ask for another choice', async (routes, question) => {
	const buses = folderWith(feedFiles({...plan, types: {main: 3}}));
	const error = await importNetwork(buses, {routes}).catch(error => error);
	expect(error).toBeInstanceOf(RoutesNeeded);
	expect(error.question).toContain(question);
});
