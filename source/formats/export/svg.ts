import stringWidth from 'string-width';
import {variantInWords} from '../../answers/variants.js';
import {groupedBy, numbersFrom} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf, slotLabel} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {hasSingleTrack} from '../../model/railway.js';
import type {Scenario, Station} from '../../model/scenario.js';
import {secondOfDay} from '../../model/time-words.js';
import {publishedRun} from '../../timetable/identity.js';
import {linesOf} from '../../timetable/lines.js';
import {type Livery, liveriesOf, liveryOf} from '../../timetable/liveries.js';
import {movementsOf} from '../../timetable/movements.js';
import {countInUse, type Solution} from '../../timetable/timetable.js';
import {joinedUp, type Panel, type Point, panelsOf, type Stroke, tracer} from './diagram.js';
import {passingPoints} from './passing.js';
import {escaped, inkOf, letterWidth, path, short, text} from './svg-shapes.js';
import {loopLine, loopName, passingMark, singleTrackBands, trackLegend} from './svg-track.js';

/** A4 landscape at 96 dots an inch. A long horizon or a large network makes the sheet grow. */
const page = {width: 1122, height: 793, margin: 36, top: 104};
/** Dots. With fewer, trains a slot apart would be one stroke. */
const leastSlotWidth = 1.5;
const legendRow = 18;

type Frame = {left: number; right: number; x: (slot: number) => number; ticks: number[]};

function frameOf(scenario: Scenario): Frame {
	const left = page.margin + 8 + letterWidth * Math.max(...scenario.stations.map(({name}) => stringWidth(name) + 1));
	const {clock} = modelOf(scenario);
	const span = Math.max(1, clock.shown - 1);
	const slotWidth = Math.max(leastSlotWidth, Math.max(400, page.width - page.margin - left) / span);
	const [minuteWidth, labelWidth] = [slotWidth / toMinutes(clock, 1), clock.slotSeconds === 60 ? 42 : 60];
	const step = [1, 2, 5, 10, 15, 30].find(minutes => minutes * minuteWidth >= labelWidth) ?? 60;
	const ticks = [...new Array(clock.shown).keys()].filter(slot => secondOfDay(clock, slot) % (60 * step) === 0);
	return {left, right: left + span * slotWidth, x: slot => short(left + slot * slotWidth), ticks};
}

function stationStyle({size, passengers = true}: Station): {line: string; name: string} {
	if (!passengers) return {line: loopLine, name: loopName};
	if (size === 'small') return {line: 'stroke="#d9d9d9" stroke-width="0.6"', name: ''};
	return {line: 'stroke="#8c8c8c" stroke-width="0.6"', name: 'font-weight="bold"'};
}

function grid(scenario: Scenario, {stations, heights}: Panel, {left, right, x, ticks}: Frame): string[] {
	const [top, bottom] = [short(heights[0]), short(heights[heights.length - 1])];
	return [
		path(ticks.map(slot => `M${x(slot)} ${top}V${bottom}`).join(''), 'stroke="#d9d9d9" stroke-width="0.6"'),
		...stations.flatMap((station, k) => {
			const {line, name} = stationStyle(scenario.stations[station]);
			return [
				path(`M${short(left)} ${short(heights[k])}H${short(right)}`, line),
				text(left - 8, heights[k] + 3.5, scenario.stations[station].name, `text-anchor="end" ${name}`.trimEnd()),
			];
		}),
	];
}

const pen = (livery: Livery | undefined, type: TrainType, moves = true): string =>
	`stroke="${inkOf(livery)}" stroke-width="${type === 'fast' ? 2.4 : 1.3}" ${moves ? 'stroke-linejoin="round"' : 'stroke-dasharray="1 5"'}`;

/** A name beside a train's line, now and then, so that the sheet can be read in black and white. */
function labels(name: string, strokes: readonly Stroke[], {x, right}: Frame, taken: Set<string>): string[] {
	let next = 0;
	return strokes.flatMap(({visit: {trip}, from, to}) => {
		const [across, down] = [(x(from[0]) + x(to[0])) / 2 + 4, (from[1] + to[1]) / 2 + (to[1] > from[1] ? -1 : 8)];
		const words = (trip && publishedRun(trip)?.name) ?? name;
		const [column, row] = [Math.round(across / 16), Math.round(down / 8)];
		const columns = numbersFrom(column, column + Math.floor((letterWidth * stringWidth(words)) / 24));
		const isTaken = columns.some(own => [-1, 0, 1].some(i => [-1, 0, 1].some(j => taken.has(`${own + i},${row + j}`))));
		if (from[1] === to[1] || across < next || across > right || isTaken) return [];
		for (const own of columns) taken.add(`${own},${row}`);
		next = across + 260;
		return [text(across, down, words)];
	});
}

/** The words of the legend, each with the pen of its sample. */
function legendOf(solution: Solution): [words: string, pen: string][] {
	const [lines, liveries] = [linesOf(solution), liveriesOf(solution)];
	const spares = solution.timetable.blocks.length - countInUse(solution.timetable);
	const entries = [...groupedBy(lines, ({number}) => liveries[number - 1])].map(([livery, own]): [string, string] => {
		const isFast = own.every(({type}) => type === 'fast');
		return [isFast && !own[0].route ? `${livery.name}, fast` : livery.name, pen(livery, isFast ? 'fast' : 'slow')];
	});
	return spares > 0 ? [...entries, [counted(spares, 'spare train'), pen(undefined, 'slow', false)]] : entries;
}

function promiseInWords({everyPair = true, promises = [], timeWindow, travelDuration, extensions}: Scenario): string {
	const detour = extensions.detourLimit === undefined ? '' : ` and a detour of ${extensions.detourLimit} min`;
	const usual = everyPair
		? [`every pair of stations every ${timeWindow} min, within ${travelDuration} min${detour}`]
		: [];
	const own = promises.length > 0 ? [counted(promises.length, 'listed promise')] : [];
	return [...usual, ...own].join('; ') || 'no promise';
}

/** The time–distance diagram: time runs across, the line runs down, with a panel for each branch. */
export function diagramOf(solution: Solution): {element: string; isUpright: boolean} {
	const {scenario, timetable} = solution;
	const {railway, clock} = modelOf(scenario);
	const frame = frameOf(scenario);
	const width = Math.ceil(Math.max(page.width, frame.right + page.margin));
	const legend = legendOf(solution);
	const entryWidth = 44 + letterWidth * Math.max(0, ...legend.map(([words]) => stringWidth(words)));
	const perRow = Math.max(1, Math.floor((width - 2 * page.margin) / entryWidth));
	const footer = 52 + legendRow * Math.ceil(legend.length / perRow) + page.margin / 2;
	const panels = panelsOf(scenario, page.top, page.height - page.top - footer);
	const bottom = panels.at(-1)?.heights.at(-1) ?? page.top;
	const height = Math.max(page.height, Math.round(bottom + footer));

	const strokesByTrain = movementsOf(solution).byTrain.map(tracer(scenario, panels));
	// On double track trains pass wherever they like, and marks would only be clutter.
	const passings = hasSingleTrack(railway) ? passingPoints(strokesByTrain.flatMap(joinedUp)) : [];
	const taken = new Set<string>();
	const names = timetable.blocks.flatMap(({name}, train) => labels(name, strokesByTrain[train], frame, taken));
	const stepsOf = (line: readonly Point[]): string =>
		`M${line.map(([slot, y]) => `${frame.x(slot)} ${short(y)}`).join('L')}`;
	const drawn = timetable.blocks.flatMap(({type, parkedAt}, train) =>
		[...groupedBy(strokesByTrain[train], ({visit}) => liveryOf(solution, visit))].map(([livery, strokes]) =>
			path(joinedUp(strokes).map(stepsOf).join(''), pen(livery, type, parkedAt === undefined)),
		),
	);
	const samples = legend.flatMap(([words, attributes], k) => {
		const [x, y] = [page.margin + (k % perRow) * entryWidth, bottom + 54 + legendRow * Math.floor(k / perRow)];
		return [path(`M${short(x)} ${short(y - 3.5)}h24`, attributes), text(x + 29, y, words)];
	});
	const title = scenario.name ?? 'Timetable';
	const repeats = clock.repeats ? `; repeats every ${toMinutes(clock, clock.slots)} min` : '';
	const tickLabel = (slot: number): string =>
		scenario.startTime ? slotLabel(scenario, slot) : String(toMinutes(clock, slot));
	const ruler = (y: number): string[] =>
		frame.ticks.map(slot => text(frame.x(slot), y, tickLabel(slot), 'text-anchor="middle" fill="#444"'));
	const element = [
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="10.5">`,
		`<title>${escaped(title)}</title>`,
		`<rect width="${width}" height="${height}" fill="#fff"/>`,
		text(page.margin, 46, title, 'font-size="20" font-weight="bold"'),
		text(
			page.margin,
			66,
			`${counted(timetable.blocks.length, 'train')}; ${promiseInWords(scenario)}; ${variantInWords(scenario.extensions)}${repeats}`,
			'fill="#444"',
		),
		...ruler(page.top - 12),
		...ruler(bottom + 19),
		text(frame.right, bottom + 34, scenario.startTime ? 'time of day' : 'minutes', 'text-anchor="end" fill="#444"'),
		...trackLegend(railway, page.margin, bottom + 36),
		...panels.flatMap(panel => singleTrackBands(railway, panel, frame.left, frame.right)),
		...panels.flatMap(panel => grid(scenario, panel, frame)),
		...drawn,
		...samples,
		...passings.map(([slot, y]) => passingMark(frame.x(slot), y)),
		// Last, and with a white edge, so that no line runs through a name.
		'<g font-size="9" font-weight="bold" stroke="#fff" stroke-width="2.5" paint-order="stroke">',
		...names,
		'</g>',
		'</svg>\n',
	].join('\n');
	return {element, isUpright: height > width};
}

/** The same as a file of its own. */
export const diagramSvg = (solution: Solution): string =>
	`<?xml version="1.0" encoding="UTF-8"?>\n${diagramOf(solution).element}`;
