import {isStation, trackOfPlace} from '../../model/network.js';
import {lengthOf} from '../../model/positions.js';
import {settingInWords} from '../../model/time-words.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** A stay on a track lasts at least the running time of its type of train, unless the horizon cuts it short. */
export const runningTime: RuleDefinition = {
	scope: 'stay',
	check(model, stay) {
		const {railway, clock} = model;
		if (!stay.whole || isStation(railway, stay.place)) return undefined;
		const hasStopped = stay.before !== undefined && isStation(railway, stay.before.place);
		const afterStop = hasStopped ? railway.leastAfterStop[trackOfPlace(railway, stay.place)] : 0;
		const least = Math.max(railway.leastStay[stay.train.type][stay.place], afterStop);
		return lengthOf(stay) < least
			? faultOf(stay, `${stayInWords(model, stay)}; the run takes ${settingInWords(clock, least)}`)
			: undefined;
	},
};
