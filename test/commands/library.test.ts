import {execFileSync} from 'node:child_process';
import {expect, test, vi} from 'vitest';
import {check, explain, optimize, readScenario, solve} from '../../source/library/index.js';
import {fileWith} from '../formats/samples.js';
import {byEffort} from '../support/effort.js';
import {railsatJson, ran, searchJson} from './railsat.js';

const options = {effort: byEffort.effort, timeout: byEffort.timeout, workers: 1};

const timeless = ({code: _, seconds: __, ...answer}: Record<string, unknown>) => answer;

const line = {
	stations: [{name: 'A', capacity: 2}, {name: 'B'}],
	segments: [{from: 'A', to: 'B', minutes: 2}],
	trains: {slow: 1},
	timeSlots: 24,
	timeWait: 1,
	timeWindow: 8,
	travelDuration: 4,
};

/** 25 trains in 24 places: a pigeonhole formula, which SAT alone does not finish. */
const endless = {
	...line,
	stations: [...'ABCD'].map(name => ({name, capacity: 4})),
	segments: ['AB', 'BC', 'CD', 'DA'].map(([from, to]) => ({from, to, minutes: 1})),
	trains: {slow: 25},
	timeSlots: 4,
};

test.each([
	[solve, 'slow-fast'],
	[explain, 'no-express'],
	[optimize, 'too-few-trains'],
])('%o gives what its command prints', async (call, name) => {
	const [answer, printed] = await Promise.all([
		call(await readScenario(name), {...options, effort: 100}),
		searchJson(call.name, name, '--workers=1', '--effort=100'),
	]);
	expect(timeless(answer)).toStrictEqual(timeless(printed));
});

test('a scenario may leave out defaults, is read anew at each call, and its timetable is checked as by the command', async () => {
	const scenario = structuredClone(line);
	const answer = await solve(scenario, options);
	expect(await check(scenario, answer)).toMatchObject({status: 'valid', journeyTime: answer.journeyTime});
	scenario.timeWindow = 3;
	const printed = await railsatJson('check', fileWith('saved.json', JSON.stringify(answer)), '--time-window=3');
	expect(printed.letDown).not.toEqual([]);
	expect(await check(scenario, answer)).toStrictEqual(timeless(printed));
});

test("a saved file's own timetable counts, until the script takes its track away", async () => {
	const saved = await solve(line, options);
	saved.scenario.segments[0].usualMinutes = 9;
	const scenario = await readScenario(fileWith('saved.json', JSON.stringify(saved)));
	expect(await solve(scenario, options)).toMatchObject({status: 'feasible', method: 'previous', trains: saved.trains});
	expect(await check(scenario)).toMatchObject({valid: true});
	scenario.segments[0].oneWay = true;
	expect(await solve(scenario, options)).toMatchObject({status: 'infeasible'});
});

test('progress is told, and journey time is lowered from a given timetable', async () => {
	const repeating = {...line, extensions: {period: 8}};
	const from = await solve(repeating, options);
	const onProgress = vi.fn();
	const {best, before} = await optimize(repeating, {...options, effort: 50, minimize: 'journeyTime', from, onProgress});
	expect([before, best <= before]).toEqual([from.journeyTime, true]);
	expect(onProgress.mock.lastCall[0]).toMatchObject({best, summary: expect.stringMatching(/^journeyTime: best/)});
});

test.each([
	[() => readScenario('slow-fats'), 'no such file or bundled scenario; did you mean "slow-fast"?'],
	[() => readScenario(7), 'readScenario needs a path'],
	[() => solve('slow-fast'), 'a scenario must be an object'],
	[() => solve(readScenario('slow-fast')), 'await readScenario'],
	[() => solve({...line, timeWait: -1}), 'timeWait must be'],
	[() => explain({...line, timeWindw: 3}), 'timeWindow'],
	[() => solve(line, null), 'the options must be an object'],
	[() => solve(line, {timout: 5}), 'unknown option "timout"; did you mean "timeout"?'],
	[() => solve(line, {timeout: '5'}), 'timeout must be a number'],
	[() => solve(line, {workers: 0}), 'workers must be a whole number from 1'],
	[() => solve(line, {signal: new AbortController()}), 'signal must be an AbortSignal'],
	[() => solve(line, {onProgress: true}), 'onProgress must be a function'],
	[() => optimize(line, {minimize: 'train'}), 'did you mean "trains"?'],
	[() => optimize(line, {from: {trains: []}}), 'from is for minimizing journeyTime'],
	[() => check(line), 'timetable must be an object'],
	[() => check(line, {status: 'infeasible'}), 'its status is "infeasible"'],
])('%s is refused', (call, cause) => expect(call()).rejects.toThrow(cause));

test('a signal that is already aborted rejects with its reason', async () => {
	const signal = AbortSignal.abort('too late');
	for (const call of [solve, explain, optimize]) await expect(call(line, {signal})).rejects.toBe('too late');
	await expect(check(line, {trains: []}, {signal})).rejects.toBe('too late');
});

const children = (): string[] =>
	execFileSync('ps', ['-A', '-o', 'ppid=,args='], {encoding: 'utf8'})
		.split('\n')
		.filter(row => Number.parseInt(row, 10) === process.pid && row.includes('solver-process'));

test.each(['aborts', 'throws'])('a callback that %s during a search leaves no process', async manner => {
	await vi.waitUntil(() => children().length === 0, {timeout: 600_000});
	const controller = new AbortController();
	const reason = new Error('enough');
	const onProgress = ({methods}): void => {
		if (methods.length === 0) return;
		if (manner === 'throws') throw reason;
		controller.abort(reason);
	};
	const solving = solve(endless, {timeout: options.timeout, method: 'exact', signal: controller.signal, onProgress});
	expect(children()).toHaveLength(1);
	await expect(solving).rejects.toBe(reason);
	expect(children()).toEqual([]);
});

test('a script given to node -e makes several calls at once, hears no signal, and ends by itself in silence', async () => {
	const script = `
		import {readScenario, solve} from 'railsat';
		const solving = ['cycle', 'no-express'].map(async name => solve(await readScenario(name), ${JSON.stringify(options)}));
		await new Promise(resolve => setImmediate(resolve));
		const heard = process.eventNames().filter(name => String(name).startsWith('SIG'));
		console.log(...(await Promise.all(solving)).map(({status}) => status), heard, process.exitCode);`;
	expect(await ran(process.execPath, ['--input-type=module', '--no-deprecation', '-e', script])).toEqual({
		code: 0,
		stdout: 'feasible infeasible [] undefined\n',
		stderr: '',
	});
});
