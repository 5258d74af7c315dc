import {byType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isStation, type Place, placeName} from '../../model/network.js';
import {lengthOf, type Stay} from '../../model/positions.js';
import {leastDwell} from '../../model/railway.js';
import {atMoment} from '../../model/time-words.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {leastStopInWords} from './stays.js';

/** A stop counts its first slot and its last, so its length would look one off beside the two times. */
const stopInWords = ({railway, clock}: Model, {place, first, last}: Stay): string =>
	`arrives in ${placeName(railway, place)} ${atMoment(clock, first)} and leaves ${atMoment(clock, last)}`;

/** A stay in a station lasts at least the station's dwell, unless the horizon cuts it short. */
export const dwell: RuleDefinition = {
	scope: 'stay',
	check(model, stay) {
		const {railway, clock} = model;
		if (!stay.whole || !isStation(railway, stay.place)) return undefined;
		const least = leastDwell(railway, stay.place);
		if (lengthOf(stay) >= least) return undefined;
		return faultOf(stay, `${stopInWords(model, stay)}; timeWait is ${leastStopInWords(clock, least, stay.first)}`);
	},
	inForce: ({railway}) =>
		railway.stations.some((_, station) => leastDwell(railway, station) > 1) ? [{rule: 'dwell'}] : [],
	lift(railway, kept) {
		if (kept({rule: 'dwell'})) return railway;
		const shortened = (least: number, place: Place): number => (isStation(railway, place) ? 1 : least);
		return {...railway, leastStay: byType(type => railway.leastStay[type].map(shortened))};
	},
};
