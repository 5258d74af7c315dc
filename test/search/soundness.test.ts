import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {keepsEveryRule} from '../../source/check/checker.js';
import {rulesInForce} from '../../source/check/rules/rules.js';
import {finish, within} from '../../source/common/task.js';
import {modelOf} from '../../source/model/compile.js';
import {demandCount, demandsIn} from '../../source/model/demands.js';
import {Quickest} from '../../source/model/quickest.js';
import {withExtensions} from '../../source/model/scenario.js';
import {refuteByBounds} from '../../source/proofs/bounds.js';
import {refuteByRelaxation} from '../../source/proofs/relaxation/relaxation.js';
import {searchLines} from '../../source/search/lines/line-search.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {forAll, longLine, railway, scenarios} from '../support/railways.js';
import {canBeMet, context, statusWithin} from '../support/searching.js';

const byRelaxation = scenario => finish(within(300, refuteByRelaxation(modelOf(scenario), context)));

/** Whether or not the horizon has a window for it. */
const longestJourney = scenario => new Quickest(modelOf(withExtensions(scenario, {period: 1}))).farthestPromise().time;

/** Gives the longest journey a little slack, so that the simple bounds pass and the others have something to bite on. */
const tight = arbitrary =>
	fc.tuple(arbitrary, fc.integer({min: 0, max: 3})).map(([scenario, slack]) => {
		const travelDuration = longestJourney(scenario) + slack;
		return {...scenario, travelDuration, timeSlots: scenario.timeSlots + travelDuration};
	});

/** The scenario with the longest window that is still refuted: the refutation's very edge. */
function atTheEdge(scenario, refute) {
	for (let timeWindow = 14; timeWindow > 0; timeWindow--) {
		const edge = {...scenario, timeWindow};
		const proof = demandCount(modelOf(edge)) > 0 && refute(edge);
		if (proof) return {edge, proof};
	}
	return {};
}

const counting = scenario => {
	const proof = refuteByBounds(modelOf(scenario));
	return ['train-minutes', 'throughput'].includes(proof?.cause.kind) ? proof : undefined;
};

/** The exact search agrees, and the demands and rules that the proof names are enough. */
function confirm(edge, proof) {
	const status = statusWithin(300, edge);
	expect(status).not.toBe('feasible');
	if (!status) return false;
	expect(
		canBeMet(edge, demandsIn(modelOf(edge), proof.demands), proof.rules ?? rulesInForce(modelOf(edge)), 'exact'),
	).toBe(false);
	return true;
}

describe('at its edge, against the exact search', () => {
	test('the simple bounds are right', () => {
		const kinds = new Set();
		forAll(scenarios({stations: 4, wait: 5}), 80, scenario => {
			const time = longestJourney(scenario);
			const roomy = {...scenario, timeSlots: scenario.timeSlots + time};
			for (const edge of [
				{...roomy, travelDuration: time - 1},
				{...scenario, travelDuration: time},
			]) {
				const proof = refuteByBounds(modelOf(edge));
				if (proof && confirm(edge, proof)) kinds.add(proof.cause.kind);
			}
		});
		expect([...kinds]).toEqual(expect.arrayContaining(['too-slow', 'horizon']));
	});

	test('counting train-minutes is right', () => {
		const seen = {gates: 0, calls: 0};
		forAll(tight(scenarios({stations: 4, trains: 3, minutes: 3, slots: [8, 24]})), 120, scenario => {
			const {edge, proof} = atTheEdge(scenario, counting);
			if (proof?.cause.kind === 'train-minutes' && confirm(edge, proof))
				seen[proof.cause.calls.minutes > 0 ? 'calls' : 'gates']++;
		});
		expect(Math.min(seen.gates, seen.calls)).toBeGreaterThan(5);
	});

	test('counting what a track or a platform carries is right', () => {
		const seen = {track: 0, platform: 0};
		forAll(tight(scenarios({stations: 3, trains: 4, minutes: 5, wait: 5, slots: [8, 18]})), 120, scenario => {
			const {edge, proof} = atTheEdge(scenario, tried =>
				counting(tried)?.cause.kind === 'throughput' ? counting(tried) : undefined,
			);
			if (proof && confirm(edge, proof)) seen[proof.cause.place < edge.stations.length ? 'platform' : 'track']++;
		});
		expect(Math.min(seen.track, seen.platform)).toBeGreaterThan(5);
	});

	test.each([0, 1, 2])('the relaxation is right with %i changes', nbChange => {
		let confirmed = 0;
		forAll(tight(scenarios({stations: 4, trains: 3, wait: 4, slots: [6, 14]})), 20, scenario => {
			const {edge, proof} = atTheEdge(withExtensions(scenario, {nbChange}), byRelaxation);
			if (proof && confirm(edge, proof)) confirmed++;
		});
		expect(confirmed).toBeGreaterThan(15);
	});
});

test('on networks too large for the exact search, nothing refutes the tightest promise that a timetable keeps', () => {
	let tried = 0;
	forAll(
		scenarios({stations: 9, trains: 6, minutes: 5, slots: [90, 160], window: [12, 30], duration: [25, 50]}),
		40,
		scenario => {
			const timetable =
				demandCount(modelOf(scenario)) > 0 &&
				!refuteByBounds(modelOf(scenario)) &&
				finish(within(60, searchLines(modelOf(scenario), 1, {})));
			if (!timetable) return;
			const positions = placesOf({scenario, timetable});
			let kept = scenario;
			for (const key of ['travelDuration', 'timeWindow']) {
				while (kept[key] > 1 && keepsEveryRule(modelOf({...kept, [key]: kept[key] - 1}), positions))
					kept = {...kept, [key]: kept[key] - 1};
			}
			tried++;
			expect(refuteByBounds(modelOf(kept))).toBeUndefined();
			expect(finish(within(60, refuteByRelaxation(modelOf(kept), context)))).toBeUndefined();
		},
	);
	expect(tried).toBeGreaterThan(10);
});

describe('strength', () => {
	const sliding = {slidingWindows: true, endMargin: true, timeSlots: 300};
	test('counting comes within one train of a long line’s need, with or without changes', () => {
		// A round trip takes 152 minutes, so six trains keep a 30-minute promise.
		for (const nbChange of [0, 2]) {
			const line = slow => longLine(20, {...sliding, slow, nbChange, timeWindow: 30, travelDuration: 77});
			expect(refuteByBounds(modelOf(line(4)))?.cause.kind).toBe('train-minutes');
			expect(refuteByBounds(modelOf(line(6)))).toBeUndefined();
		}
	});
	test('calls are counted where journeys have all the time in the world', () => {
		const scenario = longLine(12, {...sliding, slow: 2, timeWindow: 10, travelDuration: 150});
		expect(refuteByBounds(modelOf(scenario))?.cause.calls.minutes).toBeGreaterThan(0);
	});
	const star = options =>
		railway('A3 B3 C3 D3', 'A-B:4 A-C:4 A-D:4', {
			...sliding,
			timeSlots: 80,
			slow: 2,
			timeWindow: 16,
			travelDuration: 14,
			...options,
		});
	test('direct journeys to different ends are counted apart, even where they share a track', () => {
		expect(refuteByBounds(modelOf(star()))?.cause.kind).toBe('train-minutes');
	});
	test('the relaxation refutes, with changes, what counting cannot', () => {
		expect(refuteByBounds(modelOf(star({nbChange: 1})))).toBeUndefined();
		expect(finish(refuteByRelaxation(modelOf(star({nbChange: 1})), context))?.cause.kind).toBe('relaxation');
	});
});
