import {counted, withCommas} from '../common/words.js';
import {loadSolution} from '../files/load-timetable.js';
import {paragraph} from '../formats/text/wrap.js';
import {fourDecimals, sideJson, tradesJson} from '../library/json.js';
import {type Comparison, compareTimetables, type FlowChange, type Group, type Side} from '../passengers/comparison.js';
import {partNames} from '../passengers/journey-time.js';
import {
	caveatsInWords,
	comparisonInWords,
	minutesInWords,
	shareInWords,
	sharesInWords,
	tradesInWords,
} from '../passengers/journey-time-words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {reading} from './limits.js';
import {type Report, warn} from './output.js';
import {tableLines} from './table.js';
import {refusalOf} from './timetable-at-hand.js';

/** Of those who gain and of those who lose, in text; --json has them all. */
const mostListed = 10;

function groupJson({share, passengerMinutes, flows}: Group): object {
	const pairs = flows.map(({from, to, trips, ...figures}) => ({
		from,
		to,
		trips,
		...Object.fromEntries(Object.entries(figures).map(([key, figure]) => [key, fourDecimals(figure)])),
	}));
	return {share: fourDecimals(share), passengerMinutes: fourDecimals(passengerMinutes), pairs};
}

function sideLines({a, b}: Comparison): string[] {
	const row = (heading: string, cell: (side: Side) => string): string[] => [heading, cell(a), cell(b)];
	const stranded = row('cannot arrive', ({journeyTime}) => (journeyTime ? shareInWords(journeyTime.stranded) : '-'));
	return tableLines([
		['', 'A', 'B'],
		row('trains in use', ({trains, trainsInUse}) => `${trainsInUse} of ${trains}`),
		row('journey time', ({journeyTime}) => (journeyTime ? minutesInWords(journeyTime.minutes) : 'none')),
		...partNames.map(part =>
			row(`  ${part}`, ({journeyTime}) => (journeyTime ? minutesInWords(journeyTime[part]) : '-')),
		),
		...(a.journeyTime?.stranded || b.journeyTime?.stranded ? [stranded] : []),
	]);
}

function groupLines(verb: string, {flows, passengerMinutes}: Group, hasRidership: boolean): string[] {
	if (flows.length === 0) return [];
	const whole = (figure: number): string =>
		withCommas(Number(Math.abs(figure).toFixed(Math.abs(figure) < 100 ? 1 : 0)));
	const cells = (flow: FlowChange): string[] => [
		flow.a.toFixed(2),
		flow.b.toFixed(2),
		...(hasRidership ? [whole(flow.trips), whole(flow.passengerMinutes)] : []),
		`${flow.from} → ${flow.to}`,
	];
	const headings = ['A', 'B', ...(hasRidership ? ['trips', 'in all'] : []), 'pair'];
	const total = hasRidership ? `, ${whole(passengerMinutes)} passenger-minutes in all` : '';
	const most = flows.length > mostListed ? `; these ${verb} the most` : '';
	return [
		'',
		`${counted(flows.length, `pair ${verb}s`, `pairs ${verb}`)} in B${total}${most}:`,
		...tableLines([headings, ...flows.slice(0, mostListed).map(cells)], '  '),
	];
}

/** B against A, for the reader who has been told which is which. */
export function comparisonLines(comparison: Comparison, notes: readonly string[]): string[] {
	const {better, worse, hasRidership} = comparison;
	return [
		...sideLines(comparison),
		'',
		...[comparisonInWords(comparison), ...tradesInWords(comparison), ...sharesInWords(comparison), ...notes].flatMap(
			text => paragraph(text),
		),
		...groupLines('gain', better, hasRidership),
		...groupLines('lose', worse, hasRidership),
	];
}

export function diff(invocation: Invocation): Report {
	const {operands: files, flags, overrides} = invocation;
	const railway = flags.scenario === undefined ? undefined : openFile(invocation, flags.scenario).scenario;
	const [a, b] = files.map(file => reading(invocation, file, () => loadSolution(file, railway, overrides)));
	warn([...new Set([...a.warnings, ...b.warnings])]);
	const refusal = refusalOf(a, files[0]) ?? refusalOf(b, files[1]);
	if (refusal) return refusal;
	const comparison = compareTimetables(a, b);
	const notes = caveatsInWords({a: a.scenario, b: b.scenario}, comparison);
	return {
		status: 'done',
		json: () => ({
			status: 'done',
			...tradesJson(comparison),
			a: {file: files[0], ...sideJson(comparison.a)},
			b: {file: files[1], ...sideJson(comparison.b)},
			notes,
			better: groupJson(comparison.better),
			worse: groupJson(comparison.worse),
			same: groupJson(comparison.same),
		}),
		lines: () => [`A is ${files[0]}`, `B is ${files[1]}`, '', ...comparisonLines(comparison, notes)],
	};
}
