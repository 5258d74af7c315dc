import {capitalised} from '../../../common/words.js';
import {renameStation} from '../../../editing/labels.js';
import {type NetworkEdit, namesIn} from '../../../editing/network-edit.js';
import {InputError} from '../../../formats/text/input-error.js';
import {type Rename, renamedBy, withStationNames} from '../../../model/renaming.js';
import type {Scenario} from '../../../model/scenario.js';
import type {Solution} from '../../../timetable/timetable.js';
import {moveTo} from '../../state/cursor.js';
import {type Document, edited, released} from '../../state/document.js';
import type {Session} from '../../state/session.js';
import {tellProblems} from '../disk.js';

/** It is given the scenario only once the prompts are answered: a reload may have changed that meanwhile. */
export type Editing = (scenario: Scenario) => NetworkEdit;

/** Why an edit would be refused, for a prompt to show. */
export function refusalOf(session: Session, editing: Editing): string | undefined {
	try {
		editing(session.scenario);
		return undefined;
	} catch (error) {
		if (error instanceof InputError) return capitalised(error.problems[0].message);
		throw error;
	}
}

/** Makes one step of the history, and says what it did. */
function apply(session: Session, editing: Editing, record: (document: Document, edit: NetworkEdit) => Document): void {
	const {document} = session.state;
	if (!document) return;
	let edit: NetworkEdit;
	try {
		edit = editing(document.scenario);
	} catch (error) {
		tellProblems(session, 'Not changed', error);
		return;
	}
	if (JSON.stringify(edit.scenario) === JSON.stringify(document.scenario)) return;
	const after = record(document, edit);
	const aside = document.opened?.held && !after.opened?.held ? ['The opened timetable is put aside.'] : [];
	const text = [`${capitalised(edit.summary)}.`, ...edit.notes, ...aside, 'u undoes it.'].join(' ');
	session.set({document: after, notice: {text, tone: edit.notes.length > 0 ? 'warn' : 'accent'}});
}

/** For stations, segments or trains that come or go. No opened timetable fits after that, so the solver takes over. */
export function changeLayout(session: Session, editing: Editing): void {
	const known = new Set(namesIn(session.scenario));
	apply(session, editing, (document, {scenario, summary}) => released(edited(document, scenario, summary)));
	const added = namesIn(session.scenario).findIndex(name => !known.has(name));
	if (added >= 0) moveTo(session, {place: added});
}

/** For new rules on the same layout. An opened timetable stays, to be judged by them. */
export const changeRules = (session: Session, editing: Editing): void =>
	apply(session, editing, (document, {scenario, summary}) => edited(document, scenario, summary));

/** The timetable on screen stays, as it has only other words around it. */
function relabelled(session: Session, document: Document, {scenario, summary}: NetworkEdit): Document {
	const {solution, source = 'as before'} = session.answer;
	if (solution) session.solver.adopt({scenario, timetable: solution.timetable}, source);
	return edited(document, scenario, summary);
}

export const changeLabel = (session: Session, editing: Editing): void =>
	apply(session, editing, (document, edit) => relabelled(session, document, edit));

export function rename(session: Session, names: Rename): void {
	const record = (document: Document, edit: NetworkEdit): Document => {
		const {opened, chosen, renames = []} = document;
		const renamed = <Made extends Solution>(made: Made): Made => ({
			...made,
			scenario: withStationNames(made.scenario, renamedBy([names])),
		});
		return {
			...relabelled(session, document, edit),
			renames: [...renames, names],
			opened: opened && renamed(opened),
			chosen: chosen.map(renamed),
		};
	};
	apply(session, scenario => renameStation(scenario, names), record);
}
