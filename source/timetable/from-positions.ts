import {modulo} from '../common/arithmetic.js';
import type {Model} from '../model/model.js';
import {type Network, type Place, trackAt} from '../model/network.js';
import {moves, type Positions, rotasOf, staysOf, successorsOf} from '../model/positions.js';
import {cutIntoTrips, type KnownTrip, type Tour} from './cutting.js';
import {tripsByBlock} from './rounds.js';
import {arrivalOf, type Block, type Call, departureOf, laterCall, type Timetable, type Trip} from './timetable.js';

/** Every station that a train comes to. One that jumps is taken to pass the stations that it jumps between. */
function callsIn(network: Network, places: readonly Place[]): Call[] {
	const calls: Call[] = [];
	const instant = (station: number, slot: number, passes: boolean): number =>
		calls.push({station, arrival: slot, departure: slot, passes});
	let headingFor: number | undefined;
	for (const {place, first, last} of staysOf(places)) {
		const track = trackAt(network, place);
		if (headingFor !== undefined && headingFor !== place) instant(headingFor, first, true);
		if (!track) calls.push({station: place, arrival: first, departure: last, passes: false});
		else if (first === 0) instant(track.from, -1, false);
		else if (calls[calls.length - 1].station !== track.from) instant(track.from, first, true);
		headingFor = track?.to;
	}
	if (headingFor !== undefined) instant(headingFor, places.length, false);
	return calls;
}

/** The calls of a rota's whole round, each once. */
function callsRound(network: Network, round: readonly Place[]): Call[] {
	// Read from a move on, so that no stay is cut in two, and with the slot before it to show where the train came from.
	const move = round.findIndex((place, slot) => place !== round.at(slot - 1));
	const places = [round[modulo(move - 1, round.length)], ...round.slice(move), ...round.slice(0, move)];
	const calls = callsIn(network, places).filter(({arrival}) => arrival > 0 && arrival < places.length);
	return calls.map(call => laterCall(call, move - 1));
}

/** Whether the positions have a place in equally many slots for each train. */
const isRectangular = (network: Network, {trains}: Positions): boolean =>
	trains.every(
		({places}) =>
			places.length > 0 &&
			places.length === trains[0].places.length &&
			places.every(place => Number.isInteger(place) && place >= 0 && place < network.placeCount),
	);

function hasRotas({trains}: Positions): boolean {
	const successors = successorsOf(trains);
	return !successors.includes(-1) && new Set(successors).size === trains.length;
}

/**
 * The timetable that has these positions: for what SAT finds, and for files. Each train's day is cut into the trips that
 * are `known` of it, and elsewhere as `cutIntoTrips` says. The positions need not keep any rule.
 */
export function tripsFrom(
	{railway, clock}: Pick<Model, 'railway' | 'clock'>,
	positions: Positions,
	known: readonly (readonly KnownTrip[])[] = [],
): Timetable {
	const {trains} = positions;
	const slots = trains.at(0)?.places.length ?? clock.slots;
	// Where the scenario does not repeat, a `next` is passed over, unless the positions are not for this horizon anyway.
	const repeats = hasRotas(positions) && (clock.repeats || slots !== clock.slots);
	const blocks = trains.map(({name, type, next}): Block => ({name, type, trips: [], ...(repeats && {next})}));
	const lacksRotas = clock.repeats && !repeats && trains.some(({next}) => next !== undefined);
	if (lacksRotas || !isRectangular(railway, positions)) return {slots, repeats: false, blocks, misshapen: positions};

	const rotas: number[][] = [];
	const tours: Tour[] = [];
	for (const rota of repeats ? rotasOf(trains) : trains.map((_, train) => [train])) {
		const places = rota.length > 1 ? rota.flatMap(train => trains[train].places) : trains[rota[0]].places;
		if (!moves(places)) {
			for (const train of rota) blocks[train] = {...blocks[train], parkedAt: places[0]};
			continue;
		}
		const own = rota.flatMap((train, period) => (known[train] ?? []).map(trip => ({trip, period})));
		rotas.push(rota);
		tours.push({
			calls: repeats ? callsRound(railway, places) : callsIn(railway, places),
			repeatsAfter: repeats ? places.length : undefined,
			known: own.map(({trip, period}) => ({
				...trip,
				departure: trip.departure + period * slots,
				arrival: trip.arrival + period * slots,
			})),
		});
	}
	for (const [k, trips] of cutIntoTrips(tours).entries()) {
		const byBlock = repeats ? inTheirPeriods(trips, rotas[k].length, slots) : [trips];
		for (const [period, train] of rotas[k].entries()) blocks[train] = {...blocks[train], trips: byBlock[period]};
	}
	return {slots, repeats, blocks};
}

/** A known trip's runs are counted from its own period already, and must not move with its calls. */
function inTheirPeriods(trips: readonly Trip[], trains: number, period: number): Trip[][] {
	const inRound = trips.map(trip => {
		const periods = Math.floor(departureOf(trip) / period);
		return trip.runs ? {...trip, runs: trip.runs.map(run => ({...run, period: run.period - periods}))} : trip;
	});
	return tripsByBlock(inRound, trains, period);
}

/** The trips of a block that have an identity, as `tripsFrom` takes them. */
export const knownTripsOf = ({trips}: Block): KnownTrip[] =>
	trips
		.filter(({route}) => route)
		.map(trip => {
			const {calls: _, ...identity} = trip;
			return {...identity, departure: departureOf(trip), arrival: arrivalOf(trip)};
		});
