import fc from 'fast-check';
import {expect, test} from 'vitest';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {windowStarts} from '../../source/model/clock.js';
import {modelOf} from '../../source/model/compile.js';
import {countDemands} from '../../source/model/demands.js';
import {type Positions, positionsOf} from '../../source/model/positions.js';
import {journeysBetween, serviceColumns} from '../../source/passengers/service.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {tripsOn} from '../support/railways.js';
import {crossing, shuttle} from '../ui/shuttle.js';

test('two trains that cross serve every pair each four minutes', () => {
	const solution = {scenario: shuttle, timetable: crossing()};
	expect([...serviceColumns(solution)][0]).toMatchObject([
		undefined,
		{worstJourney: 2, mostChanges: 0, longestWait: 3, missedWindows: 0},
		{worstJourney: 4, mostChanges: 0, longestWait: 3, missedWindows: 0},
	]);

	expect(journeysBetween(solution, 2, 0)[1]).toEqual([{train: 1, from: 2, leaves: 8, to: 0, arrives: 12}]);
});

/** The first slot at the destination for one who boards in this slot, by trying every chain of legs. */
function arrival(timetable: Positions, from: number, slot: number, to: number, legs: number): number {
	let best = Number.POSITIVE_INFINITY;
	for (const {places} of timetable.trains.filter(train => train.places[slot] === from)) {
		for (let end = slot + 1; end < places.length; end++) {
			if (places[end] === from || places[end] >= shuttle.stations.length) continue;
			if (places[end] === to) best = Math.min(best, end);
			for (let next = end + 1; legs > 1 && next < places.length; next++) {
				best = Math.min(best, arrival(timetable, places[end], next, to, legs - 1));
			}
		}
	}
	return best;
}

test('journeys are real, the quickest of their window, and missing just where the checker says', () => {
	const timeSlots = 12;
	const rows = fc.array(fc.array(fc.nat(5), {minLength: timeSlots, maxLength: timeSlots}), {
		minLength: 1,
		maxLength: 3,
	});
	const rules = fc.record({
		slidingWindows: fc.boolean(),
		nbChange: fc.nat(2),
		endMargin: fc.boolean(),
		delayLimit: fc.constant(null),
	});
	const property = fc.property(
		rows,
		rules,
		fc.integer({min: 1, max: 4}),
		fc.integer({min: 1, max: 8}),
		(all, extensions, timeWindow, travelDuration) => {
			const scenario = {...shuttle, timeSlots, timeWindow, travelDuration, extensions};
			const solution = {
				scenario,
				timetable: tripsOn(scenario, positionsOf(all.map(places => ({type: 'slow', places})))),
			};
			for (const [from, to] of [
				[0, 1],
				[0, 2],
				[2, 1],
			]) {
				const journeys = journeysBetween(solution, from, to);
				const minutes = journeys.map(legs => (legs.length > 0 ? legs[legs.length - 1].arrives - legs[0].leaves : 0));
				for (const [k, start] of windowStarts(modelOf(scenario).promises.usual.windows).entries()) {
					const slots = Array.from({length: timeWindow}, (_, offset) => start + offset);
					const least = Math.min(
						...slots.map(slot => arrival(placesOf(solution), from, slot, to, extensions.nbChange + 1) - slot),
					);
					expect(minutes[k]).toBe(least <= travelDuration ? least : 0);
					expect(journeys[k].length).toBeLessThanOrEqual(extensions.nbChange + 1);
					for (const [n, leg] of journeys[k].entries()) {
						const before = journeys[k][n - 1];
						expect([all[leg.train][leg.leaves], all[leg.train][leg.arrives]]).toEqual([leg.from, leg.to]);
						expect(
							before
								? before.to === leg.from && before.arrives < leg.leaves
								: slots.includes(leg.leaves) && leg.from === from,
						).toBe(true);
					}
				}
				const missed = missedDemands(modelOf(scenario), placesOf(solution)).filter(
					range => range.from === from && range.to === to,
				);
				expect([...serviceColumns(solution)][to][from]).toMatchObject({
					worstJourney: Math.max(0, ...minutes),
					mostChanges: Math.max(0, ...journeys.map(legs => legs.length - 1)),
					missedWindows: countDemands(modelOf(scenario), missed),
				});
			}
		},
	);
	fc.assert(property, {seed: 1, numRuns: 400});
});
