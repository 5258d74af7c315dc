import {remember} from '../../../common/collections.js';
import {modelOf} from '../../../model/compile.js';
import {networkOf, type Place, trackAt} from '../../../model/network.js';
import {onSameRails, placesAround} from '../../../model/places.js';
import {type Train, writtenOut} from '../../../model/positions.js';
import type {Scenario} from '../../../model/scenario.js';
import {stationOrder} from '../../../model/station-order.js';
import {periodOf, windowsShown} from '../../../model/windows.js';
import {brokenDuring, isMissedDuring, missedDuring} from '../../../passengers/faults.js';
import {slotsShown, type Visit, visitsDuring} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import {placesOf} from '../../../timetable/to-positions.js';
import {
	bad,
	bold,
	faint,
	fit,
	fitSpans,
	type Span,
	type Spans,
	type Style,
	span,
	spansWidth,
	textOf,
} from '../../text/spans.js';
import {type Borders, leastRuled} from '../ruler.js';
import {type Scene, trainName, trainStyle} from '../scene.js';
import type {GridLayout, GridRow} from './layout.js';

/** The visible cells of a row: `count` of them from cell `offset`. */
type Cells = {readonly offset: number; readonly count: number; readonly borders: Borders};

const cursorStyle: Style = {bold: true, inverse: true};
/** One visit for each train in the cell. */
function visitsByCell({visits}: GridRow, {cellSlots}: GridLayout, {offset, count}: Cells): Visit[][] {
	const byCell = Array.from({length: count}, (): Visit[] => []);
	for (const visit of visitsDuring(visits, offset * cellSlots, (offset + count) * cellSlots - 1)) {
		const end = Math.min(count - 1, Math.floor(visit.last / cellSlots) - offset);
		for (let k = Math.max(0, Math.floor(visit.first / cellSlots) - offset); k <= end; k++) {
			if (!byCell[k].some(({train}) => train === visit.train)) byCell[k].push(visit);
		}
	}
	return byCell;
}

/** The train of these visits that the marked journey rides in these slots. */
function ridden({shown, state}: Scene, visits: readonly Visit[], first: number, last: number): number | undefined {
	return state.journey?.find(({train, leaves, arrives}) => {
		const places = trainsShown(shown)[train].places.slice(Math.max(first, leaves), Math.min(last, arrives) + 1);
		return visits.some(visit => visit.train === train && places.includes(visit.place));
	})?.train;
}

/** Down the rows, up them, or standing. */
function waySign(scenario: Scenario, place: Place): string {
	const track = trackAt(networkOf(scenario), place);
	const order = stationOrder(scenario);
	if (!track) return '▪';
	return order.indexOf(track.from) < order.indexOf(track.to) ? '▾' : '▴';
}

/** The line down the left of a cell, if it starts a period or a window. */
function borderSign(
	scenario: Scenario,
	{zoom, cellSlots}: GridLayout,
	borders: Borders,
	x: number,
): string | undefined {
	const isRuled = (slots = 0): boolean => zoom === 0 || slots / cellSlots >= leastRuled;
	if (borders.periods.has(x) && isRuled(periodOf(scenario))) return '┃';
	return borders.windows.has(x) && isRuled(windowsShown(scenario).length) ? '│' : undefined;
}

function occupied(scene: Scene, visits: readonly Visit[], rider: number | undefined, sign: string | undefined): Span {
	const {cursor, journey} = scene.state;
	const marked = visits.find(({train}) => train === (journey ? rider : cursor.train));
	const {name} = scene.shown.timetable.blocks[(marked ?? visits[0]).train];
	const own = trainStyle(scene.shown, marked ?? visits[0], marked !== undefined);
	const many = visits.length > 1 && rider === undefined;
	const count = visits.length > 9 ? '+' : String(visits.length);
	let style = many && !marked ? bold : own;
	if (journey) style = marked ? {...own, underline: false, inverse: true} : faint;
	if (!sign) return span(many ? (visits.length > 9 ? '9+' : `${count}×`) : name, style);
	if (marked !== undefined) return {text: '●', style: {...style, underline: false}};
	return {text: many ? count : sign, style};
}

function namesTogether(scene: Scene, visits: readonly Visit[], here: boolean): Spans {
	const names = visits
		.toSorted((a, b) => a.train - b.train)
		.flatMap(({train, first}, k) => [span(k > 0 ? '+' : '', faint), trainName(scene, train, first)]);
	return here ? [span(textOf(names), cursorStyle)] : names;
}

/** One row's cells: a train's name, or how many trains; zoomed out, a sign of the way it goes. */
export function cellSpans(scene: Scene, row: GridRow, layout: GridLayout, cells: Cells, cursorCell?: number): Span[] {
	const {scenario} = scene.shown;
	const {cellSlots, cellWidth, zoom} = layout;
	const empty = trackAt(networkOf(scenario), row.place) ? ' ' : '·';
	const ways = new Map(onSameRails(scenario, row.place).map(place => [place, waySign(scenario, place)]));
	const {promises} = modelOf(scenario);
	const period = periodOf(scenario) ?? Number.POSITIVE_INFINITY;
	const misses = missedDuring(
		scene.shown,
		row.place,
		cells.offset * cellSlots,
		(cells.offset + cells.count) * cellSlots - 1,
	);
	const judged =
		scene.shown.broken?.length && row.lane === 0 ? placesAround(scenario, row.place, scene.state.folded) : [];
	return visitsByCell(row, layout, cells).flatMap((visits, k): Span[] => {
		const first = (cells.offset + k) * cellSlots;
		const last = first + cellSlots - 1;
		const way = ways.get(visits[0]?.place);
		const border = borderSign(scenario, layout, cells.borders, k * cellWidth);
		const isMissed = misses.some(range => isMissedDuring(scenario, range, first, last));
		const isBroken = brokenDuring(scene.shown, judged, first, last).length > 0;
		let cell: Span = {text: zoom > 0 && border ? border : empty, style: faint};
		if (way) cell = occupied(scene, visits, ridden(scene, visits, first, last), zoom > 0 ? way : undefined);
		else if (isMissed) cell = {text: '✗', style: bad};
		if (isBroken && zoom > 0) cell = {text: '✗', style: bad};
		const here = cells.offset + k === cursorCell;
		const style = here ? cursorStyle : cell.style;
		if (zoom > 0) return [{text: cell.text, style}];
		let edge: Span = {text: border ?? ' ', style: faint};
		// A train can stand all through a missed window, so the window's start is marked beside it.
		const opens = misses.some(
			range =>
				range.first === first % period ||
				(first % promises.of(range).windows.length === 0 && isMissedDuring(scenario, range, first, last)),
		);
		if (isBroken || (way && isMissed && opens)) edge = {text: '✗', style: bad};
		// A row for both directions does not say which way a train goes.
		else if (way && ways.size > 1) edge = {text: way, style: {...cell.style, underline: false}};
		const together = visits.length > 1 && !scene.state.journey ? namesTogether(scene, visits, here) : undefined;
		if (together && spansWidth(together) < cellWidth) return [edge, ...fitSpans(together, cellWidth - 1)];
		const text = fit(cell.text, cellWidth - 1);
		if (here || !style.underline) return [edge, {text, style}];
		const name = text.trimEnd();
		return [edge, {text: name, style}, {text: text.slice(name.length), style: faint}];
	});
}

/** Each train's place in every slot shown. */
const trainsShown = remember((solution: Solution): readonly Train[] => {
	const positions = placesOf(solution);
	return (solution.timetable.repeats ? writtenOut(positions, slotsShown(solution.scenario)) : positions).trains;
});
