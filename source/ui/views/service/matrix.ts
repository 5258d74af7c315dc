import type {Pair} from '../../../model/promises.js';
import {clickable} from '../../text/clicks.js';
import {
	accent,
	bad,
	bold,
	faint,
	fit,
	fitRows,
	gap,
	type Line,
	plain,
	type Span,
	span,
	warn,
	widest,
} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {passengerOrder} from '../../timetable/line-order.js';
import {hasNoSlack, readingOf} from '../../timetable/measures.js';
import {pairAt} from '../../timetable/pairs.js';
import {measuredColumns, type Summary, summaryOf} from '../../timetable/summaries.js';
import {detailRows} from '../detail.js';
import {type Scene, stationName} from '../scene.js';
import {headingLines, pairLines} from './captions.js';
import {shadeOf} from './heat.js';

/** The columns of the longest figure, with the decimals that a slot of under a minute can give it. */
function figureWidth({state: {measure}, times}: Scene, {values: {most}}: Summary): number {
	const countsSlots = measure === 'worst journey' || measure === 'longest wait';
	return String(Math.floor(most) + (countsSlots ? times.minutes(1) % 1 : 0)).length;
}

/** A figure and its shade; in a single column, the shade alone. A shade ranks a pair among all, so it waits for all. */
function cell({shown, state}: Scene, summary: Summary, pair: Pair, width: number): Span {
	if (!measuredColumns(shown, state.measure).has(pair.to)) return gap(width);
	const reading = readingOf(shown, state.measure, pair);
	const sign = (text: string): string => (width > 1 ? fit(`${text} `, width, 'right') : text);
	if (!reading) return {text: sign('·'), style: faint};
	if (reading.missed) return {text: sign('✗'), style: bad};
	const shade = summary.share < 1 ? gap(1) : shadeOf(reading.value, summary.values);
	if (width === 1) return shade;
	const {text, style} = hasNoSlack(reading) ? span('!', warn) : shade;
	return {text: fit(`${reading.value}${text}`, width, 'right'), style};
}

/** Over columns too narrow for a number each, every fifth has its number, ending above it. */
function sparseTitles(first: number, count: number): Line {
	let text = '';
	for (let number = first + 1; number <= first + count; number++) {
		const room = number - first - text.length;
		if (number % 5 === 0 && room >= String(number).length) text += String(number).padStart(room);
	}
	return [span(fit(text, count), bold)];
}

export function matrixLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const order = passengerOrder(shown.scenario);
	const names = order.map(station => stationName(scene, station));
	const {from, to} = pairAt(shown.scenario, state);
	const columns = measuredColumns(shown, state.measure);
	// The cursor's column is never left blank.
	columns.at(to);
	const summary = summaryOf(shown, state.measure);
	const digits = String(order.length).length;
	const nameWidth = Math.min(widest(names), 28, Math.floor(state.size.columns * 0.22));
	// Destinations go by name where all of them fit, and else by the number that each origin's row shows.
	const least = state.shadesOnly ? 1 : Math.max(digits, figureWidth(scene, summary)) + 2;
	const namesFit = (widest(names) + 2) * order.length <= size.columns - nameWidth - 4 || widest(names) + 2 <= least;
	const byName = namesFit && !state.shadesOnly;
	const width = byName ? Math.max(least, widest(names) + 2) : least;
	const labelWidth = nameWidth + 3 + (byName ? 0 : digits + 1);
	const visible = Math.max(1, Math.floor((size.columns - labelWidth - 1) / width));
	const left = scroll('destinations', order.indexOf(to), visible, order.length);
	const destinations = order.slice(left, left + visible);
	columns.wanted = destinations;

	const title = (station: number, k: number): Span =>
		span(
			`${fit(byName ? names[left + k] : String(left + k + 1), width - 1, 'right')} `,
			station === to ? accent : bold,
		);
	const titles = state.shadesOnly ? sparseTitles(left, destinations.length) : destinations.map(title);
	const corner = span(fit(labelWidth > 14 ? ' from ↓  to →' : '', labelWidth - 1), faint);
	const more = span(left + visible < order.length ? '▸' : '', accent);
	const head = [...headingLines(scene, summary), [corner, span(left > 0 ? '◂' : ' ', accent), ...titles, more]];
	const rows = Math.min(order.length + 1, size.rows - head.length - detailRows);
	const top = scroll('origins', order.indexOf(from), rows, order.length);
	const body = scrolled(order.length, top, {columns: size.columns, rows}, row => {
		const here = order[row] === from;
		const number = span(byName ? '' : `${fit(String(row + 1), digits, 'right')} `, order[row] === to ? accent : faint);
		const cells = destinations.map(station => {
			const {text, style} = cell(scene, summary, {from: order[row], to: station}, width);
			if (!here || station !== to) return {text, style};
			// A shade in reverse video would pass for another shade.
			return {text: state.shadesOnly ? '●' : text, style: {...style, bold: true, inverse: true}};
		});
		const label = [
			span(here ? '▸ ' : '  ', accent),
			number,
			span(`${fit(names[row], nameWidth)} `, here ? accent : plain),
		];
		const place = order[row];
		return [
			...clickable(label, () => scene.moveTo({place})),
			...clickable(cells, column => scene.moveTo({place}, {destination: destinations[Math.floor(column / width)]})),
		];
	});
	return [...head, ...body, ...fitRows(pairLines(scene), detailRows)];
}
