import type {ReactNode} from 'react';
import {fleetKnownInWords, type Objective, type TradeOffPoint, trustInWords} from '../../answers/outcome.js';
import {capitalised, counted} from '../../common/words.js';
import {horizonInWords, type Scenario, usualTimesInWords, windowInWords} from '../../model/scenario.js';
import {periodOf} from '../../model/windows.js';
import {partNames} from '../../passengers/journey-time.js';
import {gainInWords, isQuickToCompare, journeyTimeParts} from '../../passengers/ratings.js';
import {each, Heading, Label, Picture, Prose, Stack} from '../parts/layout.js';
import {figures, Table} from '../parts/tables.js';
import type {Optimization, TradeOffSearch} from '../state/foreground-search.js';
import {flow, rowsTaken} from '../text/rows.js';
import {fit, type Span, type Spans, span} from '../text/spans.js';
import {accent, bad, bold, faint, good, warn} from '../text/styles.js';
import {secondsText} from '../text/time.js';
import {boundText, fleetText, objectiveNames} from '../text/words.js';
import {busy, proseWidth, type Setting} from '../views/scene.js';
import {drawPlot} from '../views/trade-off-plot.js';

const isTime = ({objective}: Optimization): boolean => objective === 'journeyTime';

function valueText(search: Optimization, value: number | undefined): string {
	if (value === undefined) return '–';
	return isTime(search) ? value.toFixed(2) : String(value);
}

/** Rounded down, unless it has met the best. */
const lowerBoundText = (search: Optimization, bound: number | undefined): string =>
	bound !== undefined && isTime(search) && !(search.isOptimal && bound === search.lowerBound)
		? boundText(bound)
		: valueText(search, bound);

const endings = {done: 'The search ended', cancelled: 'Stopped', failed: 'The solver failed'};

/** Journey time is searched on timetables that repeat. */
const periodTaken = (scenario: Scenario): string[] =>
	periodOf(scenario)
		? []
		: [`With no period set, it takes the timeWindow of ${counted(scenario.timeWindow, 'minute')} as the period.`];

/** What a search in the foreground is `doing`, or how it ended and what is `kept`. */
function progress(setting: Setting, search: Optimization | TradeOffSearch, doing: string, kept: string): ReactNode {
	const {ended, failure, seconds} = search;
	if (!ended) return busy(setting, setting.now - 1000 * seconds, span(doing, bold));
	return statement(setting, span(`${endings[ended]} after ${secondsText(seconds)}. ${kept}`, warn), failure);
}

const statement = ({size}: Setting, {text, style}: Span, cause?: string): ReactNode => (
	<>
		<Prose style={style}>{text}</Prose>
		<Prose width={proseWidth(size)}>{cause}</Prose>
	</>
);

function verdict(setting: Setting, search: Optimization): ReactNode {
	const {best, impossible, seconds} = search;
	if (search.isOptimal)
		return (
			<Label>
				{[span(` ✓ Optimal: ${valueText(search, best?.value)}`, good), span(`  ${secondsText(seconds)}`, faint)]}
			</Label>
		);
	if (impossible) return statement(setting, span('✗ No value works.', bad), impossible);
	const kept = best ? 'The best so far is kept; a smaller value may exist.' : 'No timetable was found; one may exist.';
	return progress(setting, search, 'Closing in', kept);
}

/** Values from 0 up: refuted, still open, and from the best on. */
function gauge(lowerBound: number, best: number | undefined, current: number, width: number): ReactNode {
	const end = Math.max(best ?? 0, current, lowerBound) + 1;
	const column = (value: number): number => Math.round((value / end) * width);
	const open = best === undefined ? width : column(best);
	const refuted = (count: number): Span => span('✗'.repeat(count), {colour: 'bad'});
	const undecided = span('░'.repeat(Math.max(0, open - column(lowerBound))), faint);
	return (
		<Stack marginLeft={1} marginTop={1}>
			<Label>{[refuted(column(lowerBound)), undecided, span('█'.repeat(width - open), good)]}</Label>
			<Label>
				{[
					refuted(1),
					span(' proved too small   ░ open   ', faint),
					span('█', good),
					span(' from the best found', faint),
				]}
			</Label>
		</Stack>
	);
}

function unitOf(objective: Objective, best: Scenario): string {
	if (objective === 'trains') return fleetText(best);
	if (objective === 'journeyTime') return `minutes, with ${fleetText(best)}`;
	return objective === 'works' ? 'second tracks and platforms to build' : 'minutes';
}

/** What else differs in the best scenario. */
function carriedAlong({scenario, objective, best}: Optimization): string[] {
	if (objective === 'journeyTime') return periodTaken(scenario);
	if (!best) return [];
	const window = objective === 'period' ? windowInWords(scenario, best.scenario) : [];
	return [...window, ...horizonInWords(scenario, best.scenario)];
}

/** The rows above the table of steps, where no note is added. */
const summaryRows = 12;

export function Optimizing(setting: Setting): ReactNode {
	const {session, size} = setting;
	const search = session.optimization;
	if (!search) return null;
	const {objective, best, lowerBound, initial, impossible, works} = search;
	const figure = (label: string, text: string, note = ''): ReactNode => (
		<Label>
			{[span(` ${fit(label, 20)}`), span(fit(text, isTime(search) ? 7 : 5, 'right'), bold), span(`   ${note}`, faint)]}
		</Label>
	);
	const gain = gainInWords(search.start, isTime(search) ? best : undefined);
	const notes = [...carriedAlong(search), ...trustInWords(search), ...usualTimesInWords(search.scenario)];
	const room = size.rows - summaryRows - rowsTaken([...works, ...gain, ...notes], proseWidth(size));
	const steps = search.steps
		.slice(Math.max(0, search.steps.length - room))
		.map(step => [secondsText(step.seconds), lowerBoundText(search, step.lowerBound), valueText(search, step.best)]);
	return (
		<>
			<Heading title={objectiveNames[objective]} />
			{verdict(setting, search)}
			<Stack width={proseWidth(size)} marginTop={1}>
				{figure('Best found', valueText(search, best?.value), best && unitOf(objective, best.scenario))}
				<Prose>{works.map(work => `• ${capitalised(work)}`)}</Prose>
				{figure('Proved lower bound', lowerBoundText(search, impossible ? undefined : lowerBound))}
				{figure(isTime(search) ? 'Timetable on screen' : 'In the scenario', valueText(search, initial))}
				<Prose>{gain}</Prose>
				<Prose style={faint}>{notes}</Prose>
			</Stack>
			{!impossible && gauge(lowerBound ?? 0, best?.value, initial ?? 0, Math.min(72, size.columns - 2))}
			{steps.length > 0 && (
				<Table margin={1} columns={['After', 'Lower bound', 'Best'].map(title => figures(title))} rows={steps} />
			)}
		</>
	);
}

const pointRows = 3;

function pointPhrases({found: {points}, own}: TradeOffSearch, chosen: number): Spans[] {
	const point = points[chosen];
	const gainBetween = (fewer: TradeOffPoint, more: TradeOffPoint): string =>
		`${((fewer.journeyTime - more.journeyTime) / (more.trains - fewer.trains)).toFixed(2)} min a train`;
	const [before, after] = [points[chosen - 1], points[chosen + 1]];
	const saved = own ? own.journeyTime - point.journeyTime : 0;
	const parts = isQuickToCompare(point) && journeyTimeParts(point);
	const notes = [
		parts && partNames.map(part => `${part} ${parts[part].toFixed(2)}`).join(', '),
		`lower bound ${boundText(point.lowerBound)}`,
		Math.abs(saved) >= 0.005 && `${Math.abs(saved).toFixed(2)} ${saved > 0 ? 'less' : 'more'} than yours`,
		before && `from ${before.trains} it gains ${gainBetween(before, point)}`,
		after && `${after.trains} would gain ${gainBetween(point, after)}`,
	];
	return [
		[span('◆ ', accent), span(`${counted(point.trains, 'train')}: ${point.journeyTime.toFixed(2)} min`, bold)],
		...notes.flatMap(note => (note ? [[span(note)]] : [])),
	];
}

export function TradingOff(setting: Setting): ReactNode {
	const {session, size, ascii} = setting;
	const search = session.tradeOff;
	if (!search) return null;
	const {points, leastTrains, impossible} = search.found;
	const [tooFew] = impossible ? [] : fleetKnownInWords({least: leastTrains});
	const kept = points.length > 0 ? 'The points are the best found.' : 'No timetable was found; one may exist.';
	const chosen = search.pointFor(session.state.pointTrains);
	return (
		<>
			<Heading title="Journey time against fleet" note={tooFew} />
			{impossible
				? statement(setting, span('✗ There is nothing to plot.', bad), impossible)
				: progress(setting, search, `Searching: ${counted(points.length, 'point')} so far`, kept)}
			<Prose style={faint}>{impossible ? [] : periodTaken(search.scenario)}</Prose>
			{points.length > 0 && (
				<>
					<Picture draw={room => drawPlot(search, chosen, room, ascii)} />
					<Stack height={pointRows}>
						{each(flow(pointPhrases(search, chosen), size.columns, pointRows), row => (
							<Label>{row}</Label>
						))}
					</Stack>
				</>
			)}
		</>
	);
}
