import {modulo} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {type Network, type Place, placeOfTrack} from '../../model/network.js';
import {type Positions, positionsOf, type Row} from '../../model/positions.js';
import {Board} from './board.js';
import type {Line, Plan} from './line.js';
import {fastLinesOf} from './rostering.js';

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

/** Plays a plan out over the horizon, or over the period, which its own must divide. Trains beyond the fleet are left out; spares without a place are too. */
export function unroll(model: Model, {period, lines}: Plan): Positions {
	const {slots, repeats} = model.clock;
	const board = new Board(model, period);
	board.apply({off: [], on: lines});
	const left = {...model.fleet};
	const rows: Row[] = [];
	const assign = (types: readonly TrainType[], places: Place[], next: number): void => {
		const type = types.find(candidate => left[candidate] > 0);
		if (!type) return;
		left[type]--;
		rows.push({type, places, nextRow: repeats ? next : undefined});
	};
	const fastLines = repeats ? fastLinesOf(model.fleet, board) : undefined;
	const isFast = (line: Line): boolean =>
		line.type ? line.type === 'fast' : (fastLines?.has(line) ?? line.circuit.express);

	for (const line of lines.toSorted((a, b) => Number(isFast(b)) - Number(isFast(a)))) {
		const round = placesOf(model.railway, line);
		const [leader, trains] = [rows.length, round.length / period];
		for (let k = 0; k < trains; k++) {
			const start = line.offset + k * period;
			const places = Array.from({length: slots}, (_, slot) => round[modulo(slot - start, round.length)]);
			// By the end of the timetable, it has come to where a train that started so much earlier is at its beginning.
			assign(isFast(line) ? ['fast'] : ['slow', 'fast'], places, leader + modulo(k - slots / period, trains));
		}
	}
	for (const place of parkingPlaces(board)) assign(['slow', 'fast'], new Array<Place>(slots).fill(place), rows.length);
	return positionsOf(rows);
}
