import {expect, test} from 'vitest';
import {fleetKnownInWords} from '../../source/answers/outcome.js';
import {finish} from '../../source/common/task.js';
import {startJob} from '../../source/jobs/client.js';
import {TradeOffPoints} from '../../source/jobs/trade-off-points.js';
import {sizeFleet} from '../../source/levers/optimize.js';
import {withExtensions} from '../../source/model/scenario.js';
import {byEffort} from '../support/effort.js';
import {metro, railway} from '../support/railways.js';
import {context} from '../support/searching.js';

function resultOf(request, settings) {
	return new Promise((resolve, reject) => {
		let last;
		startJob({...request, settings: {...byEffort, ...settings}}, event => {
			if (event.type === 'result') last = event.result;
			if (event.type === 'done') resolve(last);
			if (event.type === 'failed') reject(new Error(event.message));
		});
	});
}

const line = options =>
	railway('A2 B2 C2', 'A-B:2 B-C:2', {timeSlots: 60, timeWindow: 12, travelDuration: 9, ...options});

test('a journey time that meets its floor ends the job, with the window as its period', async () => {
	const {best, lowerBound} = await resultOf({kind: 'optimize', objective: 'journeyTime', scenario: line({slow: 2})});
	expect([best.value, lowerBound]).toEqual([6.5, 6.5]);
	expect(best.scenario).toEqual(withExtensions(line({slow: 2}), {period: 12}));
});

test('where no fleet within the given one works, that is proved', async () => {
	const {impossible} = await resultOf({
		kind: 'optimize',
		objective: 'journeyTime',
		scenario: line({slow: 1, timeWindow: 8}),
	});
	expect(impossible).toMatch(/^No timetable that repeats every 8 minutes works with 1 train or fewer\. Too few trains/);
});

test('a curve keeps the points that no smaller fleet beats, each above the floor of any larger fleet', () => {
	const curve = new TradeOffPoints();
	for (const [trains, journeyTime] of [
		[3, 9],
		[2, 10],
		[4, 9],
		[3, 8],
		[5, 7],
	])
		curve.addPoint({scenario: line({slow: trains}), value: journeyTime});
	curve.addFloor(3, 7.5);
	curve.addFloor(5, 7);
	expect(curve.points.map(({trains, journeyTime, lowerBound}) => [trains, journeyTime, lowerBound])).toEqual([
		[2, 10, 7.5],
		[3, 8, 7.5],
		[5, 7, 7],
	]);
});

test('beside an undecided scenario, the fleets that are refuted and one that works are found', () => {
	const known = [];
	finish(sizeFleet(metro({slow: 4}), context, fleet => known.push(fleet)));
	expect(fleetKnownInWords(known.at(-1))).toEqual(['5 trains work; fewer than 4 cannot.']);
});
