import {styles} from '../../answers/formula-size.js';
import {type EngineChoice, engineInWords, type SolverChoice, type Strategy} from '../../answers/settings.js';
import type {MenuItem} from '../state/dialog.js';
import {released, toggled, withShown} from '../state/document.js';
import type {Session} from '../state/session.js';
import type {FormulaPosition} from '../state/state.js';
import {clamp} from '../text/rows.js';
import {pageOf} from '../views/formula/detail.js';
import {rowName, sheetOf} from '../views/formula/sheet.js';

/** Finished times make way for the rule that the user moves to. */
function move(session: Session, change: Partial<FormulaPosition>): void {
	if (!session.formula.trials?.isAtWork) session.formula.closeTrials();
	session.set({formula: {...session.state.formula, ...change}});
}

export function stepRule(session: Session, steps: number): void {
	const {rows, chosen} = sheetOf(session);
	move(session, {row: rows[clamp(rows.indexOf(chosen) + steps, 0, rows.length - 1)]});
}

export const stepEncoding = (session: Session, step: number): void => move(session, {style: styles[step < 0 ? 0 : 1]});

export const openRule = (session: Session): void =>
	session.page(`Formula: ${rowName(sheetOf(session).chosen)}`, size => pageOf(sheetOf(session), size));

export function leaveTrials(session: Session): void {
	const {formula} = session;
	if (formula.trials?.isAtWork) formula.trials.stop();
	else formula.closeTrials();
	session.refresh();
}

export function countAgain(session: Session): void {
	session.formula.retry(session.scenario);
	session.refresh();
}

const methodNotes: Readonly<Record<Strategy, string>> = {
	auto: 'Bounds, line search and SAT side by side',
	exact: 'SAT alone, on the exact encoding',
	literal: "SAT alone, on the report's own encoding",
};

const engineNotes: Readonly<Record<Extract<EngineChoice, string>, string>> = {
	auto: 'CaDiCaL or MiniSat, by the size of the formula',
	cadical: 'CaDiCaL 3, which takes large formulas',
	minisat: 'MiniSat, for up to about 200,000 clauses',
};

const keysOf = <Key extends string>(notes: Readonly<Record<Key, string>>): Key[] => Object.keys(notes) as Key[];

/** From now on. The question on screen is solved afresh, and undo brings back the timetable that it had. */
function solveWith(session: Session, change: Partial<SolverChoice>): void {
	const {solver, scenario, state, answer} = session;
	solver.choose(change, scenario);
	session.variants.reset();
	session.formula.closeTrials();
	const text = `Solving with method ${solver.settings.method} and engine ${engineInWords(solver.settings.engine)}.`;
	const hadTimetable = answer.solution !== undefined || state.document?.opened?.held;
	const document =
		state.document && hadTimetable
			? {...released(toggled(withShown(state.document, answer), scenario, 'solving again')), solvesAgain: true}
			: state.document;
	session.set({document, notice: {text, tone: 'accent'}});
}

export function solverItems(session: Session): MenuItem[] {
	const {method, engine} = session.solver.settings;
	const given = session.host.settings.engine;
	const item = (label: string, inUse: boolean, note: string, change: Partial<SolverChoice>): MenuItem => ({
		label: inUse ? `${label} (in use)` : label,
		note,
		run: () => solveWith(session, change),
	});
	const engineItem = (one: EngineChoice, note: string): MenuItem =>
		item(`Engine: ${engineInWords(one)}`, one === engine, note, {engine: one});
	return [
		...keysOf(methodNotes).map(one => item(`Method: ${one}`, one === method, methodNotes[one], {method: one})),
		...keysOf(engineNotes).map(one => engineItem(one, engineNotes[one])),
		...(typeof given === 'object' ? [engineItem(given, 'The program that --engine names')] : []),
	];
}

export function askForSolver(session: Session): void {
	session.menu('Solve with', solverItems(session));
}

export function timeSolvers(session: Session): void {
	session.formula.startTrials(session.scenario, session.host.settings.engine);
	session.set({view: 'Formula'});
}
