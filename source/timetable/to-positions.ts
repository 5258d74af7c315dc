import {modulo} from '../common/arithmetic.js';
import {isStation, type Network, networkOf, type Place, placeBetween} from '../model/network.js';
import type {Positions, Train} from '../model/positions.js';
import {roundsOf} from './rounds.js';
import {type Call, callsAlong, type Solution, slotAfter, type Timetable} from './timetable.js';

/** A place in each of so many slots. With a period the times go round and round, and without one they are cut off. */
function placesAlong(network: Network, calls: readonly Call[], slots: number, repeats: boolean): Place[] {
	const places = new Array<Place>(slots).fill(nowhere);
	const stay = (place: Place, first: number, last: number): void => {
		if (repeats) for (let slot = first; slot <= last; slot++) places[modulo(slot, slots)] = place;
		else places.fill(place, Math.max(0, first), Math.max(0, last + 1));
	};
	for (const [k, call] of calls.entries()) {
		const [{station}, next] = [call, calls.at(k + 1)];
		if (!isStation(network, station)) continue;
		if (!call.passes) stay(station, call.arrival, call.departure);
		if (next) stay(placeBetween(network, station, next.station) ?? nowhere, slotAfter(call), next.arrival - 1);
	}
	return places;
}

/** On a railway that lacks the station or the track. The checker refuses it. */
const nowhere = -1;

function trainsOn(network: Network, timetable: Timetable): Train[] {
	const {slots, repeats, blocks} = timetable;
	const written: Train[] = [];
	for (const {trains, trips} of roundsOf(timetable)) {
		const round = placesAlong(network, callsAlong(trips), trains.length * slots, repeats);
		for (const [period, train] of trains.entries()) {
			const {name, type, next, parkedAt} = blocks[train];
			const places = round.slice(period * slots, (period + 1) * slots);
			if (parkedAt !== undefined) places.fill(parkedAt);
			written[train] = {name, type, places, ...(next !== undefined && {next})};
		}
	}
	return written;
}

/** By timetable, for the last network that it was laid on. */
const known = new WeakMap<Timetable, {readonly tracks: Network['tracks']; readonly positions: Positions}>();

/** Where each train is in each slot of the horizon or the period: for the checker, the grid and the SAT encodings. */
export function placesOn(network: Network, timetable: Timetable): Positions {
	const last = known.get(timetable);
	if (last?.tracks === network.tracks) return last.positions;
	const positions = timetable.misshapen ?? {trains: trainsOn(network, timetable)};
	known.set(timetable, {tracks: network.tracks, positions});
	return positions;
}

export const placesOf = ({scenario, timetable}: Solution): Positions => placesOn(networkOf(scenario), timetable);
