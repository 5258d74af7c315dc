import fc from 'fast-check';
import {expect, test} from 'vitest';
import {never} from '../../source/common/arithmetic.js';
import {Random} from '../../source/common/random.js';
import {toMinutes} from '../../source/model/clock.js';
import {modelOf} from '../../source/model/compile.js';
import {withExtensions, withFleet} from '../../source/model/scenario.js';
import {journeyTime} from '../../source/passengers/journey-time.js';
import {sharesOfTrips} from '../../source/search/legs/leg-annealing.js';
import {everyMove} from '../../source/search/lines/line-annealing.js';
import {changed} from '../../source/search/plan/annealing.js';
import {trainsOn} from '../../source/search/plan/circuit.js';
import {recoverPlan} from '../../source/search/plan/from-timetable.js';
import {JourneyTable} from '../../source/search/plan/journey-table.js';
import {RouteBuilder} from '../../source/search/plan/route-builder.js';
import {unroll} from '../../source/search/plan/to-timetable.js';
import {tripsFrom} from '../../source/timetable/from-positions.js';
import {placesOf, placesOn} from '../../source/timetable/to-positions.js';
import {withPromises} from '../support/promised.js';
import {forAll} from '../support/railways.js';
import {realRailways} from '../support/real-railways.js';

/** Plans that the moves for lines have shaken up, valid or not, each for a model with just the trains that it takes. */
function forAllPlans(repeats: boolean, check): void {
	forAll(fc.tuple(realRailways({stations: 7}), fc.nat()), 80, ([drawn, seed]) => {
		const random = new Random(seed);
		const period = 5 + random.below(12);
		const {ridership, changePenalty} = withPromises(drawn, random);
		const scenario = withExtensions(
			{...drawn, ridership, changePenalty, timeWindow: period, timeSlots: 1 + random.below(60)},
			{period: repeats ? period * (1 + random.below(3)) : undefined, nbChange: random.below(3)},
		);
		const builder = new RouteBuilder(modelOf(scenario), period, random);
		let circuits = [];
		for (let moves = 0; moves < 15; moves++) {
			const move = circuits.length > 0 ? random.pick(everyMove.all) : everyMove.first;
			const change = move(builder, {circuits, unserved: []});
			if (change) circuits = changed(circuits, change);
		}
		if (circuits.length === 0) return;
		const plan = {period, circuits};
		const fast = trainsOn({period, circuits: circuits.filter(({express}) => express)});
		const own = withFleet(scenario, {fast, slow: trainsOn(plan) - fast});
		check(own, modelOf(own), plan);
	});
}

test("the search's journey time is never below the reported one, and equals it if no change can be overlooked", () => {
	const equal = {direct: 0, withChanges: 0};
	forAllPlans(true, (_, model, plan) => {
		const reported = journeyTime(model, unroll(model, plan));
		if (!reported) return;
		const {changes, changePenalty, mostCost} = model.ridership;
		const table = new JourneyTable(model.railway, plan.period, {changes, changePenalty, stopsPastTurn: never});
		const minutes = toMinutes(model.clock, table.fill(plan.circuits).meanCost(sharesOfTrips(model), mostCost));
		expect(minutes).toBeGreaterThan(reported.minutes - 1e-6);
		const changesAnywhere = model.promises.stations.every(station => table.stops.isInterchange[station]);
		if (reported.stranded > 0 || (changes > 0 && !changesAnywhere)) return;
		expect(minutes).toBeCloseTo(reported.minutes, 6);
		equal[changes > 0 ? 'withChanges' : 'direct']++;
	});
	expect(Math.min(equal.direct, equal.withChanges)).toBeGreaterThan(2);
});

test.each([true, false])('a plan has the trips that its positions have, with a period: %s', repeats => {
	let plans = 0;
	forAllPlans(repeats, (_, model, plan) => {
		const timetable = unroll(model, plan);
		expect(timetable).toEqual(tripsFrom(model, placesOn(model.railway, timetable)));
		plans++;
	});
	expect(plans).toBeGreaterThan(30);
});

test.each(['window', 'own period'] as const)('a plan is read back from its timetable, by the %s', wanted => {
	forAllPlans(true, (scenario, model, plan) => {
		const rowsOf = timetable =>
			placesOf({scenario, timetable})
				.trains.map(({places}) => places.join())
				.sort();
		const timetable = unroll(model, plan);
		const recovered = recoverPlan({scenario, timetable}, wanted);
		expect(rowsOf(unroll(model, recovered))).toEqual(rowsOf(timetable));
	});
});
