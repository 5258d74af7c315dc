import {styles} from '../../answers/formula-size.js';
import type {FormulaPosition} from '../state/formula-position.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/scroll.js';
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

export function openRule(session: Session): void {
	const title = `Formula: ${rowName(sheetOf(session).chosen)}`;
	session.set({dialog: {kind: 'page', title, offset: 0, lines: ({columns}) => pageOf(sheetOf(session), columns - 1)}});
}

export function leaveTrials(session: Session): void {
	const {formula} = session;
	if (formula.trials?.isAtWork) formula.trials.stop();
	else formula.closeTrials();
	session.set({});
}

export function countAgain(session: Session): void {
	session.formula.retry(session.scenario);
	session.set({});
}
