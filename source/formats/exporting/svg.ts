import stringWidth from 'string-width';
import type {Scenario} from '../../model/scenario.js';
import {minuteOfDay, slotLabel} from '../../model/stops.js';
import {isInUse, type Solution, type Train} from '../../model/timetable.js';
import {variantInWords} from '../../model/variants.js';
import {counted} from '../../model/words.js';
import {printable} from '../input-error.js';
import {type Panel, type Point, panelsOf, tracer} from './diagram.js';

/** A4 landscape at 96 dots an inch. A long horizon or a large network makes the sheet grow. */
const page = {width: 1122, height: 793, margin: 36, top: 104};
const leastSlotWidth = 1.5;
const letterWidth = 6.4;
const legendRow = 18;

/** Dark enough for white paper. */
const colours = [
	'#0072b2',
	'#d55e00',
	'#009e73',
	'#a23b8f',
	'#b8860b',
	'#222222',
	'#2a9fd6',
	'#c2185b',
	'#5b7f1e',
	'#5e48b5',
];

const escaped = (text: string): string => printable(text).replace(/[<>&"']/g, mark => `&#${mark.charCodeAt(0)};`);
const short = (value: number): number => Math.round(value * 10) / 10;

const text = (x: number, y: number, words: string, attributes = ''): string =>
	`<text x="${short(x)}" y="${short(y)}"${attributes && ` ${attributes}`}>${escaped(words)}</text>`;

const path = (steps: string, attributes: string): string => `<path d="${steps}" fill="none" ${attributes}/>`;

function pen(train: Train, t: number): string {
	const style = isInUse(train) ? 'stroke-linejoin="round"' : 'stroke-dasharray="1 5"';
	return `stroke="${colours[t % colours.length]}" stroke-width="${train.type === 'fast' ? 2.4 : 1.3}" ${style}`;
}

type Frame = {left: number; right: number; x: (slot: number) => number; ticks: number[]};

function frameOf(scenario: Scenario): Frame {
	const left = page.margin + 8 + letterWidth * Math.max(...scenario.stations.map(({name}) => stringWidth(name) + 1));
	const span = Math.max(1, scenario.timeSlots - 1);
	const slotWidth = Math.max(leastSlotWidth, Math.max(400, page.width - page.margin - left) / span);
	const step = [1, 2, 5, 10, 15, 30].find(minutes => minutes * slotWidth >= 42) ?? 60;
	const ticks = [...new Array(scenario.timeSlots).keys()].filter(slot => minuteOfDay(scenario, slot) % step === 0);
	return {left, right: left + span * slotWidth, x: slot => short(left + slot * slotWidth), ticks};
}

function grid(scenario: Scenario, {stations, heights}: Panel, {left, right, x, ticks}: Frame): string[] {
	const [top, bottom] = [short(heights[0]), short(heights[heights.length - 1])];
	return [
		path(ticks.map(slot => `M${x(slot)} ${top}V${bottom}`).join(''), 'stroke="#d9d9d9" stroke-width="0.6"'),
		...stations.flatMap((station, k) => {
			const {name, size} = scenario.stations[station];
			return [
				path(
					`M${short(left)} ${short(heights[k])}H${short(right)}`,
					`stroke="${size === 'big' ? '#8c8c8c' : '#d9d9d9'}" stroke-width="0.6"`,
				),
				text(left - 8, heights[k] + 3.5, name, `text-anchor="end"${size === 'big' ? ' font-weight="bold"' : ''}`),
			];
		}),
	];
}

/** A train's name beside its line, now and then, so that the sheet can be read in black and white. */
function labels(train: Train, t: number, line: readonly Point[], {x, right}: Frame, taken: Set<string>): string[] {
	let next = 0;
	return line.slice(1).flatMap(([slot, height], k) => {
		const [across, down] = [
			(x(line[k][0]) + x(slot)) / 2 + 4,
			(line[k][1] + height) / 2 + (height > line[k][1] ? -1 : height < line[k][1] ? 8 : -4),
		];
		const cells = [-1, 0, 1].flatMap(i =>
			[-1, 0, 1].map(j => `${Math.round(across / 16) + i},${Math.round(down / 8) + j}`),
		);
		const still = height === line[k][1] && line.length > 2;
		if (still || across < next || across > right || cells.some(cell => taken.has(cell))) return [];
		taken.add(cells[4]);
		next = across + 260;
		return [text(across, down, train.name, `fill="${colours[t % colours.length]}"`)];
	});
}

/** The time–distance diagram: time runs across, the line runs down, with a panel for each branch. */
export function diagramSvg({scenario, timetable: {trains}}: Solution): string {
	const frame = frameOf(scenario);
	const width = Math.ceil(Math.max(page.width, frame.right + page.margin));
	const entryWidth = 44 + letterWidth * Math.max(0, ...trains.map(({name}) => stringWidth(name) + 6));
	const perRow = Math.max(1, Math.floor((width - 2 * page.margin) / entryWidth));
	const footer = 52 + legendRow * Math.ceil(trains.length / perRow) + page.margin / 2;
	const panels = panelsOf(scenario, page.top, page.height - page.top - footer);
	const bottom = panels.at(-1)?.heights.at(-1) ?? page.top;
	const height = Math.max(page.height, Math.round(bottom + footer));

	const trace = tracer(scenario, panels);
	const taken = new Set<string>();
	const names: string[] = [];
	const drawn = trains.flatMap((train, t) => {
		const lines = trace(train);
		if (isInUse(train)) names.push(...lines.flatMap(line => labels(train, t, line, frame, taken)));
		const steps = lines.map(line => `M${line.map(([slot, y]) => `${frame.x(slot)} ${short(y)}`).join('L')}`).join('');
		const [x, y] = [page.margin + (t % perRow) * entryWidth, bottom + 54 + legendRow * Math.floor(t / perRow)];
		return [
			path(steps, pen(train, t)),
			path(`M${short(x)} ${short(y - 3.5)}h24`, pen(train, t)),
			text(x + 29, y, `${train.name} ${isInUse(train) ? train.type : 'spare'}`),
		];
	});
	const title = scenario.name ?? 'Timetable';
	const promise = `every pair of stations every ${scenario.timeWindow} min, within ${scenario.travelDuration} min`;
	const ruler = (y: number): string[] =>
		frame.ticks.map(slot => text(frame.x(slot), y, slotLabel(scenario, slot), 'text-anchor="middle" fill="#444"'));
	return [
		'<?xml version="1.0" encoding="UTF-8"?>',
		`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="10.5">`,
		`<title>${escaped(title)}</title>`,
		`<rect width="${width}" height="${height}" fill="#fff"/>`,
		text(page.margin, 46, title, 'font-size="20" font-weight="bold"'),
		text(
			page.margin,
			66,
			`${counted(trains.length, 'train')}; ${promise}; ${variantInWords(scenario.extensions)}`,
			'fill="#444"',
		),
		...ruler(page.top - 12),
		...ruler(bottom + 19),
		text(frame.right, bottom + 34, scenario.startTime ? 'time of day' : 'minutes', 'text-anchor="end" fill="#444"'),
		...panels.flatMap(panel => grid(scenario, panel, frame)),
		...drawn,
		// Last, and with a white edge, so that no line runs through a name.
		'<g font-size="9" font-weight="bold" stroke="#fff" stroke-width="2.5" paint-order="stroke">',
		...names,
		'</g>',
		'</svg>\n',
	].join('\n');
}
