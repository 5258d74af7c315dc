import {describe, expect, test} from 'vitest';
import {checkTimetable} from '../../source/check/checker.js';
import {finish, within} from '../../source/common/task.js';
import {proofInWords} from '../../source/explain/cause-words.js';
import {findRepairs} from '../../source/explain/repairs.js';
import {modelOf} from '../../source/model/compile.js';
import {demandCount, demandsIn} from '../../source/model/demands.js';
import {Quickest} from '../../source/model/quickest.js';
import {withExtensions, withFleet, withPeriod, withStation} from '../../source/model/scenario.js';
import {journeyBound, refuteByBounds} from '../../source/proofs/bounds.js';
import {circulationBound} from '../../source/proofs/counting/circulation.js';
import {countingBound} from '../../source/proofs/counting/counting.js';
import {patrolBound} from '../../source/proofs/counting/patrol.js';
import {promisedRailways} from '../support/promised.js';
import {forAll, longLine, railway} from '../support/railways.js';
import {canBeMet, context, solve} from '../support/searching.js';

const sizes = {
	stations: 3,
	trains: 3,
	wait: 3,
	slots: [8, 11],
	window: [4, 8],
	duration: [4, 8],
	period: [4, 8],
	repeats: 0.4,
};

test('every method agrees on small railways with promises, and each proof holds with only what it names', () => {
	const seen = {feasible: 0, infeasible: 0};
	forAll(promisedRailways(sizes), 80, scenario => {
		const findings = ['auto', 'exact', 'literal'].map(method => solve(scenario, {method}));
		expect(new Set(findings.map(({status}) => status)).size).toBe(1);
		seen[findings[0].status]++;
		const [{timetable, proof}] = findings;
		if (timetable) expect(checkTimetable(scenario, timetable)).toEqual([]);
		else expect(canBeMet(scenario, demandsIn(modelOf(scenario), proof.demands), proof.rules, 'exact')).toBe(false);
	});
	expect(Math.min(seen.feasible, seen.infeasible)).toBeGreaterThan(15);
});

/** The scenario with the shortest window that the argument does not refute, less one: the argument's very edge. */
function edgeOf(kind, scenario) {
	for (let timeWindow = 12; timeWindow > 1; timeWindow--) {
		const edge = scenario.extensions.period ? withPeriod(scenario, timeWindow) : {...scenario, timeWindow};
		const proof =
			demandCount(modelOf(edge)) > 0 && !journeyBound(new Quickest(modelOf(edge))) && kind(new Quickest(modelOf(edge)));
		if (proof) return {edge, proof};
	}
	return {};
}

describe('at its edge, against the exact search', () => {
	const confirmedAmong = (bound, arbitrary, runs) => {
		let confirmed = 0;
		forAll(arbitrary, runs, scenario => {
			const {edge, proof} = edgeOf(bound, scenario);
			if (!proof) return;
			expect(canBeMet(edge, demandsIn(modelOf(edge), proof.demands), proof.rules, 'exact')).toBe(false);
			confirmed++;
		});
		return confirmed;
	};

	test('far-apart stations need a train each', () => {
		const sparse = promisedRailways({
			stations: 5,
			trains: 2,
			minutes: 3,
			slots: [22, 26],
			duration: [12, 14],
			repeats: 0,
		});
		expect(
			confirmedAmong(
				patrolBound,
				sparse.map(scenario => withExtensions(scenario, {endMargin: true, nbChange: 0})),
				60,
			),
		).toBeGreaterThan(12);
	});

	test('trains must come round again', () => {
		const repeating = promisedRailways({stations: 4, trains: 2, duration: [8, 12], repeats: 1});
		expect(confirmedAmong(circulationBound, repeating, 50)).toBeGreaterThan(8);
	});
});

describe('the reason', () => {
	const reason = scenario => proofInWords(modelOf(scenario), refuteByBounds(modelOf(scenario)));

	test('names the stations that tie up a train each, where counting minutes falls short', () => {
		const options = {
			slow: 4,
			timeSlots: 400,
			timeWindow: 14,
			travelDuration: 150,
			nbChange: 2,
			slidingWindows: true,
			endMargin: true,
		};
		const scenario = longLine(16, options);
		expect(reason(scenario)).toEqual([
			'Too few trains. A, D, G, N and P each need a train in every 14-minute window. A train that must be back in time cannot stray far, and they lie so far apart that this takes 5 trains, however the work is shared. The fleet has 4.',
		]);
		expect(countingBound(new Quickest(modelOf(scenario)))).toBeUndefined();
	});

	test('counts the way round to where a train can turn', () => {
		const plain = railway('A2 B2 C2', 'A-B:2 B-C:8', {slow: 2, period: 10, timeWindow: 10});
		const scenario = {...withStation(plain, 1, {canTurn: false}), everyPair: false, promises: [{from: 'A', to: 'B'}]};
		expect(reason(scenario)).toEqual([
			'Too few trains. Every train must come round again, keeping to the junctions and turning only where it can. With that, the journeys A to B and B to A take at least 24 train-minutes in each period of 10 minutes, the work of 3 trains; the fleet has 2 × 10 = 20.',
		]);
		expect(solve(withFleet(scenario, {slow: 3})).status).toBe('feasible');
	});

	test('says whose limit a journey breaks', () => {
		const plain = railway('A2 B2 C2', 'A-B:2 B-C:2', {
			slow: 2,
			timeSlots: 40,
			timeWindow: 10,
			travelDuration: 20,
			nbChange: 1,
		});
		expect(reason({...plain, promises: [{from: 'A', to: 'C', travelDuration: 5}]})[0]).toMatch(
			/^A to C takes at least 6 minutes.* The limit of its own promise is 5\.$/,
		);
		const barred = {...withStation(withExtensions(plain, {detourLimit: 1}), 1, {through: []}), changeTime: 3};
		expect(reason(barred)[0]).toMatch(/3 to change trains at B.* The detour limit leaves it 7\.$/);
	});
});

test('each lever of the promises is offered where it helps, by the least change', () => {
	const summaries = scenario => {
		const found = new Map();
		const tell = repair => found.set(repair.lever, repair);
		finish(within(600, findRepairs({scenario, proof: solve(scenario).proof}, context, tell)));
		for (const repair of found.values()) expect(checkTimetable(repair.scenario, repair.timetable)).toEqual([]);
		return [...found.values()].map(({summary, least}) => `${summary}${least ? ', least' : ''}`).sort();
	};
	const plain = railway('A2 B3 C2', 'A-B:2 B-C:2', {
		slow: 2,
		period: 12,
		timeWindow: 12,
		travelDuration: 20,
		nbChange: 1,
	});
	const barred = withStation(plain, 1, {through: []});
	expect(summaries({...withExtensions(barred, {detourLimit: 1}), changeTime: 3})).toEqual([
		'Allow detours of 3 minutes (detourLimit 1 → 3), least',
		'Shorten the time to change trains to 1 minute (changeTime 3 → 1), least',
	]);
	expect(summaries({...barred, promises: [{from: 'A', to: 'C', nbChange: 0}]})).toEqual([
		"Allow 1 change of train between A and C (that promise's nbChange 0 → 1), least",
		'Drop the promise between A and C, least',
	]);
	expect(summaries({...plain, promises: [{from: 'A', to: 'C', oneWay: true, travelDuration: 5}]})).toEqual([
		"Allow journeys from A to C of 6 minutes (that promise's travelDuration 5 → 6), least",
		'Drop the promise from A to C, least',
	]);
	expect(summaries({...withFleet(plain, {slow: 1}), promises: [{from: 'A', to: 'B', timeWindow: 6}]})).toEqual([
		'Add 1 fast train (0 → 1), least',
		'Add 1 slow train (1 → 2), least',
		'Drop the promise between A and B, least',
		'Keep only the listed promises (everyPair false), least',
		"Promise a journey between A and B every 12 minutes (that promise's timeWindow 6 → 12), least",
		'Repeat every 11 minutes with 2 trains (period 12 → 11, timeWindow 12 → 11), least',
		'Repeat every 13 minutes with 2 trains (period 12 → 13, timeWindow 12 → 13), least',
	]);
});
