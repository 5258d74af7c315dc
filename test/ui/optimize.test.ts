import {expect, test} from 'vitest';
import type {Optimum} from '../../source/answers/outcome.js';
import {withStation} from '../../source/model/scenario.js';
import {esc, keys, solved, solving} from './harness.js';
import {branchLine, bunched, crossing, evenly, halves, passingAtB, regular, shuttle} from './shuttle.js';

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

test('the fewest works are named, and applying them shows where they are', async () => {
	const [app] = await solving(withStation(branchLine, 1, {capacity: 1}));
	await app.press('o', 'works', keys.enter);
	const best = {scenario: branchLine, timetable: passingAtB(), value: 1};
	const result: Optimum = {objective: 'works', lowerBound: 1, best, works: ['a platform at B']};
	(await app.job('optimize')).send({type: 'result', result});
	await app.sees('Optimal: 1', '• A platform at B');
	await app.press(keys.enter);
	await app.sees('Applied: works 1 (optimal): a platform at B', '[2 Diagram]', 'newly built');
});

test('a timetable that does not repeat is no best period', async () => {
	const app = await solved();
	await app.press('o', 'period', keys.enter);
	expect((await app.job('optimize')).request).toMatchObject({objective: 'period'});
	await app.sees(/Best found +–/, /In the scenario +–/);
});

test("journey time starts from the timetable on screen, and its best takes that one's place until undone", async () => {
	const app = await solved(regular, bunched());
	await app.press('o', 'least', keys.enter);
	const job = await app.job('optimize');
	expect(job.request).toMatchObject({objective: 'journeyTime', previous: {timetable: bunched()}});
	await app.sees(/Best found +5.29/);
	const best = {scenario: regular, timetable: evenly(), value: 25 / 6};
	job.send({type: 'result', result: {objective: 'journeyTime', lowerBound: 4.166, best}});
	await app.sees(/Best found +4.17/, /Proved lower bound +4.16/, /Timetable on screen +5.29/);
	expect(app.frame()).not.toMatch(/optimal/i);
	await app.press(keys.enter);
	expect(app.session.shown?.timetable).toEqual(evenly());
	await app.press('u');
	expect(app.session.shown?.timetable).toEqual(bunched());
});

test('journey time with no period says that it takes the timeWindow, and starts from nothing', async () => {
	const app = await solved();
	await app.press('o', 'least', keys.enter);
	expect((await app.job('optimize')).request.previous).toBeUndefined();
	await app.sees(/Best found +–/, 'it takes the timeWindow of 8 minutes as the period');
});
