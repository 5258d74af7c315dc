import type {ReactNode} from 'react';
import {counted} from '../../common/words.js';
import {type Comparison, compareTimetables, type Group, type Side} from '../../passengers/comparison.js';
import {
	caveatsInWords,
	comparisonInWords,
	type Labels,
	minutesInWords,
	shareInWords,
	sharesInWords,
	tradesInWords,
} from '../../passengers/journey-time-words.js';
import type {Solution} from '../../timetable/timetable.js';
import {Heading, Prose, Rows, Stack} from '../parts/layout.js';
import {figures, inColumns, Table} from '../parts/tables.js';
import type {Session} from '../state/session.js';
import {rowsTaken} from '../text/rows.js';
import {clip, type Size, type Span, span} from '../text/spans.js';
import {bad, bold, good, warn} from '../text/styles.js';
import {pairCell, tripsText} from '../text/words.js';
import {proseWidth} from './scene.js';

/** A timetable, and what the page calls it. */
export type Compared = {readonly solution: Solution; readonly label: string; readonly notes?: readonly string[]};

function sidesTable({a, b}: Comparison, labels: Labels): ReactNode {
	const strands = [a, b].some(({journeyTime}) => journeyTime?.stranded);
	const titles = ['Trains in use', 'Journey time', ...(strands ? ['Cannot arrive'] : [])];
	const row = (name: string, {trains, trainsInUse, journeyTime}: Side): string[] => [
		clip(name, 28),
		`${trainsInUse} of ${trains}`,
		journeyTime ? minutesInWords(journeyTime.minutes) : '–',
		journeyTime ? shareInWords(journeyTime.stranded) : '',
	];
	const rows = [row(`A  ${labels.a}`, a), row(`B  ${labels.b}`, b)];
	return <Table marginTop={1} columns={[{title: ''}, ...titles.map(title => figures(title))]} rows={rows} />;
}

/** Pairs `first` up to `last` of a group, each with the passenger-minutes that it gains or loses. */
function pairsOf({text, style}: Span, group: Group, [first, last]: readonly number[], size: Size): ReactNode {
	const {flows, passengerMinutes} = group;
	if (flows.length <= first) return null;
	const width = proseWidth(size) - 37;
	const columns = [{title: text, width}, figures('Trips', 7), figures('A', 7), figures('B', 7), figures('In all', 9)];
	const rows = flows
		.slice(first, last)
		.map(({from, to, trips, a, b, passengerMinutes: inAll}) =>
			inColumns(columns, [
				pairCell(from, to, width),
				tripsText(trips),
				a.toFixed(1),
				b.toFixed(1),
				tripsText(Math.abs(inAll)),
			]),
		);
	const titles = inColumns(
		columns,
		columns.map(({title}, k) => span(title, k === 0 ? style : bold)),
	);
	return (
		<>
			<Heading note={`${counted(flows.length, 'pair')}, ${tripsText(Math.abs(passengerMinutes))} passenger-minutes`} />
			<Rows marginLeft={2}>{[titles, ...rows]}</Rows>
		</>
	);
}

/** A longer page would lag behind the keys that scroll it. */
const mostPairs = 200;

/** B against A. The pairs with the most at stake come first from both groups, so that one screen shows both. */
export function openComparison(session: Session, a: Compared, b: Compared): void {
	const comparison = compareTimetables(a.solution, b.solution);
	const {better, worse} = comparison;
	const caveats = caveatsInWords({a: a.solution.scenario, b: b.solution.scenario}, comparison);
	const [verdict, findings] = [
		comparisonInWords(comparison),
		[...tradesInWords(comparison), ...sharesInWords(comparison)],
	];
	const warnings = [...caveats, ...(a.notes ?? []), ...(b.notes ?? [])];
	session.page('Two timetables compared', size => {
		const few = Math.max(
			3,
			Math.floor((size.rows - rowsTaken([verdict, ...findings, ...warnings], proseWidth(size))) / 2) - 4,
		);
		return (
			<Stack width={proseWidth(size)}>
				<Prose style={bold}>{verdict}</Prose>
				<Prose>{findings}</Prose>
				<Prose style={warn}>{warnings}</Prose>
				{sidesTable(comparison, {a: a.label, b: b.label})}
				{pairsOf(span('Who gains most with B', good), better, [0, few], size)}
				{pairsOf(span('Who loses most with B', bad), worse, [0, few], size)}
				{pairsOf(span('Who gains, continued', good), better, [few, mostPairs], size)}
				{pairsOf(span('Who loses, continued', bad), worse, [few, mostPairs], size)}
			</Stack>
		);
	});
}
