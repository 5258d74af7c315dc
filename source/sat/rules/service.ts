import {onlyClauses, plus, type Size, sumOver} from '../../answers/formula-size.js';
import {timedBy} from '../../check/rules/rules.js';
import {demandCount} from '../../model/demands.js';
import {byType} from '../../model/fleet.js';
import {allPromises, hasWindows, mostOver, type Promised} from '../../model/promises.js';
import {aboard, luckiestFor, Quickest} from '../../model/quickest.js';
import type {Census} from '../positions/census.js';
import type {PositionVariables} from '../positions/positions.js';
import {countRides, directService} from '../service/direct.js';
import {countPassengers, passengerService} from '../service/passenger.js';
import {type Service, scaledUp, shareOf} from '../service/service.js';
import {countTrips} from '../service/trip-counts.js';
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

/** The steps that it takes to set out a promise, or a station on its way, before any window is counted. */
const settingOut = 30;

function countExactService(census: Census, promises: readonly Promised[], effort: number): Size {
	const {model, overhang} = census;
	const countShare = (all: readonly Promised[], stepsEach: number, count: (promised: Promised) => Size): Size => {
		const {items, weight} = shareOf(all, effort / stepsEach);
		overhang.estimated ||= weight > 1;
		return scaledUp(sumOver(items, count), weight);
	};
	const mayChange = (promised: Promised): boolean => luckiestFor(model, promised).changes > 0;
	const [withChanges, direct] = [promises.filter(mayChange), promises.filter(promised => !mayChange(promised))];
	const [luckiest, byTrain] = [new Quickest(model), byType(type => new Quickest(model, aboard(type)))];
	const cutShort = mostOver(model.promises, ({windows, limit, margin}) =>
		census.repeats ? 0 : Math.min(windows.count, (limit - margin) / windows.step),
	);
	const stepsWithChanges = model.promises.stations.length * (settingOut + Math.max(0, cutShort));
	return plus(
		countShare(withChanges, stepsWithChanges, promised => countPassengers(census, luckiest, promised)),
		countShare(direct, settingOut, promised => countRides(census, byTrain, promised)),
	);
}

/** One clause for each demand, and whatever defines the variables in it. */
export function countService(census: Census, effort: number): Size {
	const {model, style} = census;
	const promises = allPromises(model.promises).filter(promised => hasWindows(model.promises, promised));
	const count = style === 'literal' ? countTrips : countExactService;
	return plus(onlyClauses(demandCount(model)), count(census, promises, effort));
}
