import type {ReactNode} from 'react';
import {trustInWords} from '../../answers/outcome.js';
import {otherTogglesInWords, variantInWords} from '../../answers/variants.js';
import {capitalised} from '../../common/words.js';
import type {VariantRow} from '../../jobs/variants.js';
import {fleetSize} from '../../model/fleet.js';
import type {Extensions} from '../../model/scenario.js';
import {chooseOrEnter} from '../keys/keyboard.js';
import {Label, Prose} from '../parts/layout.js';
import {type Cell, type Column, figures, Table} from '../parts/tables.js';
import type {Session} from '../state/session.js';
import {fit, type Span, span} from '../text/spans.js';
import {accent, faint} from '../text/styles.js';
import {secondsText} from '../text/time.js';
import {spinner, verdictWords} from '../text/words.js';
import {proseWidth, type Setting} from '../views/scene.js';

const columns: readonly Column[] = [
	{title: '      Windows  Changes  Delay', width: 29},
	{title: 'Verdict', width: 12},
	figures('Time', 8),
	figures('Trains', 7),
	figures('Worst', 8),
];

/** A variant that differs from the open settings in one of the other toggles is named by that: "as 3, period 10". */
function settingsText({scenario, variants}: Session, variant: Extensions): string {
	const [other] = otherTogglesInWords(variant, scenario.extensions);
	const short = other?.replace(/^an? /, '').replace(/ of (\S+) minutes?$/, ' $1');
	if (short) return `as ${variants.rowOf(scenario.extensions) + 1}, ${short}`;
	const windows = fit(variant.slidingWindows ? 'sliding' : 'fixed', 7);
	const delay = variant.delayLimit === null ? 'off' : `${variant.delayLimit}%`;
	return windows + fit(String(variant.nbChange), 9, 'right') + fit(delay, 7, 'right');
}

/** Counted from 1; 0 if no row has these extensions. */
const rowNumber = ({variants}: Session, extensions: Extensions): number => 1 + variants.rowOf(extensions);

function timeText(session: Session, {outcome, inferredFrom}: VariantRow): string {
	if (inferredFrom)
		return rowNumber(session, inferredFrom) > 0 ? `from ${rowNumber(session, inferredFrom)}` : 'inferred';
	if (!outcome) return '';
	return outcome.seconds > 0 ? secondsText(outcome.seconds) : 'known';
}

function cells({session, now, ascii}: Setting, row: VariantRow, index: number): Cell[] {
	const {extensions, outcome, inferredFrom, trainsInUse, worstJourney} = row;
	const {scenario, variants} = session;
	const {comparison, paused} = variants;
	const mark = index === variants.chosenRow(scenario) ? '▸' : ' ';
	const open = index === variants.rowOf(scenario.extensions) ? '●' : ' ';
	const waiting =
		index === comparison?.solving
			? [spinner(0, now, ascii), span(' solving', accent)]
			: [span(paused ? '  stopped' : '  waiting', faint)];
	// Figures that are another row's are faint, like the note that says whose.
	const figure = (text: string): Span => span(text, inferredFrom ? faint : undefined);
	return [
		[
			span(`${mark}${open}`, accent),
			span(`${fit(String(index + 1), 3, 'right')} `, faint),
			span(settingsText(session, extensions)),
		],
		outcome ? [verdictWords[outcome.status]] : waiting,
		figure(timeText(session, row)),
		figure(trainsInUse === undefined ? '' : `${trainsInUse}/${fleetSize(scenario.trains)}`),
		figure(worstJourney === undefined ? '' : `${worstJourney} min`),
	];
}

function note(session: Session, {extensions, outcome, inferredFrom}: VariantRow): string {
	const name = capitalised(variantInWords(extensions, session.scenario.extensions));
	if (!outcome) return `${name}: no answer yet.`;
	if (outcome.status === 'unknown') return `${name}: undecided. ${capitalised(outcome.reason).replace(/\.?$/, '.')}`;
	if (outcome.status === 'infeasible')
		return [`${name}: no timetable exists.`, outcome.reason, ...trustInWords(outcome)].join(' ');
	if (!inferredFrom) return `${name}: a timetable exists.`;
	const number = rowNumber(session, inferredFrom);
	const whose = number > 0 ? `of row ${number}` : `found for ${variantInWords(inferredFrom, extensions)}`;
	return `${name}: the timetable ${whose} passes the checker here too. The figures are that timetable's, under these rules.`;
}

/** The rows that the note on the chosen variant keeps, however many variants there are. */
const leastNote = 2;

export function Variants(setting: Setting): ReactNode {
	const {session, size} = setting;
	const {scenario, variants} = session;
	const all = variants.comparison?.rows ?? [];
	const chosen = variants.chosenRow(scenario);
	const visible = Math.max(1, Math.min(all.length, size.rows - 2 - leastNote));
	const top = Math.max(0, chosen - visible + 1);
	const rows = all.map((row, k) => cells(setting, row, k)).slice(top, top + visible);
	const legend = `● open now · Trains: in use · Worst: journey · ${all.filter(row => row.outcome).length} of ${all.length} answered`;
	const choose = (row: number): void | Promise<void> =>
		chooseOrEnter(session, top + row === chosen, () => variants.choose(scenario, top + row));
	return (
		<>
			<Table columns={columns} rows={rows} chosen={chosen - top} onClick={choose} />
			<Label>{[span(` ${legend}`, faint)]}</Label>
			<Prose width={proseWidth(size)} marginTop={size.rows - visible > 2 * leastNote + 2 ? 1 : 0}>
				{all[chosen] && note(session, all[chosen])}
			</Prose>
		</>
	);
}
