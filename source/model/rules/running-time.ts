import {isStation} from '../network.js';
import {lengthOf} from '../timetable.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** A stay on a track lasts at least the track's running time, unless the horizon cuts it short. */
export const runningTime: RuleDefinition = {
	scope: 'stay',
	check(railway, stay) {
		if (!stay.whole || isStation(railway, stay.place)) return undefined;
		const least = railway.leastStay[stay.train.type][stay.place];
		return lengthOf(stay) < least ? faultOf(stay, `${stayInWords(railway, stay)}; the run takes ${least}`) : undefined;
	},
};
