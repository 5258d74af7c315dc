import {counted} from '../../common/words.js';
import {
	emptyDraft,
	emptyRow,
	isBlank,
	lineOf,
	type NetworkDraft,
	nameProblems,
	newLineScenario,
	rowMinutesProblem,
} from '../../editing/new-line.js';
import {minutesIn, pastedStations, type StationRow} from '../../editing/typed-values.js';
import {fileLimits} from '../../formats/text/file-limits.js';
import {limits} from '../../model/limits.js';
import type {Scenario} from '../../model/scenario.js';
import {newDocument} from '../state/document.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {tellProblems} from './disk.js';
import {open} from './opening.js';
import {onceSaved} from './saving.js';

// Typing a new network: first its stations, then the minutes between them, then its kind of track.

export const draftOf = ({state}: Session): NetworkDraft => state.draft ?? emptyDraft;

export const changeDraft = (session: Session, change: Partial<NetworkDraft>): void =>
	session.set({draft: {...draftOf(session), isTyping: false, ...change}});

/** The last station has no minutes to a next one. */
const lastRow = ({step, rows}: NetworkDraft): number => rows.length - (step === 'names' ? 1 : 2);

export function stepRow(session: Session, steps: number): void {
	const draft = draftOf(session);
	const cell = draft.step === 'names' ? 'name' : 'minutes';
	changeDraft(session, {chosen: clamp(draft.chosen + steps, 0, lastRow(draft)), cell});
}

export function retypeCell(session: Session, change: (typed: string) => string): void {
	const {rows, chosen, cell} = draftOf(session);
	changeDraft(session, {
		rows: rows.with(chosen, {...rows[chosen], [cell]: change(rows[chosen][cell])}),
		isTyping: true,
	});
}

export const isAtBlankRow = (session: Session): boolean => isBlank(draftOf(session).rows[draftOf(session).chosen]);

/** Opens a row for the next station, under the chosen one. */
export function addRow(session: Session): void {
	const {rows, chosen} = draftOf(session);
	const isOpen = chosen + 1 < rows.length && isBlank(rows[chosen + 1]);
	if (isAtBlankRow(session)) session.tell('The name is empty. Type one first.', 'warn');
	else
		changeDraft(session, {
			rows: isOpen ? rows : rows.toSpliced(chosen + 1, 0, emptyRow),
			chosen: chosen + 1,
			cell: 'name',
		});
}

export function deleteRow(session: Session): void {
	const {rows, chosen} = draftOf(session);
	changeDraft(session, {
		rows: rows.length > 1 ? rows.toSpliced(chosen, 1) : [emptyRow],
		chosen: Math.max(0, chosen - 1),
	});
}

export function typeIntoDraft(session: Session, text: string): void {
	const {cell, isTyping, rows, chosen} = draftOf(session);
	if (cell === 'minutes') retypeCell(session, typed => ((isTyping ? typed : '') + text).trimStart());
	else if (text === ',') addRow(session);
	else if (text !== ' ' || rows[chosen].name !== '') retypeCell(session, typed => typed + text);
}

/** Goes on to the minutes, or else to the first name that is wrong. */
export function finishNames(session: Session): void {
	const draft = draftOf(session);
	const rows = draft.rows.filter(row => !isBlank(row));
	const problems = nameProblems(draft.rows);
	const wrong = problems.findIndex(Boolean);
	if (wrong >= 0) {
		changeDraft(session, {chosen: wrong, cell: 'name'});
		session.tell(`Change or delete this name first. ${problems[wrong]}`, 'bad');
	} else if (rows.length < 2) {
		session.tell('A line needs at least two stations. Type a name, then press Enter.', 'bad');
	} else if (rows.length > limits.stations) {
		session.tell(
			`There are ${counted(rows.length, 'station')}, and the limit is ${counted(limits.stations, 'station')}.`,
			'bad',
		);
	} else {
		changeDraft(session, {step: 'minutes', rows, chosen: 0, cell: 'minutes'});
	}
}

/** Goes on to the kind of track, or else to the first minutes that are wrong. */
export function finishMinutes(session: Session): void {
	const {rows} = draftOf(session);
	const wrong = rows.slice(0, -1).findIndex(rowMinutesProblem);
	changeDraft(session, wrong < 0 ? {step: 'track'} : {chosen: wrong});
	if (wrong >= 0) session.tell(rowMinutesProblem(rows[wrong]) ?? '', 'bad');
}

export function acceptMinutes(session: Session): void {
	const draft = draftOf(session);
	const isWrong = rowMinutesProblem(draft.rows[draft.chosen]) !== undefined;
	if (isWrong || draft.chosen === lastRow(draft)) finishMinutes(session);
	else stepRow(session, 1);
}

export function stepBack(session: Session): void {
	const {step, rows} = draftOf(session);
	if (step === 'names') session.set({drafting: false});
	else if (step === 'track') changeDraft(session, {step: 'minutes'});
	else changeDraft(session, {step: 'names', rows: [...rows, emptyRow], chosen: rows.length, cell: 'name'});
}

/** The most stations, each with the longest name and as much again beside it. */
const longestPaste = limits.stations * 2 * fileLimits.nameLength;

const ignore = (session: Session, cause: string): void => session.tell(`Paste ignored: ${cause}.`, 'warn');

/** They go in under the chosen row, and a blank row after them is ready for more. */
function insertRows(session: Session, pasted: readonly StationRow[]): void {
	const {rows, chosen} = draftOf(session);
	const before = [...rows.slice(0, chosen + 1), ...pasted].filter(row => !isBlank(row));
	const after = rows.slice(chosen + 1).filter(row => !isBlank(row));
	changeDraft(session, {rows: [...before, emptyRow, ...after], chosen: before.length, cell: 'name'});
}

function pasteStations(session: Session, text: string): void {
	const {rows, notes} = pastedStations(text);
	if (rows.length === 0) {
		ignore(session, 'it has no names');
	} else if (rows.length > limits.stations) {
		ignore(session, `it has ${counted(rows.length, 'row')}, and the limit is ${counted(limits.stations, 'station')}`);
	} else if (/[,;\t\r\n]/.test(text)) {
		insertRows(session, rows);
		session.tell([`Pasted ${counted(rows.length, 'station')}.`, ...notes].join(' '));
	} else {
		retypeCell(session, typed => typed + rows[0].name);
	}
}

/** A column or a row of numbers, for the chosen segment and those after it. */
function pasteMinutes(session: Session, text: string): void {
	const {rows, chosen, step} = draftOf(session);
	const trimmed = text.trim();
	const cells = trimmed.split(/[\t\r\n]/.test(trimmed) ? /[\t\r\n]+/ : /[,; ] *(?=\d)/).map(cell => cell.trim());
	const room = rows.length - chosen - (step === 'names' ? 0 : 1);
	if (cells.some(cell => Number.isNaN(minutesIn(cell)))) ignore(session, 'only minutes go here');
	else if (cells.length > room)
		ignore(session, `it has ${cells.length} numbers for ${counted(room, 'segment')} from here on`);
	else changeDraft(session, {rows: rows.map((row, k) => ({...row, minutes: cells[k - chosen] ?? row.minutes}))});
}

export function pasteIntoDraft(session: Session, text: string): void {
	if (text.length > longestPaste) ignore(session, `it is longer than ${counted(longestPaste, 'character')}`);
	else if (draftOf(session).cell === 'name') pasteStations(session, text);
	else pasteMinutes(session, text);
}

const howToGoOn = 'Next: e edits values, N changes the network, 8 shows the map, w saves.';

/** Opens the drafted line as an unsaved scenario, and solves it. */
export function createLine(session: Session, singleTrack = draftOf(session).singleTrack): void | Promise<void> {
	changeDraft(session, {singleTrack});
	let scenario: Scenario;
	try {
		scenario = newLineScenario(lineOf(draftOf(session)));
	} catch (error) {
		return tellProblems(session, 'Not made', error);
	}
	return onceSaved(session, 'make the new one', () => {
		open(session, newDocument(scenario));
		session.set({screen: 'explore', draft: undefined, drafting: false, notice: {text: howToGoOn, tone: 'good'}});
	});
}
