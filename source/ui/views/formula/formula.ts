import {estimateInWords, styles, wholeSize} from '../../../answers/formula-size.js';
import {clickable} from '../../text/clicks.js';
import {bad, choice, faint, gap, type Line, span, warn, wrap} from '../../text/line.js';
import {type Scroll, scrolled} from '../../text/scroll.js';
import {spinner} from '../../text/words.js';
import type {Setting} from '../setting.js';
import {detailLines} from './detail.js';
import {rowName, type Sheet, sheetOf} from './sheet.js';
import {solverLine, trialLines} from './solving.js';
import {tableOf} from './table.js';

/** The rows that the chosen rule's meaning and first clause keep, however many rules there are. */
const leastDetail = 7;

/** What the table's marks mean, while it has any. */
function noteLines({sizes, failure, conflict, blamed, rows}: Sheet, columns: number): Line[] {
	const isEstimated = sizes && styles.some(style => wholeSize(sizes[style]).estimated);
	const rules = rows
		.filter(row => blamed.has(row))
		.map(rowName)
		.join(', ');
	const title = conflict?.minimal ? 'In the conflict' : 'In the conflict (not proved minimal)';
	return [
		...(conflict ? wrap(`✗ ${title}: ${rules}.`, columns, bad) : []),
		...(isEstimated ? wrap(estimateInWords, columns, warn) : []),
		...(failure
			? wrap(`${sizes ? 'No clauses could be fetched' : 'The formula could not be counted'}. ${failure}`, columns, bad)
			: []),
	];
}

/** Each rule's size in both encodings, above the chosen rule's clauses or the times of the methods. */
export function formulaLines(setting: Setting, scroll: Scroll): Line[] {
	const {session, size, now, ascii} = setting;
	const sheet = sheetOf(session);
	const {trials} = session.formula;
	const counting = sheet.sizes || sheet.ended ? [] : [gap(2), spinner(0, now, ascii), span(' counting', faint)];
	const table = tableOf(sheet, size.columns - 3);
	const above = [[...solverLine(setting), ...counting], ...table.headings.map(line => [gap(2), ...line])];
	const notes = noteLines(sheet, size.columns);
	const times = trials && trialLines(setting, trials);

	// The whole formula keeps its row under the rules that scroll.
	const room = size.rows - above.length - 1 - notes.length;
	const [rules, chosen] = [sheet.rows.length - 1, sheet.rows.indexOf(sheet.chosen)];
	const rows = Math.min(rules, Math.max(1, room - (times?.length ?? leastDetail)));
	const choose = (k: number): void => session.set({formula: {...session.state.formula, row: sheet.rows[k]}});
	const draw = (k: number): Line => clickable(choice(table.rows[k], k === chosen, size.columns - 1), () => choose(k));
	const list = scrolled(rules, scroll('formula', Math.min(chosen, rules - 1), rows, rules), {...size, rows}, draw);
	return [...above, ...list, draw(rules), ...notes, ...(times ?? detailLines(sheet, {...size, rows: room - rows}))];
}
