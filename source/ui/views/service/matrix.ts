import {modelOf} from '../../../model/compile.js';
import type {PairService} from '../../../model/service.js';
import {counted} from '../../../model/words.js';
import {
	accent,
	bad,
	bold,
	faint,
	fit,
	fitRows,
	gap,
	type Line,
	lineWidth,
	plain,
	type Span,
	span,
	warn,
	widest,
} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {passengerOrder} from '../../timetable/line-order.js';
import {hasNoSlack, limitOf, measured, measures, pairAt, serviceBetween, summaryOf} from '../../timetable/pairs.js';
import {detailRows} from '../detail.js';
import {pairName} from '../missed.js';
import {flow, type Scene, stationName} from '../scene.js';

/** A figure of the chosen measure as it is shown: a time in minutes. */
const figure = ({state, times}: Scene, value: number): number =>
	state.measure === 'changes' ? value : times.minutes(value);

/** The columns of the longest figure, with the decimals that a slot of under a minute can give it. */
function figureWidth(scene: Scene): number {
	const most = figure(scene, summaryOf(scene.shown, scene.state.measure).most);
	return String(Math.floor(most) + (figure(scene, 1) % 1)).length;
}

function heading(scene: Scene): Line[] {
	const {shown, state, size} = scene;
	const {tight, missed, most} = summaryOf(shown, state.measure);
	const limit = `${figure(scene, limitOf(modelOf(shown.scenario).promises.usual, state.measure))}${state.measure === 'changes' ? '' : ' min'}`;
	const tabs = measures.map(measure =>
		span(measure === state.measure ? `[${measure}]` : ` ${measure} `, measure === state.measure ? accent : faint),
	);
	const legend: Line[] = [[span(`limit ${limit}`)]];
	legend.push([
		tight > 0
			? span(`! ${counted(tight, 'pair')} with no slack`, warn)
			: span(`the most is ${figure(scene, most)}`, bold),
	]);
	if (missed > 0) legend.push([span(`✗ ${missed} missed`, bad)]);
	const lines = flow([tabs, ...legend], size.columns, 1);
	return lineWidth(lines[0]) <= size.columns ? lines : [[gap(1), ...tabs], ...flow(legend, size.columns, 1)];
}

function cell(scene: Scene, pair: PairService | undefined, width: number): Span {
	const {shown, state} = scene;
	const {most} = summaryOf(shown, state.measure);
	const text = (value: string | number, mark: string): string => fit(`${value}${mark}`, width, 'right');
	if (!pair) return {text: text('·', ' '), style: faint};
	if (pair.missedWindows > 0) return {text: text('✗', ' '), style: bad};
	const value = measured(pair, state.measure);
	if (hasNoSlack(pair, state.measure)) return {text: text(figure(scene, value), '!'), style: warn};
	return {text: text(figure(scene, value), ' '), style: value === 0 ? faint : value === most ? bold : plain};
}

function detail(scene: Scene): Line[] {
	const {scenario} = scene.shown;
	const {from, to} = pairAt(scenario, scene.state);
	const pair = serviceBetween(scene.shown, from, to);
	if (!pair)
		return [[span(` ${stationName(scene, from)}`, bold), span(' · origins are rows, destinations are columns', faint)]];
	const {minutes} = scene.times;
	const {count} = pair.terms.windows;
	const slack = minutes(pair.terms.limit - pair.worstJourney);
	const phrases: Line[] = [[span(pairName(scenario, from, to), bold)]];
	if (pair.missedWindows > 0)
		phrases.push([span(`missed in ${pair.missedWindows} of ${counted(count, 'window')}`, bad)]);
	if (pair.missedWindows < count) {
		phrases.push(
			[
				span(`worst journey ${minutes(pair.worstJourney)} min, `),
				slack > 0 ? span(`${slack} to spare`) : span('no slack', warn),
			],
			[span(`longest wait ${minutes(pair.longestWait)} min`)],
			[span(pair.mostChanges > 0 ? `up to ${counted(pair.mostChanges, 'change')}` : 'direct')],
		);
	}
	return flow(phrases, scene.size.columns, detailRows);
}

export function matrixLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const order = passengerOrder(shown.scenario);
	const names = order.map(station => stationName(scene, station));
	const {from, to} = pairAt(shown.scenario, state);
	const digits = String(order.length).length;
	const nameWidth = Math.min(widest(names), 28, Math.floor(size.columns * 0.22));
	// Destinations go by name where all of them fit, and else by the number that each origin's row shows.
	const least = Math.max(digits, figureWidth(scene)) + 2;
	const byName = (widest(names) + 2) * order.length <= size.columns - nameWidth - 4 || widest(names) + 2 <= least;
	const width = byName ? Math.max(least, widest(names) + 2) : least;
	const labelWidth = nameWidth + 3 + (byName ? 0 : digits + 1);
	const visible = Math.max(1, Math.floor((size.columns - labelWidth - 1) / width));
	const left = scroll('destinations', order.indexOf(to), visible, order.length);
	const destinations = order.slice(left, left + visible);

	const titles = destinations.map((station, k) =>
		span(
			`${fit(byName ? names[left + k] : String(left + k + 1), width - 1, 'right')} `,
			station === to ? accent : bold,
		),
	);
	const corner = span(fit(labelWidth > 14 ? ' from ↓  to →' : '', labelWidth - 1), faint);
	const more = span(left + visible < order.length ? '▸' : '', accent);
	const head = [...heading(scene), [corner, span(left > 0 ? '◂' : ' ', accent), ...titles, more]];
	const rows = Math.min(order.length + 1, size.rows - head.length - detailRows);
	const top = scroll('origins', order.indexOf(from), rows, order.length);
	const body = scrolled(order.length, top, {columns: size.columns, rows}, row => {
		const here = order[row] === from;
		const number = span(byName ? '' : `${fit(String(row + 1), digits, 'right')} `, order[row] === to ? accent : faint);
		const cells = destinations.map(station => {
			const {text, style} = cell(scene, serviceBetween(shown, order[row], station), width);
			return {text, style: here && station === to ? {...style, bold: true, inverse: true} : style};
		});
		return [
			span(here ? '▸ ' : '  ', accent),
			number,
			span(`${fit(names[row], nameWidth)} `, here ? accent : plain),
			...cells,
		];
	});
	return [...head, ...body, ...fitRows(detail(scene), detailRows)];
}
