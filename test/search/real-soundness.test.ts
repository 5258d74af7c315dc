import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {checkPositions, checkTimetable, operatingViolations} from '../../source/check/checker.js';
import {rulesInForce} from '../../source/check/rules/rules.js';
import {Random} from '../../source/common/random.js';
import {finish, within} from '../../source/common/task.js';
import {modelOf} from '../../source/model/compile.js';
import {demandsIn} from '../../source/model/demands.js';
import {successorsOf} from '../../source/model/positions.js';
import {Quickest} from '../../source/model/quickest.js';
import {withStation} from '../../source/model/scenario.js';
import {refuteByBounds} from '../../source/proofs/bounds.js';
import {refuteByRelaxation} from '../../source/proofs/relaxation/relaxation.js';
import {Formula} from '../../source/sat/cnf/formula.js';
import {encode} from '../../source/sat/encoding.js';
import {planted} from '../support/planting.js';
import {forAll} from '../support/railways.js';
import {realRailways, singleLine} from '../support/real-railways.js';
import {canBeMet, context, solve} from '../support/searching.js';

const seeds = fc.noBias(fc.nat());

test('no proof refutes a planted timetable, however tightly its scenario fits it', () => {
	const rulesSeen = new Set();
	const oneStepOn = new Set();
	forAll(seeds, 80, seed => {
		const {scenario, timetable} = planted(seed) ?? {};
		if (!scenario) return;
		const model = modelOf(scenario);
		expect(checkPositions(scenario, timetable)).toEqual([]);
		expect(refuteByBounds(model)).toBeUndefined();
		expect(finish(within(8, refuteByRelaxation(model, context)))).toBeUndefined();
		for (const {rule} of rulesInForce(model)) rulesSeen.add(rule);
		// The cases lie at the edge: one step further, the proofs do bite.
		const {slow, fast} = scenario.trains;
		const singled = scenario.segments.map((segment, _, all) => ({
			segments: all.map(other => (other === segment ? {...other, singleTrack: true} : other)),
		}));
		const platformless = scenario.stations.map((_, g) => ({
			stations: withStation(scenario, g, {capacity: 1}).stations,
		}));
		const steps = [{travelDuration: scenario.travelDuration - 1}, {trains: {slow: slow - 1, fast}}];
		for (const stricter of [...steps, ...singled, ...platformless]) {
			oneStepOn.add(refuteByBounds(modelOf({...scenario, ...stricter}))?.cause.kind);
		}
	});
	expect([...rulesSeen].sort()).toEqual([
		'capacity',
		'delay',
		'dwell',
		'headway',
		'junction',
		'segment',
		'single-track',
		'stopping',
		'turning',
	]);
	expect([...oneStepOn]).toEqual(expect.arrayContaining(['too-slow', 'train-minutes', 'passing']));
});

test.each(['exact', 'literal'])(
	'the %s clauses admit a planted timetable, and one altered exactly when the checker does',
	style => {
		const verdicts = {true: 0, false: 0};
		forAll(seeds, 30, seed => {
			const {scenario, timetable} = planted(seed) ?? {};
			if (!scenario) return;
			const random = new Random(seed);
			const model = modelOf(scenario);
			const {trains} = timetable;
			// One stay ends a slot later, or one train runs a slot early.
			const altered = () => {
				const train = random.below(trains.length);
				const {places} = trains[train];
				const ends = [...places.keys()].filter(slot => slot > 0 && places[slot] !== places[slot - 1]);
				const slot = random.pick(ends) ?? 1;
				const moved = random.chance(0.7) ? places.with(slot, places[slot - 1]) : [...places.slice(1), places.at(-1)];
				return {trains: trains.with(train, {...trains[train], places: moved})};
			};
			for (const candidate of [timetable, altered(), altered(), altered()]) {
				const solver = context.engines.create(1);
				const allowed = (train, slot) => [candidate.trains[train].places[slot]];
				const {positions} = encode(new Formula({add: solver.add}), model, {style, allowed});
				const successions = successorsOf(candidate.trains).flatMap(
					(next, train) => positions.succession?.becomes[train][next] ?? [],
				);
				const admitted = solver.solve(successions, 1e6) === 'satisfiable';
				solver.dispose();
				expect(admitted).toBe(operatingViolations(model, candidate).length === 0);
				verdicts[admitted]++;
			}
		});
		expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
	},
);

test('every method agrees on small real railways, and each proof holds with only what it names', () => {
	const seen = {feasible: 0, infeasible: 0};
	const sizes = {stations: 3, trains: 3, wait: 2, slots: [8, 12], window: [4, 9], duration: [4, 10], period: [4, 9]};
	forAll(realRailways(sizes), 70, scenario => {
		const findings = ['auto', 'exact', 'literal'].map(method => solve(scenario, {method}));
		expect(new Set(findings.map(({status}) => status)).size).toBe(1);
		seen[findings[0].status]++;
		for (const {timetable, proof} of findings) {
			if (timetable) expect(checkTimetable(scenario, timetable)).toEqual([]);
			else expect(canBeMet(scenario, demandsIn(modelOf(scenario), proof.demands), proof.rules, 'exact')).toBe(false);
		}
	});
	expect(Math.min(seen.feasible, seen.infeasible)).toBeGreaterThan(15);
});

describe('on single track', () => {
	const lines = seeds.map(seed => {
		const random = new Random(seed);
		const station = letter => random.pick([letter, `${letter}2`, `(${letter}2)`, letter.toLowerCase()]);
		const track = () => random.pick(['=1=', '=1=', '=2=', '=3=', '-1-']);
		const layout = `A2${track()}${station('B')}${track()}${station('C')}${track()}D2`;
		const fleet = random.pick([{slow: 3}, {slow: 3}, {slow: 2, fast: 1}]);
		const headway = random.pick([undefined, undefined, 0, 1]);
		const options = {
			period: 6 + random.below(7),
			nbChange: random.pick([0, 0, 0, 1]),
			turnRound: random.below(3),
			headway,
		};
		const line = singleLine(layout, {...fleet, ...options});
		const siding = {
			stations: [...line.stations, {name: 'E', size: 'big', capacity: 1, passengers: false}],
			segments: [...line.segments, {from: 'B', to: 'E', minutes: 1}],
		};
		const turningAnywhere = {stations: line.stations.map(station => ({...station, canTurn: true}))};
		return {...line, ...random.pick([{}, turningAnywhere, turningAnywhere, siding])};
	});
	const timeOf = line => new Quickest(modelOf(line)).farthestPromise().time;

	/** Whether the first of these scenarios that the argument refutes, if any, is refuted by SAT with what the proof names. */
	function confirms(kind, scenarios) {
		const edge = scenarios.find(scenario => refuteByBounds(modelOf(scenario))?.cause.kind === kind);
		if (!edge) return false;
		const {demands, rules} = refuteByBounds(modelOf(edge));
		expect(canBeMet(edge, demandsIn(modelOf(edge), demands), rules, 'exact')).toBe(false);
		return true;
	}

	test('trains that cannot pass are refuted rightly, up to the longest limit that the argument reaches', () => {
		let confirmed = 0;
		forAll(lines, 25, line => {
			const limits = [12, 9, 7, 5, 4, 3, 2, 1, 0].map(slack => ({...line, travelDuration: timeOf(line) + slack}));
			if (confirms('passing', limits)) confirmed++;
		});
		expect(confirmed).toBeGreaterThan(12);
	});
	test('a fleet is refuted rightly, up to the largest that the round trip rules out', () => {
		let confirmed = 0;
		forAll(lines, 60, line => {
			const fleets = [3, 2, 1].flatMap(slow =>
				[6, 2].map(slack => ({...line, trains: {slow, fast: 0}, travelDuration: timeOf(line) + slack})),
			);
			if (confirms('round-trip', fleets)) confirmed++;
		});
		expect(confirmed).toBeGreaterThan(5);
	});
});
