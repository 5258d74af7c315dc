import {modulo} from '../../model/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {type Network, type Place, placeOfTrack} from '../../model/network.js';
import {type Timetable, timetableOf} from '../../model/timetable.js';
import {Board} from './board.js';
import type {Line, Plan} from './line.js';

function placesOf(network: Network, {circuit}: Line): Place[] {
	return circuit.steps.flatMap(({track, wait, run}) => [
		...new Array<Place>(wait).fill(network.tracks[track].from),
		...new Array<Place>(run).fill(placeOfTrack(network, track)),
	]);
}

/** Spares go to the ends of lines first, then where there is most room, and onto tracks only when the platforms are full. */
function parkingPlaces(board: Board): Place[] {
	const {placeCount, stations, leaving} = board.model.railway;
	const spots = Array.from({length: placeCount}, (_, place) =>
		Array.from({length: Math.min(board.spares, board.parkingRoom(place))}, (_, taken) => ({
			place,
			atEnd: Number(leaving[place]?.length === 1),
			room: place < stations.length ? board.parkingRoom(place) - taken : 0,
		})),
	).flat();
	return spots
		.sort((a, b) => b.atEnd - a.atEnd || b.room - a.room)
		.slice(0, board.spares)
		.map(({place}) => place);
}

/** Plays a plan out over the horizon. Trains beyond the fleet are left out; spares without a place are too. */
export function unroll(model: Model, {period, lines}: Plan): Timetable {
	const {slots} = model.clock;
	const board = new Board(model, period);
	board.apply({off: [], on: lines});
	const left = {...model.fleet};
	const rows: {type: TrainType; places: Place[]}[] = [];
	const assign = (types: readonly TrainType[], places: Place[]): void => {
		const type = types.find(candidate => left[candidate] > 0);
		if (!type) return;
		left[type]--;
		rows.push({type, places});
	};

	for (const line of lines.toSorted((a, b) => Number(b.circuit.express) - Number(a.circuit.express))) {
		const round = placesOf(model.railway, line);
		for (let start = line.offset; start < line.offset + round.length; start += period) {
			const places = Array.from({length: slots}, (_, slot) => round[modulo(slot - start, round.length)]);
			assign(line.circuit.express ? ['fast'] : ['slow', 'fast'], places);
		}
	}
	for (const place of parkingPlaces(board)) assign(['slow', 'fast'], new Array<Place>(slots).fill(place));
	return timetableOf(rows);
}
