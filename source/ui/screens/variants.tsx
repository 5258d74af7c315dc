import {Box} from 'ink';
import type {ReactNode} from 'react';
import type {VariantRow} from '../../jobs/variants.js';
import {fleetSize} from '../../model/fleet.js';
import {trustInWords} from '../../model/outcome.js';
import {sameExtensions, variantInWords} from '../../model/variants.js';
import {capitalised} from '../../model/words.js';
import {Rows} from '../parts/rows.js';
import {type Column, Table} from '../parts/table.js';
import {accent, faint, fit, type Line, span, wrap} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {spinner} from '../text/words.js';
import {proseWidth, type Setting} from '../views/setting.js';
import {verdictWords} from './title.js';

const columns: readonly Column[] = [
	{title: '   Windows', width: 10},
	{title: 'Changes', width: 7},
	{title: 'Delay', width: 6},
	{title: 'Verdict', width: 12},
	{title: 'Time', width: 8},
	{title: 'Trains', width: 7},
	{title: 'Worst', width: 8},
];

function cells({session, now, ascii}: Setting, row: VariantRow, index: number): Line[] {
	const {extensions, outcome, inferredFrom, trainsInUse, worstJourney} = row;
	const {comparison, paused} = session.variants;
	const mark = index === session.state.variant ? '▸' : ' ';
	const open = sameExtensions(extensions, session.scenario.extensions) ? '●' : ' ';
	const waiting =
		index === comparison?.solving
			? [spinner(0, now, ascii), span(' solving', accent)]
			: [span(paused ? '  stopped' : '  waiting', faint)];
	const time = outcome && (inferredFrom ? 'inferred' : outcome.seconds > 0 ? secondsText(outcome.seconds) : 'known');
	const right = (text: string | undefined, column: number): Line => [
		span(fit(text ?? '', columns[column].width, 'right'), text === 'inferred' ? faint : undefined),
	];
	return [
		[span(`${mark}${open} `, accent), span(extensions.slidingWindows ? 'sliding' : 'fixed')],
		right(String(extensions.nbChange), 1),
		right(extensions.delayLimit === null ? 'off' : `${extensions.delayLimit}%`, 2),
		outcome ? [verdictWords[outcome.status]] : waiting,
		right(time, 4),
		right(trainsInUse === undefined ? '' : `${trainsInUse}/${fleetSize(session.scenario.trains)}`, 5),
		right(worstJourney === undefined ? '' : `${worstJourney} min`, 6),
	];
}

function note({extensions, outcome, inferredFrom}: VariantRow): string {
	const name = capitalised(variantInWords(extensions));
	if (!outcome) return `${name}: no answer yet.`;
	if (outcome.status === 'unknown') return `${name}: undecided. ${capitalised(outcome.reason).replace(/\.?$/, '.')}`;
	if (outcome.status === 'infeasible')
		return [`${name}: no timetable exists.`, outcome.reason, ...trustInWords(outcome)].join(' ');
	if (inferredFrom)
		return `${name}: the timetable found for ${variantInWords(inferredFrom)} passes the checker here too.`;
	return `${name}: a timetable exists.`;
}

export function Variants({setting}: {readonly setting: Setting}): ReactNode {
	const {session, size} = setting;
	const all = session.variants.comparison?.rows ?? [];
	const {variant} = session.state;
	// Under banners or a dialog, fewer than all twelve may fit.
	const visible = Math.max(1, Math.min(all.length, size.rows - 2));
	const top = Math.max(0, variant - visible + 1);
	const rows = all.map((row, k) => cells(setting, row, k)).slice(top, top + visible);
	const legend = `● open now · Trains: in use · Worst: journey · ${all.filter(row => row.outcome).length} of ${all.length} answered`;
	const below = [[span(` ${legend}`, faint)], [], ...(all[variant] ? wrap(note(all[variant]), proseWidth(size)) : [])];
	return (
		<Box flexDirection="column">
			<Table columns={columns} rows={rows} chosen={variant - top} />
			<Rows lines={below} size={{columns: size.columns, rows: size.rows - visible - 1}} />
		</Box>
	);
}
