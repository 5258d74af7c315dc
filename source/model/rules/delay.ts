import {lengthOf} from '../timetable.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** With a delay limit, a stay on a track has a longest length, whether or not the horizon cuts it. */
export const delay: RuleDefinition = {
	scope: 'stay',
	check({railway}, stay) {
		const most = railway.longestStay[stay.place];
		if (lengthOf(stay) <= most) return undefined;
		return faultOf(stay, `${stayInWords(railway, stay)}; the delay limit allows ${most}`);
	},
	inForce: ({railway}) => (railway.longestStay.some(Number.isFinite) ? [{rule: 'delay'}] : []),
};
