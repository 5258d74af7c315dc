import {writeFileSync} from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {isValid} from '../../source/check/checker.js';
import {
	defaultWhen,
	importPublished,
	NoService,
	type Published,
	type PublishedOptions,
} from '../../source/feeds/published/published.js';
import {modelOf, slotLabel} from '../../source/model/compile.js';
import {quickestType} from '../../source/model/fleet.js';
import {limits} from '../../source/model/limits.js';
import {promisesTo} from '../../source/model/promises.js';
import {Quickest} from '../../source/model/quickest.js';
import {hasUsualTimes, type Scenario, withExtensions} from '../../source/model/scenario.js';
import {movementsOf} from '../../source/timetable/movements.js';
import {fileWith, folderWith, refusal} from './samples.js';

const everyDay = 'daily,1,1,1,1,1,1,1,20260101,20261231';
const headers = {
	calendar: 'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
	calendar_dates: 'service_id,date,exception_type',
	frequencies: 'trip_id,start_time,end_time,headway_secs',
};

/** A trip is "A 8:00 B 8:10", perhaps after "route=red", "service=sundays" or "block=7". The trips are t0, t1 and so on. */
function feed(trips: readonly string[], tables: Partial<Record<keyof typeof headers, string[]>> = {}): string {
	const plans = trips.map(trip => {
		const words = trip.split(' ');
		const {route = 'main', service = 'daily', block = ''} = Object.fromEntries(words.map(word => word.split('=')));
		return {route, service, block, calls: words.filter(word => !word.includes('='))};
	});
	const stops = [...new Set(plans.flatMap(({calls}) => calls.filter((_, k) => k % 2 === 0)))].sort();
	const stopTimes = plans.flatMap(({calls}, t) =>
		calls.flatMap((stop, k) => (k % 2 === 0 ? `t${t},${calls[k + 1]},${calls[k + 1]},${stop},${k}` : [])),
	);
	const files = {
		routes: ['route_id,route_long_name,route_type', ...new Set(plans.map(({route}) => `${route},${route},2`))],
		stops: ['stop_id,stop_name,stop_lat,stop_lon', ...stops.map((stop, k) => `${stop},${stop},0,${k / 50}`)],
		trips: ['route_id,service_id,block_id,trip_id', ...plans.map((p, t) => `${p.route},${p.service},${p.block},t${t}`)],
		stop_times: ['trip_id,arrival_time,departure_time,stop_id,stop_sequence', ...stopTimes],
		calendar: [headers.calendar, ...(tables.calendar ?? [everyDay])],
		calendar_dates: [headers.calendar_dates, ...(tables.calendar_dates ?? [])],
		frequencies: [headers.frequencies, ...(tables.frequencies ?? [])],
	};
	return folderWith(Object.fromEntries(Object.entries(files).map(([name, rows]) => [`${name}.txt`, rows.join('\n')])));
}

const monday = '2026-03-02';

const imported = (folder: string, options: PublishedOptions = {}): Promise<Published> =>
	importPublished(folder, {date: monday, from: '08:00', to: '09:00', ...options});

/** A line for each train, such as "A 08:00, B 08:10-08:15". */
function workings({scenario, timetable}: Published): string[] {
	return movementsOf({scenario, timetable}).byTrain.map(visits =>
		visits
			.filter(({place}) => place < scenario.stations.length)
			.map(({place: station, first, last}) => {
				const times = new Set([first, last].map(slot => slotLabel(scenario, slot)));
				return `${scenario.stations[station].name} ${[...times].join('-')}`;
			})
			.join(', '),
	);
}

/** Whether a train on the usual times could keep each promise, with the railway to itself. */
function leavesNewTrainsTime(scenario: Scenario): boolean {
	const model = modelOf(scenario);
	const quickest = new Quickest(model, {type: quickestType(model.fleet), changes: scenario.extensions.nbChange});
	const promised = model.promises.stations.flatMap(to => promisesTo(model.promises, to));
	return promised.every(pair => quickest.between(pair.from, pair.to) <= model.promises.of(pair).limit);
}

const shuttle = (every: number, end = '12:00:00'): string =>
	feed(['A 0:00 B 0:05 C 0:12', 'C 0:00 B 0:07 A 0:12'], {
		frequencies: [`t0,06:00:00,${end},${every * 60}`, `t1,06:15:00,${end},${every * 60}`],
	});

test('hours without trains come with the rows that were left out', async () => {
	const folder = feed(['A 0:00 B 0:05'], {frequencies: ['t0,06:00:00,12:00:00,"1,200"']});
	expect(await refusal(() => imported(folder))).toEqual([
		expect.stringContaining('no train runs on Monday 2026-03-02 from 08:00 to 09:00'),
		expect.stringMatching(/warning: .*frequencies.txt:2: headway_secs must be .*1 row was left out/),
	]);
});

test.each([
	['0', true],
	['1', false],
	['1.0', false],
])('exact_times %s is read as a number', async (exact, isAssumed) => {
	const folder = feed(['A 0:00 B 0:05', 'B 0:00 A 0:05']);
	const rows = ['t0', 't1'].map(trip => `${trip},06:00:00,12:00:00,600,${exact}`);
	writeFileSync(path.join(folder, 'frequencies.txt'), [`${headers.frequencies},exact_times`, ...rows].join('\n'));
	const {assumptions} = await imported(folder);
	expect(assumptions.some(text => text.includes('frequencies.txt gives only'))).toBe(isAssumed);
});

describe('the day', () => {
	const weekly = feed(['service=work A 8:10 B 8:20', 'service=rest A 8:30 B 8:40'], {
		calendar: ['work,1,1,1,1,1,0,0,20200302,20200331', 'rest,0,0,0,0,0,0,1,20200302,20200331'],
		calendar_dates: ['work,20200331,2', 'rest,20200331,1'],
	});

	test('the calendar and its exceptions choose the trips', async () => {
		expect(workings(await imported(weekly, {date: '2020-03-30'}))).toEqual(['A 08:00-08:10, B 08:20-08:59']);
		expect(workings(await imported(weekly, {date: '2020-03-31'}))).toEqual(['A 08:00-08:30, B 08:40-08:59']);
	});

	test('the default is an ordinary weekday, and hours in which trains run', async () => {
		expect(await defaultWhen(weekly)).toEqual({date: '2020-03-16', from: '06:30', to: '09:30'});
		expect(await defaultWhen(feed(['A 17:10 B 17:20']))).toMatchObject({from: '17:00', to: '20:00'});
	});

	test('a date without service names those that have some', async () => {
		const error = await imported(weekly, {date: '2020-03-07'}).catch((thrown: unknown) => thrown);
		expect(error).toBeInstanceOf(NoService);
		expect(error).toMatchObject({
			message: expect.stringContaining('the nearest are Friday 2020-03-06 and Sunday 2020-03-08'),
			dates: expect.objectContaining({0: '2020-03-02', length: 26}),
		});
	});

	test("the night has the trips of two service days, on either day's clock", async () => {
		const night = feed(['service=sun A 23:50 B 24:10', 'service=mon B 0:20 A 0:40'], {
			calendar: [],
			calendar_dates: ['sun,20260301,1', 'mon,20260302,1'],
		});
		const expected = ['B 00:10-00:20, A 00:40-00:59'];
		expect(workings(await imported(night, {from: '00:00', to: '01:00'}))).toEqual(expected);
		expect(workings(await imported(night, {date: '2026-03-01', from: '24:00', to: '01:00'}))).toEqual(expected);
	});

	test('a frequency runs up to its end time, but not at it', async () => {
		const folder = feed(['A 3:00 B 3:05'], {frequencies: ['t0,08:00:00,08:40:00,1200']});
		expect(workings(await imported(folder))).toEqual(['A 08:00, B 08:05-08:59', 'A 08:00-08:20, B 08:25-08:59']);
	});

	test('a trip whose service is in no calendar is warned of', async () => {
		const {warnings} = await imported(feed(['A 8:00 B 8:10', 'service=lost B 8:20 A 8:30']));
		expect(warnings).toEqual([expect.stringMatching(/^1 trip left out.*"lost"/)]);
	});

	test.each([
		[{date: '02/03/2026'}, '--date must be a date such as 2026-01-31, not "02/03/2026"'],
		[{date: '2026-02-30'}, '--date must be a date'],
		[{to: '9:75'}, '--to must be a time such as 09:30'],
		[{from: '13:00', to: '14:00'}, 'the first leaves at 06:00 and the last arrives at 11:57'],
		[{to: '400:00'}, 'the hours are longer than a week'],
		[{period: 20}, 'does not repeat every 20 minutes; it repeats every 30 minutes'],
		[{period: 90}, 'a period of 90 minutes is longer than the hours'],
	])('%o is refused', async (options, cause) => {
		expect(await refusal(() => imported(shuttle(30), options))).toEqual([expect.stringContaining(cause)]);
	});

	test('dates are read as other tools write them, and a row without a service is warned of', async () => {
		const calendar = ['daily,1,1,1,1,1,1,1,2026-03-02,20260302.0', ',1,1,1,1,1,1,1,20260101,20261231'];
		const {warnings} = await imported(feed(['A 8:00 B 8:10'], {calendar}));
		expect(warnings).toEqual(['Rows of the calendar that have no service_id were left out.']);
	});

	test('a faulty calendar row is named', async () => {
		const folder = feed(['A 8:00 B 8:10'], {calendar: ['daily,1,1,1,1,1,1,1,01/02/2026,20261231']});
		expect(await refusal(() => imported(folder))).toEqual([
			'2: start_date must be a date such as 20260131, not "01/02/2026"',
		]);
	});
});

describe('the trains', () => {
	test('trips are chained into the fewest trains that the turn-round allows', async () => {
		const folder = feed(['A 8:00 B 8:10', 'B 8:13 A 8:23', 'A 8:30 B 8:40']);
		expect(workings(await imported(folder))).toEqual(['A 08:00, B 08:10-08:13, A 08:23-08:30, B 08:40-08:59']);
		expect((await imported(folder, {turnRound: 5})).scenario.trains).toEqual({slow: 2, fast: 0});
	});

	test('a train is left for the trip that only it can take', async () => {
		const folder = feed([
			'route=red A 8:00 B 8:10',
			'route=blue C 8:01 B 8:11',
			'route=red B 8:20 C 8:30',
			'route=green B 8:25 A 8:35',
		]);
		expect(workings(await imported(folder))).toEqual([
			'A 08:00, B 08:10-08:25, A 08:35-08:59',
			'C 08:00-08:01, B 08:11-08:20, C 08:30-08:59',
		]);
	});

	test('no train crosses between lines that only end at one station', async () => {
		const {scenario} = await imported(feed(['route=red A 8:00 B 8:10', 'route=blue B 8:20 C 8:30']));
		expect([scenario.trains.slow, scenario.stations.find(({name}) => name === 'B')?.through]).toEqual([2, []]);
	});

	test('a block keeps its train, also for a trip after the hours', async () => {
		const folder = feed(['block=1 A 8:00 B 8:10', 'B 8:15 A 8:25', 'block=1 B 9:30 A 9:40']);
		expect(workings(await imported(folder))).toEqual(['A 08:00, B 08:10-08:59', 'B 08:00-08:15, A 08:25-08:59']);
	});

	test('a block that jumps is split, and named', async () => {
		const {scenario, assumptions} = await imported(feed(['block=x A 8:00 B 8:10', 'block=x A 8:20 B 8:30']));
		expect(scenario.trains.slow).toBe(2);
		expect(assumptions).toContainEqual(expect.stringMatching(/^Blocks that are split.*: x\.$/));
	});

	test('an express is a fast train with its own running times', async () => {
		const {scenario} = await imported(feed(['A 8:00 B 8:10 C 8:20', 'A 8:30 C 8:44']));
		expect(scenario.trains).toEqual({slow: 1, fast: 1});
		expect(scenario.stations.map(({size}) => size)).toEqual(['big', 'small', 'big']);
		expect(scenario.segments).toMatchObject([
			{from: 'A', to: 'B', minutes: 9, fastMinutes: 6, usualMinutes: 9},
			{from: 'B', to: 'C', minutes: 9, fastMinutes: 4, usualMinutes: 9, usualFastMinutes: 4},
			{from: 'C', to: 'B', minutes: 9, fastMinutes: 7, usualMinutes: 9},
		]);
	});

	test('single track is marked only where trains never meet', async () => {
		const folder = feed(['A 8:00 B 8:10 C 8:20', 'C 8:13 B 8:23 A 8:33']);
		const {segments} = (await imported(folder, {singleTrack: true})).scenario;
		expect(segments.map(({from, to, singleTrack}) => [[from, to].sort().join(''), singleTrack]).sort()).toEqual([
			['AB', true],
			['BC', undefined],
		]);
	});
});

describe('the times', () => {
	test('slots are shortened for quick hops', async () => {
		const published = await imported(feed(['A 8:10 B 8:11 C 8:12 D 8:13 E 8:14']));
		expect([published.scenario.slotSeconds, published.exceptions]).toEqual([30, []]);
		expect(workings(published)[0]).toContain('B 08:11:00, C 08:12:00, D 08:13:00');
	});

	test('a hop of one slot takes two, and no time leaves the hours for it', async () => {
		const published = await imported(
			feed(['A 8:00 B 8:01 C 8:05 D 8:10 E 8:58 F 8:59', 'F 8:10 E 8:12 D 8:20 C 8:25 B 8:30 A 8:32']),
		);
		expect(workings(published)[0]).toBe('A 08:00, B 08:02, C 08:05, D 08:10, E 08:57, F 08:59');
		expect(published.assumptions).toContainEqual(expect.stringMatching(/^2 times moved by up to a slot/));
	});

	test('what no slot can keep is listed', async () => {
		const {exceptions} = await imported(feed(['A 8:10:00 B 8:10:05 C 8:10:10 D 8:15:00']));
		expect(exceptions).toEqual(['The trip "t0" arrives at C at 08:10:45, not at 08:10:10.']);
	});
});

describe('the promises', () => {
	test('a regular service promises every pair its interval', async () => {
		const {scenario, repeatsEvery} = await imported(shuttle(15), {to: '11:00'});
		expect(scenario).toMatchObject({timeWindow: 15, travelDuration: 12, extensions: {nbChange: 0, detourLimit: 0}});
		expect([scenario.everyPair, repeatsEvery]).toEqual([undefined, 15]);
	});

	test('crossing lines need a change', async () => {
		const lines = ['route=red A 0:00 X 0:05 B 0:10', 'route=blue C 0:00 X 0:07 D 0:12'];
		const folder = feed(lines, {frequencies: ['t0,06:00:00,12:00:00,600', 't1,06:00:00,12:00:00,600']});
		const {scenario} = await imported(folder);
		expect(scenario.extensions.nbChange).toBe(1);
		expect(scenario.promises).toContainEqual({from: 'A', to: 'D', oneWay: true});
	});

	test('a pair without a journey is promised nothing', async () => {
		const {scenario} = await imported(feed(['A 8:05 B 8:10']));
		expect(scenario).toMatchObject({everyPair: false, promises: [{from: 'A', to: 'B', oneWay: true}]});
	});

	test('of too many pairs, those with riders are kept', async () => {
		const calls = Array.from(
			{length: 70},
			(_, k) => `S${k + 10} ${8 + Math.floor(k / 30)}:${`${(k % 30) * 2}`.padStart(2, '0')}`,
		);
		const ridership = fileWith('trips.csv', 'from,to,trips\nS78,S79,40\n');
		const {scenario, assumptions} = await imported(feed([calls.join(' ')]), {to: '11:00', ridership});
		expect(scenario.ridership).toEqual([{from: 'S78', to: 'S79', trips: 40}]);
		expect(scenario.promises).toHaveLength(limits.promises);
		expect(scenario.promises).toContainEqual(expect.objectContaining({from: 'S78', to: 'S79'}));
		expect(assumptions).toContainEqual(expect.stringContaining('the 415 ordered pairs with the fewest trips'));
	});

	test('any trips give a valid timetable, whose window and limits cannot be tightened', async () => {
		const trip = fc.record({
			stations: fc.subarray([...'ABCDE'], {minLength: 2}),
			isBack: fc.boolean(),
			start: fc.integer({min: -10, max: 50}),
			pace: fc.integer({min: 1, max: 4}),
		});
		const clock = (minutes: number): string =>
			`${8 + Math.floor(minutes / 60)}:${`${(minutes + 60) % 60}`.padStart(2, '0')}`;
		await fc.assert(
			fc.asyncProperty(fc.array(trip, {maxLength: 10}), async plans => {
				const trips = plans.map(({stations, isBack, start, pace}) =>
					(isBack ? stations.toReversed() : stations).map((name, k) => `${name} ${clock(start + k * pace)}`).join(' '),
				);
				const {scenario, timetable} = await imported(feed(['A 8:05 B 8:08 C 8:11 D 8:14 E 8:17', ...trips]));
				const slot = (scenario.slotSeconds ?? 60) / 60;
				const {detourLimit = 0} = scenario.extensions;
				const tighter = [
					// A longer limit for new trains lengthens the end margin, which may leave out the worst window.
					...(hasUsualTimes(scenario) ? [] : [{...scenario, timeWindow: scenario.timeWindow - slot}]),
					{...scenario, travelDuration: scenario.travelDuration - slot},
					...(detourLimit > 0 ? [withExtensions(scenario, {detourLimit: detourLimit - slot})] : []),
				];
				expect(isValid(scenario, timetable)).toBe(true);
				expect(leavesNewTrainsTime(scenario)).toBe(true);
				const works = (other: Scenario): boolean => isValid(other, timetable) && leavesNewTrainsTime(other);
				expect(tighter.filter(other => other.timeWindow > 0 && works(other))).toEqual([]);
			}),
			{numRuns: 40, seed: 1},
		);
	});
});

describe('the repeating form', () => {
	test('it has one period, and the same trains', async () => {
		const published = await imported(shuttle(15), {period: 'auto'});
		expect(published.scenario).toMatchObject({trains: {slow: 2}, timeSlots: 60, extensions: {period: 15}});
		expect(
			workings(published)
				.map(line => line.slice(0, 31))
				.sort(),
		).toEqual(['A 08:00, B 08:05, C 08:12-08:15', 'C 08:00, B 08:07, A 08:12-08:15']);
	});

	test('a few odd trips are listed', async () => {
		const folder = feed(['A 0:00 B 0:04', 'B 0:00 A 0:04', 'A 9:03 B 9:07'], {
			frequencies: ['t0,06:00:00,13:00:00,600', 't1,06:05:00,09:30:00,600', 't1,09:45:00,13:00:00,600'],
		});
		expect(await imported(folder, {period: 'auto', to: '10:00'})).toMatchObject({
			repeatsEvery: 10,
			oddTrips: 2,
			exceptions: [
				'The trip "t2" from A at 09:03 to B does not repeat, and is left out.',
				'The period adds a trip from B at 09:35 to A that is not published.',
			],
		});
	});

	test('it is refused where the trips or the trains do not repeat', async () => {
		const irregular = feed(['A 8:00 B 8:10', 'B 8:17 A 8:27', 'A 8:41 B 8:51']);
		const oneWay = feed(['A 0:00 B 0:04'], {frequencies: ['t0,06:00:00,13:00:00,600']});
		expect(await refusal(() => imported(irregular, {period: 'auto'}))).toEqual([
			expect.stringContaining('the service does not repeat in the hours from 08:00 to 09:00'),
		]);
		expect(await refusal(() => imported(oneWay, {period: 'auto'}))).toEqual([
			expect.stringContaining('A loses 1 train and B gains 1 train'),
		]);
	});
});
