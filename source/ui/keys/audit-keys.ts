import {listFaults, solveInstead, stepFault} from '../actions/auditing.js';
import type {Session} from '../state/session.js';
import {type KeyGroup, key, pair} from './binding.js';
import {at} from './view-keys.js';

/** Messages name it. */
export const solveKey = 'S';

const hasFaults = (session: Session): boolean => session.shown !== undefined && !at('variants')(session);

export const auditKeys: KeyGroup = {
	title: 'An opened timetable that breaks rules',
	active: session => session.state.screen === 'explore' && session.faulty !== undefined && !session.foreground,
	bindings: [
		pair([['<'], ['>']], 'Previous or next fault, the worst first', stepFault, {hint: 'fault', when: hasFaults}),
		key(['n'], 'List the faults, and go to one', listFaults, {hint: 'list', when: hasFaults}),
		key([solveKey], 'Solve for a timetable that keeps the rules', solveInstead, {hint: 'solve'}),
	],
};
