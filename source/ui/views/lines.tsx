import type {ReactNode} from 'react';
import {sum} from '../../common/arithmetic.js';
import {remember} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {Model} from '../../model/model.js';
import {
	lineInWords,
	lineName,
	patternInWords,
	roundTripInWords,
	spanInWords,
	turnsInWords,
} from '../../timetable/line-words.js';
import {type Line, linesOf} from '../../timetable/lines.js';
import {liveriesOf} from '../../timetable/liveries.js';
import {countInUse, type Solution} from '../../timetable/timetable.js';
import {Heading, Label, Prose, Scroller, Stack} from '../parts/layout.js';
import {type Cell, type Column, figures, List} from '../parts/tables.js';
import {chosenLine} from '../state/cursor.js';
import {span, widest} from '../text/spans.js';
import {bold, faint} from '../text/styles.js';
import {proseWidth, type Scene, scrolling, stationName} from './scene.js';

/** The rows that the chosen line's description keeps, however many lines there are. */
const leastDetail = 6;

const fleetText = remember(({timetable}: Solution): string => {
	const [running, all] = [countInUse(timetable), timetable.blocks.length];
	return running < all ? `${running} of ${counted(all, 'train')}` : counted(all, 'train');
});

/** "12", or "8 of 12" where it runs through some. For the way out. */
function stopsText({railway}: Model, {directions: [{way}], isRing}: Line): string {
	const passed = way.slice(isRing ? 1 : 0).filter(({station}) => railway.passengers[station]);
	const stops = passed.filter(({calls}) => calls).length;
	return stops < passed.length ? `${stops} of ${passed.length}` : String(stops);
}

const allColumns: readonly Column[] = [
	figures('#'),
	{title: 'Line'},
	...['Stops', 'Every', 'Trains', 'Round trip'].map(title => figures(title)),
	{title: 'Turns'},
	{title: 'Pattern'},
];

const nameColumn = 1;

/** The columns after these are shown only where they fit whole. */
const alwaysShown = 6;

/** Before a name, in its colour. */
const swatch = '━ ';

const textsOf = remember((solution: Solution): string[][] => {
	const model = modelOf(solution.scenario);
	return linesOf(solution).map(line => [
		String(line.number),
		swatch + lineName(model, line),
		stopsText(model, line),
		line.interval ? spanInWords(model.clock, line.interval) : '–',
		String(Number(line.trains.toFixed(1))),
		roundTripInWords(model, line) ?? '–',
		turnsInWords(model, line).join(', '),
		patternInWords(model, line),
	]);
});

/** The names take what the figures leave. */
function columnsIn(texts: readonly string[][], room: number): Column[] {
	const widths = allColumns.map(({title}, k) => widest([title, ...texts.map(row => row[k])]));
	const excess = (): number => sum(widths) + widths.length * apart - apart - room;
	while (widths.length > alwaysShown && excess() > 0) widths.pop();
	widths[nameColumn] = Math.max(swatch.length + 2, widths[nameColumn] - Math.max(0, excess()));
	return widths.map((width, k) => ({...allColumns[k], width, apart}));
}

const apart = 2;

/** The lines that the timetable's trains work, above the chosen one in words and with its way out. */
export function LinesView(scene: Scene): ReactNode {
	const {session, shown, state, size} = scene;
	const [model, texts, line] = [modelOf(shown.scenario), textsOf(shown), chosenLine(shown, state.line)];
	if (!line)
		return (
			<Prose style={faint} marginTop={1}>
				No train runs from one station to another, so there are no lines.
			</Prose>
		);
	const row = (k: number): Cell[] =>
		texts[k].map((text, column) =>
			column === nameColumn
				? [span(swatch, {colour: liveriesOf(shown)[k], bold: true}), span(text.slice(swatch.length))]
				: text,
		);
	const way = line.directions[0].way
		.filter(({station}) => model.railway.passengers[station])
		.map(({station, calls}) => (calls ? stationName(scene, station) : `(${stationName(scene, station)})`));
	const list = {count: texts.length, chosen: line.number - 1, columns: columnsIn(texts, size.columns - 3), row};
	return (
		<>
			<Label>{[span(` ${counted(texts.length, 'line')}`, bold), span(`, worked by ${fleetText(shown)}`, faint)]}</Label>
			<List name="lines" {...list} onClick={k => session.set({line: k})} />
			<Stack flexGrow={1} flexBasis={leastDetail}>
				<Heading
					title={`${line.number}  ${lineName(model, line)}`}
					note={line.route?.shortName && line.route.longName}
				/>
				<Scroller {...scrolling(session)} width={proseWidth(size)}>
					<Prose>{lineInWords(model, line).join(' ')}</Prose>
					<Prose style={faint}>{way.join(' · ')}</Prose>
				</Scroller>
			</Stack>
		</>
	);
}
