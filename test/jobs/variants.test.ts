import fc from 'fast-check';
import {expect, test} from 'vitest';
import type {Outcome} from '../../source/answers/outcome.js';
import {defaultSettings, type Settings} from '../../source/answers/settings.js';
import {isAsStrict} from '../../source/answers/variants.js';
import {isValid} from '../../source/check/checker.js';
import type {JobEvent, Request, StartJob} from '../../source/jobs/messages.js';
import {compareVariants} from '../../source/jobs/variants.js';
import {crossing, halves, rounds, shuttle} from '../ui/shuttle.js';

const roomy = {...shuttle, travelDuration: 11};
const found = (timetable = crossing()): Outcome => ({status: 'feasible', method: 'lines', timetable, seconds: 1});
const refuted: Outcome = {status: 'infeasible', method: 'exact', reason: 'It cannot be done.', seconds: 1};
const undecided: Outcome = {status: 'unknown', reason: 'time', seconds: 1};

const patient = {...defaultSettings, timeout: 86_400};

async function compare(reply: (request: Request) => Outcome | JobEvent, settings: Settings = patient) {
	const requests: Request[] = [];
	const startJob: StartJob = (request, listener) => {
		requests.push(request);
		const answer = reply(request);
		const timer = setImmediate(() =>
			(listener as (event: JobEvent) => void)('type' in answer ? answer : {type: 'result', result: answer}),
		);
		return {cancel: () => clearImmediate(timer)};
	};
	const rows = await compareVariants(roomy, settings, startJob);
	return {rows, requests, statuses: rows.map(row => row.outcome?.status)};
}

test('a timetable settles every variant that the checker passes it for', async () => {
	const {rows, requests} = await compare(() => found());
	expect(requests).toHaveLength(1);
	expect(rows.map(({trainsInUse, worstJourney}) => [trainsInUse, worstJourney])).toEqual(new Array(12).fill([2, 4]));
	expect(rows.filter(row => row.inferredFrom)).toHaveLength(11);
});

test('infeasible under the loosest rules is infeasible under all', async () => {
	const {statuses, requests} = await compare(() => refuted);
	expect(requests.map(({scenario}) => scenario.extensions)).toMatchObject([
		{slidingWindows: false, nbChange: 2, delayLimit: null},
	]);
	expect(statuses).toEqual(new Array(12).fill('infeasible'));
});

test('infeasible under stricter rules says nothing of looser ones', async () => {
	const {rows} = await compare(({scenario}) => (scenario.extensions.nbChange > 0 ? found(halves()) : refuted));
	for (const {extensions, outcome} of rows)
		expect(outcome?.status).toBe(extensions.nbChange > 0 ? 'feasible' : 'infeasible');
});

test('every variant has a short try before any has a long one', async () => {
	const {statuses, requests} = await compare(() => undecided);
	const limits = requests.map(({settings}) => settings.timeout);
	expect(limits).toEqual(limits.toSorted((a, b) => a - b));
	expect(limits.filter(limit => limit === patient.timeout)).toHaveLength(12);
	expect(limits[11]).toBeLessThan(patient.timeout);
	expect(statuses).toEqual(new Array(12).fill('unknown'));
});

test('where the effort is limited, the short tries are short of effort and not of time', async () => {
	const {requests} = await compare(() => undecided, {...patient, effort: 5000});
	expect(requests.map(({settings}) => [settings.effort, settings.timeout])).toEqual(
		[1500, 5000].flatMap(effort => new Array(12).fill([effort, patient.timeout])),
	);
});

test('a crash, or a timetable that the checker refuses, leaves its variant undecided', async () => {
	const {rows} = await compare(({scenario}) =>
		scenario.extensions.nbChange > 0 ? {type: 'failed', cause: 'crash', message: 'It broke.'} : found(halves()),
	);
	for (const {extensions, outcome, failure} of rows.filter(row => row.extensions.nbChange === 0)) {
		expect([outcome?.status, failure], JSON.stringify(extensions)).toEqual(['unknown', undefined]);
	}
	const broken = await compare(() => ({type: 'failed', cause: 'crash', message: 'It broke.'}));
	expect(broken.requests).toHaveLength(12);
	expect(broken.rows[0]).toMatchObject({outcome: {status: 'unknown', reason: 'It broke.'}, failure: {cause: 'crash'}});
});

test('what obeys stricter rules obeys looser ones', () => {
	const rules = fc.record({
		slidingWindows: fc.boolean(),
		nbChange: fc.nat(2),
		endMargin: fc.boolean(),
		delayLimit: fc.constantFrom(null, 0, 50, 100),
	});
	const timetables = [
		crossing(),
		halves(),
		rounds(roomy, '0 01 01 1 12 2 21 1 10', '1'),
		rounds(roomy, '0 0 0 01 01 01 1 12 2 21 1 10', '1'),
	];
	const property = fc.property(
		rules,
		rules,
		fc.constantFrom(...timetables),
		fc.integer({min: 6, max: 13}),
		(strict, loose, timetable, timeWindow) => {
			fc.pre(isAsStrict(strict, loose) && isValid({...roomy, timeWindow, extensions: strict}, timetable));
			expect(isValid({...roomy, timeWindow, extensions: loose}, timetable)).toBe(true);
		},
	);
	fc.assert(property, {seed: 1, numRuns: 300});
});

test('a comparison ends at its timeout, with the open variants undecided', async () => {
	let running = 0;
	const silent = () => {
		running++;
		return {cancel: () => running--};
	};
	const rows = await compareVariants(roomy, {...defaultSettings, timeout: 0.05}, silent);
	expect(rows.map(({outcome}) => outcome.reason)).toEqual(new Array(12).fill("the comparison's 0.05 seconds ran out"));
	expect(running).toBe(0);
});
