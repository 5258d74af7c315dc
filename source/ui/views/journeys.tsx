import type {ReactNode} from 'react';
import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {Promised} from '../../model/promises.js';
import {termsText} from '../../model/railway-words.js';
import {periodOf, promisesOfPair} from '../../model/windows.js';
import {lossesOf} from '../../passengers/ratings.js';
import type {Leg} from '../../passengers/service.js';
import {routeName} from '../../timetable/identity.js';
import {tripLeaving, visitAt} from '../../timetable/movements.js';
import {Heading, Label, Prose, Rows} from '../parts/layout.js';
import {type Cell, figures, inColumns, List, titlesOf} from '../parts/tables.js';
import {chosenLoss, listingAt, moveTo} from '../state/cursor.js';
import {clamp} from '../text/rows.js';
import {fit, fitSpans, gap, type Span, type Spans, span, widest} from '../text/spans.js';
import {bad, bold, faint, plain, warn} from '../text/styles.js';
import {pairCell, tripsText} from '../text/words.js';
import {pairName} from './faults.js';
import {noJourneyTime} from './matrix.js';
import {type Scene, stationName, trainName, trainNameWidth, trainStyle, tripSpan} from './scene.js';

/** A row for each leg, and if wanted one for each change between them. */
export function legRows(scene: Scene, legs: readonly Leg[], changes: boolean): Spans[] {
	const {times, shown, size} = scene;
	const trainWidth = trainNameWidth(shown.timetable);
	const trips = legs.map(({train, leaves}) =>
		tripSpan(shown, visitAt(shown, train, leaves), tripLeaving(shown, train, leaves)),
	);
	const room = size.columns - trainWidth - 2 * times.width - 18;
	const names = widest(legs.flatMap(({from, to}) => [stationName(scene, from), stationName(scene, to)]));
	const width = Math.min(names, Math.floor(room / (trips.some(({text}) => text) ? 4 : 2)));
	const call = (station: number, slot: number): Span =>
		span(`${fit(times.at(slot), times.width, 'right')} ${fit(stationName(scene, station), width)}`);
	return legs.flatMap(({train, from, leaves, to, arrives}, k): Spans[] => {
		const name = fitSpans([trainName(scene, train, leaves)], trainWidth + 2);
		const minutes = span(`  ${times.minutes(arrives - leaves)} min  `, faint);
		const ride = [gap(1), ...name, call(from, leaves), span(' → ', faint), call(to, arrives), minutes, trips[k]];
		if (k === 0 || !changes) return [ride];
		const wait = `change at ${stationName(scene, from)}, ${times.minutes(leaves - legs[k - 1].arrives)} min`;
		return [[gap(trainWidth + times.width + 4), span(wait, faint)], ride];
	});
}

function journeyCells(scene: Scene, legs: readonly Leg[], limit: number): Cell[] {
	const {times, shown} = scene;
	const [{leaves}, {arrives}] = [legs[0], legs[legs.length - 1]];
	const tight = arrives - leaves === limit;
	const by = legs.flatMap(({train, from, leaves: slot}, k) => {
		const visit = visitAt(shown, train, slot);
		const route = span(visit?.trip?.route ? ` ${routeName(visit.trip.route)}` : '', trainStyle(shown, visit));
		return [span(k > 0 ? ` · ${stationName(scene, from)} · ` : '', faint), trainName(scene, train, slot), route];
	});
	return [
		times.at(leaves),
		times.at(arrives),
		span(`${times.minutes(arrives - leaves)}${tight ? '!' : ' '}`, tight ? warn : plain),
		by,
	];
}

/** Which promise the journeys are judged by, unless it is the one that all pairs share. */
function promiseOf({shown: {scenario}}: Scene, promised: Promised): Spans {
	const own = promisesOfPair(scenario, promised);
	const terms = termsText(scenario, promised);
	if (own.length === 0) return [span(' Not promised', warn), span(`; listed for ${terms}`, faint)];
	if (own.length === 1 && modelOf(scenario).promises.of(promised) === modelOf(scenario).promises.usual) return [];
	const which = ` ${own.findIndex(({promise}) => promise === promised.promise) + 1} of ${own.length}`;
	return [span(` Promise${own.length > 1 ? which : ''}: ${terms}`)];
}

/** One pair's quickest journey in each window, and the legs of the one at the cursor. */
export function JourneysView(scene: Scene): ReactNode {
	const {session, shown, state, times, size} = scene;
	const {scenario} = shown;
	const {promised, terms, journeys, window: chosen} = listingAt(shown, state);
	const {step, length} = terms.windows;
	const windowName = (k: number): string => times.between(k * step, k * step + length - 1);
	const columns = [
		{title: 'Window', width: Math.max(6, 2 * times.width + 1)},
		...['Leaves', 'Arrives', 'Minutes'].map(title => figures(title, Math.max(7, times.width) + 1)),
		{title: 'Trains and changes', apart: 2},
	];
	const none = span(`  ✗ no journey within ${times.minutes(terms.limit)} min`, bad);
	const row = (k: number): Spans =>
		journeys[k].length > 0
			? inColumns(columns, [span(windowName(k), faint), ...journeyCells(scene, journeys[k], terms.limit)])
			: [span(fit(windowName(k), columns[0].width ?? 0), faint), none];
	const mostLegs = journeys.reduce((most, legs) => Math.max(most, legs.length), 1);
	const room = Math.max(1, Math.min(2 * mostLegs - 1, Math.floor(size.rows / 2) - 1));
	const windows = counted(journeys.length, 'window');
	const scope = periodOf(scenario)
		? ` · the quickest in a period's ${windows}`
		: ` · the quickest journey in each of ${windows}`;
	const legs = journeys.at(chosen);
	const isOwed = promisesOfPair(scenario, promised).length > 0;
	const missing = isOwed ? span(' This demand is missed.', bad) : span(' No such journey is promised.', faint);
	return (
		<>
			<Label>
				{[span(` ${pairName(scenario, promised.from, promised.to)}`, bold), span(legs ? scope : '', faint)]}
			</Label>
			{legs ? (
				<>
					<Label>{promiseOf(scene, promised)}</Label>
					<Label marginLeft={2}>{titlesOf(columns)}</Label>
					<List
						name="journeys"
						count={journeys.length}
						chosen={chosen}
						row={row}
						onClick={k => moveTo(session, {slot: k * step})}
					/>
					<Heading title={`Window ${windowName(chosen)}, leg by leg`} />
					<Rows height={room}>{legs.length > 0 ? legRows(scene, legs, 2 * legs.length - 1 <= room) : [[missing]]}</Rows>
				</>
			) : (
				<Prose style={warn}>No window of this pair ends inside the horizon.</Prose>
			)}
		</>
	);
}

/** The pairs that lose the most passenger-minutes, first. */
export function LossesView(scene: Scene): ReactNode {
	const {session, shown, state, size} = scene;
	const {losses, total} = lossesOf(shown);
	if (losses.length === 0)
		return (
			<Prose style={warn} marginTop={1}>
				{noJourneyTime}
			</Prose>
		);
	const width = clamp(size.columns - 43, 8, 64);
	const columns = [
		{title: 'Pair', width},
		figures('Trips', 6),
		figures('Journey', 7),
		figures('Quickest', 8),
		figures('Lost', 8),
		figures('Share', 6),
	];
	const row = (k: number): Cell[] => {
		const {from, to, trips, minutes, quickest, lost} = losses[k];
		const share = `${(total > 0 ? (100 * lost) / total : 0).toFixed(1)}%`;
		const pair = pairCell(stationName(scene, from), stationName(scene, to), width);
		return [pair, tripsText(trips), minutes.toFixed(1), quickest.toFixed(1), tripsText(lost), share];
	};
	const choose = (k: number): void => moveTo(session, {place: losses[k].from}, {destination: losses[k].to});
	return (
		<>
			<Label>
				{[
					span(` ${tripsText(total)} passenger-minutes lost`, bold),
					span(` over ${counted(losses.length, 'pair')}`, faint),
				]}
			</Label>
			<List
				name="losses"
				count={losses.length}
				chosen={chosenLoss(shown, state)}
				{...{columns, row}}
				onClick={choose}
				flexGrow={1}
			/>
			<Prose style={faint}>Lost = trips × (journey time − the quickest ride), in minutes.</Prose>
		</>
	);
}
