import {successorsOf} from '../../model/positions.js';
import type {Fault, RuleDefinition} from './rule.js';

/** In a timetable that repeats, each train takes over the places of one of its type, and no two take over the same. */
export const period: RuleDefinition = {
	scope: 'shape',
	check({clock}, positions) {
		if (!clock.repeats) return [];
		const {trains} = positions;
		const takenBy = new Map<number, string>();
		return successorsOf(trains).flatMap((successor, index): Fault[] => {
			const {name, type, next} = trains[index];
			const fault = (message: string): Fault[] => [{message, trains: [name]}];
			if (next === undefined)
				return fault(`${name} has no next; with a period, each train names the one that it becomes.`);
			if (successor < 0) return fault(`The next of ${name} is ${next}, but no ${type} train has that name.`);
			const rival = takenBy.get(successor);
			takenBy.set(successor, name);
			return rival === undefined ? [] : fault(`${rival} and ${name} both have ${next} as their next.`);
		});
	},
};
