import {networkOf, trackAt} from '../../../model/network.js';
import {counted} from '../../../model/words.js';
import {
	accent,
	bad,
	bold,
	divider,
	faint,
	fit,
	fitLine,
	fitRows,
	gap,
	type Line,
	plain,
	span,
} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {slotsShown} from '../../timetable/horizon.js';
import {detailLines, detailRows} from '../detail.js';
import {missedFrom, missedLines} from '../missed.js';
import {platformsAt, runningTimeOf, stationKind, stationSigns} from '../places.js';
import {borderColumns, rulerLines} from '../ruler.js';
import type {Scene} from '../scene.js';
import {legLines} from '../service/legs.js';
import {cellSpans} from './cells.js';
import {type GridLayout, gridLayout, gridPlaces, rowOf, trackLabel} from './layout.js';

function label({shown, state, times}: Scene, row: number, layout: GridLayout, here: boolean): Line {
	const {scenario} = shown;
	const place = gridPlaces(scenario, state.folded)[row];
	const track = trackAt(networkOf(scenario), place);
	const pointer = span(here ? '▸' : ' ', accent);
	const number = (value: number): string => ` ${fit(String(value), layout.numberWidth, 'right')}`;
	if (track) {
		const name = span(fit(trackLabel(scenario, row, layout), layout.nameWidth), here ? accent : faint);
		return [pointer, gap(2), name, span(`${number(times.minutes(runningTimeOf(scenario, place)))}′ `, faint)];
	}
	const [{name}, size] = [scenario.stations[place], stationKind(scenario, place)];
	const capacity = platformsAt(scenario, place);
	const text = `${stationSigns[size]} ${fit(name, layout.nameWidth)}`;
	const mark = span(missedFrom(shown)[place].length > 0 ? '✗ ' : '  ', bad);
	return [pointer, span(text, here ? accent : size === 'big' ? bold : plain), span(number(capacity), faint), mark];
}

/** The marked journey or the missed demands, if there are any. */
function panel(scene: Scene): Line[] {
	const {state, size} = scene;
	const room = Math.max(2, Math.floor(size.rows / 4));
	if (!state.journey) return missedLines(scene, room);
	const minutes = scene.times.minutes(state.journey[state.journey.length - 1].arrives - state.journey[0].leaves);
	const title = `Journey of ${counted(minutes, 'minute')}, ${state.journey.length > 1 ? counted(state.journey.length - 1, 'change') : 'direct'}`;
	return [divider(title, size.columns), ...legLines(scene, state.journey, false).slice(0, room)];
}

export function gridLines(scene: Scene): Line[] {
	const {shown, state, size, scroll} = scene;
	const {scenario} = shown;
	const layout = gridLayout(shown, state, size.columns);
	const {cellSlots, cellWidth, visibleCells, labelWidth, zoom} = layout;
	const total = Math.ceil(slotsShown(scenario) / cellSlots);
	const cursorCell = Math.floor(state.cursor.slot / cellSlots);
	const offset = scroll(`grid time ${zoom}`, cursorCell, visibleCells, total);
	const axis = {
		scale: cellSlots / cellWidth,
		offset: offset * cellWidth,
		width: visibleCells * cellWidth,
		inset: zoom === 0 ? 1 : 0,
	};
	const cells = {offset, count: Math.min(visibleCells, total - offset), borders: borderColumns(scenario, axis)};

	const below = panel(scene);
	const places = gridPlaces(scenario, state.folded);
	const rows = Math.min(places.length, size.rows - 2 - detailRows - below.length);
	const cursorRow = rowOf(scenario, state.cursor.place, state.folded);
	const top = scroll(`grid rows ${state.folded}`, cursorRow, rows, places.length);
	const body = scrolled(places.length, top, {columns: size.columns, rows}, row => [
		...label(scene, row, layout, row === cursorRow),
		...cellSpans(scene, places[row], layout, cells, row === cursorRow ? cursorCell : undefined),
	]);

	const notes = [
		zoom > 0 ? ` ${scene.times.minutes(cellSlots)} min${labelWidth > 16 ? ' a cell' : ''}` : '',
		state.folded ? ' folded' : '',
	];
	const ruler = rulerLines(scene, axis).map((line, k) => [
		...fitLine([span(notes[k], faint)], labelWidth - 1),
		...line,
	]);
	const first = cursorCell * cellSlots;
	const detail = detailLines(scene, first, Math.min(slotsShown(scenario), first + cellSlots) - 1);
	const spare = size.rows - ruler.length - rows - detailRows - below.length;
	return [...ruler, ...body, ...fitRows([], Math.min(1, spare)), ...fitRows(detail, detailRows), ...below];
}
