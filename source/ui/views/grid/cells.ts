import {networkOf, type Place, trackAt} from '../../../model/network.js';
import {
	bad,
	bold,
	faint,
	fit,
	fitLine,
	type Line,
	lineWidth,
	type Span,
	type Style,
	span,
	textOf,
} from '../../text/line.js';
import {windowsShown} from '../../timetable/horizon.js';
import {stationOrder} from '../../timetable/line-order.js';
import {visitsDuring, workingsOf} from '../../timetable/workings.js';
import {missedDuring} from '../missed.js';
import {type Scene, trainName, trainStyle} from '../scene.js';
import type {GridLayout} from './layout.js';

/** The visible cells of a row: `count` of them from cell `offset`. */
export type Cells = {readonly offset: number; readonly count: number; readonly borders: ReadonlySet<number>};

/** Cells. Borders closer together than this would hide the trains, and are left to the ruler. */
const leastRuledWindow = 8;

const cursorStyle: Style = {bold: true, inverse: true};
const crowded: Style = {...bold, underline: true};

function trainsByCell({shown}: Scene, place: Place, {cellSlots}: GridLayout, {offset, count}: Cells): number[][] {
	const trains = Array.from({length: count}, (): number[] => []);
	const visits = workingsOf(shown).byPlace[place];
	for (const {train, first, last} of visitsDuring(visits, offset * cellSlots, (offset + count) * cellSlots - 1)) {
		const end = Math.min(count - 1, Math.floor(last / cellSlots) - offset);
		for (let k = Math.max(0, Math.floor(first / cellSlots) - offset); k <= end; k++) {
			if (!trains[k].includes(train)) trains[k].push(train);
		}
	}
	return trains;
}

/** The train that the marked journey rides in this place and these slots. */
function ridden({shown, state}: Scene, place: Place, first: number, last: number): number | undefined {
	return state.journey?.find(({train, leaves, arrives}) =>
		shown.timetable.trains[train].places.slice(Math.max(first, leaves), Math.min(last, arrives) + 1).includes(place),
	)?.train;
}

function occupied(scene: Scene, trains: readonly number[], rider: number | undefined, sign: string | undefined): Span {
	const {cursor, journey} = scene.state;
	const marked = journey ? rider : trains.find(train => train === cursor.train);
	const {name} = scene.shown.timetable.trains[marked ?? trains[0]];
	const many = trains.length > 1 && rider === undefined;
	const count = trains.length > 9 ? '+' : String(trains.length);
	let style = many ? bold : trainStyle(trains[0]);
	if (marked !== undefined) style = many ? {...crowded, colour: marked} : trainStyle(marked, true);
	if (journey) style = rider === undefined ? faint : {colour: rider, bold: true, inverse: true};
	if (!sign) return span(many ? (trains.length > 9 ? '9+' : `${count}×`) : name, style);
	if (marked !== undefined) return {text: '●', style: {...style, underline: false}};
	return {text: many ? count : sign, style};
}

function namesTogether(scene: Scene, trains: readonly number[], here: boolean): Line {
	const names = trains
		.toSorted((a, b) => a - b)
		.flatMap((train, k) => [span(k > 0 ? '+' : '', faint), trainName(scene, train)]);
	return here ? [span(textOf(names), cursorStyle)] : names;
}

/** One place's cells: a train's name, or how many trains; zoomed out, a sign of the way it goes. */
export function cellSpans(scene: Scene, place: Place, layout: GridLayout, cells: Cells, cursorCell?: number): Span[] {
	const {scenario} = scene.shown;
	const {cellSlots, cellWidth, zoom} = layout;
	const track = trackAt(networkOf(scenario), place);
	const order = stationOrder(scenario);
	const way = track && (order.indexOf(track.from) < order.indexOf(track.to) ? '▾' : '▴');
	const sign = zoom > 0 ? (way ?? '▪') : undefined;
	const window = windowsShown(scenario).length;
	const ruled = zoom > 0 && window / cellSlots >= leastRuledWindow;
	const misses = missedDuring(
		scene.shown,
		place,
		cells.offset * cellSlots,
		(cells.offset + cells.count) * cellSlots - 1,
	);
	return trainsByCell(scene, place, layout, cells).flatMap((trains, k): Span[] => {
		const first = (cells.offset + k) * cellSlots;
		const last = first + cellSlots - 1;
		const border = cells.borders.has(k * cellWidth);
		const isMissed = misses.some(range => range.first <= last && range.last + window > first);
		let cell: Span = {text: ruled && border ? '│' : track ? ' ' : '·', style: faint};
		if (trains.length > 0) cell = occupied(scene, trains, ridden(scene, place, first, last), sign);
		else if (isMissed) cell = {text: '✗', style: bad};
		const here = cells.offset + k === cursorCell;
		const style = here ? cursorStyle : cell.style;
		if (zoom > 0) return [{text: cell.text, style}];
		// A train can stand all through a missed window, so the window's start is marked beside it.
		const opens = first % window === 0 || misses.some(range => range.first === first);
		const edge =
			isMissed && trains.length > 0 && opens ? {text: '✗', style: bad} : {text: border ? '│' : ' ', style: faint};
		const together = trains.length > 1 && !scene.state.journey ? namesTogether(scene, trains, here) : undefined;
		if (together && lineWidth(together) < cellWidth) return [edge, ...fitLine(together, cellWidth - 1)];
		const text = fit(cell.text, cellWidth - 1);
		if (here || !style.underline) return [edge, {text, style}];
		const name = text.trimEnd();
		return [edge, {text: name, style}, {text: text.slice(name.length), style: faint}];
	});
}
