import {listFaults, solveInstead, stepFault} from '../actions/browsing.js';
import {askForComparison} from '../actions/comparing.js';
import {
	applyOptimum,
	closeOptimization,
	openPoint,
	searchTradeOff,
	stepPoint,
	stopForeground,
} from '../actions/optimizing.js';
import {
	applyRepair,
	cancelSolving,
	improve,
	openVariant,
	pauseVariants,
	resumeVariants,
	solveAgain,
	stepRepair,
	stopImproving,
} from '../actions/solving.js';
import {betterOf} from '../state/improver.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {at, type Binding, furthest, type KeyGroup, key, listKeys, pair} from './binding.js';

const hasRepairs = (session: Session): boolean => at('infeasible')(session) && session.answer.repairs.length > 0;

const readingStep = 8;

const read = (session: Session, step: number): void =>
	session.set({reading: clamp(session.state.reading + step * readingStep, 0, session.hiddenRows)});

function hasMoreToLearn({answer: {outcome, ended, conflict, repairs}}: Session): boolean {
	if (outcome?.status !== 'infeasible') return outcome !== undefined || ended !== undefined;
	const complete = conflict?.minimal && repairs.length > 0 && repairs.every(({least}) => least);
	return ended === 'done' ? !complete : ended !== undefined;
}

export const outcomeKeys: KeyGroup = {
	title: 'While solving, and with no timetable',
	active: at('solving', 'infeasible', 'undecided', 'stopped'),
	bindings: [
		pair('down', 'Choose a repair', stepRepair, {hint: 'choose', when: hasRepairs}),
		key(['enter'], 'Apply the repair and open its timetable', applyRepair, {hint: 'apply', when: hasRepairs}),
		pair('pagesDown', 'Scroll a long explanation', read, {
			hint: session => (session.hiddenRows > 0 ? 'read' : undefined),
			short: 'pgdn',
			when: at('infeasible'),
		}),
		key(['n'], 'Open the near miss', session => session.set({nearMissOpen: true}), {
			hint: 'near miss',
			when: at('infeasible', 'undecided'),
		}),
		key(['esc'], 'Cancel the search', cancelSolving, {
			hint: 'cancel',
			when: session => session.solver.work !== undefined,
		}),
		key(['r'], 'Search again, for twice as long if time ran out', solveAgain, {
			hint: 'try again',
			when: hasMoreToLearn,
		}),
	],
};

function stepVariant({variants, scenario}: Session, steps: number): void {
	variants.choose(scenario, variants.chosenRow(scenario) + steps);
}

const isComparing = ({variants}: Session): boolean => variants.isAtWork;

export const variantKeys: KeyGroup = {
	title: 'Variants',
	view: 'Variants',
	active: at('variants'),
	bindings: [
		...listKeys('variant', stepVariant),
		pair('ends', 'First or last variant', furthest(stepVariant)),
		key(['enter'], 'Open its timetable or its explanation', openVariant, {hint: 'open'}),
		key(['esc'], 'Stop solving the variants', pauseVariants, {hint: 'stop', when: isComparing}),
		key(['r'], 'Solve the undecided variants again', resumeVariants, {
			hint: 'try again',
			when: session =>
				!isComparing(session) &&
				Boolean(session.variants.comparison?.rows.some(row => (row.outcome?.status ?? 'unknown') === 'unknown')),
		}),
	],
};

const hasEnded = ({foreground}: Session): boolean => foreground?.ended !== undefined;

const stopKey = key(['esc'], 'Stop, and keep the best so far', stopForeground, {
	hint: 'stop',
	when: session => !hasEnded(session),
});

const backKey = (close: (session: Session) => void): Binding =>
	key(['esc'], 'Once stopped: back to the scenario as it was', close, {hint: 'back', when: hasEnded});

export const optimizeKeys: KeyGroup = {
	title: 'Optimize',
	active: at('optimize'),
	modal: true,
	bindings: [
		key(['enter'], 'Apply the best value and open its timetable', applyOptimum, {
			hint: 'apply the best',
			when: session => Boolean(session.optimization?.best),
		}),
		stopKey,
		backKey(closeOptimization),
	],
};

const hasPoints = ({tradeOff}: Session): boolean => Boolean(tradeOff?.found.points.length);

export const tradeOffKeys: KeyGroup = {
	title: 'Journey time against fleet',
	active: at('trade-off'),
	modal: true,
	bindings: [
		pair('across', 'Fewer or more trains', stepPoint, {hint: 'point', when: hasPoints}),
		pair('ends', 'Fewest or most trains', furthest(stepPoint), {when: hasPoints}),
		key(['enter'], "Apply the point's fleet and open its timetable", openPoint, {hint: 'open', when: hasPoints}),
		key(['r'], 'Once stopped: search again', session => searchTradeOff(session, session.tradeOff?.scenario), {
			hint: 'search again',
			when: hasEnded,
		}),
		stopKey,
		backKey(session => session.set({plotting: false})),
	],
};

/** Messages name it. */
export const solveKey = 'S';

const hasFaults = (session: Session): boolean => session.shown !== undefined && !at('variants')(session);

export const auditKeys: KeyGroup = {
	title: 'An opened timetable that breaks rules',
	active: session => session.state.screen === 'explore' && session.faulty !== undefined && !session.foreground,
	bindings: [
		pair(['<', '>'], 'Previous or next fault, the worst first', stepFault, {hint: 'fault', when: hasFaults}),
		key(['n'], 'List the faults, and go to one', listFaults, {hint: 'list', when: hasFaults}),
		key([solveKey], 'Solve for a timetable that keeps the rules', solveInstead, {hint: 'solve'}),
	],
};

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
		key(['='], 'Compare with the earlier, opened or a saved timetable', askForComparison, {hint: 'compare'}),
	],
};
