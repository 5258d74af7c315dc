import {greatestDivisor, modulo} from '../../common/arithmetic.js';
import {fleetSize, type TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {everyPlace, isStation, type Network, type Place, placeBetween} from '../../model/network.js';
import {named} from '../../model/positions.js';
import {cutIntoTrips, type Tour} from '../../timetable/cutting.js';
import {tripsByBlock} from '../../timetable/rounds.js';
import {type Call, isWithin, slotAfter, type Timetable, type Trip} from '../../timetable/timetable.js';
import {type Circuit, fastCircuitsOf, type Plan, trainsOn} from './circuit.js';
import {Occupancy} from './occupancy.js';

/** The calls of a train that starts a circuit in slot `start`, from before slot 0 until after slot `end`. */
function callsOn({tracks}: Network, {steps, duration}: Circuit, start: number, end: number): Call[] {
	const calls: Call[] = [];
	for (let k = 0, arrival = modulo(start, duration) - duration; (calls.at(-1)?.arrival ?? 0) < end; k++) {
		const {track, wait, run} = steps[k % steps.length];
		calls.push({station: tracks[track].from, arrival, departure: arrival + Math.max(0, wait - 1), passes: wait === 0});
		arrival += wait + run;
	}
	return calls;
}

/** As much of them as a horizon shows, with a call just outside it where it hides the start or the end of a run. */
function withinHorizon(calls: readonly Call[], slots: number): Call[] {
	const first = calls.findLastIndex(({arrival}) => arrival <= 0);
	const last = calls.findIndex(call => slotAfter(call) >= slots);
	return calls.slice(first, last + 1).map(call => {
		const {station, arrival, departure, passes} = call;
		if (isWithin(call, slots))
			return {station, arrival: Math.max(0, arrival), departure: Math.min(slots - 1, departure), passes};
		const outside = arrival <= 0 ? -1 : slots;
		return {station, arrival: outside, departure: outside, passes: false};
	});
}

/** The place of a train whose calls show no move within the horizon. */
function onlyPlace(network: Network, calls: readonly Call[], slots: number): Place | undefined {
	if (calls.length === 1) return calls[0].station;
	return calls.some(call => isWithin(call, slots))
		? undefined
		: placeBetween(network, calls[0].station, calls[1].station);
}

/** Spares go to the ends of lines first, then where there is most room, and onto tracks only when the platforms are full. */
function parkingPlaces({railway, fleet}: Model, plan: Plan): Place[] {
	const occupancy = new Occupancy(railway, plan.period);
	for (const circuit of plan.circuits) occupancy.apply(circuit, 1);
	const spares = Math.max(0, fleetSize(fleet) - trainsOn(plan));
	const spots = everyPlace(railway).flatMap(place =>
		Array.from({length: Math.min(spares, occupancy.parkingRoom(place))}, (_, taken) => ({
			place,
			atEnd: Number(railway.leaving[place]?.length === 1),
			room: isStation(railway, place) ? occupancy.parkingRoom(place) - taken : 0,
		})),
	);
	return spots
		.sort((a, b) => b.atEnd - a.atEnd || b.room - a.room)
		.slice(0, spares)
		.map(({place}) => place);
}

/** Plays a plan out over the horizon, or over the period, which its own must divide. Spares without a place are left out. */
export function unroll(model: Model, plan: Plan): Timetable {
	const {railway, fleet} = model;
	const {slots, repeats} = model.clock;
	const blocks: {type: TrainType; trips: readonly Trip[]; nextRow?: number; parkedAt?: Place}[] = [];
	let slowLeft = fleet.slow;
	const addBlock = (isFast: boolean, next: number): number =>
		blocks.push({type: isFast || slowLeft-- <= 0 ? 'fast' : 'slow', trips: [], nextRow: repeats ? next : undefined});
	const fastCircuits = repeats ? fastCircuitsOf(fleet, plan) : undefined;
	const isFast = (circuit: Circuit): boolean =>
		circuit.type ? circuit.type === 'fast' : (fastCircuits?.has(circuit) ?? circuit.express);

	const tours: (Tour & {readonly rota: readonly number[]})[] = [];
	for (const circuit of plan.circuits.toSorted((a, b) => Number(isFast(b)) - Number(isFast(a)))) {
		const [leader, trains] = [blocks.length, circuit.duration / plan.period];
		// By the end of the timetable, a train has come to where one that started so much earlier is at its beginning.
		const blockAfter = (train: number, periods: number): number =>
			leader + modulo(train - (periods * slots) / plan.period, trains);
		const rotas = repeats ? greatestDivisor(trains, slots / plan.period) : trains;
		for (let train = 0; train < trains; train++) addBlock(isFast(circuit), blockAfter(train, 1));
		for (let train = 0; train < rotas; train++) {
			const rota = Array.from({length: trains / rotas}, (_, periods) => blockAfter(train, periods));
			const end = rota.length * slots;
			const all = callsOn(railway, circuit, circuit.offset + train * plan.period, end);
			const calls = repeats ? all.filter(({arrival}) => arrival >= 0 && arrival < end) : withinHorizon(all, slots);
			const parkedAt = repeats ? undefined : onlyPlace(railway, calls, slots);
			if (parkedAt === undefined) tours.push({rota, calls, repeatsAfter: repeats ? end : undefined, known: []});
			else blocks[rota[0]].parkedAt = parkedAt;
		}
	}
	for (const [k, trips] of cutIntoTrips(tours).entries()) {
		const {rota} = tours[k];
		const byBlock = repeats ? tripsByBlock(trips, rota.length, slots) : [trips];
		for (const [period, block] of rota.entries()) blocks[block].trips = byBlock[period];
	}
	for (const place of parkingPlaces(model, plan)) blocks[addBlock(false, blocks.length) - 1].parkedAt = place;
	return {slots, repeats, blocks: named(blocks)};
}
