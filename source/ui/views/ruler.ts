import type {Scenario} from '../../model/scenario.js';
import {lastStart, periodOf, windowAt, windowsShown} from '../../model/windows.js';
import {slotsShown} from '../../timetable/movements.js';
import {moveTo} from '../state/cursor.js';
import {clickable, fit, gap, type Span, type Spans, span} from '../text/spans.js';
import {accent, bold, faint, plain, type Style} from '../text/styles.js';
import type {Scene} from './scene.js';

/** How slots map to the columns of a view. */
export type Axis = {
	/** Slots a column; a fraction when a slot takes several. */
	readonly scale: number;
	/** The columns scrolled off to the left. */
	readonly offset: number;
	readonly width: number;
	/** The columns between a slot's border and its text. */
	readonly inset: number;
};

const nearly = 1e-9;

export const columnOf = ({scale, offset}: Axis, slot: number): number => Math.floor(slot / scale + nearly) - offset;

export const slotAt = ({scale, offset}: Axis, column: number): number => Math.floor((column + offset) * scale + nearly);

/** The visible columns of every multiple of `apart` slots, up to `last`. Too dense to tell apart, there are none. */
function columnsEvery(axis: Axis, apart: number, last: number): Set<number> {
	const columns = new Set<number>();
	if (apart / axis.scale < 2) return columns;
	const end = Math.min(last, slotAt(axis, axis.width));
	for (let slot = Math.ceil(slotAt(axis, 0) / apart) * apart; slot <= end; slot += apart) {
		columns.add(columnOf(axis, slot));
	}
	return columns;
}

/** The visible columns at which one window ends and the next begins, and those at which one period does. */
export type Borders = {readonly windows: ReadonlySet<number>; readonly periods: ReadonlySet<number>};

export function bordersOn(scenario: Scenario, axis: Axis): Borders {
	const {length, count} = windowsShown(scenario);
	const period = periodOf(scenario);
	return {
		windows: count > 0 ? columnsEvery(axis, length, lastStart(scenario) + length) : new Set(),
		periods: period ? columnsEvery(axis, period, slotsShown(scenario) - 1) : new Set(),
	};
}

/** Columns. Borders closer together than this would hide the trains, and are left to the ruler. */
export const leastRuled = 8;

const roundMinutes = [1, 2, 5, 10, 15, 20, 30, 60];

function labelStep(window: number, least: number, slotsAMinute: number): number {
	const round = roundMinutes.map(minutes => minutes * slotsAMinute).find(step => step >= least && window % step === 0);
	if (round) return round;
	const windows = Math.ceil(least / window);
	return window * (window >= 5 ? windows : Math.ceil(windows / 5) * 5);
}

function labels({shown: {scenario}, times, state}: Scene, axis: Axis): Spans {
	const room = times.width + (axis.inset > 0 && !times.clock ? 1 : 2);
	const step = labelStep(windowsShown(scenario).length, room * axis.scale - nearly, 1 / times.minutes(1));
	const now = times.at(state.cursor.slot);
	const nowAt = Math.min(columnOf(axis, state.cursor.slot) + axis.inset, axis.width - now.length);
	const marks = [{at: nowAt, text: now, style: accent}];
	const end = Math.min(slotsShown(scenario) - 1, slotAt(axis, axis.width));
	for (let slot = Math.ceil(slotAt(axis, 0) / step) * step; slot <= end; slot += step) {
		const [at, text] = [columnOf(axis, slot) + axis.inset, times.at(slot)];
		const clear = at + text.length < nowAt || at > nowAt + now.length;
		const style = slot % windowsShown(scenario).length === 0 ? plain : faint;
		if (clear && at >= 0 && at + text.length <= axis.width) marks.push({at, text, style});
	}
	marks.sort((a, b) => a.at - b.at);
	return marks.flatMap(({at, text, style}, k) => [
		gap(at - (k > 0 ? marks[k - 1].at + marks[k - 1].text.length : 0)),
		span(text, style),
	]);
}

const current: Style = {colour: 'accent'};

/** Times, over a rule with the borders, each after a note. The cursor's window is heavy, and slots in no window are dotted. */
export function rulerRows(scene: Scene, axis: Axis, notes: readonly string[], labelWidth: number): Spans[] {
	const {scenario} = scene.shown;
	const {slot: now} = scene.state.cursor;
	const borders = bordersOn(scenario, axis);
	const start = windowAt(scenario, now);
	const rule: Span[] = [];
	for (let x = 0; x < axis.width && slotAt(axis, x) < slotsShown(scenario); x++) {
		const slot = slotAt(axis, x);
		const inside = start !== undefined && x >= columnOf(axis, start) && slot < start + windowsShown(scenario).length;
		if (x === columnOf(axis, now) + axis.inset) rule.push(span('▼', accent));
		else if (borders.periods.has(x)) rule.push(span('┳', bold));
		else if (borders.windows.has(x)) rule.push(span('┬', inside ? current : faint));
		else if (inside) rule.push(span('━', current));
		else rule.push(span(windowAt(scenario, slot) === undefined ? '┄' : '─', faint));
	}
	const more = slotAt(axis, axis.width) < slotsShown(scenario);
	const onTime = (line: Spans): Spans => clickable(line, column => moveTo(scene.session, {slot: slotAt(axis, column)}));
	const [above, below] = notes.map(note => span(fit(note, labelWidth - 1), faint));
	return [
		[above, gap(1), ...onTime(labels(scene, axis))],
		[below, span(axis.offset > 0 ? '◂' : ' ', accent), ...onTime(rule), span(more ? '▸' : '', accent)],
	];
}
