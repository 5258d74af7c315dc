import {remember} from '../../common/collections.js';
import type {Place} from '../../model/network.js';
import {type Visit, visitsDuring} from '../../timetable/movements.js';
import type {Timetable} from '../../timetable/timetable.js';
import type {Shown} from '../state/answers.js';
import {moveTo} from '../state/cursor.js';
import type {Cursor, State} from '../state/state.js';
import {clip, faint, gap, type Line, lineWidth, type Size, type Span, type Style, span, widest} from '../text/line.js';
import type {Scroll} from '../text/scroll.js';
import {type Times, timesOf} from '../text/time.js';
import {worksBetween} from '../timetable/works.js';
import type {Setting} from './setting.js';

/** What a view of a timetable is drawn from. */
export type Scene = {
	readonly shown: Shown;
	readonly state: State;
	readonly times: Times;
	readonly size: Size;
	readonly scroll: Scroll;
	/** For clicks. */
	readonly moveTo: (to: Partial<Cursor>, also?: Partial<State>) => void;
};

export function sceneOf({session, size}: Setting, shown: Shown, scroll: Scroll): Scene {
	const {state} = session;
	const times = timesOf(shown.scenario, state.clock);
	return {shown, state, size, scroll, times, moveTo: (to, also) => moveTo(session, to, also)};
}

/** Puts the cursor on a place and a slot, and selects a train that is among these visits then. */
export function goToCell(scene: Scene, place: Place, slots: readonly [number, number], visits: readonly Visit[]): void {
	const [slot, last] = slots;
	const [visit] = visitsDuring(visits, slot, last);
	scene.moveTo({place, slot, ...(visit && {train: visit.train})});
}

const styles: Style[] = [];

/** One object for each, so that a run of one train is painted in one stroke. */
export function trainStyle(train: number, selected = false): Style {
	const index = 2 * train + Number(selected);
	styles[index] ??= {colour: train, bold: selected, underline: selected};
	return styles[index];
}

const longestName = 6;

export const trainNameWidth = remember(({blocks: trains}: Timetable): number =>
	Math.min(longestName, Math.max(2, widest(trains.map(({name}) => name)))),
);

export const trainName = ({shown, state}: Scene, train: number): Span =>
	span(clip(shown.timetable.blocks[train].name, longestName), trainStyle(train, train === state.cursor.train));

export const stationName = ({shown}: Scene, station: number): string => shown.scenario.stations[station].name;

/** The places at which something was built since the file was read or saved. */
export const worksOf = ({state: {document}}: Pick<Scene, 'state'>): readonly Place[] =>
	document ? worksBetween(document.saved, document.scenario) : [];

/** Phrases joined by dots, flowing over at most `rows` rows; the last row takes all that is left. */
export function flow(phrases: readonly Line[], width: number, rows: number): Line[] {
	const lines: Span[][] = [[gap(1)]];
	for (const [k, phrase] of phrases.entries()) {
		const line = lines[lines.length - 1];
		if (k > 0 && lines.length < rows && lineWidth(line) + 3 + lineWidth(phrase) > width)
			lines.push([gap(1), ...phrase]);
		else line.push(...(k > 0 ? [span(' · ', faint)] : []), ...phrase);
	}
	return lines;
}

/** The visit that a list shows as current: the selected train's if it is there now, else the next to end. */
export function currentVisit(visits: readonly Visit[], slot: number, train: number): number {
	const own = visits.findIndex(visit => visit.train === train && visit.first <= slot && visit.last >= slot);
	const next = visits.findIndex(visit => visit.last >= slot);
	return own >= 0 ? own : next >= 0 ? next : visits.length - 1;
}
