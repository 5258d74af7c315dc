import type {Repair} from '../../model/outcome.js';
import {capitalised, counted} from '../../model/words.js';
import type {Answer} from '../state/answers.js';
import {
	bad,
	choice,
	divider,
	faint,
	fit,
	gap,
	good,
	type Line,
	type Size,
	span,
	textOf,
	warn,
	widest,
	wrap,
} from '../text/line.js';
import {clamp, type Scroll, scrolled} from '../text/scroll.js';
import {busyLine, proseWidth, type Setting} from './setting.js';

export const chosenRepair = ({repairs}: Answer, lever?: string): number =>
	Math.max(
		0,
		repairs.findIndex(repair => repair.lever === lever),
	);

export function argumentLines({conflict, outcome}: Answer, size: Size): Line[] {
	const text = conflict?.text ?? [outcome?.status === 'infeasible' ? outcome.reason : ''];
	return text.flatMap((paragraph, k) => [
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

/** Why no timetable exists, above the changes that would let one. */
export function explanationLines(setting: Setting, scroll: Scroll): Line[] {
	const {session, size} = setting;
	const {answer, state} = session;
	const verdict = [span(' No timetable exists.', bad)];
	const conflict = conflictStatus(answer, session.solver.work !== undefined);
	const head = size.columns >= 78 ? [[...verdict, gap(2), ...conflict]] : [verdict, [gap(1), ...conflict]];
	const argument = argumentLines(answer, size);

	const chosen = chosenRepair(answer, state.lever);
	const width = Math.min(widest(answer.repairs.map(({summary}) => summary)), proseWidth(size) - leastWidth - 5);
	const blocks = answer.repairs.map((repair, k) => repairRows(repair, k === chosen, width));
	const [repairs, status] = [blocks.flat(), repairStatus(setting)];

	const room = size.rows - head.length - 1 - status.length;
	const repairRoom = Math.min(repairs.length, Math.max(Math.floor(room / 3), room - argument.length));
	const spaced = room - repairRoom - argument.length >= 3 ? [[]] : [];
	const rows = Math.min(argument.length, room - repairRoom);
	const reading = clamp(state.reading, 0, argument.length - rows);
	const top = scroll('repairs', blocks.slice(0, chosen + 1).flat().length - 1, repairRoom, repairs.length);
	const unread = argument.length - rows - reading;
	return [
		...spaced,
		...head,
		...spaced,
		...scrolled(argument.length, reading, {columns: size.columns, rows}, k => argument[k]),
		...spaced,
		divider(
			'Changes that work',
			size.columns,
			unread > 0
				? `${counted(unread, 'more line')} above`
				: answer.repairs.length > 0
					? 'each has a checked timetable'
					: '',
		),
		...scrolled(repairs.length, top, {columns: size.columns, rows: repairRoom}, k => repairs[k]),
		...status,
	];
}
