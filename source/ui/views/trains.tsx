import {Box} from 'ink';
import type {ReactNode} from 'react';
import {remember} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import {neighboursOf} from '../../model/connections.js';
import {networkOf, placeName} from '../../model/network.js';
import {platformsAt, stationKind, stationOf} from '../../model/places.js';
import type {Scenario} from '../../model/scenario.js';
import {stationOrder} from '../../model/station-order.js';
import {movementsOf, occupancyOf, platformUse, slotsShown, type Visit, visitAt} from '../../timetable/movements.js';
import {feedRoutesOf, type Solution} from '../../timetable/timetable.js';
import {filling, Label, Pane, Prose, Rows, Stack} from '../parts/layout.js';
import {type Cell, type Column, figures, List} from '../parts/tables.js';
import {currentVisit, moveTo} from '../state/cursor.js';
import {clamp} from '../text/rows.js';
import {gap, type Spans, span, widest} from '../text/spans.js';
import {accent, bad, bold, faint, plain, warn} from '../text/styles.js';
import {percentages} from '../text/words.js';
import {stationSigns} from './legends.js';
import {type Scene, stationName, trainName, trainNameWidth, tripSpan} from './scene.js';

/** With fewer columns, as beside the editor, a list and its chosen item leave room for the item alone. */
const leastForTwoPanes = 70;

/** Columns: enough for a departure with a headsign and the next stop. A wider row is hard to follow. */
const widestPane = 130;

/** A list so many columns wide, beside its chosen item. */
function twoPanes({size}: Scene, list: ReactNode, listWidth: number, item: (columns: number) => ReactNode): ReactNode {
	if (size.columns < leastForTwoPanes) return item(size.columns);
	const columns = Math.min(size.columns - listWidth - 1, widestPane);
	return (
		<Box {...filling}>
			<Stack width={listWidth}>{list}</Stack>
			<Pane width={columns + 1}>{item(columns)}</Pane>
		</Box>
	);
}

const timeColumns = ({times}: Scene): Column[] =>
	['Arrives', 'Leaves'].map(title => figures(title, Math.max(7, times.width)));

/** A dash where the slots shown begin or end with the train there. */
const timesOfVisit = ({shown, times}: Scene, {first, last}: Visit): string[] => [
	first > 0 ? times.at(first) : '–',
	last < slotsShown(shown.scenario) - 1 ? times.at(last) : '–',
];

const longestStation = remember(({stations}: Scenario): number => widest(stations.map(({name}) => name)));

const isPublished = remember(({timetable}: Solution): boolean => feedRoutesOf(timetable).length > 0);

const barWidth = 20;

function fleetRow(scene: Scene, train: number): Cell[] {
	const {running, standing, delayed} = movementsOf(scene.shown).shares[train];
	const shares = percentages([running, standing, delayed]);
	const [run, stand, delay] = percentages([running, standing, delayed], barWidth);
	const name = trainName(scene, train);
	return [
		name,
		...shares.map((share, k) => span(`${share}%`, k < 2 ? plain : delayed > 0 ? warn : faint)),
		[span('━'.repeat(run), {colour: name.style.colour}), span('·'.repeat(stand), faint), span('×'.repeat(delay), warn)],
	];
}

function stopsOfTrain(scene: Scene, width: number): ReactNode {
	const {session, shown, state, times} = scene;
	const {train, slot} = state.cursor;
	const [stops, now] = [movementsOf(shown).stops[train], visitAt(shown, train, slot)];
	const room = width - 2 * Math.max(7, times.width) - 5;
	const names = clamp(longestStation(shown.scenario), 7, room);
	const trips = isPublished(shown) && room - names >= 12 ? [{title: 'Trip', apart: 2}] : [];
	const columns = [{title: 'Station', width: Math.min(names, room)}, ...timeColumns(scene), ...trips];
	const row = (k: number): Cell[] => [
		stationName(scene, stops[k].place),
		...timesOfVisit(scene, stops[k]),
		tripSpan(shown, stops[k]),
	];
	const choose = (k: number): void => moveTo(session, {place: stops[k].place, slot: stops[k].last});
	const about = span(` ${shown.timetable.blocks[train].type} train, ${counted(stops.length, 'stop')}`, bold);
	return (
		<>
			<Label marginLeft={2}>{[trainName(scene, train), about]}</Label>
			{now?.trip?.route && <Label marginLeft={2}>{[tripSpan(shown, now)]}</Label>}
			{now && (
				<Label marginLeft={2}>
					{[span(`At ${times.at(slot)}: ${placeName(networkOf(shown.scenario), now.place)}`, faint)]}
				</Label>
			)}
			<List
				name="stops"
				count={stops.length}
				chosen={currentVisit(stops, slot, train)}
				{...{columns, row}}
				onClick={choose}
			/>
		</>
	);
}

/** The fleet with each train's shares of time, beside the selected train's stops. */
export function TrainsView(scene: Scene): ReactNode {
	const {session, shown, state, size} = scene;
	const count = shown.timetable.blocks.length;
	if (count === 0)
		return (
			<Prose style={faint} marginTop={1}>
				This scenario has no trains.
			</Prose>
		);
	const bar = size.columns >= 110 ? [{title: '━ run · stand × delay', apart: 2}] : [];
	const width = Math.max(5, trainNameWidth(shown.timetable));
	const columns = [{title: 'Train', width}, figures('Run', 4), figures('Stand', 6), figures('Delay', 6), ...bar];
	const list = {count, chosen: state.cursor.train, columns, row: (train: number) => fleetRow(scene, train)};
	const fleet = <List quiet name="trains" {...list} onClick={train => moveTo(session, {train})} />;
	return twoPanes(scene, fleet, width + 24 + bar.length * (barWidth + 2), room => stopsOfTrain(scene, room));
}

/** After a destination, when the time shown ends before the train is seen to turn back. */
const orBeyond = ' or beyond';

const percentUsed = (solution: Solution, station: number): string =>
	`${Math.round(100 * platformUse(solution, station))}%`;

/** The most platforms taken in each stretch of the horizon, as a bar, with the cursor's place beneath. */
function platformChart({shown, state, times}: Scene, station: number, columns: number): Spans[] {
	const slots = slotsShown(shown.scenario);
	const capacity = platformsAt(shown.scenario, station);
	const taken = occupancyOf(shown, station);
	const stretch = Math.ceil(slots / Math.max(1, columns - 3));
	const bars = Array.from({length: Math.ceil(slots / stretch)}, (_, k) => {
		const most = Math.max(...taken.slice(k * stretch, (k + 1) * stretch));
		return most === 0
			? span('·', faint)
			: span('▁▂▃▄▅▆▇█'[Math.min(8, Math.ceil((8 * most) / capacity)) - 1], most > capacity ? bad : {colour: 'accent'});
	});
	const {slot} = state.cursor;
	const [at, now] = [Math.floor(slot / stretch), `${taken[slot]} at ${times.at(slot)}`];
	const pointer =
		at + now.length + 5 <= columns
			? [gap(2 + at), span(`▴ ${now}`, accent)]
			: [gap(1 + at - now.length), span(`${now} ▴`, accent)];
	const use = `${percentUsed(shown, station)} used, at most ${Math.max(...taken)} at once`;
	return [[span(`  ${counted(capacity, 'platform')}, ${use}`)], [gap(2), ...bars], pointer];
}

function boardOf(scene: Scene, station: number, width: number): ReactNode {
	const {session, shown, state, times} = scene;
	const {scenario} = shown;
	const visits = movementsOf(shown).byPlace[station];
	const trainWidth = Math.max(5, trainNameWidth(shown.timetable));
	const longest = Math.max(13, longestStation(scenario));
	const room = width - 2 * Math.max(7, times.width) - trainWidth - 8;
	// A published trip says where it is going, in the operator's words.
	const [title, wanted] = isPublished(shown) ? ['Trip', 3 * longest] : ['Towards', longest + orBeyond.length];
	const both = room >= (isPublished(shown) ? wanted : 2 * Math.min(longest, 14) + 1);
	const first = clamp(both ? room - Math.min(longest, Math.floor(room / 2)) - 1 : room, 1, wanted);
	const ways = [{title, width: first, apart: 2}, ...(both ? [{title: 'Next stop'}] : [])];
	const columns = [...timeColumns(scene), {title: 'Train', width: trainWidth, apart: 2}, ...ways];
	const row = (k: number): Cell[] => {
		const {train, last, goesTo, towards, cut, trip} = visits[k];
		const [end, next] = [towards, goesTo].map(other => (other === undefined ? '' : stationName(scene, other)));
		const further = cut && towards !== undefined && neighboursOf(scenario)[towards].length > 1 ? orBeyond : '';
		const nowhere = last === slotsShown(scenario) - 1 ? '(stays)' : '(no stop)';
		const way = trip?.route && end ? tripSpan(shown, visits[k]) : end ? end + further : nowhere;
		return [...timesOfVisit(scene, visits[k]).map(time => span(time, bold)), trainName(scene, train, last), way, next];
	};
	const choose = (k: number): void => moveTo(session, {slot: visits[k].last, train: visits[k].train});
	const chosen = currentVisit(visits, state.cursor.slot, state.cursor.train);
	const kind = stationKind(scenario, station);
	const about = span(kind === 'loop' ? ' · no passengers' : ` · ${kind} station · trains here`, faint);
	return (
		<>
			<Label marginLeft={2}>{[span(stationName(scene, station), bold), about]}</Label>
			<Rows>{platformChart(scene, station, width)}</Rows>
			<List name="board" count={visits.length} {...{chosen, columns, row}} onClick={choose} />
			{visits.length === 0 && (
				<Prose style={faint} marginLeft={1}>{`No train ${kind === 'loop' ? 'waits' : 'calls'} here.`}</Prose>
			)}
		</>
	);
}

/** The stations with their platform use, beside the departure board of the cursor's. */
export function StationsView(scene: Scene): ReactNode {
	const {session, shown, state, size} = scene;
	const {scenario} = shown;
	const [order, here] = [stationOrder(scenario), stationOf(scenario, state.cursor.place)];
	const width = 2 + clamp(longestStation(scenario), 5, Math.min(32, Math.floor(size.columns * 0.22)));
	const row = (k: number): Cell[] => [
		span(
			`${stationSigns[stationKind(scenario, order[k])]} ${stationName(scene, order[k])}`,
			order[k] === here ? accent : plain,
		),
		span(percentUsed(shown, order[k]), faint),
	];
	const list = {
		count: order.length,
		chosen: order.indexOf(here),
		columns: [{title: 'Station', width}, figures('Use', 4)],
		row,
	};
	const stations = <List quiet name="stations" {...list} onClick={k => moveTo(session, {place: order[k]})} />;
	return twoPanes(scene, stations, width + 10, room => boardOf(scene, here, room));
}
