import {counted} from '../../common/words.js';
import {type Comparison, compareTimetables, type Group, type Side} from '../../passengers/comparison.js';
import {
	caveatsInWords,
	comparisonInWords,
	type Labels,
	sharesInWords,
	tradesInWords,
} from '../../passengers/comparison-words.js';
import {minutesInWords, shareInWords} from '../../passengers/journey-time-words.js';
import type {Solution} from '../../timetable/timetable.js';
import type {Page} from '../state/dialog.js';
import {figureCells, pairCell} from '../text/cells.js';
import {tripsText} from '../text/figures.js';
import {bad, bold, divider, fit, good, type Line, type Size, type Style, span, warn, wrap} from '../text/line.js';
import {proseWidth} from './setting.js';

/** A timetable, and what the page calls it. */
export type Compared = {readonly solution: Solution; readonly label: string; readonly notes?: readonly string[]};

function sideLines({a, b}: Comparison, labels: Labels): Line[] {
	const widths = [14, 14, 14];
	const strands = [a, b].some(({journeyTime}) => journeyTime?.stranded);
	const row = (name: string, texts: readonly string[]): string => `  ${fit(name, 30)}${figureCells(texts, widths)}`;
	const side = (name: string, {trains, trainsInUse, journeyTime}: Side): Line => [
		span(
			row(name, [
				`${trainsInUse} of ${trains}`,
				journeyTime ? minutesInWords(journeyTime.minutes) : '–',
				strands && journeyTime ? shareInWords(journeyTime.stranded) : '',
			]),
		),
	];
	const titles = row('', ['Trains in use', 'Journey time', strands ? 'Cannot arrive' : '']);
	return [[span(titles, bold)], side(`A  ${labels.a}`, a), side(`B  ${labels.b}`, b)];
}

const pairTitles = ['Trips', 'A', 'B', 'In all'];
const pairWidths = [8, 8, 8, 10];

/** Pairs `first` up to `last` of a group, each with the passenger-minutes that it gains or loses. */
function groupLines(
	title: string,
	style: Style,
	group: Group,
	[first, last]: readonly number[],
	width: number,
): Line[] {
	const {flows, passengerMinutes} = group;
	if (flows.length <= first) return [];
	const pairWidth = Math.max(8, width - 3 - figureCells(pairTitles, pairWidths).length);
	const whole = `${counted(flows.length, 'pair')}, ${tripsText(Math.abs(passengerMinutes))} passenger-minutes`;
	const rows = flows.slice(first, last).map(flow => {
		const figures = [
			tripsText(flow.trips),
			flow.a.toFixed(1),
			flow.b.toFixed(1),
			tripsText(Math.abs(flow.passengerMinutes)),
		];
		return [span(`  ${pairCell(flow.from, flow.to, pairWidth)}${figureCells(figures, pairWidths)}`)];
	});
	const titles = [span(`  ${fit(title, pairWidth)}`, style), span(figureCells(pairTitles, pairWidths), bold)];
	return [divider('', width, whole), titles, ...rows];
}

/** A longer page would lag behind the keys that scroll it. */
const mostPairs = 200;

/** B against A. The pairs with the most at stake come first from both groups, so that one screen shows both. */
export function comparisonPage(a: Compared, b: Compared): Page {
	const comparison = compareTimetables(a.solution, b.solution);
	const {better, worse} = comparison;
	const caveats = caveatsInWords({a: a.solution.scenario, b: b.solution.scenario}, comparison);
	const lines = (size: Size): Line[] => {
		const width = proseWidth(size) - 1;
		const head = [
			...wrap(comparisonInWords(comparison), width, bold),
			...tradesInWords(comparison).flatMap(text => wrap(text, width)),
			...sharesInWords(comparison).flatMap(text => wrap(text, width)),
			...[...caveats, ...(a.notes ?? []), ...(b.notes ?? [])].flatMap(text => wrap(text, width, warn)),
			[],
			...sideLines(comparison, {a: a.label, b: b.label}),
		];
		const few = Math.max(3, Math.floor((size.rows - head.length) / 2) - 2);
		return [
			...head,
			...groupLines('Who gains most with B', good, better, [0, few], width),
			...groupLines('Who loses most with B', bad, worse, [0, few], width),
			...groupLines('Who gains, continued', good, better, [few, mostPairs], width),
			...groupLines('Who loses, continued', bad, worse, [few, mostPairs], width),
		];
	};
	return {kind: 'page', title: 'Two timetables compared', lines, offset: 0};
}
