import {expect, test} from 'vitest';
import type {Optimum} from '../../source/model/outcome.js';
import {esc, keys, solved} from './harness.js';
import {crossing, halves, shuttle} from './shuttle.js';

const loose = {...shuttle, travelDuration: 9};

function found(lowerBound: number, value: number, timetable = crossing()) {
	const best = {scenario: {...shuttle, travelDuration: value}, timetable, value};
	return {type: 'result', result: {objective: 'travelDuration', lowerBound, best} satisfies Optimum} as const;
}

async function optimizing() {
	const app = await solved(loose);
	await app.press('o', 'travel', keys.enter);
	return [app, await app.job('optimize')] as const;
}

test('it says optimal only when the best and the bound meet', async () => {
	const [app, job] = await optimizing();
	expect(job.request).toMatchObject({objective: 'travelDuration'});
	await app.sees(/Best found +9/);
	job.send(found(2, 6));
	await app.sees(/Best found +6/, /Proved lower bound +2/);
	expect(app.frame()).not.toMatch(/optimal/i);
	job.send(found(4, 4));
	await app.sees('Optimal: 4');
	await app.press(keys.enter);
	await app.sees('Applied: travelDuration 4 (optimal)', 'S1');
});

test('it keeps its best when cancelled', async () => {
	const [app, job] = await optimizing();
	job.send(found(2, 6));
	await app.press(esc);
	expect(job.cancelled).toBe(true);
	await app.sees('Stopped after', /Best found +6/);
	await app.press(keys.enter);
	expect(app.session.scenario.travelDuration).toBe(6);
	expect(app.frame()).not.toMatch(/optimal/i);
});

test('a best that fails the checker is not taken', async () => {
	const [app, job] = await optimizing();
	job.send(found(2, 2, halves()));
	await app.sees('The checker refused', /Best found +9/);
	expect(app.frame()).not.toMatch(/optimal/i);
});
