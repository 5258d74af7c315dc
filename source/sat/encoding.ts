import {luckiest, Quickest, usefulChanges} from '../model/quickest.js';
import {fleetSize, type Scenario} from '../model/scenario.js';
import {type Demand, windowStarts} from '../model/windows.js';
import type {Formula} from './formula.js';
import {type PositionOptions, Positions} from './positions.js';
import {encodeContinuity} from './rules/continuity.js';
import {encodeDelay} from './rules/delay.js';
import {encodeLeastStay} from './rules/least-stay.js';
import {encodeOccupancy} from './rules/occupancy.js';
import {encodeOnePlace} from './rules/one-place.js';
import {encodeStopping, mayRunThrough} from './rules/stopping.js';
import {orderLikeTrains} from './rules/symmetry.js';
import {directService} from './service/direct.js';
import {passengerService} from './service/passenger.js';
import type {Service} from './service/service.js';
import {tripService} from './service/trips.js';
import {movementSize} from './size.js';

/** The operating rules in clauses, and the means to add demands one by one. */
export type Encoding = {readonly positions: Positions; readonly service: Service};

/** The scenario as it is when trains need neither stop nor dwell. */
export const withoutStops = (scenario: Scenario): Scenario => ({
	...scenario,
	stations: scenario.stations.map(station => ({...station, size: 'small'})),
	trains: {slow: 0, fast: fleetSize(scenario)},
});

function compactService(positions: Positions, guarded: boolean): Service {
	// Arrivals sooner than the quickest journey are left out, so that must allow for the rules that can be lifted.
	const timed = guarded ? withoutStops(positions.scenario) : positions.scenario;
	const quickest = new Quickest(timed, luckiest(timed));
	if (usefulChanges(timed) > 0) return passengerService(positions, quickest);
	const slow = guarded ? quickest : new Quickest(timed, {fast: false, changes: 0});
	return directService(positions, train => (positions.types[train] === 'fast' ? quickest : slow));
}

export function encode(formula: Formula, scenario: Scenario, options: PositionOptions): Encoding {
	const {style, guard, allowed} = options;
	if (!allowed) formula.expect(movementSize(scenario, style));
	const positions = new Positions(formula, scenario, options);
	encodeOnePlace(positions);
	if (style === 'literal' || guard) {
		encodeContinuity(positions, () => true);
		encodeStopping(positions);
	} else {
		encodeContinuity(positions, (train, station) => mayRunThrough(positions, train, station));
	}
	encodeLeastStay(positions);
	encodeDelay(positions);
	encodeOccupancy(positions);
	if (style === 'literal') return {positions, service: tripService(positions)};
	if (!allowed)
		orderLikeTrains(formula, positions.types, scenario.timeSlots, (train, slot) => positions.at(train, slot, 0));
	return {positions, service: compactService(positions, guard !== undefined)};
}

/** Every demand, earliest window first. */
export function* allDemands(scenario: Scenario): Generator<Demand> {
	for (const window of windowStarts(scenario)) {
		for (const from of scenario.stations.keys()) {
			for (const to of scenario.stations.keys()) if (from !== to) yield {from, to, window};
		}
	}
}
