import fc from 'fast-check';
import {expect, test} from 'vitest';
import {missedDemands} from '../../source/check/rules/journeys.js';
import {modelOf} from '../../source/model/compile.js';
import {type Scenario, withExtensions} from '../../source/model/scenario.js';
import {audit, type LetDown} from '../../source/passengers/audit.js';
import {shortfallInWords, whenOf} from '../../source/passengers/audit-words.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {placesOf} from '../../source/timetable/to-positions.js';
import {bunched, crossing, eachItsOwn, halves, regular, rounds, shuttle} from '../ui/shuttle.js';

const audited = (scenario: Scenario, timetable: Timetable): LetDown[] =>
	audit(modelOf(scenario), timetable, missedDemands(modelOf(scenario), placesOf({scenario, timetable})));

function worst(scenario: Scenario, timetable: Timetable): string {
	const [{from, to, shortfalls}] = audited(scenario, timetable);
	const model = modelOf(scenario);
	return `${from}→${to} ${whenOf(model, shortfalls[0]).join('–')} ${shortfallInWords(model, shortfalls[0])}`;
}

/** A single trip from A to C, at the start. */
const once = rounds(shuttle, `0 01 1 12${' 2'.repeat(29)}`, '2');

test('each cause is told with its figure', () => {
	const often = withExtensions({...regular, timeWindow: 5}, {slidingWindows: true});
	expect(worst(often, bunched())).toBe('0→1 1–8 gap of 7 min, window 5');
	expect(worst({...shuttle, travelDuration: 3}, crossing())).toBe('0→2 0–23 takes 4 min, limit 3');
	expect(worst({...shuttle, travelDuration: 12}, halves())).toBe('0→2 0–15 needs 1 change, 0 allowed');
	expect(worst(regular, eachItsOwn(regular, '0 01 1 10', '2'))).toBe('0→2 0–7 no direct journey at all');
	const [{shortfalls}] = audited({...shuttle, travelDuration: 3}, once).filter(({from, to}) => from === 0 && to === 2);
	expect(shortfallInWords(modelOf({...shuttle, travelDuration: 3}), shortfalls[0])).toBe(
		'takes 4 min at best, limit 3',
	);
	expect(audited(shuttle, crossing())).toEqual([]);
});

test('a gap that the horizon cuts is only known to be at least so long', () => {
	const [gap] = audited(shuttle, once).find(({from, to}) => from === 0 && to === 2)?.shortfalls ?? [];
	expect(shortfallInWords(modelOf(shuttle), gap)).toBe('gap of 24 min or more, window 8');
});

test('the figures are the least values with which the checker finds those windows served', () => {
	const tours = ['0 01 1 12 2 21 1 10', '0 01 1 10', '1 12 2 21', '0 0 0 01 1 1 10 10', '1 1 12 12 2 2 21 21'];
	const turned = fc.tuple(fc.constantFrom(...tours), fc.nat(7)).map(([tour, by]) =>
		`${tour} ${tour} ${tour}`
			.split(' ')
			.slice(by % 4, (by % 4) + tour.split(' ').length)
			.join(' '),
	);
	const terms = fc.record({timeWindow: fc.integer({min: 1, max: 9}), travelDuration: fc.integer({min: 2, max: 9})});
	let figures = 0;
	for (const [one, other, times, slidingWindows] of fc.sample(fc.tuple(turned, turned, terms, fc.boolean()), {
		numRuns: 400,
		seed: 1,
	})) {
		const scenario = withExtensions({...regular, ...times}, {slidingWindows});
		const timetable = eachItsOwn(scenario, one, other);
		const letDown = audited(scenario, timetable);
		const excesses = letDown.map(({shortfalls: [{cause, excess}]}) =>
			cause === 'unserved' ? Number.POSITIVE_INFINITY : excess,
		);
		expect(excesses).toEqual(excesses.toSorted((a, b) => (a === b ? 0 : b - a)));
		for (const {demands, gap, quickest, changesNeeded} of letDown.flatMap(({shortfalls}) => shortfalls)) {
			const isMissed = (changed: Scenario): boolean =>
				missedDemands(modelOf(changed), placesOf({scenario, timetable})).some(
					({from, to, first, last}) =>
						from === demands.from && to === demands.to && first <= demands.last && last >= demands.first,
				);
			const expectLeast = (value: number | undefined, change: (value: number) => Scenario): void => {
				if (value === undefined) return;
				expect([isMissed(change(value - 1)), isMissed(change(value))]).toEqual([true, false]);
				figures++;
			};
			expectLeast(quickest, travelDuration => ({...scenario, travelDuration}));
			expectLeast(changesNeeded, nbChange => withExtensions(scenario, {nbChange}));
			if (gap) expect(gap.slots).toBeGreaterThan(times.timeWindow);
		}
	}
	expect(figures).toBeGreaterThan(100);
});
