import fc from 'fast-check';
import {expect, test} from 'vitest';
import {styles} from '../../source/answers/formula-size.js';
import {checkTimetable} from '../../source/check/checker.js';
import {allStays} from '../../source/check/rules/stays.js';
import {Random} from '../../source/common/random.js';
import {finish, within} from '../../source/common/task.js';
import {JourneyTimeSearch, withOwnFleet} from '../../source/levers/journey-time.js';
import {modelOf} from '../../source/model/compile.js';
import {demandsIn} from '../../source/model/demands.js';
import {countFormula} from '../../source/sat/size.js';
import {placesOn} from '../../source/timetable/to-positions.js';
import {emitted} from '../sat/emitted.js';
import {forAll, itself, railway, worked} from '../support/railways.js';
import {realRailways, withUsualTimes} from '../support/real-railways.js';
import {canBeMet, solve} from '../support/searching.js';

const sizes = {stations: 3, trains: 3, wait: 2, slots: [8, 12], window: [5, 10], duration: [6, 12], period: [6, 10]};
const scenarios = fc
	.tuple(realRailways(sizes), fc.noBias(fc.nat()))
	.map(([scenario, seed]) => withUsualTimes(scenario, new Random(seed)));

/** The runs that beat their usual time, read from the scenario's own keys. */
function tooQuick(scenario, timetable) {
	const {railway: network, clock} = modelOf(scenario);
	const {stations} = scenario;
	return [...allStays(clock, placesOn(network, timetable))].filter(({place, first, last, whole, before, train}) => {
		const track = network.tracks[place - stations.length];
		if (!track || !whole) return false;
		const {usualMinutes = 0, usualFastMinutes = usualMinutes} = scenario.segments[track.segment];
		const hasSkipped =
			train.type === 'fast' && before.place !== track.from && stations[track.from].passengers !== false;
		return last - first + 1 < (hasSkipped ? usualFastMinutes : usualMinutes);
	});
}

test('every method keeps the usual times, and all agree on what that allows', () => {
	const seen = {feasible: 0, infeasible: 0};
	forAll(scenarios, 60, scenario => {
		const findings = ['auto', 'exact', 'literal'].map(method => solve(scenario, {method}));
		expect(new Set(findings.map(({status}) => status)).size).toBe(1);
		seen[findings[0].status]++;
		for (const {timetable, proof} of findings) {
			if (timetable) expect([...checkTimetable(scenario, timetable), ...tooQuick(scenario, timetable)]).toEqual([]);
			else expect(canBeMet(scenario, demandsIn(modelOf(scenario), proof.demands), proof.rules, 'exact')).toBe(false);
		}
	});
	expect(Math.min(seen.feasible, seen.infeasible)).toBeGreaterThan(15);
});

test.each(styles)('the %s counts take in the runs after a stop', style => {
	forAll(scenarios, 40, scenario => {
		const model = modelOf(scenario);
		const [{rules}, counted] = [emitted(model, style), countFormula(model, style)];
		for (const rule of ['running-time', 'period'])
			expect(counted[rule]).toEqual({variables: rules[rule].variables, clauses: rules[rule].clauses.length});
	});
});

const timed = (scenario, times) => ({...scenario, segments: scenario.segments.map(own => ({...own, ...times}))});

test('a fast train saves time only after the station that it runs through', () => {
	const promise = {from: 'A', to: 'C', oneWay: true};
	const line = {...railway('A b C', 'A-B:3 B-C:3', {fast: 1, timeSlots: 30, timeWindow: 20}), everyPair: false};
	const statusIn = (times, travelDuration, to = 'C', from = 'A') =>
		solve({...timed(line, times), promises: [{...promise, from, to, travelDuration}]}).status;
	const usual = {fastMinutes: 1, usualMinutes: 3, usualFastMinutes: 1};

	expect([statusIn(usual, 5), statusIn(usual, 4)]).toEqual(['feasible', 'infeasible']);
	expect([statusIn(usual, 4, 'C', 'B'), statusIn(usual, 3, 'C', 'B')]).toEqual(['feasible', 'infeasible']);
	expect([statusIn({fastMinutes: 1}, 3), statusIn({fastMinutes: 1}, 2, 'C', 'B')]).toEqual(['feasible', 'feasible']);
});

test('a given timetable may beat the usual times, and nothing that a search makes of it does', () => {
	const options = {slow: 1, period: 16, timeWindow: 16, travelDuration: 9};
	const scenario = timed(railway('A B', 'A-B:1', options), {usualMinutes: 2});
	const timetable = worked(scenario, {S1: 'A AB B BA A A A A A A A A A A A A'}, itself);
	expect(checkTimetable(scenario, timetable)).toEqual([]);
	expect(solve(scenario, {previous: {scenario, timetable}})).toMatchObject({method: 'previous'});

	const start = withOwnFleet(scenario, timetable);
	const search = new JourneyTimeSearch(scenario, {keepsFleet: true, seed: 1}, () => {});
	search.startFrom(start);
	finish(within(50, search.forever()));
	expect(search.best.value).toBeLessThan(start.value);
	expect(tooQuick(scenario, search.best.timetable)).toEqual([]);
});
