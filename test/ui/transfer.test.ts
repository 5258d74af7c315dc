import {mkdirSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {esc, type Harness, keys, solved, solving, start} from './harness.js';
import {crossing, shuttle} from './shuttle.js';

const read = (app: Harness, name: string): string => readFileSync(app.file(name), 'utf8');

test('an import asks which part, says what it assumed, and saves with its comments', async () => {
	const app = start({files: {'zz.csv': 'from,to,minutes\nA,B,2\nB,C,3\nX,Y,1\n'}});
	await app.press('zz', keys.enter);
	await app.sees('2 unconnected parts', '3 stations', '2 stations');
	await app.press(keys.down, keys.enter);
	await app.sees('part 2 of 2', 'unsaved', 'Extensions');
	await app.press('w', keys.enter);
	await app.sees('Saved zz.yaml');
	expect(read(app, 'zz.yaml')).toContain('# What was assumed:');
	expect(loadFile(app.file('zz.yaml')).scenario.stations.map(({name}) => name)).toEqual(['X', 'Y']);
});

test('a feed of buses asks for its routes', async () => {
	const app = start();
	mkdirSync(app.file('feed'));
	app.write('feed/stops.txt', 'stop_id,stop_name,stop_lat,stop_lon\na,Quay,50,4\nb,Hill,50.1,4\n');
	app.write('feed/routes.txt', 'route_id,route_short_name,route_type\nr,7,3\n');
	app.write('feed/trips.txt', 'route_id,service_id,trip_id\nr,s,t\nr,s,u\n');
	const calls = ['t,8:00:00,8:00:00,a,1', 't,8:05:00,8:05:00,b,2', 'u,9:00:00,9:00:00,b,1', 'u,9:05:00,9:05:00,a,2'];
	app.write('feed/stop_times.txt', ['trip_id,arrival_time,departure_time,stop_id,stop_sequence', ...calls].join('\n'));
	await app.press('\u000f', 'feed', keys.enter, keys.enter);
	await app.sees('has no rail routes; type all, or some of');
	await app.press('8', keys.enter);
	await app.sees('has no route "8"');
	await app.press('7', keys.enter);
	await app.sees('2 stations', 'Extensions');
});

test('a spreadsheet that does not import says why', async () => {
	const app = start({files: {'zz.csv': 'from,to,minutes\nA,B,soon\n'}});
	await app.press('zz', keys.enter);
	await app.sees('Not imported: zz.csv:2', 'Pick a scenario');
});

test.each([
	['csv', 'shuttle-timetable.csv', /S1/],
	['svg', 'shuttle-timetable.svg', /<svg/],
	['html', 'shuttle-timetable.html', /<table/],
])('exports %s', async (format, name, content) => {
	const app = await solved();
	await app.press('x', format, keys.enter, keys.enter);
	await app.sees(`Exported ${name}`);
	expect(read(app, name)).toMatch(content);
});

test.each(['exact', 'literal'])('the %s formula is built by a job, while keys still answer', async style => {
	const app = await solved();
	await app.press('x', `dimacs ${style}`, keys.enter, keys.enter);
	const job = await app.job('dimacs');
	expect(job.request.style).toBe(style);
	await app.press('2');
	await app.sees('[2 Diagram]');

	app.write('built.cnf', 'p cnf 1 1\n1 0\n');
	job.send({type: 'result', result: {file: app.file('built.cnf')}});
	await app.sees(`Exported shuttle-${style}.cnf`);
	expect(read(app, `shuttle-${style}.cnf`)).toBe('p cnf 1 1\n1 0\n');
});

test('quitting asks about an unfinished export, and ends its job', async () => {
	const app = await solved();
	await app.press('x', 'dimacs exact', keys.enter, keys.enter);
	const job = await app.job('dimacs');
	await app.press('q');
	await app.sees('An export is still being written.');
	expect(app.host.exit).not.toHaveBeenCalled();
	await app.press('y');
	expect(app.host.exit).toHaveBeenCalledWith(0);
	app.session.close();
	expect(job.cancelled).toBe(true);
});

test('an export replaces a file only when told to, and its JSON opens again', async () => {
	const app = await solved();
	app.write('shuttle-timetable.json', 'mine');
	await app.press('x', keys.enter, keys.enter);
	await app.sees('shuttle-timetable.json exists already.');
	await app.press(esc);
	expect(read(app, 'shuttle-timetable.json')).toBe('mine');
	await app.press('x', keys.enter, keys.enter, 'y');
	await app.sees('Exported');
	expect(loadFile(app.file('shuttle-timetable.json'))).toMatchObject({scenario: shuttle, timetable: crossing()});
});

test('GTFS without coordinates says what is missing', async () => {
	const app = await solved();
	await app.press('x', 'gtfs', keys.enter, keys.enter);
	await app.sees('Not exported: GTFS needs the coordinates');
});

test('with no timetable, only the formula is offered', async () => {
	const [app] = await solving();
	await app.press('x');
	await app.sees('only the formula', 'DIMACS, exact');
	expect(app.frame()).not.toContain('CSV');
});
