import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import type {Outcome} from '../../source/answers/outcome.js';
import {isValid} from '../../source/check/checker.js';
import type {Scenario} from '../../source/model/scenario.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {esc, keys, solving} from './harness.js';
import type {ScriptedJob} from './scripted-jobs.js';
import {branchLine, crossing, passingAtB, renamed, rounds, shuttle} from './shuttle.js';

const lonely: Scenario = {
	...shuttle,
	stations: shuttle.stations.slice(0, 1),
	segments: [],
	trains: {slow: 0, fast: 0},
	timeSlots: 1,
};
const scenarios = [
	shuttle,
	{...renamed(['東京', 'B'.repeat(90), 'Ç']), timeSlots: 3000, startTime: '23:00'},
	{...shuttle, travelDuration: 3},
	lonely,
	branchLine,
	{
		...shuttle,
		everyPair: false,
		promises: [
			{from: 'A', to: 'C', timeWindow: 11},
			{from: 'A', to: 'B', timeWindow: 40},
		],
		ridership: [{from: 'B', to: 'C', trips: 5}],
	},
];

/** Every key that moves or changes something; none that writes a file or leaves the scenario. */
const pressable = [
	...'123456789NNEBP=yYhjklHLgG[]+-0zfbtT@/:vnreouUscCdDmaAi? 9.{}JK',
	esc,
	esc,
	keys.enter,
	keys.enter,
	keys.tab,
	keys.home,
	keys.end,
	keys.pageDown,
	keys.down,
	keys.down,
	`${esc}[<65;9;9M`,
];

/** Anywhere above the footer, which has the keys that write and leave. */
const clicks = fc
	.tuple(fc.integer({min: 1, max: 80}), fc.integer({min: 1, max: 23}))
	.map(([x, y]) => `${esc}[<0;${x};${y}m`);

function timetableFor(scenario: Scenario): Timetable {
	if (scenario.stations.length === 1) return rounds(scenario);
	return scenario.extensions.period ? passingAtB(scenario) : crossing(scenario);
}

function answer({request: {kind, scenario}, send}: ScriptedJob, base: Scenario): void {
	// On a network that was edited, the checker refuses it.
	const timetable = timetableFor({...scenario, stations: base.stations, segments: base.segments});
	const outcome: Outcome = isValid(scenario, timetable)
		? {status: 'feasible', method: 'lines', timetable, seconds: 1}
		: {
				status: scenario.timeWait % 2 ? 'infeasible' : 'unknown',
				method: 'exact',
				reason: 'It cannot be done.',
				seconds: 1,
			};
	const repair = {
		scenario: {...base, travelDuration: 4},
		timetable: timetableFor(base),
		lever: 'back',
		summary: 'Go back',
		least: false,
	};
	if (kind === 'solve') send({type: 'result', result: outcome});
	if (kind === 'explain') send({type: 'result', result: {outcome, repairs: [repair]}});
	if (kind === 'nearMiss') send({type: 'result', result: {timetable, missed: []}});
	if (kind === 'optimize') send({type: 'result', result: {objective: 'trains', lowerBound: 0}});
	if (kind === 'improve') send({type: 'result', result: {timetable, journeyTime: 1}});
	if (kind === 'tradeOff') {
		const point = {scenario, timetable, trains: 2, journeyTime: 4, lowerBound: 3};
		send({type: 'result', result: {points: [point], leastTrains: 2}});
	}
	send({type: 'done'});
}

test('whatever is pressed, the frame fills the screen and no timetable of another scenario is on it', async () => {
	const presses = fc.array(fc.oneof({arbitrary: fc.constantFrom(...pressable), weight: 5}, clicks), {
		minLength: 60,
		maxLength: 60,
	});
	const sizes = fc.constantFrom({columns: 80, rows: 24}, {columns: 100, rows: 37});
	const property = fc.asyncProperty(fc.constantFrom(...scenarios), sizes, presses, async (scenario, size, pressed) => {
		const [app] = await solving(scenario, {size, improves: true});
		for (const key of pressed) {
			for (const job of app.jobs.splice(0)) if (!job.cancelled) answer(job, scenario);
			await app.receive([key]);
			const rows = app.frame().split('\n');
			expect(rows, app.frame()).toHaveLength(size.rows);
			expect(Math.max(...rows.map(row => stringWidth(row)))).toBeLessThanOrEqual(size.columns);
			expect(app.frame()).not.toMatch(/undefined|NaN|Infinity/);
			const {shown} = app.session;
			if (shown) expect(isValid(app.session.scenario, shown.timetable)).toBe(!shown.missed);
		}
		app.stop();
	});
	await fc.assert(property, {
		seed: Number(process.env.RAILSAT_SEED ?? 1),
		numRuns: 8 * Number(process.env.RAILSAT_RUNS ?? 1),
		endOnFailure: true,
	});
});
