import {expect, test} from 'vitest';
import {positionsOf} from '../../source/model/positions.js';
import {LazyList} from '../../source/passengers/lazy-list.js';
import {fillMatrix, summaryOf} from '../../source/passengers/measures.js';
import {serviceColumns} from '../../source/passengers/service.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {startingPosition} from '../../source/ui/state/state.js';
import {createScroll} from '../../source/ui/text/rows.js';
import {textOf} from '../../source/ui/text/spans.js';
import {timesOf} from '../../source/ui/text/time.js';
import {drawMatrix} from '../../source/ui/views/matrix.js';
import {tripsOn} from '../support/railways.js';
import {shuttle} from './shuttle.js';

const count = 150;

/** One train runs the length of a line, a station every two slots. */
function oneLongRun(): Solution {
	const names = Array.from({length: count}, (_, k) => `N${k}`);
	const scenario = {
		...shuttle,
		stations: names.map(name => ({name, size: 'big' as const, capacity: 1})),
		segments: names.slice(1).map((to, k) => ({from: names[k], to, minutes: 1, oneWay: true})),
		trains: {slow: 1, fast: 0},
		timeSlots: 2 * count - 1,
		timeWindow: 2 * count - 2,
		travelDuration: 2 * count,
		extensions: {...shuttle.extensions, endMargin: false},
	};
	const places = Array.from({length: scenario.timeSlots}, (_, slot) => (slot % 2) * count + Math.floor(slot / 2));
	return {scenario, timetable: tripsOn(scenario, positionsOf([{type: 'slow', places}]))};
}

function matrixOf(shown: Solution): string {
	const size = {columns: 80, rows: 19};
	const picker = {entries: [], filter: '', chosen: 0};
	const state = {...startingPosition, size, screen: 'explore' as const, picker, clock: false, mouse: false};
	const scene = {shown, state, size, scroll: createScroll(), times: timesOf(shown.scenario, false)};
	return drawMatrix(scene).map(textOf).join('\n');
}

test('a large matrix opens on the pair at the cursor, and ranks no pair until it knows them all', async () => {
	const shown = oneLongRun();
	const first = matrixOf(shown);
	expect(first).toContain('working out the figures: 0%');
	expect(first).toContain('N0 → N1 · worst journey 2 min');
	expect(first).not.toMatch(/[░▒▓█]|missed/);

	await new Promise<void>(resolve => {
		fillMatrix(shown, 'worst journey', () => summaryOf(shown, 'worst journey').share === 1 && resolve());
	});
	const missed = [...serviceColumns(shown)].flat().filter(service => service?.missedWindows).length;
	expect(missed).toBe((count * (count - 1)) / 2);
	expect(matrixOf(shown)).toContain(`2 ░▒▓█ 298 · limit 300 min · ✗ ${missed} missed`);
	expect(matrixOf(shown)).toMatch(/N0 +· +2░ +4░ +6░/);
});

test('the items that are wanted are worked out first, and each only once', async () => {
	const order: number[] = [];
	const list = new LazyList(5, index => order.push(index));
	list.at(1);
	list.wanted = [3, 1, 4];
	await new Promise<void>(resolve => list.prepare(resolve));
	expect(order).toEqual([1, 3, 4, 0, 2]);
});
