import {
	applyRepair,
	cancelSolving,
	openVariant,
	pauseVariants,
	resumeVariants,
	solveAgain,
	stepRepair,
} from '../actions/solving.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
import {hiddenRows} from '../views/conflict/explanation.js';
import {allTheWay, down, ends, type KeyGroup, key, pagesDown, pair} from './binding.js';
import {at, listKeys} from './view-keys.js';

const hasRepairs = (session: Session): boolean => at('infeasible')(session) && session.answer.repairs.length > 0;

const readingStep = 8;

/** The rows that the header and the footer take, without banners and with all of them. */
const [leastFrame, mostFrame] = [5, 11];

function hiddenUnder(session: Session, frame: number): number {
	const {columns, rows} = session.state.size;
	return hiddenRows({session, size: {columns, rows: rows - frame}, now: 0, ascii: false});
}

const read = (session: Session, step: number): void =>
	session.set({reading: clamp(session.state.reading + step * readingStep, 0, hiddenUnder(session, mostFrame))});

const isLong = (session: Session): boolean => hiddenUnder(session, leastFrame) > 0;

function hasMoreToLearn({answer: {outcome, ended, conflict, repairs}}: Session): boolean {
	if (outcome?.status !== 'infeasible') return outcome !== undefined || ended !== undefined;
	const complete = conflict?.minimal && repairs.length > 0 && repairs.every(({least}) => least);
	return ended === 'done' ? !complete : ended !== undefined;
}

export const outcomeKeys: KeyGroup = {
	title: 'While solving, and with no timetable',
	active: at('solving', 'infeasible', 'undecided', 'stopped'),
	bindings: [
		pair(down, 'Choose a repair', stepRepair, {hint: 'choose', when: hasRepairs}),
		key(['enter'], 'Apply the repair and open its timetable', applyRepair, {hint: 'apply', when: hasRepairs}),
		pair(pagesDown, 'Scroll a long explanation', read, {
			hint: session => (isLong(session) ? 'read' : undefined),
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
		pair(ends, 'First or last variant', (session, step) => stepVariant(session, step * allTheWay)),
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
