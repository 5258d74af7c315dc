import {slotsInWords} from '../clock.js';
import {isStation} from '../network.js';
import {lengthOf} from '../timetable.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** A stay on a track lasts at least the running time of its type of train, unless the horizon cuts it short. */
export const runningTime: RuleDefinition = {
	scope: 'stay',
	check({railway, clock}, stay) {
		if (!stay.whole || isStation(railway, stay.place)) return undefined;
		const least = railway.leastStay[stay.train.type][stay.place];
		return lengthOf(stay) < least
			? faultOf(stay, `${stayInWords(railway, stay)}; the run takes ${slotsInWords(clock, least)}`)
			: undefined;
	},
};
