import {counted, listed} from '../../common/words.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network, type Place, placeName, trackOfPlace} from '../../model/network.js';
import {atMoment} from '../../model/time-words.js';
import type {BlamedRule, Fault} from './rule.js';

/** A train, and the place whose room it takes in each slot; `nowhere` in the slots that do not count. */
export type Holder = {readonly name: string; readonly places: readonly Place[]};

export const nowhere = -1;

/** The rule that gives a place its room. */
export const roomRule = (network: Network, place: Place): BlamedRule =>
	isStation(network, place)
		? {rule: 'capacity', station: place}
		: {rule: 'segment', track: trackOfPlace(network, place)};

/** One fault for each slot in which a train comes into a place that then holds too many. */
export function crowdingFaults({railway, clock}: Model, holders: readonly Holder[]): Fault[] {
	const faults: Fault[] = [];
	const present = new Int32Array(railway.placeCount);
	for (let slot = 0; slot < (holders[0]?.places.length ?? 0); slot++) {
		const entered = new Set<Place>();
		for (const {places} of holders) {
			const [left, place] = [slot > 0 ? places[slot - 1] : nowhere, places[slot]];
			if (place === left) continue;
			if (left !== nowhere) present[left]--;
			if (place === nowhere) continue;
			present[place]++;
			entered.add(place);
		}
		for (const place of entered) {
			const room = railway.room[place];
			if (present[place] <= room) continue;
			const trains = holders.filter(({places}) => places[slot] === place).map(({name}) => name);
			const where = `${isStation(railway, place) ? 'in' : 'on'} ${placeName(railway, place)}`;
			const message = `${listed(trains)} are ${where} ${atMoment(clock, slot)}; it holds ${counted(room, 'train')}.`;
			faults.push({message, trains, place, slot});
		}
	}
	return faults;
}
