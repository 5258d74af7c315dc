import {counted} from '../../common/words.js';
import {atMoment} from '../../model/time-words.js';
import type {Fault, RuleDefinition} from './rule.js';

/** In each slot, each train is in exactly one place. */
export const horizon: RuleDefinition = {
	scope: 'shape',
	check: ({railway, clock}, {trains}) =>
		trains.flatMap(({name, places}): Fault[] => {
			if (places.length !== clock.slots) {
				const message = `${name} has ${counted(places.length, 'position')}; the ${clock.repeats ? 'period' : 'scenario'} has ${counted(clock.slots, 'slot')}.`;
				return [{message, trains: [name]}];
			}
			const slot = places.findIndex(place => !(Number.isInteger(place) && place >= 0 && place < railway.placeCount));
			return slot < 0 ? [] : [{message: `${name} is nowhere ${atMoment(clock, slot)}.`, trains: [name], slot}];
		}),
};
