import {describe, expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {finish, within} from '../../source/common/task.js';
import {proofInWords} from '../../source/explain/cause-words.js';
import {firstConflict} from '../../source/explain/conflict.js';
import {findRepairs} from '../../source/explain/repairs.js';
import {loadFile} from '../../source/files/load.js';
import {minimizeWorks, nearestPeriod, optimize} from '../../source/levers/optimize.js';
import {possibleWorks, withWorks} from '../../source/levers/works.js';
import {modelOf} from '../../source/model/compile.js';
import {placeName} from '../../source/model/network.js';
import {withExtensions, withFleet, withPeriod, withStation} from '../../source/model/scenario.js';
import {forAll, railway} from '../support/railways.js';
import {realRailways, singleLine} from '../support/real-railways.js';
import {context, solve} from '../support/searching.js';

const bundled = name => loadFile(name).scenario;

function repairsOf(scenario, budget) {
	const repairs = new Map();
	finish(
		within(
			budget,
			findRepairs({scenario, proof: solve(scenario).proof}, context, repair => repairs.set(repair.lever, repair)),
		),
	);
	for (const repair of repairs.values()) expect(checkTimetable(repair.scenario, repair.timetable)).toEqual([]);
	return repairs;
}

function fewestWorks(scenario) {
	let last;
	finish(minimizeWorks(scenario, context, search => (last = search)));
	return last;
}

describe('the reason names the place', () => {
	const wordsFor = scenario => proofInWords(modelOf(scenario), solve(scenario).proof);
	test('where the next meeting would fall', () => {
		const scenario = singleLine('A2=3=B2=5=C2=2=D=4=E2', {slow: 4, period: 18, travelDuration: 18});
		expect(wordsFor(scenario)).toMatchInlineSnapshot(`
			[
			  "The trains to E and to A must pass every 9 minutes. Passing at B puts the next meeting at D, which has one platform.",
			  "Wherever they pass, they wait at least 6 minutes between them, and journeys of at most 18 minutes leave them 0. More slow trains would change nothing.",
			]
		`);
		const {railway} = modelOf(scenario);
		expect(
			firstConflict(modelOf(scenario), solve(scenario).proof).places.map(place => placeName(railway, place)),
		).toMatchInlineSnapshot(`
			[
			  "C → D",
			  "D → C",
			  "D",
			  "D → E",
			  "E → D",
			]
		`);
	});
	test('or a stretch that is too long for the period', () => {
		expect(wordsFor(singleLine('A2=2=B2=4=C=4=D2', {slow: 4, period: 15, travelDuration: 40}))).toMatchInlineSnapshot(`
			[
			  "The trains to D and to A must pass every 7.5 minutes. There is nowhere to pass between B and D, and that stretch takes 18 minutes there and back.",
			  "That leaves no time to clear it between the trains in a period of 15, however long they wait. More slow trains would change nothing.",
			]
		`);
	});
	test('or the junction that bars the way', () => {
		const star = railway('A2 B3 C2 D2', 'A-B:1 B-C:1 B-D:1', {
			slow: 3,
			timeSlots: 30,
			timeWindow: 10,
			travelDuration: 20,
		});
		const barred = withStation(star, 1, {through: [['A', 'C']]});
		expect(wordsFor(barred)).toMatchInlineSnapshot(`
			[
			  "Nobody can go from A to D without a change: trains run through B only A–C, and there is no way round.",
			]
		`);
	});
	test('and counts the turn-round among the train-minutes', () => {
		expect(
			wordsFor(singleLine('A2-5-B2', {slow: 1, period: 15, turnRound: 4, travelDuration: 6})),
		).toMatchInlineSnapshot(`
			[
			  "Too few trains. In each period of 15 minutes the promise needs at least 18 train-minutes, the work of 1.2 trains; 1 train has 1 × 15 = 15.",
			  "• 9 for A to B, which takes 6 of the 6 minutes allowed, so a train must run it every 15 minutes: 1 run over 9 minutes of its way.",
			  "• 9 for B to A, which takes 6 of the 6 minutes allowed, so a train must run it every 15 minutes: 1 run over 9 minutes of its way.",
			]
		`);
	});
});

describe('SMART', () => {
	test('runs every 32 minutes with six trains, and not with five', () => {
		const scenario = bundled('smart-32');
		expect(checkTimetable(scenario, solve(scenario).timetable)).toEqual([]);
		expect(solve(withFleet(scenario, {slow: 5})).proof.cause.kind).toBe('train-minutes');
	});
	test.each([0, 1])('cannot run every 30 or 35 minutes with %i changes, whatever the slots shown', nbChange => {
		for (const period of [30, 35]) {
			const scenario = {...withPeriod(withExtensions(bundled('smart-30'), {nbChange}), period), timeSlots: 10_080};
			expect(solve(scenario).proof.cause.kind).toBe('passing');
		}
	});
	test('needs two works for 30 minutes, and four pairs are enough', () => {
		const search = fewestWorks(bundled('smart-30'));
		expect([search.lowerBound, search.size, search.best.length]).toEqual([2, 2, 4]);
		for (const built of search.best) expect(checkTimetable(built.scenario, built.timetable)).toEqual([]);
	});
	test('is offered the nearest period that works, with its fleet', () => {
		expect(finish(nearestPeriod(bundled('smart-30'), 'longer', 2000, context))).toMatchObject({
			least: true,
			scenario: {timeWindow: 32, trains: {slow: 6}, extensions: {period: 32}},
		});
	});
});

test('each new lever is offered where it helps, by the least change', () => {
	const summaries = scenario =>
		[...repairsOf(scenario, 1500).values()].filter(({least}) => least).map(({summary}) => summary);
	expect(summaries(singleLine('A2=3=B=3=C2', {slow: 2, period: 10, travelDuration: 10}))).toEqual(
		expect.arrayContaining([
			'Add 1 platform at B (1 → 2)',
			'Lay a second track between A and B',
			'Repeat every 16 minutes with 1 train (period 10 → 16, timeWindow 10 → 16)',
		]),
	);
	expect(summaries(singleLine('A2-5-B2', {slow: 1, period: 15, turnRound: 4, travelDuration: 6}))).toContain(
		'Shorten the turn-round to 2 minutes (turnRound 4 → 2)',
	);
	expect(summaries(singleLine('A3-4-B3', {slow: 4, period: 3, headway: 5, travelDuration: 6}))).toContain(
		'Shorten the headway to 3 minutes (headway 5 → 3)',
	);
});

test('the fewest works are as few as trying every set shows', () => {
	const sizes = new Set();
	forAll(
		realRailways({stations: 3, trains: 3, wait: 2, window: [5, 9], duration: [5, 9], period: [5, 8], repeats: 1}),
		50,
		scenario => {
			const works = possibleWorks(modelOf(scenario)).flatMap(work =>
				work.rule === 'capacity' ? [work, work] : [work],
			);
			const isEnough = chosen => solve(withWorks(scenario, chosen)).status === 'feasible';
			const search = fewestWorks(scenario);
			if (search.impossible) return void expect(isEnough(works)).toBe(false);
			const sets = works.reduce((all, work) => all.flatMap(set => [set, [...set, work]]), [[]]);
			expect(sets.filter(set => set.length === search.size - 1).some(isEnough)).toBe(false);
			expect(checkTimetable(search.best[0].scenario, search.best[0].timetable)).toEqual([]);
			sizes.add(search.size);
		},
	);
	expect([...sizes]).toEqual(expect.arrayContaining([0, 1]));
});

test('the least period is found although longer ones fail', () => {
	const scenario = singleLine('A2=3=B2=3=C2=3=D2', {slow: 3, period: 24, travelDuration: 12});
	const works = period => solve(withPeriod(scenario, period)).status === 'feasible';
	const working = Array.from({length: 24}, (_, k) => k + 1).filter(works);
	expect(working.some((period, k) => k > 0 && period > working[k - 1] + 1)).toBe(true);
	let last;
	finish(optimize({scenario, objective: 'period'}, {side: 'both'}, context, search => (last = search)));
	expect([last.lowerBound, last.best.scenario.timeWindow, last.best.scenario.trains]).toEqual([
		working[0],
		working[0],
		scenario.trains,
	]);
});
