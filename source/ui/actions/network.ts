import {capitalised} from '../../common/words.js';
import {fitService} from '../../editing/fitting.js';
import {
	addSegment,
	addStation,
	bypassOf,
	deleteSegment,
	deleteStation,
	furthestSplit,
	insertStation,
	type NetworkEdit,
	nameScenario,
	namesIn,
	neighbourNames,
	renameStation,
	segmentsAt,
	setEveryTrack,
	setStartTime,
	unsetStartTime,
} from '../../editing/network-edit.js';
import {usualMinutes} from '../../editing/new-line.js';
import {minutesIn, minutesProblem, slotInMinutes, stationNameProblem} from '../../editing/typed-values.js';
import {InputError} from '../../formats/text/input-error.js';
import {tidyName} from '../../formats/text/spelling.js';
import {limits} from '../../model/limits.js';
import {networkOf, trackAt} from '../../model/network.js';
import {stationOf} from '../../model/places.js';
import {type Rename, renamedBy, withStationNames} from '../../model/renaming.js';
import type {Scenario, Segment} from '../../model/scenario.js';
import {stationOrder} from '../../model/station-order.js';
import type {Solution} from '../../timetable/timetable.js';
import {moveTo} from '../state/cursor.js';
import type {Action, MenuItem, Prompt} from '../state/dialog.js';
import {type Document, edited, released} from '../state/document.js';
import type {Session} from '../state/session.js';
import {clip} from '../text/spans.js';
import {tellProblems} from './disk.js';
import {askForStation} from './moving.js';

/** It is given the scenario only once the prompts are answered: a reload may have changed that meanwhile. */
type Editing = (scenario: Scenario) => NetworkEdit;

/** Why an edit would be refused, for a prompt to show. */
export function refusalOf(session: Session, editing: Editing): string | undefined {
	try {
		editing(session.scenario);
		return undefined;
	} catch (error) {
		if (error instanceof InputError) return capitalised(error.problems[0].message);
		throw error;
	}
}

/** Makes one step of the history, and says what it did. */
function apply(session: Session, editing: Editing, record: (document: Document, edit: NetworkEdit) => Document): void {
	const {document} = session.state;
	if (!document) return;
	let edit: NetworkEdit;
	try {
		edit = editing(document.scenario);
	} catch (error) {
		tellProblems(session, 'Not changed', error);
		return;
	}
	if (JSON.stringify(edit.scenario) === JSON.stringify(document.scenario)) return;
	const after = record(document, edit);
	const aside = document.opened?.held && !after.opened?.held ? ['The opened timetable is put aside.'] : [];
	const text = [`${capitalised(edit.summary)}.`, ...edit.notes, ...aside, 'u undoes it.'].join(' ');
	session.set({document: after, notice: {text, tone: edit.notes.length > 0 ? 'warn' : 'accent'}});
}

/** For stations, segments or trains that come or go. No opened timetable fits after that, so the solver takes over. */
function changeLayout(session: Session, editing: Editing): void {
	const known = new Set(namesIn(session.scenario));
	apply(session, editing, (document, {scenario, summary}) => released(edited(document, scenario, summary)));
	const added = namesIn(session.scenario).findIndex(name => !known.has(name));
	if (added >= 0) moveTo(session, {place: added});
}

/** For new rules on the same layout. An opened timetable stays, to be judged by them. */
const changeRules = (session: Session, editing: Editing): void =>
	apply(session, editing, (document, {scenario, summary}) => edited(document, scenario, summary));

/** The timetable on screen stays, as it has only other words around it. */
function relabelled(session: Session, document: Document, {scenario, summary}: NetworkEdit): Document {
	const {solution, source = 'as before'} = session.answer;
	if (solution) session.solver.adopt({scenario, timetable: solution.timetable}, source);
	return edited(document, scenario, summary);
}

const changeLabel = (session: Session, editing: Editing): void =>
	apply(session, editing, (document, edit) => relabelled(session, document, edit));

function rename(session: Session, names: Rename): void {
	const record = (document: Document, edit: NetworkEdit): Document => {
		const {opened, chosen, renames = []} = document;
		const renamed = <Made extends Solution>(made: Made): Made => ({
			...made,
			scenario: withStationNames(made.scenario, renamedBy([names])),
		});
		return {
			...relabelled(session, document, edit),
			renames: [...renames, names],
			opened: opened && renamed(opened),
			chosen: chosen.map(renamed),
		};
	};
	apply(session, scenario => renameStation(scenario, names), record);
}

function askToRename(session: Session, station: string): void {
	session.prompt({
		title: `Rename ${station}`,
		help: 'Its segments, promises and ridership take the new name too.',
		suggestion: station,
		check: text => refusalOf(session, scenario => renameStation(scenario, [station, tidyName(text)])),
		accept: text => rename(session, [station, tidyName(text)]),
	});
}

function askForStartTime(session: Session): void {
	session.prompt({
		title: 'Start time',
		help: 'The time of day at which the timetable begins, such as 06:30.',
		suggestion: session.scenario.startTime ?? '06:00',
		check: text => refusalOf(session, scenario => setStartTime(scenario, text)),
		accept: text => changeLabel(session, scenario => setStartTime(scenario, text)),
	});
}

function askForScenarioName(session: Session): void {
	session.prompt({
		title: 'Name of the scenario',
		help: 'It stands at the top of the screen and in exports. The name of the file does not change.',
		suggestion: session.scenario.name,
		check: text => refusalOf(session, scenario => nameScenario(scenario, tidyName(text))),
		accept: text => changeLabel(session, scenario => nameScenario(scenario, tidyName(text))),
	});
}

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
	session.prompt({title, help, suggestion: String(suggestion), check, accept, back});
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
	session.prompt({...asking, check, accept}, typed);
}

const minutesLike = (scenario: Scenario, station: string): number =>
	segmentsAt(scenario, station)[0]?.minutes ?? usualMinutes;

const runningTime = 'The time that a train needs, without its stops.';

const branchAdvice = 'A branch often needs more trains and a change: see "Fit trains" under N.';

function addStationWithAdvice(scenario: Scenario, at: string, name: string, minutes: number): NetworkEdit {
	const edit = addStation(scenario, at, name, minutes);
	return neighbourNames(scenario, at).length < 2 ? edit : {...edit, notes: [...edit.notes, branchAdvice]};
}

function askToAddStation(session: Session, at: string): void {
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
	session.menu(title, items);
}

function freeLoopName(scenario: Scenario): string {
	let name = 'Loop';
	for (let k = 2; stationNameProblem(name, namesIn(scenario)); k++) name = `Loop ${k}`;
	return name;
}

function askToInsert(session: Session, what: 'station' | 'passing loop'): void {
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
function unjoinedTo(scenario: Scenario, from: string): string[] {
	const joined = new Set([from, ...neighbourNames(scenario, from)]);
	return stationOrder(scenario)
		.map(station => scenario.stations[station].name)
		.filter(name => !joined.has(name));
}

function askToAddSegment(session: Session, from: string, chosen = 0): void {
	const items = unjoinedTo(session.scenario, from).map((to, index) => {
		const question: MinutesQuestion = {
			title: `Minutes from ${from} to ${to}`,
			help: runningTime,
			suggestion: minutesLike(session.scenario, from),
			editing: (scenario, minutes) => addSegment(scenario, [from, to], minutes),
		};
		return {label: to, run: () => askForMinutes(session, question, () => askToAddSegment(session, from, index))};
	});
	session.menu(`Add a segment from ${from} to which station?`, items, chosen);
}

const askToDeleteSegment = (session: Session): void =>
	askForSegment(session, 'Delete which segment?', ({from, to}) =>
		changeLayout(session, scenario => deleteSegment(scenario, [from, to])),
	);

/** Leaves room for the notes at 80 columns. */
const shortName = 18;

const item = (label: string, note: string, run: Action): MenuItem => ({label, note, run});

const stationAtCursor = ({scenario, state}: Session): string =>
	scenario.stations[stationOf(scenario, state.cursor.place)].name;

function layoutItems(session: Session): (MenuItem | false)[] {
	const {scenario} = session;
	const station = stationAtCursor(session);
	const name = clip(station, shortName);
	const hasSegments = scenario.segments.length > 0;
	const add = (): void => askToAddStation(session, station);
	const deleting = bypassOf(scenario, station).length > 0 ? 'Joins its two neighbours' : 'Its segments go with it';
	return [
		neighbourNames(scenario, station).length < 2
			? item(`Add a station beyond ${name}…`, 'Makes the line longer', add)
			: item(`Add a branch at ${name}…`, 'A new station off the line', add),
		hasSegments && item('Insert a station…', 'Splits a segment in two', () => askToInsert(session, 'station')),
		hasSegments &&
			item('Insert a passing loop…', 'Trains pass there; nobody boards', () => askToInsert(session, 'passing loop')),
		item(`Rename ${name}…`, 'Wherever the scenario names it', () => askToRename(session, station)),
		scenario.stations.length > 1 &&
			item(`Delete station ${name}`, deleting, () => changeLayout(session, now => deleteStation(now, station))),
		unjoinedTo(scenario, station).length > 0 &&
			item(`Add a segment from ${name}…`, 'Makes a ring, or joins two parts', () => askToAddSegment(session, station)),
		hasSegments && item('Delete a segment…', 'Its stations stay', () => askToDeleteSegment(session)),
	];
}

function wholeItems(session: Session): (MenuItem | false)[] {
	const {segments, startTime, name} = session.scenario;
	const track = (kind: 'single' | 'double', note: string): MenuItem | false =>
		segments.some(({singleTrack = false}) => singleTrack !== (kind === 'single')) &&
		item(`Make all ${kind} track`, note, () => changeRules(session, now => setEveryTrack(now, kind)));
	return [
		track('single', 'Trains pass only in stations'),
		track('double', 'A track for each direction'),
		segments.length > 0 &&
			item('Fit trains and targets', 'A generous guess for this network', () => changeLayout(session, fitService)),
		item('Set the start time…', startTime ? `Now ${startTime}` : 'Gives clock times', () => askForStartTime(session)),
		startTime !== undefined &&
			item('Unset the start time', 'Times are then counted from 0', () => changeLabel(session, unsetStartTime)),
		item('Name the scenario…', name ? `Now ${clip(name, 28)}` : 'It has no name yet', () =>
			askForScenarioName(session),
		),
	];
}

/** The edits that can be made at the cursor's station, and to the whole network. None while no scenario is on screen. */
export function networkItems(session: Session): MenuItem[] {
	if (session.state.screen === 'picker') return [];
	return [...layoutItems(session), ...wholeItems(session)].filter(one => one !== false);
}

/** It can move the cursor too, since a screen without a timetable has no other way to. */
export function openNetworkMenu(session: Session): void {
	const elsewhere = item('Go to another station…', 'And open this menu there', () =>
		askForStation(session, 'Change the network at which station?', place => {
			moveTo(session, {place});
			openNetworkMenu(session);
		}),
	);
	session.menu(`Network, at ${stationAtCursor(session)}`, [...networkItems(session), elsewhere]);
}
