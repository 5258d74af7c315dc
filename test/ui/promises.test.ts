import {expect, test} from 'vitest';
import {type Scenario, withExtensions} from '../../source/model/scenario.js';
import {esc, type Harness, keys, solved, solving} from './harness.js';
import {bunched, crossing, regular, shuttle} from './shuttle.js';

/** Opens the editor at Journey time, which is its last heading but one. */
const toJourneyTime = (app: Harness): Promise<void> => app.press('e', 'J'.repeat(12), 'K');

test('the detour limit is a toggle at 10 minutes, and can be typed', async () => {
	const [app] = await solving();
	await app.press('y');
	expect((await app.job()).request.scenario).toEqual(withExtensions(shuttle, {detourLimit: 10}));
	await app.sees('[x] detour 10', 'over 10 minutes more than a stopping train');
	await app.press('Y', '1.5', keys.enter);
	expect(app.session.state.dialog).toMatchObject({problem: expect.stringContaining('1.5')});
	await app.press(esc, 'Y', '0', keys.enter);
	await app.sees('[x] detour 0');
	await app.press('y');
	expect(app.session.scenario).toStrictEqual(shuttle);
});

test('a promise is added, changed and deleted, and undo covers each', async () => {
	const [app] = await solving();
	await toJourneyTime(app);
	await app.press('K', ' jj', keys.enter, 'jjjl', 'j j4j6j+');
	const promise = {from: 'A', to: 'C', oneWay: true, timeWindow: 4, travelDuration: 6, nbChange: 1};
	expect(app.session.scenario).toEqual({...shuttle, everyPair: false, promises: [promise]});
	await app.press('kkkkk', keys.enter, 'C', keys.enter);
	await app.sees('Not changed');
	await app.press('jjjjjj', keys.enter);
	expect(app.session.scenario).toStrictEqual({...shuttle, everyPair: false});
	await app.sees('▸ Add a promise');
	await app.press('u');
	expect(app.session.scenario.promises).toEqual([promise]);
	await app.press('uuuuuuu');
	expect(app.session.scenario).toEqual(shuttle);
});

test('ridership is loaded with its warnings and cleared, and the timetable stays', async () => {
	const files = {'shuttle.json': regular, 'trips.csv': 'from,to,trips\nA,C,30\nA,Bee,5\n', 'empty.csv': ''};
	const app = await solved(regular, bunched(), {files});
	await toJourneyTime(app);
	await app.press('j', keys.enter, 'empty.csv', keys.enter);
	await app.sees('Not loaded: empty.csv');
	await app.press(keys.enter, 'trips.csv', keys.enter);
	await app.sees('Loaded the trips of 1 pair from trips.csv', /trips.csv:3.*Bee/);
	await app.press(esc);
	await app.sees('6.6 min');
	expect(app.session.scenario.ridership).toEqual([{from: 'A', to: 'C', trips: 30}]);
	await app.press('j', keys.enter);
	await app.sees('5.3 min');
	expect(app.session.scenario).toEqual(regular);
	expect(app.jobs).toHaveLength(1);
});

const listed: Scenario = {
	...shuttle,
	everyPair: false,
	promises: [
		{from: 'A', to: 'C', oneWay: true, timeWindow: 12, travelDuration: 9},
		{from: 'A', to: 'C', oneWay: true, timeWindow: 5},
	],
};

test('the header, About, the matrix and the journeys go by each promise', async () => {
	const app = await solved(listed, crossing());
	await app.sees('only 2 promises');
	await app.press('i');
	await app.sees('Only the 2 listed promises hold.', '• A → C: at most 9 minutes, direct, in each window of 12.');
	expect(app.frame()).not.toContain('every station');
	await app.press(esc, '3');
	await app.sees(/A +· +· +4!/, 'A → B · not promised');
	await app.press(keys.enter);
	await app.sees('Not promised; listed for at most 4 minutes');
	await app.press(esc, 'l', keys.enter, 'j');
	await app.sees('Promise 2 of 2: at most 4 minutes', /▸ 5–9 +8 +12 +4!/);
	await app.press('v');
	await app.sees('Promise 1 of 2: at most 9 minutes', /▸ 0–11 +0 +4 +4 /);
});

test("a missed demand lasts its own promise's window", async () => {
	const scenario = {...regular, promises: [{from: 'A', to: 'C', oneWay: true, timeWindow: 4}]};
	const [app, job] = await solving(scenario);
	const outcome = {status: 'unknown', reason: 'out of time', seconds: 1} as const;
	job.send({type: 'result', result: {outcome, repairs: []}});
	await app.press('n');
	(await app.job('nearMiss')).send({type: 'result', result: {timetable: bunched(), missed: []}});
	await app.sees('✗ A → C  leaving 4–7 (1 window a period)');
});
