import {expect, test} from 'vitest';
import {withExtensions} from '../../source/model/scenario.js';
import {feasible, solved, solving} from './harness.js';
import {crossing, halves, shuttle} from './shuttle.js';

const roomy = {...shuttle, travelDuration: 11};
const none = {outcome: {status: 'infeasible', method: 'exact', reason: 'None.', seconds: 1}, repairs: []};

test('one line says what a toggle did to the verdict and the worst journey, and what undoing it did', async () => {
	const app = await solved(roomy, crossing(roomy));
	await app.press('c');
	await app.sees('changes 1: feasible → solving');
	(await app.job()).send({type: 'result', result: feasible(halves())});
	await app.sees('changes 1: still feasible; worst journey 4 → 8 min');
	await app.press('u');
	await app.sees('Undone: changes 1', 'still feasible; worst journey 8 → 4 min');
});

test('it compares with the last verdict, over the settings that never got one, and goes when the user moves on', async () => {
	const [app, job] = await solving(roomy);
	job.send({type: 'result', result: none});
	await app.sees('No timetable exists.');
	await app.press('cc');
	(await app.job()).send({type: 'result', result: feasible(halves())});
	await app.sees('changes 2: infeasible → feasible; worst journey 8 min');
	await app.press('l');
	expect(app.frame()).not.toContain('→ feasible');
});

test('the changes step up and down, from any number', async () => {
	const app = await solved(withExtensions(shuttle, {nbChange: 4}));
	const changes = () => app.session.scenario.extensions.nbChange;
	await app.press('c');
	expect(changes()).toBe(5);
	await app.press('CC');
	expect(changes()).toBe(3);
	await app.press('CCCC');
	expect(changes()).toBe(0);
	await app.sees('Journeys already allow no changes');
});
