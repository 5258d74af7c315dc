import {fleetSize} from '../../model/fleet.js';
import type {TradeOffSearch} from '../state/foreground-search.js';
import {fit, gap, type Size, type Spans, span} from '../text/spans.js';
import {accent, bold, faint, good, warn} from '../text/styles.js';
import {Canvas, dotsAcross, dotsDown} from './canvas.js';
import type {Point} from './points.js';

const labelWidth = 7;
const roundSteps = [1, 2, 5, 10, 20, 50, 100, 200];

/** The fewest columns between two numbers on the axis of trains. */
const tickRoom = 5;

type Axes = {
	readonly fewest: number;
	readonly most: number;
	readonly columnOf: (trains: number) => number;
	readonly pointAt: (trains: number, minutes: number) => Point;
	readonly minutesAt: (row: number) => number;
};

/** Minutes go by ratio: the smallest fleets take several times as long, and would flatten the rest. */
function axesOf({found: {points}, own, scenario}: TradeOffSearch, {columns, rows}: Size): Axes {
	const marked = own ? [...points, own] : points;
	const fleets = [fleetSize(scenario.trains), ...marked.map(({trains}) => trains)];
	const [fewest, most] = [Math.min(...fleets), Math.max(...fleets)];
	const bounds = points.map(({lowerBound}) => lowerBound).filter(bound => bound > 0);
	const times = [...marked.map(({journeyTime}) => journeyTime), ...bounds];
	const top = Math.max(...times);
	const ratio = Math.max(1.05, top / Math.min(...times));
	const columnOf = (trains: number): number =>
		1 + Math.round((most > fewest ? (trains - fewest) / (most - fewest) : 0.5) * (columns - 4));
	const rowOf = (minutes: number): number => (Math.log(top / minutes) / Math.log(ratio)) * (rows - 1);
	return {
		fewest,
		most,
		columnOf,
		pointAt: (trains, minutes) => ({x: columnOf(trains) * dotsAcross, y: (rowOf(minutes) + 0.5) * dotsDown}),
		minutesAt: row => top / ratio ** (row / (rows - 1)),
	};
}

function draw(canvas: Canvas, {found: {points}, own}: TradeOffSearch, {pointAt}: Axes, chosen: number): void {
	const bounds = points.filter(point => point.lowerBound > 0).map(point => pointAt(point.trains, point.lowerBound));
	const bests = points.map(point => pointAt(point.trains, point.journeyTime));
	for (const [k, bound] of bounds.entries()) canvas.line(bounds[k - 1] ?? bound, bound, faint);
	for (const [k, best] of bests.entries()) canvas.line(bests[k - 1] ?? best, best, {colour: 'good'});
	for (const bound of bounds) canvas.mark(bound, '▴', faint);
	for (const best of bests) canvas.mark(best, '●', good);
	if (own) canvas.mark(pointAt(own.trains, own.journeyTime), '○', warn);
	canvas.mark(bests[chosen], '◆', {...accent, inverse: true});
}

function trainsAxis({fewest, most, columnOf}: Axes, columns: number): Spans[] {
	const step = roundSteps.find(trains => ((columns - 4) * trains) / Math.max(1, most - fewest) >= tickRoom) ?? most;
	let [rule, numbers] = ['', ''];
	for (let trains = Math.ceil(fewest / step) * step; trains <= most; trains += step) {
		rule = `${rule.padEnd(columnOf(trains), '─')}┬`;
		numbers = `${numbers.padEnd(columnOf(trains))}${trains}`;
	}
	return [
		[gap(labelWidth), span(`┼${rule.padEnd(columns, '─')}`, faint)],
		[span(fit('trains', labelWidth, 'right'), bold), span(` ${numbers}`)],
	];
}

/** Journey time against fleet, in exactly `size.rows` rows. For a search that has a point. */
export function drawPlot(search: TradeOffSearch, chosen: number, size: Size, ascii: boolean): Spans[] {
	const area = {columns: size.columns - labelWidth - 2, rows: Math.max(2, size.rows - 3)};
	const axes = axesOf(search, area);
	const canvas = new Canvas(area.columns, area.rows, ascii);
	draw(canvas, search, axes, chosen);
	const fleet = fleetSize(search.scenario.trains);
	const rows = Array.from({length: area.rows}, (_, row): Spans => {
		const isLabelled = (area.rows - 1 - row) % 2 === 0;
		const cells = Array.from(
			{length: area.columns},
			(_, column) => canvas.at(column, row) ?? span(column === axes.columnOf(fleet) ? '┊' : ' ', faint),
		);
		const label = fit(isLabelled ? axes.minutesAt(row).toFixed(1) : '', labelWidth, 'right');
		return [span(label), span(isLabelled ? '┼' : '│', faint), ...cells];
	});
	const legend = [
		span(fit('min', labelWidth, 'right'), bold),
		...[span('  ●', good), span(' best found   ▴ lower bound   ', faint), span(`┊ your fleet, ${fleet}`, faint)],
		...(search.own ? [span('   ○', warn), span(' your timetable', faint)] : []),
	];
	return [legend, ...rows, ...trainsAxis(axes, area.columns)];
}
