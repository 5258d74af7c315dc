import {describe, expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {finish, within} from '../../source/common/task.js';
import {proofInWords} from '../../source/explain/cause-words.js';
import {firstConflict, shrinkConflict} from '../../source/explain/conflict.js';
import {findRepairs} from '../../source/explain/repairs.js';
import {modelOf} from '../../source/model/compile.js';
import {refuteByRelaxation} from '../../source/proofs/relaxation/relaxation.js';
import {longLine, railway, slowFast} from '../support/railways.js';
import {context, solve} from '../support/searching.js';

const reason = scenario => proofInWords(modelOf(scenario), solve(scenario).proof);

function conflictText(scenario) {
	let last;
	finish(
		shrinkConflict(modelOf(scenario), solve(scenario).proof, context, conflict => {
			last = conflict;
		}),
	);
	return last.text;
}

function repairs(scenario) {
	const found = new Map();
	finish(
		within(
			3000,
			findRepairs({scenario, proof: solve(scenario).proof}, context, repair => found.set(repair.lever, repair)),
		),
	);
	for (const repair of found.values()) expect(checkTimetable(repair.scenario, repair.timetable)).toEqual([]);
	return [...found.values()].map(({summary, least}) => `${summary}${least ? ', least' : ''}`).sort();
}

const day = {slidingWindows: true, endMargin: true, timeSlots: 200};
const star = railway('A3 B3 C3 D3', 'A-B:4 A-C:4 A-D:4', {
	...day,
	timeSlots: 80,
	slow: 2,
	timeWindow: 16,
	travelDuration: 11,
});

describe('a bound gives its arithmetic', () => {
	test('a journey that is too slow', () => {
		expect(reason(slowFast({slow: 3}))).toEqual([
			'A to C takes at least 6 minutes: 1 to leave A, 1 to B, 2 standing at B because slow trains stop everywhere, 1 to leave, 1 to C. The limit is 3.',
		]);
	});
	test('even with a change', () => {
		expect(reason(slowFast({slow: 3, nbChange: 1}))).toMatchInlineSnapshot(`
			[
			  "A to C takes at least 5 minutes: 1 to leave A, 1 to B, 1 to change trains at B, 1 to leave, 1 to C. The limit is 3.",
			]
		`);
	});
	test('even by express, on a long line', () => {
		expect(reason(longLine(13, {...day, fast: 4, timeWindow: 30, travelDuration: 39}))).toMatchInlineSnapshot(`
			[
			  "A to M takes at least 40 minutes: 1 to leave A, 36 running over 12 segments, 3 to call at 3 stations because every train stops at a big station. The limit is 39.",
			]
		`);
	});
	test('a station that cannot be reached', () => {
		expect(reason(railway('A B', 'A>B:1', {slow: 1, timeWindow: 5}))).toMatchInlineSnapshot(`
			[
			  "A cannot be reached from B: no track leaves B.",
			]
		`);
		expect(reason(railway('A B C', 'A-B:1', {slow: 1, timeWindow: 5}))).toMatchInlineSnapshot(`
			[
			  "C cannot be reached from A: no track leads into C.",
			]
		`);
		expect(reason(railway('A B C D', 'A-B:1 C-D:1', {slow: 1, timeWindow: 5}))).toMatchInlineSnapshot(`
			[
			  "C cannot be reached from A: from A the tracks lead only to B.",
			]
		`);
	});
	test('a window that the horizon cuts off', () => {
		expect(reason(slowFast({slow: 3, timeWindow: 4, travelDuration: 9, slidingWindows: true}))).toMatchInlineSnapshot(`
			[
			  "The horizon cuts off the window of slots 20 to 23. A to C takes at least 6 minutes: 1 to leave A, 1 to B, 2 standing at B because slow trains stop everywhere, 1 to leave, 1 to C. Leaving in slot 20, that arrives in slot 26, and the last slot is 25.",
			]
		`);
	});
	test('more trains than places', () => {
		expect(reason(slowFast({slow: 12}))).toMatchInlineSnapshot(`
			[
			  "12 trains do not fit: the network holds 11, with 7 platforms and 4 tracks that take one train each. A train that is not needed still stands somewhere.",
			]
		`);
	});
	test('no trains', () => {
		expect(reason(slowFast())).toMatchInlineSnapshot(`
			[
			  "There are no trains, so nobody can go from A to C, or anywhere else.",
			]
		`);
	});
	test('too few trains for the runs', () => {
		expect(reason(longLine(10, {...day, slow: 2, timeWindow: 15, travelDuration: 38}))).toMatchInlineSnapshot(`
			[
			  "Too few trains. In slots 30 to 102 the promise needs at least 288 train-minutes, the work of 4 trains; 2 trains have 2 × 73 = 146.",
			  "• 144 for A to J, which takes 36 of the 38 minutes allowed, so a train must run it every 17 minutes: 4 runs over 36 minutes of its way.",
			  "• 144 for J to A, which takes 36 of the 38 minutes allowed, so a train must run it every 17 minutes: 4 runs over 36 minutes of its way.",
			]
		`);
	});
	test('too few trains for the calls', () => {
		expect(reason(longLine(12, {...day, slow: 2, timeWindow: 10, travelDuration: 120}))).toMatchInlineSnapshot(`
			[
			  "Too few trains. In slots 0 to 74 the promise needs at least 243 train-minutes, the work of 3.3 trains; 2 trains have 2 × 75 = 150.",
			  "• 243 to bring a train to 12 stations in every 10-minute window.",
			]
		`);
	});
	test('a track that cannot carry enough', () => {
		expect(
			reason(railway('A9 B9', 'A-B:10', {...day, slow: 9, timeWindow: 5, travelDuration: 11})),
		).toMatchInlineSnapshot(`
			[
			  "The track A → B cannot carry enough trains. For the journeys A to B, trains must use it 32 times in slots 0 to 169, for 10 minutes each time: 320 in all. It holds one train at a time, so it has 170.",
			]
		`);
	});
	test('too few platforms', () => {
		expect(
			reason(railway('A9 B C9', 'A-B:1 B-C:1', {...day, slow: 9, timeWait: 4, timeWindow: 6, travelDuration: 7})),
		).toMatchInlineSnapshot(`
			[
			  "B has too few platforms. For the journeys A to C and C to A, trains must stop there 52 times in slots 2 to 161, for 4 minutes each time: 208 in all. With 1 platform it has 1 × 160 = 160.",
			]
		`);
	});
});

describe('a search gives an argument', () => {
	test('on a few stations', () => {
		expect(proofInWords(modelOf(star), finish(refuteByRelaxation(modelOf(star), context)))).toMatchInlineSnapshot(`
			[
			  "2 slow trains cannot serve even B, C and D often enough, with the rest of the network ignored and no train in another's way.",
			]
		`);
	});
	test('that stays short before it has shrunk', () => {
		expect(firstConflict(modelOf(star), finish(refuteByRelaxation(modelOf(star), context))).text.length).toBeLessThan(
			15,
		);
	});
	test('with the journeys and the rule in the way', () => {
		expect(
			conflictText(railway('A B', 'A-B:2', {slow: 1, timeSlots: 12, timeWait: 3, timeWindow: 5, travelDuration: 3})),
		).toMatchInlineSnapshot(`
			[
			  "1 slow train cannot make both of these journeys in 3 minutes or less:",
			  "• A to B, leaving in slots 0–4",
			  "• B to A, leaving in slots 0–4",
			  "A to B takes at least 3 minutes, and a train that calls at both needs 10 to come round again.",
			  "In the way: a stop lasts at least 2 minutes (timeWait 3).",
			]
		`);
	});
	test('or the track', () => {
		const fork = railway('A2 B2 C2', 'A-B:4 B-C:1', {
			slow: 5,
			timeSlots: 13,
			timeWindow: 2,
			travelDuration: 7,
			endMargin: true,
			slidingWindows: true,
		});
		expect(conflictText(fork)).toMatchInlineSnapshot(`
			[
			  "The track A → B cannot carry enough trains. For the journeys A to C, trains must use it 3 times in slots 0 to 9, for 4 minutes each time: 12 in all. It holds one train at a time, so it has 10.",
			  "The heart of it: 5 slow trains cannot make both of these journeys in 7 minutes or less:",
			  "• A to C, leaving in slots 0–1 and again in 2–3",
			  "In the way, together:",
			  "• slow trains stop everywhere",
			  "• A → B holds one train at a time",
			]
		`);
	});
	test('or no journey at all', () => {
		expect(
			conflictText(railway('A B', 'A>B:2 B>A:3', {slow: 4, timeSlots: 9, timeWait: 5, delayLimit: 0})),
		).toMatchInlineSnapshot(`
			[
			  "4 slow trains cannot all stand or run on this network, even with no journey to make.",
			  "In the way, together:",
			  "• slow trains stop everywhere",
			  "• a stop lasts at least 4 minutes (timeWait 5)",
			  "• no train may wait or slow down on a track",
			  "• A has 1 platform and B has 1 platform",
			]
		`);
	});
});

describe('repairs', () => {
	test('each lever that works alone, by the least change', () => {
		expect(repairs(slowFast({slow: 3}))).toMatchInlineSnapshot(`
			[
			  "Add 1 fast train (0 → 1), least",
			  "Allow journeys of 6 minutes (travelDuration 3 → 6), least",
			]
		`);
	});
	test('fewer trains, or a platform, on a crowded network', () => {
		expect(repairs(railway('A B', 'A-B:1', {slow: 5, timeWindow: 8}))).toMatchInlineSnapshot(`
			[
			  "Add 1 platform at A (1 → 2), least",
			  "Add 1 platform at B (1 → 2), least",
			  "Take 1 slow train out (5 → 4 trains), least",
			]
		`);
	});
	test('two levers when one is not enough', () => {
		expect(repairs(slowFast({timeWindow: 20, travelDuration: 2}))).toMatchInlineSnapshot(`
			[
			  "Add 1 slow train (0 → 1) and allow journeys of 6 minutes (travelDuration 2 → 6)",
			]
		`);
	});
	test('track, where a station is cut off', () => {
		expect(repairs(railway('A B', 'A>B:1', {slow: 1, timeWindow: 5}))).toMatchInlineSnapshot(`
			[
			  "Run A–B both ways",
			]
		`);
		expect(repairs(railway('A B C', 'A-B:1', {slow: 1, timeSlots: 20, timeWindow: 10}))).toMatchInlineSnapshot(`
			[
			  "Lay A–C (1 minute)",
			]
		`);
	});
	test('a longer horizon, where no journey fits in it', () => {
		expect(repairs(railway('A B', 'A-B:20', {slow: 1, timeWindow: 5}))).toMatchInlineSnapshot(`
			[
			  "Allow journeys of 21 minutes (travelDuration 5 → 21), promise a journey every 42 minutes (timeWindow 5 → 42) and lengthen the horizon to match (timeSlots 10 → 170)",
			]
		`);
	});
});
