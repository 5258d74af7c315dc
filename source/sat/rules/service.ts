import {timedBy} from '../../check/rules/rules.js';
import {byType} from '../../model/fleet.js';
import {aboard, luckiestFor, Quickest} from '../../model/quickest.js';
import type {PositionVariables} from '../positions/positions.js';
import {directService} from '../service/direct.js';
import {passengerService} from '../service/passenger.js';
import type {Service} from '../service/service.js';
import {tripService} from '../service/trips.js';

/** The clauses of a demand, made when it is asked for: the report's trips, or the exact style's rides or passengers. */
export function encodeService(positions: PositionVariables): Service {
	if (positions.style === 'literal') return tripService(positions);
	// Arrivals sooner than the quickest journey are left out, so that must allow for the rules that can be lifted.
	const timed = positions.guarded ? timedBy(positions.model, []) : positions.model;
	const withChanges = passengerService(positions, new Quickest(timed));
	const direct = directService(
		positions,
		byType(type => new Quickest(timed, aboard(type))),
	);
	return demand => (luckiestFor(timed, demand).changes > 0 ? withChanges : direct)(demand);
}
