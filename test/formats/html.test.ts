import {expect, test} from 'vitest';
import {exportTimetable} from '../../source/formats/export/export.js';
import type {Solution} from '../../source/timetable/timetable.js';
import {itself, railway, withTrainNames, worked} from '../support/railways.js';
import {expressRun} from './samples.js';

const pageOf = async (solution: Solution): Promise<string> => String(await exportTimetable('html', solution));

/** Each table of times, as the text of its rows. */
const tablesIn = (page: string): string[][] =>
	Array.from(page.matchAll(/<table class="times">\n(.*?)\n<\/table>/gs), ([, rows]) =>
		rows.split('\n').map(row => row.replace(/(<[^>]*>| )+/g, ' ').trim()),
	);

test('stations run down and trips across, in both directions, above the diagram', async () => {
	const page = await pageOf(expressRun());
	expect(tablesIn(page)).toEqual([
		['Line 1: A → C', 'A dep 23:58', 'B |', 'C arr 00:01'],
		['Line 1: C → A', 'C dep 00:02', 'B |', 'A arr 00:05'],
	]);
	expect(page).toMatch(/<figure>\n<svg .*<\/svg>\n<\/figure>/s);
});

test('a long day is cut into tables that fit a page, and a long stop shows its arrival too', async () => {
	const scenario = railway('A B C', 'A-B:1 B-C:1', {
		slow: 1,
		period: 11,
		timeSlots: 220,
		travelDuration: 9,
		timeWindow: 11,
	});
	const timetable = worked(scenario, {S1: 'A AB B B B B BC C CB B BA'}, itself);
	const tables = tablesIn(await pageOf({scenario, timetable}));
	expect(tables.map(([caption]) => caption.slice('Line 1: '.length))).toEqual([
		'A → C (1 of 2)',
		'A → C (2 of 2)',
		'C → A (1 of 2)',
		'C → A (2 of 2)',
	]);
	expect(tables[1].slice(1).map(row => row.slice(0, 13))).toEqual([
		'A dep 110 121',
		'B arr 112 123',
		'B dep 115 126',
		'C arr 117 128',
	]);
	expect(tables[1][1].split(' ').slice(2)).toHaveLength(10);
});

test('names stay text, and the page loads nothing', async () => {
	const hostile = (plain: Solution, text: string): Solution => ({
		scenario: {...plain.scenario, name: text, description: text},
		timetable: withTrainNames(plain.timetable, name => text + name),
	});
	const names = ['</title><script>alert(1)</script>', '"><img src=x onerror=alert(1)>', "</style>&lt;'<!--"];
	const page = await pageOf(hostile(expressRun(names), names.join('')));
	const tagsIn = (html: string): string[] => [...new Set(html.match(/<[^\s>]*/g))].sort();
	expect(tagsIn(page)).toEqual(tagsIn(await pageOf(hostile(expressRun(), 'Plain'))));
	expect(page).toContain('&#60;/style&#62;&#38;lt;&#39;');
	expect(await pageOf(expressRun())).not.toMatch(/<script|<link|src=|url\(|@import|href="[^#]/);
});
