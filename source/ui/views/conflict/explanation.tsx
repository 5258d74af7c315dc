import {Box} from 'ink';
import type {ReactNode} from 'react';
import {type Repair, trustInWords} from '../../../answers/outcome.js';
import {capitalised, counted} from '../../../common/words.js';
import {usualTimesInWords} from '../../../model/scenario.js';
import {Heading, Label, Picture, Prose, Rows, Scroller} from '../../parts/layout.js';
import type {Answer} from '../../state/answers.js';
import {chosenRepair} from '../../state/cursor.js';
import {choice, rowsTaken, scrolled, wrap} from '../../text/rows.js';
import {clickable, fit, gap, type Size, type Spans, span, textOf, widest} from '../../text/spans.js';
import {bad, faint, good, warn} from '../../text/styles.js';
import {busy, proseWidth, type Setting, scrolling} from '../scene.js';
import {conflictDrawing} from './strip.js';

function conflictStatus({conflict}: Answer, working: boolean): Spans {
	if (!conflict) return [span(working ? 'looking for the conflict' : '', faint)];
	const size = `${counted(conflict.demands.length, 'demand')}, ${counted(conflict.rules.length, 'rule')}`;
	if (conflict.minimal) return [span('minimal conflict', good), span(`: ${size}`, faint)];
	return [span(working ? 'shrinking, not minimal yet' : 'not proved minimal', warn), span(`: ${size}`, faint)];
}

const leastWidth = 17;

/** A summary is never cut: a long one takes more rows. */
function repairRows({summary, least}: Repair, chosen: boolean, width: number): Spans[] {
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

/** With fewer rows, as under a dialog, the drawing would crowd out the words. */
const leastRoomToDraw = 11;

function repairStatus(setting: Setting): ReactNode {
	const {answer, solver} = setting.session;
	const more = answer.repairs.length > 0;
	if (solver.work) return busy(setting, solver.work.began, span(`Looking for ${more ? 'more ' : ''}repairs`, faint));
	if (answer.ended === 'failed')
		return <Prose style={{colour: 'bad'}}>{`The search for repairs failed. ${answer.failure}`}</Prose>;
	const none = more ? undefined : 'No repair was found in the time allowed.';
	return (
		<Prose style={faint} marginLeft={1}>
			{answer.ended === 'cancelled' ? 'The search for repairs was cancelled.' : none}
		</Prose>
	);
}

/**
 * Why no timetable exists and where, above the changes that would let one. The repairs get a third of the rows at least,
 * the drawing what it needs, and the argument scrolls in the rest.
 */
export function Infeasible(setting: Setting): ReactNode {
	const {session, size, scroll} = setting;
	const {answer, state} = session;
	const {conflict, outcome, trustedEngine = outcome?.trustedEngine} = answer;
	const reasons = conflict?.text ?? [outcome?.status === 'infeasible' ? outcome.reason : ''];
	const argument = [...reasons, ...trustInWords({trustedEngine}), ...usualTimesInWords(session.scenario)];
	const chosen = chosenRepair(answer, state.lever);
	const width = Math.min(widest(answer.repairs.map(({summary}) => summary)), proseWidth(size) - leastWidth - 5);
	const blocks = answer.repairs.map((repair, k) =>
		repairRows(repair, k === chosen, width).map(row => clickable(row, () => session.set({lever: repair.lever}))),
	);
	const repairs = blocks.flat();
	const [chosenFirst, afterChosen] = [chosen, chosen + 1].map(count => blocks.slice(0, count).flat().length);
	const drawRepairs = (area: Size): Spans[] =>
		scrolled(
			repairs.length,
			Math.min(chosenFirst, scroll('repairs', afterChosen - 1, area.rows, repairs.length)),
			area,
			k => repairs[k],
		);

	const room = size.rows - (session.solver.work ? 3 : 2);
	const third = Math.floor(room / 3);
	const breaks = argument.slice(1).filter(text => !text.startsWith('• ')).length;
	const left = room - rowsTaken(argument, proseWidth(size) - 1) - breaks;
	const places = room >= leastRoomToDraw ? (conflict?.places ?? []) : [];
	const drawing = conflictDrawing(answer.scenario, places, {
		...size,
		rows: Math.max(third, left - Math.min(third, repairs.length)),
	});
	const repairRoom = Math.min(repairs.length, Math.max(third, left - drawing.length));
	const air = Number(left - drawing.length - repairRoom >= (drawing.length > 0 ? 4 : 3));
	const unread = session.hiddenRows - state.reading;
	const promise = repairs.length > 0 ? 'each has a checked timetable' : '';
	return (
		<>
			<Box flexWrap="wrap" flexShrink={0} marginY={air} marginLeft={1} columnGap={2}>
				<Label>{[span('No timetable exists.', bad)]}</Label>
				<Label flexShrink={1}>{conflictStatus(answer, session.solver.work !== undefined)}</Label>
			</Box>
			<Scroller {...scrolling(session)} offset={state.reading} marginBottom={air}>
				<Prose spaced width={proseWidth(size) - 1}>
					{argument}
				</Prose>
			</Scroller>
			{drawing.length > 0 && <Rows marginBottom={air}>{drawing}</Rows>}
			<Heading title="Changes that work" note={unread > 0 ? `${counted(unread, 'more line')} to read` : promise} />
			<Picture height={repairRoom} draw={drawRepairs} />
			{repairStatus(setting)}
		</>
	);
}
