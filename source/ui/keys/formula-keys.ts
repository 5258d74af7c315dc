import {countAgain, leaveTrials, openRule, stepEncoding, stepRule} from '../actions/formula.js';
import {askForSolver, timeSolvers} from '../actions/solver-choice.js';
import {cancelSolving} from '../actions/solving.js';
import type {Session} from '../state/session.js';
import {chooseSolverKey, timeSolversKey} from '../views/formula/solving.js';
import {across, type KeyGroup, key, pair} from './binding.js';
import {at, listKeys} from './view-keys.js';

const hasTrials = ({formula}: Session): boolean => formula.trials !== undefined;

export const formulaKeys: KeyGroup = {
	title: 'Formula',
	view: 'Formula',
	active: at('formula'),
	bindings: [
		...listKeys('rule', stepRule),
		pair(across, "Show the literal or exact encoding's clauses", stepEncoding, {hint: 'encoding'}),
		key(['enter'], "Read the rule's clauses and what the variables mean", openRule, {hint: 'more'}),
		key([chooseSolverKey], 'Choose the method and the engine, and solve again', askForSolver, {hint: 'solver'}),
		key([timeSolversKey], 'Time each method and engine on this scenario', timeSolvers, {hint: 'time them'}),
		key(['esc'], 'Stop timing the methods; once stopped, close the times', leaveTrials, {
			hint: ({formula}) => (formula.trials?.isAtWork ? 'stop' : 'close'),
			when: hasTrials,
		}),
		key(['esc'], 'Cancel the search', cancelSolving, {
			hint: 'cancel',
			when: session => !hasTrials(session) && session.solver.work !== undefined,
		}),
		key(['r'], 'Count the formula again after a failure', countAgain, {
			hint: 'try again',
			when: ({formula, scenario}) => formula.of(scenario).failure !== undefined,
		}),
	],
};
