import {inMinutes} from '../../model/clock.js';
import {lengthOf} from '../../model/positions.js';
import {faultOf, type RuleDefinition} from './rule.js';
import {stayInWords} from './stays.js';

/** With a delay limit, a stay on a track has a longest length, whether or not the horizon cuts it. */
export const delay: RuleDefinition = {
	scope: 'stay',
	check(model, stay) {
		const {railway, clock} = model;
		const most = railway.longestStay[stay.place];
		if (lengthOf(stay) <= most) return undefined;
		const allowed = clock.start === undefined ? most : inMinutes(clock, most);
		return faultOf(stay, `${stayInWords(model, stay)}; the delay limit allows ${allowed}`);
	},
	inForce: ({railway}) => (railway.longestStay.some(Number.isFinite) ? [{rule: 'delay'}] : []),
};
