import {addStation, furthestSplit, insertStation} from '../../../editing/adding-stations.js';
import {type NetworkEdit, namesIn, neighbourNames, segmentsAt} from '../../../editing/network-edit.js';
import {addSegment, deleteSegment} from '../../../editing/segment-edits.js';
import {minutesIn, minutesProblem, slotInMinutes, stationNameProblem} from '../../../editing/typed-values.js';
import {tidyName} from '../../../formats/text/spelling.js';
import {limits} from '../../../model/limits.js';
import {networkOf, trackAt} from '../../../model/network.js';
import type {Scenario, Segment} from '../../../model/scenario.js';
import {type Action, menu, type Prompt, prompt} from '../../state/dialog.js';
import {usualMinutes} from '../../state/line-draft.js';
import type {Session} from '../../state/session.js';
import {stationOf, stationOrder} from '../../timetable/line-order.js';
import {changeLayout, refusalOf} from './applying.js';

// The questions that lead to more or fewer stations and segments.

type MinutesQuestion = {
	readonly title: string;
	readonly help: string;
	readonly suggestion: number;
	readonly most?: number;
	readonly editing: (scenario: Scenario, minutes: number) => NetworkEdit;
};

function askForMinutes(
	session: Session,
	{title, help, suggestion, most, editing}: MinutesQuestion,
	back: Action,
): void {
	const slot = slotInMinutes(session.scenario);
	const check = (text: string): string | undefined =>
		minutesProblem(text, slot, most ?? limits.timeSlots * slot) ??
		refusalOf(session, scenario => editing(scenario, minutesIn(text)));
	const accept = (text: string): void => changeLayout(session, scenario => editing(scenario, minutesIn(text)));
	session.set({dialog: prompt({title, help, suggestion: String(suggestion), check, accept, back})});
}

/** A new station's name, and then its minutes. Going back from those finds the name as it was typed. */
function askForNameAndMinutes(
	session: Session,
	asking: Pick<Prompt, 'title' | 'help' | 'suggestion'>,
	minutesFor: (name: string) => MinutesQuestion,
	typed = '',
): void {
	const check = (text: string): string | undefined => stationNameProblem(tidyName(text), namesIn(session.scenario));
	const accept = (text: string): void =>
		askForMinutes(session, minutesFor(tidyName(text)), () => askForNameAndMinutes(session, asking, minutesFor, text));
	session.set({dialog: prompt({...asking, check, accept}, typed)});
}

const minutesLike = (scenario: Scenario, station: string): number =>
	segmentsAt(scenario, station)[0]?.minutes ?? usualMinutes;

const runningTime = 'The time that a train needs, without its stops.';

const branchAdvice = 'A branch often needs more trains and a change: see "Fit trains" under N.';

function addStationWithAdvice(scenario: Scenario, at: string, name: string, minutes: number): NetworkEdit {
	const edit = addStation(scenario, at, name, minutes);
	return neighbourNames(scenario, at).length < 2 ? edit : {...edit, notes: [...edit.notes, branchAdvice]};
}

export function askToAddStation(session: Session, at: string): void {
	const asking = {title: 'Name of the new station', help: `A new segment will join it to ${at}.`};
	askForNameAndMinutes(session, asking, name => ({
		title: `Minutes from ${at} to ${name}`,
		help: runningTime,
		suggestion: minutesLike(session.scenario, at),
		editing: (scenario, minutes) => addStationWithAdvice(scenario, at, name, minutes),
	}));
}

/** Each pair of neighbours once: the segment under the cursor first, then the others at its station, then the rest. */
function segmentsFromCursor({scenario, state: {cursor}}: Session): Segment[] {
	const network = networkOf(scenario);
	const firsts = network.tracks.filter((_, track) => network.opposite[track] < 0 || network.opposite[track] > track);
	const here = [stationOf(scenario, cursor.place), trackAt(network, cursor.place)?.to];
	const nearness = ({from, to}: {from: number; to: number}): number =>
		2 * Number(from === here[0] || to === here[0]) + Number(from === here[1] || to === here[1]);
	return firsts.toSorted((a, b) => nearness(b) - nearness(a)).map(({segment}) => scenario.segments[segment]);
}

function askForSegment(session: Session, title: string, choose: (segment: Segment) => void): void {
	const items = segmentsFromCursor(session).map(segment => ({
		label: `${segment.from} – ${segment.to}`,
		note: `${segment.minutes} min${segment.singleTrack ? ', single track' : ''}`,
		run: () => choose(segment),
	}));
	session.set({dialog: menu(title, items)});
}

function freeLoopName(scenario: Scenario): string {
	let name = 'Loop';
	for (let k = 2; stationNameProblem(name, namesIn(scenario)); k++) name = `Loop ${k}`;
	return name;
}

export function askToInsert(session: Session, what: 'station' | 'passing loop'): void {
	const isLoop = what === 'passing loop';
	askForSegment(session, `Insert a ${what} into which segment?`, segment => {
		const {from, to} = segment;
		const slot = slotInMinutes(session.scenario);
		const suggestion = isLoop ? freeLoopName(session.scenario) : undefined;
		const asking = {title: `Name of the new ${what}`, help: `It will lie between ${from} and ${to}.`, suggestion};
		askForNameAndMinutes(session, asking, name => ({
			title: `Minutes from ${from} to ${name}`,
			help: `${from} to ${to} takes ${segment.minutes} min. What is left goes to the part beyond ${name}.`,
			suggestion: slot * Math.max(1, Math.floor(segment.minutes / slot / 2)),
			most: furthestSplit(session.scenario, segment),
			editing: (scenario, minutes) => insertStation(scenario, [from, to], {name, minutes, isLoop}),
		}));
	});
}

/** The stations that a new segment could lead to. */
export function unjoinedTo(scenario: Scenario, from: string): string[] {
	const joined = new Set([from, ...neighbourNames(scenario, from)]);
	return stationOrder(scenario)
		.map(station => scenario.stations[station].name)
		.filter(name => !joined.has(name));
}

export function askToAddSegment(session: Session, from: string, chosen = 0): void {
	const items = unjoinedTo(session.scenario, from).map((to, index) => {
		const question: MinutesQuestion = {
			title: `Minutes from ${from} to ${to}`,
			help: runningTime,
			suggestion: minutesLike(session.scenario, from),
			editing: (scenario, minutes) => addSegment(scenario, [from, to], minutes),
		};
		return {label: to, run: () => askForMinutes(session, question, () => askToAddSegment(session, from, index))};
	});
	session.set({dialog: menu(`Add a segment from ${from} to which station?`, items, chosen)});
}

export const askToDeleteSegment = (session: Session): void =>
	askForSegment(session, 'Delete which segment?', ({from, to}) =>
		changeLayout(session, scenario => deleteSegment(scenario, [from, to])),
	);
