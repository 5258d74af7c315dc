import type {ReactNode} from 'react';
import {groupedBy, remember} from '../../common/collections.js';
import type {Place} from '../../model/network.js';
import {worksBetween} from '../../model/places.js';
import {tripInWords} from '../../timetable/line-words.js';
import type {Line} from '../../timetable/lines.js';
import {type Livery, liveriesOf, liveryOf} from '../../timetable/liveries.js';
import {type Visit, visitAt} from '../../timetable/movements.js';
import type {Timetable} from '../../timetable/timetable.js';
import {Label} from '../parts/layout.js';
import type {Shown} from '../state/answers.js';
import type {Session} from '../state/session.js';
import type {State} from '../state/state.js';
import {flow, type Scroll} from '../text/rows.js';
import {clip, clipMiddle, gap, type Size, type Span, type Spans, span, widest} from '../text/spans.js';
import {faint, plain, type Style} from '../text/styles.js';
import {type Times, timesOf} from '../text/time.js';
import {spinner} from '../text/words.js';

/** What a view of a timetable is drawn from. */
export type Scene = Setting & {readonly shown: Shown; readonly state: State; readonly times: Times};

export function sceneOf(setting: Setting, shown: Shown): Scene {
	const {state} = setting.session;
	return {...setting, shown, state, times: timesOf(shown.scenario, state.clock)};
}

const longestName = 6;

export const trainNameWidth = remember(({blocks: trains}: Timetable): number =>
	Math.min(longestName, Math.max(2, widest(trains.map(({name}) => name)))),
);

const liveryStyles = remember((colour: Livery): Style[] => [{colour}, {colour, ...selectedStyle}]);

const selectedStyle: Style = {bold: true, underline: true};

/** In the colour of its line. One object for each, so that a run of one train is painted in one stroke. */
export function trainStyle(shown: Shown, visit: Visit | undefined, isSelected = false): Style {
	const livery = visit && liveryOf(shown, visit);
	return livery ? liveryStyles(livery)[Number(isSelected)] : isSelected ? selectedStyle : plain;
}

/** In the colour of the line that it works in this slot. */
export const trainName = (
	{shown, state: {cursor}}: Pick<Scene, 'shown' | 'state'>,
	train: number,
	slot = cursor.slot,
): Span =>
	span(
		clip(shown.timetable.blocks[train].name, longestName),
		trainStyle(shown, visitAt(shown, train, slot), train === cursor.train),
	);

/** What the operator calls a trip, in its line's colour; empty for one that is not published. */
export const tripSpan = (shown: Shown, visit: Visit | undefined, trip = visit?.trip): Span =>
	span(trip ? tripInWords(trip) : '', trainStyle(shown, visit));

/** "S1", or "S1 (Red 1234 to Richmond)". */
export function trainAndTrip(scene: Scene, visit: Visit): Spans {
	const name = trainName(scene, visit.train, visit.first);
	return visit.trip?.route ? [name, span(' ('), tripSpan(scene.shown, visit), span(')')] : [name];
}

/** The colour of each of these lines, in a row or two. Where that is too little, routes are cut short and other lines numbered. */
export function liveryKey({shown, size}: Scene, lines: readonly Line[]): Spans[] {
	const liveries = [...groupedBy(lines, line => liveriesOf(shown)[line.number - 1])];
	const rows = size.rows >= roomyChart || lines.some(({route}) => route) ? 2 : 1;
	const share = Math.floor(size.columns / Math.ceil(liveries.length / rows)) - 3;
	const entries = (isShort: boolean): Spans[] =>
		liveries.map(([colour, [{route, number}]]) => {
			const short = route ? clipMiddle(colour.name, Math.max(4, share)) : String(number);
			return [span('━ ', {colour, bold: true}), span(isShort ? short : colour.name)];
		});
	const named = flow(entries(false), size.columns, rows + 1, gap(2));
	return lines.length === 0 ? [] : named.length <= rows ? named : flow(entries(true), size.columns, rows, gap(1));
}

/** Rows. A lower chart cannot spare a second for names that the Lines view has too. */
export const roomyChart = 30;

export const stationName = ({shown}: Scene, station: number): string => shown.scenario.stations[station].name;

/** The places at which something was built since the file was read or saved. */
export const worksOf = ({state: {document}}: Pick<Scene, 'state'>): readonly Place[] =>
	document ? worksBetween(document.saved, document.scenario) : [];

/** What a screen is drawn from. Outside a picture, the rows of its size are only a guess: Ink shares them out. */
export type Setting = {
	readonly session: Session;
	readonly size: Size;
	readonly now: number;
	readonly ascii: boolean;
	readonly scroll: Scroll;
};

/** A spinner, what is being done, and for how long. */
export const busy = ({now, ascii}: Setting, began: number, doing: Span): ReactNode => (
	<Label marginLeft={1}>{[spinner(began, now, ascii), gap(1), doing, span(`  ${elapsed(began, now)}`, faint)]}</Label>
);

/** For the one `Scroller` on screen, so that the keys know how far it goes. */
export const scrolling = (session: Session) => ({
	hidden: session.hiddenRows,
	onHidden: (hiddenRows: number): void => {
		session.hiddenRows = hiddenRows;
		session.refresh();
	},
});

export const elapsed = (began: number, now: number): string => `${(Math.max(0, now - began) / 1000).toFixed(1)} s`;

/** Prose is hard to follow across a very wide screen. */
export const proseWidth = ({columns}: Size): number => Math.min(columns, 110);

/** The columns that the open editor takes from the view beside it. */
export const editorWidth = (columns: number): number => Math.min(44, Math.max(30, Math.floor(columns / 4)));
