import {askForComparison} from '../actions/comparing.js';
import {improve, stopImproving} from '../actions/improving.js';
import {betterOf} from '../state/improver.js';
import {type KeyGroup, key} from './binding.js';

/** The title names it beside what was found. */
export const improveKey = 'B';

export const journeyTimeKeys: KeyGroup = {
	title: 'Journey time',
	active: session => session.shown !== undefined && !session.state.nearMissOpen,
	bindings: [
		key([improveKey], 'Take the better timetable found, or look for one', improve, {
			hint: ({answer, improver, faulty}) => (betterOf(answer) || improver.isAtWork || faulty ? undefined : 'improve'),
		}),
		key(['esc'], 'Stop looking for a better timetable', stopImproving, {when: ({improver}) => improver.isAtWork}),
		key(['='], 'Compare with the earlier, opened or a saved timetable', askForComparison, {
			hint: 'compare',
		}),
	],
};
