import {slotsInWords} from '../clock.js';
import {byType} from '../fleet.js';
import {isStation, type Place} from '../network.js';
import {leastDwell} from '../railway.js';
import {lengthOf} from '../timetable.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** A stay in a station lasts at least the station's dwell, unless the horizon cuts it short. */
export const dwell: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		if (!stay.whole || !isStation(railway, stay.place)) return undefined;
		const least = leastDwell(railway, stay.place);
		return lengthOf(stay) < least
			? faultOf(stay, `${stayInWords(railway, stay)}; timeWait is ${slotsInWords(clock, least)}`)
			: undefined;
	},
	inForce: ({railway}) =>
		railway.stations.some((_, station) => leastDwell(railway, station) > 1) ? [{rule: 'dwell'}] : [],
	lift(railway, kept) {
		if (kept({rule: 'dwell'})) return railway;
		const shortened = (least: number, place: Place): number => (isStation(railway, place) ? 1 : least);
		return {...railway, leastStay: byType(type => railway.leastStay[type].map(shortened))};
	},
};
