import {counted} from '../../../common/words.js';
import {pastedStations, type StationRow} from '../../../editing/pasted-stations.js';
import {minutesIn} from '../../../editing/typed-values.js';
import {fileLimits} from '../../../formats/text/file-limits.js';
import {limits} from '../../../model/limits.js';
import {emptyRow, isBlank} from '../../state/line-draft.js';
import type {Session} from '../../state/session.js';
import {changeDraft, draftOf, retypeCell} from './drafting.js';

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
