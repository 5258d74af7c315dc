import {counted} from '../../../common/words.js';
import {networkOf, type Place, placeName, trackAt} from '../../../model/network.js';
import {onSameRails, platformsAt, runningTimeOf, stationKind, usesSingleTrack} from '../../../model/places.js';
import type {Scenario} from '../../../model/scenario.js';
import {placeOrder} from '../../../model/station-order.js';
import {missedFrom} from '../../../passengers/faults.js';
import {slotsShown, visitsDuring} from '../../../timetable/movements.js';
import {moveTo} from '../../state/cursor.js';
import {scrolled} from '../../text/lists.js';
import {
	accent,
	bad,
	bold,
	clickable,
	divider,
	faint,
	fit,
	fitRows,
	gap,
	good,
	pairCell,
	plain,
	type Spans,
	span,
} from '../../text/spans.js';
import {detailLines, detailRows} from '../detail.js';
import {faultLines, missedLines} from '../faults.js';
import {legRows} from '../journeys.js';
import {bordersOn, rulerRows} from '../ruler.js';
import {type Scene, worksOf} from '../scene.js';
import {builtSign, stationSigns, trackSign} from '../signs.js';
import {cellSpans} from './cells.js';
import {type GridLayout, type GridRow, gridLayout, gridRows, rowPlaceOf, singleTrackLabel} from './layout.js';

/** The marked journey, the faults or the missed demands, if there are any. */
function panel(scene: Scene): Spans[] {
	const {state, size} = scene;
	const room = Math.max(2, Math.floor(size.rows / 4));
	// A menu may be listing the same faults.
	if (state.dialog?.kind === 'menu') return [];
	if (!state.journey) return scene.shown.broken ? faultLines(scene, room - 1) : missedLines(scene, room);
	const {arrives} = state.journey[state.journey.length - 1];
	const minutes = scene.times.minutes(arrives - state.journey[0].leaves);
	const note = arrives < slotsShown(scene.shown.scenario) ? '' : 'it ends beyond the time shown';
	const title = `Journey of ${counted(minutes, 'minute')}, ${state.journey.length > 1 ? counted(state.journey.length - 1, 'change') : 'direct'}`;
	return [divider(title, size.columns, note), ...legRows(scene, state.journey, false).slice(0, room)];
}

export function drawGrid(scene: Scene): Spans[] {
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
			const [visit] = visitsDuring(visits, slot, slot + cellSlots - 1);
			moveTo(scene.session, {place, slot, ...(visit && {train: visit.train})});
		};
		return [
			...clickable(rowLabel(scene, all[k], layout, here), () => moveTo(scene.session, {place})),
			...clickable(cellSpans(scene, all[k], layout, cells, here ? cursorCell : undefined), onCell),
		];
	});

	const notes = [
		zoom > 0 ? ` ${scene.times.minutes(cellSlots)} min${labelWidth > 16 ? ' a cell' : ''}` : '',
		state.folded ? ' folded' : '',
	];
	const ruler = rulerRows(scene, axis, notes, labelWidth);
	const first = cursorCell * cellSlots;
	const detail = detailLines(scene, first, Math.min(slotsShown(scenario), first + cellSlots) - 1);
	const spare = size.rows - ruler.length - rows - detailRows - below.length;
	return [...ruler, ...body, ...fitRows([], Math.min(1, spare)), ...fitRows(detail, detailRows), ...below];
}

/** "A → B" where there is room. Else a track between the stations above and below it needs only its direction. */
function trackName(scenario: Scenario, place: Place, {nameWidth, spelledOut}: GridLayout): string {
	const network = networkOf(scenario);
	const places = placeOrder(scenario);
	const track = trackAt(network, place);
	const bothWays = onSameRails(scenario, place).length > 1;
	if (!track || (spelledOut && !bothWays)) return placeName(network, place);
	const nearest = (step: number): Place | undefined => {
		let k = places.indexOf(place);
		while (k in places && trackAt(network, places[k])) k += step;
		return places[k];
	};
	const [from, to] = [track.from, track.to].map(station => scenario.stations[station].name);
	if (nearest(-1) === track.from && nearest(1) === track.to) return bothWays ? singleTrackLabel : `↓ to ${to}`;
	if (nearest(1) === track.from && nearest(-1) === track.to) return `↑ to ${to}`;
	return pairCell(from, to, nameWidth, bothWays ? '–' : '→');
}

/** All that comes before a row's cells: a sign, a name, and the platforms or the minutes. */
function rowLabel(scene: Scene, {place, lane}: GridRow, layout: GridLayout, here: boolean): Spans {
	const {shown, times} = scene;
	const {scenario} = shown;
	const pointer = span(here && lane === 0 ? '▸' : ' ', accent);
	const number = (value: number): string => ` ${fit(String(value), layout.numberWidth, 'right')}`;
	const built = worksOf(scene).includes(place) ? span(builtSign, good) : span(' ', faint);
	if (trackAt(networkOf(scenario), place)) {
		const rails = usesSingleTrack(scenario) ? span(`${trackSign(scenario, place)} `) : gap(2);
		if (lane > 0) return [pointer, rails, gap(layout.labelWidth - 3)];
		const name = span(fit(trackName(scenario, place, layout), layout.nameWidth), here ? accent : faint);
		return [pointer, rails, name, span(`${number(times.minutes(runningTimeOf(scenario, place)))}′`, faint), built];
	}
	const kind = stationKind(scenario, place);
	const text = `${stationSigns[kind]} ${fit(scenario.stations[place].name, layout.nameWidth)}`;
	const name = span(text, here ? accent : kind === 'big' ? bold : plain);
	const missed = span(missedFrom(shown)[place].length > 0 ? '✗' : ' ', bad);
	return [pointer, name, span(number(platformsAt(scenario, place)), faint), missed, built];
}
