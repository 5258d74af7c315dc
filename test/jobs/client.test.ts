import {execFileSync, spawn, spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, readFileSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import {describe, expect, test, vi} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {startJob} from '../../source/jobs/client.js';
import {buildDimacs} from '../../source/jobs/dimacs.js';
import {modelOf} from '../../source/model/compile.js';
import {dimacsChunks} from '../../source/sat/dimacs.js';
import {createMinisat} from '../../source/sat/engines/minisat.js';
import {EngineGaveUp} from '../../source/sat/engines/solver.js';
import {byEffort} from '../support/effort.js';
import {metro, railway, slowFast} from '../support/railways.js';

// Node would read these certificates at every start of the stand-in engine, and no test connects to anything.
delete process.env.NODE_EXTRA_CA_CERTS;

const feasible = slowFast({slow: 2, fast: 1});
/** 25 trains in 24 places: a pigeonhole formula, which SAT alone does not finish. */
const endless = railway('A4 B4 C4 D4', 'A-B:1 B-C:1 C-D:1 D-A:1', {slow: 25, timeSlots: 4});

const standIn = (...words) => ({
	command: [process.execPath, path.join(import.meta.dirname, 'dimacs-solver.js'), ...words],
});
const scratchFile = name => path.join(mkdtempSync(path.join(tmpdir(), 'railsat-test-')), name);
const patiently = {timeout: 600_000, interval: 25};

function start(scenario, settings = {}, question = {kind: 'solve'}) {
	const events = [];
	let job;
	const ended = new Promise(resolve => {
		job = startJob({...question, scenario, settings: {...byEffort, ...settings}}, event => {
			events.push(event);
			if (event.type === 'done' || event.type === 'failed')
				resolve({end: event, result: events.findLast(({result}) => result)?.result});
		});
	});
	return {job, events, ended};
}
const run = (...args) => start(...args).ended;

/** Living processes, each as its pid, parent, state and command line. */
const processes = () =>
	execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=,args='], {encoding: 'utf8'})
		.split('\n')
		.map(line => line.trim().split(/\s+/))
		.filter(([, , state]) => state && !state.startsWith('Z'));
const isAlive = pid => processes().some(([found]) => Number(found) === pid);
const solverOf = parent =>
	vi.waitUntil(
		() =>
			Number(
				processes().find(fields => Number(fields[1]) === parent && fields.at(-1).endsWith('solver-process.cjs'))?.[0],
			),
		patiently,
	);

describe('answers', () => {
	test('a solve ends with a checked timetable and its method', async () => {
		const {end, result} = await run(metro());
		expect([end.type, result.status, result.method]).toEqual(['done', 'feasible', 'lines']);
		expect(checkTimetable(metro(), result.timetable)).toEqual([]);
	});
	test('one worker and one seed give one timetable; another seed gives another', async () => {
		const [first, again, other] = await Promise.all([5, 5, 6].map(seed => run(metro(), {workers: 1, seed})));
		expect(again.result.timetable).toEqual(first.result.timetable);
		expect(other.result.timetable).not.toEqual(first.result.timetable);
	});
	test.each([1, 4])('an explanation on %i workers ends minimal, with repairs', async workers => {
		const {result} = await run(slowFast({slow: 3}), {workers, effort: 400}, {kind: 'explain'});
		expect(result.conflict).toMatchObject({
			minimal: true,
			demands: [{from: 0, to: 2, window: 0}],
			rules: [{rule: 'stopping'}],
		});
		expect(result.repairs.map(({lever}) => lever).sort()).toEqual(['fastTrains', 'travelDuration']);
	});
	test.each([1, 2])('an optimum on %i workers ends when the two sides meet', async workers => {
		const {result} = await run(feasible, {workers}, {kind: 'optimize', objective: 'travelDuration'});
		expect([result.lowerBound, result.best.value]).toEqual([3, 3]);
	});
	test('an objective that nothing reaches says why', async () => {
		const {result} = await run(slowFast({slow: 3}), {}, {kind: 'optimize', objective: 'trains'});
		expect(result.impossible).toMatch(
			/^No value can work, up to the most that fits\. With 11 trains: A to C takes at least 6 minutes/,
		);
	});
	test.each([1, 2])('running out of effort on %i workers is undecided', async workers => {
		const {end, result} = await run(endless, {method: 'exact', effort: 20, workers});
		expect(end).toEqual({type: 'done', ranOut: 'effort'});
		expect(result).toMatchObject({status: 'unknown', reason: 'no timetable and no proof within an effort of 20'});
	});
	test('running out of time is undecided', async () => {
		const {result} = await run(endless, {method: 'exact', engine: 'minisat', timeout: 1});
		expect(result).toMatchObject({status: 'unknown', reason: 'no timetable and no proof within 1 second'});
	});
});

test('a formula is built in the solver process, and is the one that the command line writes', async () => {
	const stream = await buildDimacs({scenario: feasible, style: 'literal', settings: byEffort}, startJob);
	expect(await text(stream)).toBe([...dimacsChunks(modelOf(feasible), 'literal')].join(''));
	const huge = {scenario: metro(), style: 'literal', settings: byEffort};
	await expect(buildDimacs(huge, startJob)).rejects.toThrow(/^the formula would have about \d+ million clauses/);
});

describe('memory', () => {
	test.runIf(process.platform === 'linux')(
		'a limit on addresses that WebAssembly cannot meet still leaves an answer',
		() => {
			const script = 'ulimit -v 8000000; "$0" dist/cli.js solve no-express --method exact --timeout 86400 --json';
			const {status, stdout} = spawnSync('bash', ['-c', script, process.execPath], {encoding: 'utf8'});
			expect([status, JSON.parse(stdout).status]).toEqual([3, 'infeasible']);
		},
	);
	test('MiniSat gives up when its heap is full', () => {
		const solver = createMinisat();
		// Variables fill it far sooner than the clauses of a railway would.
		solver.add([1_000_000]);
		expect(() => solver.solve([])).toThrow(
			new EngineGaveUp('out of memory (the minisat engine has a fixed heap of 64 MB)'),
		);
	});
	test('a process that outgrows its allowance is stopped', async () => {
		expect((await run(endless, {method: 'exact', memory: 16})).end).toEqual({
			type: 'failed',
			cause: 'memory',
			message: 'out of memory',
		});
	});
});

describe('an external engine', () => {
	const using = engine => ({method: 'exact', engine});
	test('decides both ways', async () => {
		expect(checkTimetable(feasible, (await run(feasible, using(standIn('honest')))).result.timetable)).toEqual([]);
		expect((await run(slowFast({slow: 3}), using(standIn('honest')))).result.status).toBe('infeasible');
	});
	test('is named by every result that rests on its "unsatisfiable", and by no other', async () => {
		const engine = standIn('honest');
		const trustedEngine = engine.command.join(' ');
		const [bySat, byBounds, found] = [
			await run(slowFast({slow: 3}), using(engine)),
			await run(slowFast({slow: 3}), {engine}),
			await run(feasible, using(engine)),
		].map(({result}) => result);
		expect([bySat, byBounds, found].map(outcome => outcome.trustedEngine)).toEqual([
			trustedEngine,
			undefined,
			undefined,
		]);
		const tight = railway('A B', 'A-B:1', {slow: 1, timeSlots: 7, timeWindow: 2, travelDuration: 2});
		expect((await run(tight, {engine, workers: 1, effort: 100}, {kind: 'explain'})).result).toMatchObject({
			conflict: {minimal: true},
			trustedEngine,
		});
	});
	test('that answers as MiniSat does is told to take a result file, and works with one', async () => {
		const {end} = await run(feasible, using(standIn('minisat')));
		expect(end.message).toMatch(/result file\. Give it one: --engine '.* minisat \{formula\} \{result\}'\.$/);
		const withFile = using(standIn('minisat', '{formula}', '{result}'));
		expect(checkTimetable(feasible, (await run(feasible, withFile)).result.timetable)).toEqual([]);
		expect((await run(slowFast({slow: 3}), withFile)).result.status).toBe('infeasible');
	});
	test('that gives up leaves the question undecided', async () => {
		expect((await run(feasible, using(standIn('shrug')))).result).toMatchObject({
			status: 'unknown',
			reason: expect.stringMatching(/gave up$/),
		});
	});
	test.each([
		['has its model checked', standIn('lie'), /its "v" lines do not satisfy the formula/],
		['must speak the protocol', standIn('mumble'), /printed no single .* line \(exit code 1: unknown option\)/],
		['is started without a shell', {command: ['exit 20;']}, /could not be run: no such program/],
	])('%s', async (_, engine, message) => {
		expect((await run(feasible, using(engine))).end).toEqual({
			type: 'failed',
			cause: 'usage',
			message: expect.stringMatching(message),
		});
	});
	test.each(['hang', 'wrap'])('that is told to %s is stopped on cancel, and its file removed', async manner => {
		const note = scratchFile('pids');
		const {job, events} = start(feasible, using(standIn(manner, note)));
		const [engine, solver, formula] = await vi.waitUntil(
			() => existsSync(note) && /(\d+) (\d+) (.+)\n/.exec(readFileSync(note, 'utf8'))?.slice(1),
			patiently,
		);
		const heard = events.length;
		job.cancel();
		await vi.waitUntil(() => !isAlive(Number(engine)) && !isAlive(Number(solver)), patiently);
		expect(existsSync(formula)).toBe(false);
		expect(events).toHaveLength(heard);
	});
});

describe('death', () => {
	test('a solver that is killed is a message', async () => {
		const note = scratchFile('pids');
		const {ended} = start(feasible, {method: 'exact', engine: standIn('hang', note)});
		const [engine, solver] = await vi.waitUntil(
			() => existsSync(note) && /(\d+) (\d+) /.exec(readFileSync(note, 'utf8'))?.slice(1).map(Number),
			patiently,
		);
		process.kill(solver, 'SIGKILL');
		expect((await ended).end).toEqual({
			type: 'failed',
			cause: 'crash',
			message: 'The solver process was stopped by SIGKILL.',
		});
		await vi.waitUntil(() => !isAlive(engine), patiently);
	});
	test('no solver outlives a command killed with SIGKILL, however deep in MiniSat', async () => {
		const file = scratchFile('endless.json');
		writeFileSync(file, JSON.stringify(endless));
		const app = spawn(
			process.execPath,
			['dist/cli.js', 'solve', file, '--method', 'exact', '--engine', 'minisat', '--timeout', '86400'],
			{stdio: 'ignore'},
		);
		const solver = await solverOf(app.pid);
		await vi.waitUntil(
			() => /[1-9]/.test(execFileSync('ps', ['-o', 'time=', '-p', solver], {encoding: 'utf8'}).split('.')[0]),
			patiently,
		);
		app.kill('SIGKILL');
		await vi.waitFor(() => expect(isAlive(solver)).toBe(false), patiently);
	});
});
