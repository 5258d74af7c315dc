import {counted} from '../../../common/words.js';
import {slotsShown} from '../../../timetable/movements.js';
import {clickable} from '../../text/clicks.js';
import {divider, faint, fitLine, fitRows, type Line, span} from '../../text/line.js';
import {scrolled} from '../../text/scroll.js';
import {detailLines, detailRows} from '../detail.js';
import {faultLines} from '../faults.js';
import {missedLines} from '../missed.js';
import {bordersOn, rulerLines} from '../ruler.js';
import {goToCell, type Scene} from '../scene.js';
import {legLines} from '../service/legs.js';
import {cellSpans} from './cells.js';
import {rowLabel} from './labels.js';
import {gridLayout} from './layout.js';
import {gridRows, rowPlaceOf} from './rows.js';

/** The marked journey, the faults or the missed demands, if there are any. */
function panel(scene: Scene): Line[] {
	const {state, size} = scene;
	const room = Math.max(2, Math.floor(size.rows / 4));
	// A menu may be listing the same faults.
	if (state.dialog?.kind === 'menu') return [];
	if (!state.journey) return scene.shown.broken ? faultLines(scene, room - 1) : missedLines(scene, room);
	const {arrives} = state.journey[state.journey.length - 1];
	const minutes = scene.times.minutes(arrives - state.journey[0].leaves);
	const note = arrives < slotsShown(scene.shown.scenario) ? '' : 'it ends beyond the time shown';
	const title = `Journey of ${counted(minutes, 'minute')}, ${state.journey.length > 1 ? counted(state.journey.length - 1, 'change') : 'direct'}`;
	return [divider(title, size.columns, note), ...legLines(scene, state.journey, false).slice(0, room)];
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
	const cells = {offset, count: Math.min(visibleCells, total - offset), borders: bordersOn(scenario, axis)};

	const below = panel(scene);
	const all = gridRows(shown, state.folded, zoom);
	const rows = Math.min(all.length, size.rows - 2 - detailRows - below.length);
	const cursorPlace = rowPlaceOf(scenario, state.cursor.place, state.folded);
	const lastLane = all.findLastIndex(({place}) => place === cursorPlace);
	const top = Math.min(scroll(`grid rows ${state.folded}`, lastLane, rows, all.length), lastLane - all[lastLane].lane);
	const body = scrolled(all.length, top, {columns: size.columns, rows}, k => {
		const here = all[k].place === cursorPlace;
		const {place, visits} = all[k];
		const onCell = (column: number): void => {
			const slot = (offset + Math.floor(column / cellWidth)) * cellSlots;
			goToCell(scene, place, [slot, slot + cellSlots - 1], visits);
		};
		return [
			...clickable(rowLabel(scene, all[k], layout, here), () => scene.moveTo({place})),
			...clickable(cellSpans(scene, all[k], layout, cells, here ? cursorCell : undefined), onCell),
		];
	});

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
