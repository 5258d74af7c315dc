import {type Repair, trustInWords} from '../../../answers/outcome.js';
import {capitalised, counted} from '../../../common/words.js';
import {usualTimesInWords} from '../../../model/scenario.js';
import type {Answer} from '../../state/answers.js';
import {clickable} from '../../text/clicks.js';
import {
	bad,
	choice,
	divider,
	faint,
	fit,
	gap,
	good,
	type Line,
	span,
	textOf,
	warn,
	widest,
	wrap,
} from '../../text/line.js';
import {clamp, type Scroll, scrolled} from '../../text/scroll.js';
import {busyLine, proseWidth, type Setting} from '../setting.js';
import {conflictDrawing} from './drawing.js';

export const chosenRepair = ({repairs}: Answer, lever?: string): number =>
	Math.max(
		0,
		repairs.findIndex(repair => repair.lever === lever),
	);

function argumentLines({session, size}: Setting): Line[] {
	const {conflict, outcome, trustedEngine = outcome?.trustedEngine} = session.answer;
	const text = conflict?.text ?? [outcome?.status === 'infeasible' ? outcome.reason : ''];
	return [...text, ...trustInWords({trustedEngine}), ...usualTimesInWords(session.scenario)].flatMap((paragraph, k) => [
		...(k > 0 && !paragraph.startsWith('• ') ? [[]] : []),
		...wrap(paragraph, proseWidth(size) - 1),
	]);
}

function conflictStatus({conflict}: Answer, working: boolean): Line {
	if (!conflict) return [span(working ? 'looking for the conflict' : '', faint)];
	const size = `${counted(conflict.demands.length, 'demand')}, ${counted(conflict.rules.length, 'rule')}`;
	if (conflict.minimal) return [span('minimal conflict', good), span(`: ${size}`, faint)];
	return [span(working ? 'shrinking, not minimal yet' : 'not proved minimal', warn), span(`: ${size}`, faint)];
}

const leastWidth = 17;

/** A summary is never cut: a long one takes more rows. */
function repairRows({summary, least}: Repair, chosen: boolean, width: number): Line[] {
	const proof = least ? span('✓ proved least', {colour: 'good'}) : span('not proved least', faint);
	return wrap(capitalised(summary), width + 2).map((line, k) => {
		const row = choice(
			[span(`${fit(textOf(line).slice(1), width)}  `), k === 0 ? proof : gap(0)],
			chosen,
			width + leastWidth + 4,
		);
		return k > 0 && chosen ? [gap(1), ...row.slice(1)] : row;
	});
}

function repairStatus(setting: Setting): Line[] {
	const {answer, solver} = setting.session;
	const more = answer.repairs.length > 0;
	if (solver.work)
		return [busyLine(setting, solver.work.began, span(`Looking for ${more ? 'more ' : ''}repairs`, faint))];
	if (answer.ended === 'failed')
		return wrap(`The search for repairs failed. ${answer.failure}`, setting.size.columns, {colour: 'bad'});
	if (answer.ended === 'cancelled') return [[span('  The search for repairs was cancelled.', faint)]];
	return more ? [] : [[span('  No repair was found in the time allowed.', faint)]];
}

type Arrangement = Record<'head' | 'argument' | 'drawing' | 'repairs' | 'status', Line[]> &
	Record<'repairRoom' | 'spare' | 'chosenFirst' | 'chosenLast', number>;

/** With fewer rows, as under a dialog, the drawing would crowd out the words. */
const leastRoomToDraw = 11;

/** Shares the rows out: the repairs get a third at least, the drawing what it needs, and the argument scrolls in the rest. */
function arrange(setting: Setting): Arrangement {
	const {session, size} = setting;
	const {answer, state} = session;
	const verdict = [span(' No timetable exists.', bad)];
	const conflict = conflictStatus(answer, session.solver.work !== undefined);
	const head = size.columns >= 78 ? [[...verdict, gap(2), ...conflict]] : [verdict, [gap(1), ...conflict]];
	const argument = argumentLines(setting);
	const chosen = chosenRepair(answer, state.lever);
	const width = Math.min(widest(answer.repairs.map(({summary}) => summary)), proseWidth(size) - leastWidth - 5);
	const blocks = answer.repairs.map((repair, k) =>
		repairRows(repair, k === chosen, width).map(row => clickable(row, () => session.set({lever: repair.lever}))),
	);
	const [repairs, status] = [blocks.flat(), repairStatus(setting)];
	const room = size.rows - head.length - 1 - status.length;
	const third = Math.floor(room / 3);
	const places = room >= leastRoomToDraw ? (answer.conflict?.places ?? []) : [];
	const drawingRoom = Math.max(third, room - Math.min(third, repairs.length) - argument.length);
	const drawing = conflictDrawing(answer.scenario, places, {columns: size.columns, rows: drawingRoom});
	const left = room - drawing.length - argument.length;
	const repairRoom = Math.min(repairs.length, Math.max(third, left));
	const [chosenFirst, afterChosen] = [chosen, chosen + 1].map(count => blocks.slice(0, count).flat().length);
	return {
		head,
		argument,
		drawing,
		repairs,
		status,
		repairRoom,
		spare: left - repairRoom,
		chosenFirst,
		chosenLast: afterChosen - 1,
	};
}

/** The rows of the argument that do not fit. */
export const hiddenRows = (setting: Setting): number => Math.max(0, -arrange(setting).spare);

/** Why no timetable exists and where, above the changes that would let one. */
export function explanationLines(setting: Setting, scroll: Scroll): Line[] {
	const {columns} = setting.size;
	const {head, argument, drawing, repairs, status, repairRoom, spare, chosenFirst, chosenLast} = arrange(setting);
	const hidden = Math.max(0, -spare);
	const reading = clamp(setting.session.state.reading, 0, hidden);
	const spaced = spare >= (drawing.length > 0 ? 4 : 3) ? [[]] : [];
	const promise = repairs.length > 0 ? 'each has a checked timetable' : '';
	const top = Math.min(chosenFirst, scroll('repairs', chosenLast, repairRoom, repairs.length));
	return [
		...spaced,
		...head,
		...spaced,
		...scrolled(argument.length, reading, {columns, rows: argument.length - hidden}, k => argument[k]),
		...(drawing.length > 0 ? [...spaced, ...drawing] : []),
		...spaced,
		divider(
			'Changes that work',
			columns,
			hidden > reading ? `${counted(hidden - reading, 'more line')} to read` : promise,
		),
		...scrolled(repairs.length, top, {columns, rows: repairRoom}, k => repairs[k]),
		...status,
	];
}
