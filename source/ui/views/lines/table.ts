import {remember} from '../../../common/collections.js';
import {modelOf} from '../../../model/compile.js';
import type {Model} from '../../../model/model.js';
import {lineName, patternInWords, roundTripInWords, spanInWords, turnsInWords} from '../../../timetable/line-words.js';
import type {Solution} from '../../../timetable/timetable.js';
import {fit, widest} from '../../text/line.js';
import {type ServiceLine, serviceLinesOf} from '../../timetable/lines.js';

type Column = {
	readonly title: string;
	readonly align: 'left' | 'right';
	readonly text: (model: Model, line: ServiceLine) => string;
};

/** "12", or "8 of 12" where it runs through some. For the way out. */
function stopsText({railway}: Model, {directions: [{way}], isRing}: ServiceLine): string {
	const passed = way.slice(isRing ? 1 : 0).filter(({station}) => railway.passengers[station]);
	const stops = passed.filter(({calls}) => calls).length;
	return stops < passed.length ? `${stops} of ${passed.length}` : String(stops);
}

const columns: readonly Column[] = [
	{title: '#', align: 'right', text: (_, {number}) => String(number)},
	{title: 'Line', align: 'left', text: lineName},
	{title: 'Stops', align: 'right', text: stopsText},
	{title: 'Every', align: 'right', text: ({clock}, {interval}) => (interval ? spanInWords(clock, interval) : '–')},
	{title: 'Trains', align: 'right', text: (_, {trains}) => String(Number(trains.toFixed(1)))},
	{title: 'Round trip', align: 'right', text: (model, line) => roundTripInWords(model, line) ?? '–'},
	{title: 'Turns', align: 'left', text: (model, line) => turnsInWords(model, line).join(', ')},
	{title: 'Pattern', align: 'left', text: patternInWords},
];

const nameColumn = 1;

/** The columns after these are shown only where they fit whole. */
const alwaysShown = 6;

const apart = '  ';

/** The titles, and then a row for each line. */
const cellsOf = remember((solution: Solution): string[][] => [
	columns.map(({title}) => title),
	...serviceLinesOf(solution).map(line => columns.map(({text}) => text(modelOf(solution.scenario), line))),
]);

/** Gives the text of a row by its line's number; 0 is for the titles. The names take what the figures leave. */
export function tableOf(solution: Solution, width: number): (number: number) => string {
	const cells = cellsOf(solution);
	const widths = columns.map((_, k) => widest(cells.map(row => row[k])));
	const needed = (): number => widths.reduce((sum, own) => sum + own + apart.length, -apart.length);
	while (widths.length > alwaysShown && needed() > width) widths.pop();
	widths[nameColumn] = Math.max(columns[nameColumn].title.length, widths[nameColumn] - Math.max(0, needed() - width));
	return number => widths.map((own, k) => fit(cells[number][k], own, columns[k].align)).join(apart);
}
