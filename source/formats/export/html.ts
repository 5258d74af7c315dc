import {inMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import {intervalInWords, lineInWords, lineName, patternInWords, trainsInWords} from '../../timetable/line-words.js';
import {type Line, linesOf} from '../../timetable/lines.js';
import {liveriesOf} from '../../timetable/liveries.js';
import type {Solution} from '../../timetable/timetable.js';
import {wholeOrInPieces} from '../text/pieces.js';
import {pageStyle} from './html-style.js';
import {directionTables} from './html-table.js';
import {diagramOf} from './svg.js';
import {escaped, inkOf} from './svg-shapes.js';

const paragraph = (text: string): string => `<p>${escaped(text)}</p>\n`;

function howToRead(scenario: Scenario, lines: readonly Line[]): string {
	const {railway, clock} = modelOf(scenario);
	const runsThrough = lines.some(({directions}) =>
		directions.some(({way}) => way.some(({station, calls}) => railway.passengers[station] && !calls)),
	);
	const sentences = [
		clock.repeats && `The timetable repeats every ${inMinutes(clock, clock.slots)}.`,
		`Times are ${scenario.startTime ? '' : 'minutes from the start, and are '}departures unless marked “arr”.`,
		runsThrough && 'A train that runs through a station is shown as |.',
	];
	return sentences.filter(Boolean).join(' ');
}

const swatch = (solution: Solution, {number}: Line): string =>
	`<span class="livery" style="background: ${inkOf(liveriesOf(solution)[number - 1])}"></span>`;

function* overview(solution: Solution): Generator<string> {
	const [model, lines] = [modelOf(solution.scenario), linesOf(solution)];
	if (lines.length === 0) return yield paragraph('No train runs from one station to another.');
	const headings = ['Line', 'Between', 'How often', 'Calls', 'Trains'].map(
		heading => `<th scope="col">${heading}</th>`,
	);
	yield `<div class="sheet"><table class="lines">\n<thead><tr>${headings.join('')}</tr></thead>\n`;
	for (const line of lines) {
		const link = `${swatch(solution, line)}<a href="#line-${line.number}">${escaped(lineName(model, line))}</a>`;
		const [interval, pattern, trains] = [intervalInWords, patternInWords, trainsInWords].map(words =>
			escaped(words(model, line)),
		);
		yield `<tr><td>${line.number}</td><td class="name">${link}</td><td>${interval}</td><td class="name">${pattern}</td><td>${trains}</td></tr>\n`;
	}
	yield '</table></div>\n';
}

/** Files of version 2 describe an imported railway as its timetable, which is untrue of any other that runs on it. */
const aboutRailway = (description: string): string =>
	description.replace(/\s+/g, ' ').replace(/^The timetable published for /, 'The railway as it runs on ');

function* page(solution: Solution): Generator<string> {
	const {scenario} = solution;
	const model = modelOf(scenario);
	const lines = linesOf(solution);
	const title = escaped(scenario.name ?? 'Timetable');
	yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${pageStyle}</style>
</head>
<body>
<h1>${title}</h1>
`;
	if (scenario.description) yield paragraph(aboutRailway(scenario.description));
	if (solution.timetable.published) yield paragraph("This is the operator's published timetable.");
	yield paragraph(howToRead(scenario, lines));
	yield* overview(solution);
	for (const line of lines) {
		yield `<h2 id="line-${line.number}">${swatch(solution, line)}Line ${line.number}: ${escaped(lineName(model, line))}</h2>\n`;
		yield paragraph(lineInWords(model, line).join(' '));
		for (const direction of line.directions) yield* directionTables(scenario, direction, line.number);
	}
	const {element, isUpright} = diagramOf(solution);
	yield `<section${isUpright ? ' class="upright"' : ''}>\n<h2>Diagram</h2>\n<figure>\n${element}</figure>\n</section>\n</body>\n</html>\n`;
}

/** One page that needs no other file: each line's timetable as passengers know it, then the diagram. */
export const timetablePage = (solution: Solution): string | Iterable<string> => wholeOrInPieces(page(solution));
