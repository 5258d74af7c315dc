import {isStation} from '../network.js';
import {settingInWords} from '../time-words.js';
import {lengthOf} from '../timetable.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** A stay on a track lasts at least the running time of its type of train, unless the horizon cuts it short. */
export const runningTime: RuleDefinition = {
	scope: 'stay',
	check(model, stay) {
		const {railway, clock} = model;
		if (!stay.whole || isStation(railway, stay.place)) return undefined;
		const least = railway.leastStay[stay.train.type][stay.place];
		return lengthOf(stay) < least
			? faultOf(stay, `${stayInWords(model, stay)}; the run takes ${settingInWords(clock, least)}`)
			: undefined;
	},
};
