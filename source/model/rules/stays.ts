import {isStation, type Network, placeName} from '../network.js';
import {lengthOf, type Stay, staysOf, type Train} from '../timetable.js';
import {counted} from '../words.js';
import type {LinkedStay} from './rule.js';

/** "stays 2 slots in B from slot 7". */
export const stayInWords = (network: Network, stay: Stay): string =>
	`stays ${counted(lengthOf(stay), 'slot')} ${isStation(network, stay.place) ? 'in' : 'on'} ${placeName(network, stay.place)} from slot ${stay.first}`;

export function linkedStays(train: Train): LinkedStay[] {
	let before: LinkedStay | undefined;
	return staysOf(train.places).map(({place, first, last}) => {
		before = {place, first, last, train, before, whole: first > 0 && last < train.places.length - 1};
		return before;
	});
}
