import {askForComparison} from '../actions/comparing.js';
import {improve, stopImproving} from '../actions/improving.js';
import {betterOf} from '../state/improver.js';
import {type KeyGroup, key} from './binding.js';

/** The title names it beside what was found. */
export const improveKey = 'B';

export const journeyTimeKeys: KeyGroup = {
	title: 'Journey time',
	active: session => session.state.screen === 'explore' && session.answer.solution !== undefined,
	bindings: [
		key([improveKey], 'Take the better timetable found, or look for one', improve, {
			hint: ({answer, improver}) => (betterOf(answer) || improver.isAtWork ? undefined : 'improve'),
		}),
		key(['esc'], 'Stop looking for a better timetable', stopImproving, {when: ({improver}) => improver.isAtWork}),
		key(['='], 'Compare with the earlier timetable, or a saved one', askForComparison, {
			hint: 'compare',
		}),
	],
};
