import {expect, test} from 'vitest';
import {esc, feasible, solved, solving} from './harness.js';
import {crossing, halves, shuttle} from './shuttle.js';

const infeasible = {
	outcome: {status: 'infeasible', method: 'bounds', reason: 'Too far.', seconds: 0.1},
	repairs: [],
} as const;

test('the method at work and the time are on screen, and Escape cancels', async () => {
	const [app, job] = await solving();
	job.send({type: 'working', methods: ['lines', 'exact']});
	await app.sees(/Solving +\d+\.\d s/, 'searching for lines that repeat', 'SAT on the whole model');
	await app.press(esc);
	expect(job.cancelled).toBe(true);
	await app.sees('Cancelled.');
	await app.press('r');
	expect((await app.job()).request.scenario).toEqual(shuttle);
});

test('a late answer to an earlier question is never shown', async () => {
	const [app, first] = await solving();
	await app.press('s');
	const second = await app.job();
	expect(first.cancelled).toBe(true);
	first.send({type: 'result', result: infeasible});
	second.send({type: 'working', methods: ['relaxation']});
	await app.sees('relaxation', '[x] sliding');
	expect(app.frame()).not.toContain('infeasible');
});

test('a toggle solves again from the last timetable, and toggling back needs no solver', async () => {
	const app = await solved();
	await app.press('d');
	const {request} = await app.job();
	expect(request.scenario.extensions.delayLimit).toBe(100);
	expect(request.previous?.timetable).toEqual(crossing());
	expect(app.frame()).not.toContain('S1');
	await app.press('d');
	expect(app.frame()).toContain('✓ feasible');
	expect(app.session.solver.work).toBeUndefined();
});

test('a burst of toggles starts one solver', async () => {
	const app = await solved();
	await app.press('sccd');
	const {request} = await app.job();
	expect(request.scenario.extensions).toMatchObject({slidingWindows: true, nbChange: 2, delayLimit: 100});
	expect(app.jobs).toHaveLength(2);
});

test('a timetable that the checker refuses is not shown', async () => {
	const [app, job] = await solving();
	job.send({type: 'result', result: feasible(halves())});
	await app.sees('The checker refused');
	expect(app.frame()).not.toMatch(/feasible|S1/);
});

test('undecided is not worded as infeasible, and trying again doubles the time', async () => {
	const [app, job] = await solving();
	job.send({
		type: 'result',
		result: {
			outcome: {status: 'unknown', reason: 'no proof in time', fleet: {least: 2, enough: 5}, seconds: 60},
			repairs: [],
		},
	});
	await app.sees(
		'? undecided',
		'Undecided: no proof in time.',
		'5 trains work; fewer than 2 cannot.',
		'That proves nothing',
	);
	expect(app.frame()).not.toMatch(/infeasible|No timetable exists/);
	await app.press('r');
	expect((await app.job()).request.settings.timeout).toBe(2 * job.request.settings.timeout);
});

test.each([
	[
		'crash',
		'The solver process was stopped by SIGSEGV.',
		/The solver failed\.\s+The solver process was stopped by SIGSEGV/,
	],
	['memory', 'out of memory', /Undecided: out of memory/],
] as const)('a solver that fails by %s is a message', async (cause, message, shown) => {
	const [app, job] = await solving();
	job.send({type: 'failed', cause, message});
	await app.sees(shown);
	await app.press('s');
	await app.job();
	expect(app.host.exit).not.toHaveBeenCalled();
});

test('a scenario that asks for nothing says so, and is not called feasible', async () => {
	const scenario = {...shuttle, timeWindow: 40};
	const app = await solved(scenario);
	await app.sees('This scenario asks for nothing');
	expect(app.frame()).not.toContain('feasible');
	await app.press('3');
	await app.sees('There is no service to show.');
});
