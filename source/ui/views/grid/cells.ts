import {isStation, networkOf, type Place} from '../../../model/network.js';
import {bad, bold, faint, fit, type Span, type Style, span} from '../../text/line.js';
import {visitsDuring, workingsOf} from '../../timetable/workings.js';
import {type Scene, trainStyle} from '../scene.js';
import type {GridLayout} from './layout.js';

/** The visible cells of a row: `count` of them from cell `offset`. */
export type Cells = {readonly offset: number; readonly count: number; readonly borders: ReadonlySet<number>};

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

function occupied(scene: Scene, trains: readonly number[], rider: number | undefined, {zoom}: GridLayout): Span {
	const {cursor, journey} = scene.state;
	const marked = journey ? rider : trains.find(train => train === cursor.train);
	const {name, type} = scene.shown.timetable.trains[marked ?? trains[0]];
	const many = trains.length > 1 && rider === undefined;
	const count = trains.length > 9 ? '+' : String(trains.length);
	let style = many ? bold : trainStyle(trains[0]);
	if (marked !== undefined) style = many ? {...crowded, colour: marked} : trainStyle(marked, true);
	if (journey) style = rider === undefined ? faint : {colour: rider, bold: true, inverse: true};
	if (zoom === 0) return span(many ? (trains.length > 9 ? '9+' : `${count}×`) : name, style);
	if (marked !== undefined) return {text: '●', style: {...style, underline: false}};
	return {text: many ? count : type[0].toUpperCase(), style};
}

/** One place's cells: a train's name, or how many trains; zoomed out, the first letter of its type. */
export function cellSpans(scene: Scene, place: Place, layout: GridLayout, cells: Cells, cursorCell?: number): Span[] {
	const {scenario, missed = []} = scene.shown;
	const {cellSlots, cellWidth, zoom} = layout;
	const station = isStation(networkOf(scenario), place);
	const misses = missed.filter(({from}) => from === place);
	return trainsByCell(scene, place, layout, cells).flatMap((trains, k): Span[] => {
		const first = (cells.offset + k) * cellSlots;
		const last = first + cellSlots - 1;
		const border = cells.borders.has(k * cellWidth);
		const isMissed = misses.some(range => range.first <= last && range.last + scenario.timeWindow > first);
		let cell: Span = {text: zoom > 0 && border ? '│' : station ? '·' : ' ', style: faint};
		if (trains.length > 0) cell = occupied(scene, trains, ridden(scene, place, first, last), layout);
		else if (isMissed) cell = {text: '✗', style: bad};
		const here = cells.offset + k === cursorCell;
		const style = here
			? {colour: trains.length > 0 ? cell.style.colour : undefined, bold: true, inverse: true}
			: cell.style;
		if (zoom > 0) return [{text: cell.text, style}];
		const edge = isMissed && trains.length > 0 ? {text: '✗', style: bad} : {text: border ? '│' : ' ', style: faint};
		const text = fit(cell.text, cellWidth - 1);
		if (here || !style.underline) return [edge, {text, style}];
		const name = text.trimEnd();
		return [edge, {text: name, style}, {text: text.slice(name.length), style: faint}];
	});
}
