import {remember} from '../../../common/collections.js';
import {counted} from '../../../common/words.js';
import {modelOf} from '../../../model/compile.js';
import {networkOf, type Place, placeName, trackAt} from '../../../model/network.js';
import {
	onSameRails,
	placesAround,
	platformsAt,
	runningTimeOf,
	stationKind,
	usesSingleTrack,
} from '../../../model/places.js';
import {type Train, writtenOut} from '../../../model/positions.js';
import type {Scenario} from '../../../model/scenario.js';
import {placeOrder, stationOrder} from '../../../model/station-order.js';
import {periodOf, windowsShown} from '../../../model/windows.js';
import {brokenDuring, isMissedDuring, missedDuring, missedFrom} from '../../../passengers/faults.js';
import {slotsShown, type Visit, visitsDuring} from '../../../timetable/movements.js';
import type {Solution} from '../../../timetable/timetable.js';
import {placesOf} from '../../../timetable/to-positions.js';
import {moveTo} from '../../state/cursor.js';
import {divider, fitRows, scrolled} from '../../text/rows.js';
import {clickable, fit, fitSpans, gap, type Span, type Spans, span, spansWidth, textOf} from '../../text/spans.js';
import {accent, bad, bold, faint, good, plain, type Style} from '../../text/styles.js';
import {pairCell} from '../../text/words.js';
import {describeCursor, detailRows} from '../detail.js';
import {faultRows, missedRows} from '../faults.js';
import {legRows} from '../journeys.js';
import {builtSign, stationSigns, trackSign} from '../legends.js';
import {type Borders, bordersOn, leastRuled, rulerRows} from '../ruler.js';
import {type Scene, trainName, trainStyle, worksOf} from '../scene.js';
import {type GridLayout, type GridRow, gridLayout, gridRows, rowPlaceOf, singleTrackLabel} from './layout.js';

/** The marked journey, the faults or the missed demands, if there are any. */
function panel(scene: Scene): Spans[] {
	const {state, size} = scene;
	const room = Math.max(2, Math.floor(size.rows / 4));
	// A menu may be listing the same faults.
	if (state.dialog?.kind === 'menu') return [];
	if (!state.journey) return scene.shown.broken ? faultRows(scene, room - 1) : missedRows(scene, room);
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
	const detail = describeCursor(scene, first, Math.min(slotsShown(scenario), first + cellSlots) - 1);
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
function cellSpans(scene: Scene, row: GridRow, layout: GridLayout, cells: Cells, cursorCell?: number): Span[] {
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
