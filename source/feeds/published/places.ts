import {modulo} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import {type Network, type Place, placeBetween} from '../../model/network.js';
import type {Row} from '../../model/positions.js';
import type {Chain} from './chains.js';
import type {Layout} from './layout.js';
import type {Rota} from './rotas.js';
import type {Stand} from './slots.js';

export type Ground = {readonly network: Network; readonly placeOf: Layout['placeOf']};

/** A train's places in so many slots from `start`. There are no depots, so it stands before its first trip and after its last. */
function placesOf({network, placeOf}: Ground, stands: readonly Stand[], start: number, slots: number): Place[] {
	const places: Place[] = [];
	const stayUntil = (place: Place | undefined, last: number): void => {
		if (place === undefined) throw new Error('A trip leaves the track that was laid for it');
		while (places.length < slots && start + places.length <= last) places.push(place);
	};
	for (const [k, {station, last}] of stands.entries()) {
		const [here, next] = [placeOf.get(station) ?? -1, stands.at(k + 1)];
		stayUntil(here, next ? last : Number.POSITIVE_INFINITY);
		if (next) stayUntil(placeBetween(network, here, placeOf.get(next.station) ?? -1), next.first - 1);
	}
	return places;
}

export const rowOfChain = (ground: Ground, {stands}: Chain, type: TrainType, slots: number): Row => ({
	type,
	places: placesOf(ground, stands, 0, slots),
});

/** A row for each train of the rota. `firstRow` is the number that the first of them will have. */
export function rowsOfRota(ground: Ground, rota: Rota, type: TrainType, period: number, firstRow: number): Row[] {
	const start = rota.stands[0].last;
	const round = placesOf(ground, rota.stands, start, rota.trains * period);
	return Array.from({length: rota.trains}, (_, train) => ({
		type,
		places: Array.from({length: period}, (_, slot) => round[modulo(train * period + slot - start, round.length)]),
		nextRow: firstRow + ((train + 1) % rota.trains),
	}));
}
