import {forGivenTrains, modelOf} from '../model/compile.js';
import type {DemandRange} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import type {Positions, Train} from '../model/positions.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../timetable/timetable.js';
import {placesOf} from '../timetable/to-positions.js';
import {inOrderOfPairs, missedByDestination, slotsRidden} from './rules/journeys.js';
import type {LinkedStay, Violation} from './rules/rule.js';
import {ruleNames, rules} from './rules/rules.js';
import {faultWriter} from './rules/service.js';
import {allStays, linkedStays} from './rules/stays.js';

function violationsIn(scope: 'shape' | 'traffic' | 'service', model: Model, positions: Positions): Violation[] {
	return ruleNames.flatMap(rule => {
		const definition = rules[rule];
		return definition.scope === scope ? definition.check(model, positions).map(fault => ({rule, ...fault})) : [];
	});
}

const stayChecks = ruleNames.flatMap(rule => {
	const definition = rules[rule];
	return definition.scope === 'stay' ? [{rule, check: definition.check}] : [];
});

function stayViolations(model: Model, stays: Iterable<LinkedStay>): Violation[] {
	const violations: Violation[] = [];
	for (const stay of stays) {
		for (const {rule, check} of stayChecks) {
			const fault = check(model, stay);
			if (fault) violations.push({rule, ...fault});
		}
	}
	return violations;
}

/** What one train of a timetable that does not repeat breaks, whatever the others do. */
export const movementViolations = (model: Model, train: Train): Violation[] =>
	stayViolations(model, linkedStays(train));

/** Nothing else can be judged while a train lacks a place in some slot, in this period or the next. */
export const isMisshapen = (violations: readonly Violation[]): boolean =>
	violations.some(({rule}) => rule === 'horizon' || rule === 'period');

/** Every broken rule but service: what a near miss must still obey. */
export function operatingViolations(model: Model, positions: Positions): Violation[] {
	const shape = violationsIn('shape', model, positions);
	if (isMisshapen(shape)) return shape;
	const movement = stayViolations(model, allStays(model.clock, positions));
	const traffic = violationsIn('traffic', model, positions).sort((a, b) => (a.slot ?? 0) - (b.slot ?? 0));
	return [...shape, ...movement, ...traffic];
}

/** Whether each part of the check is passed, so that a caller can do other work in between. Stop at the first that is not. */
export function* checkInParts(model: Model, positions: Positions): Generator<boolean, void> {
	yield operatingViolations(model, positions).length === 0;
	for (const missed of missedByDestination(model, positions)) yield missed.length === 0;
}

export function keepsEveryRule(model: Model, positions: Positions): boolean {
	for (const passed of checkInParts(model, positions)) if (!passed) return false;
	return true;
}

/** Every broken rule; none for a valid timetable. */
export function checkPositions(scenario: Scenario, positions: Positions): Violation[] {
	const model = forGivenTrains(modelOf(scenario));
	const operating = operatingViolations(model, positions);
	return isMisshapen(operating) ? operating : [...operating, ...violationsIn('service', model, positions)];
}

export const checkTimetable = (scenario: Scenario, timetable: Timetable): Violation[] =>
	checkPositions(scenario, placesOf({scenario, timetable}));

/** The first of those, without the cost of listing every missed demand. */
export function firstViolation(scenario: Scenario, timetable: Timetable): Violation | undefined {
	const positions = placesOf({scenario, timetable});
	const model = forGivenTrains(modelOf(scenario));
	const [operating] = operatingViolations(model, positions);
	if (operating) return operating;
	let first: DemandRange | undefined;
	for (const missed of missedByDestination(model, positions)) {
		for (const range of missed) if (!first || inOrderOfPairs(range, first) < 0) first = range;
	}
	return first && {rule: 'service', ...faultWriter(model)(first)};
}

export const isValid = (scenario: Scenario, timetable: Timetable): boolean =>
	keepsEveryRule(forGivenTrains(modelOf(scenario)), placesOf({scenario, timetable}));

/** An estimate, in milliseconds, of one check of the service rule. */
export const checkCost = ({railway, fleet, promises, clock}: Model): number =>
	0.01 +
	(fleetSize(fleet) * slotsRidden({promises, clock}) * railway.stations.length * (1 + promises.mostChanges)) / 2e5;
