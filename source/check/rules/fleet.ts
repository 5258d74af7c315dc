import {counted} from '../../common/words.js';
import type {RuleDefinition} from './rule.js';

/** The timetable has every train of the fleet, needed or not, and no other. */
export const fleet: RuleDefinition = {
	scope: 'shape',
	check: (model, {trains}) =>
		(['slow', 'fast'] as const).flatMap(type => {
			const count = trains.filter(train => train.type === type).length;
			const message = `The timetable has ${counted(count, `${type} train`)}; the scenario has ${model.fleet[type]}.`;
			return count === model.fleet[type] ? [] : [{message, trains: []}];
		}),
};
