import {Box} from 'ink';
import {type ReactNode, useEffect, useRef} from 'react';
import {remember} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import type {Autosave} from '../../files/autosave-folder.js';
import {loadFile} from '../../files/load.js';
import {MissingParameters} from '../../files/read-content.js';
import {railwayFacts} from '../../model/railway-words.js';
import type {Scenario, Station} from '../../model/scenario.js';
import {problemsOf, shortened} from '../actions/disk.js';
import {pickerEntries, writtenText} from '../actions/opening.js';
import {chooseOrEnter} from '../keys/keyboard.js';
import {filling, Label, Pane, Prose, Scroller, Stack} from '../parts/layout.js';
import {type Cell, figures, List, Table} from '../parts/tables.js';
import type {Session} from '../state/session.js';
import type {PickerEntry} from '../state/state.js';
import {clamp, rowsTaken} from '../text/rows.js';
import {fit, type Size, span, widest} from '../text/spans.js';
import {accent, bad, bold, faint, warn} from '../text/styles.js';
import {paragraphsOf} from '../text/words.js';
import {proseWidth, type Setting, scrolling} from '../views/scene.js';
import {input, nothingMatches} from './dialogs.js';

const tags = {new: '', autosave: '', scenario: 'here', feed: 'GTFS', csv: 'CSV'};

const tagOf = ({kind, bundled}: PickerEntry): string => (bundled ? '' : tags[kind]);

function entryRow(entry: PickerEntry, width: number, tagWidth: number): Cell[] {
	if (entry.kind === 'new') return [span(`+ ${entry.name}`, accent)];
	if (entry.kind === 'autosave') return [span(entry.name, warn)];
	const tag = tagOf(entry);
	return [fit(entry.name, width - (tag ? tagWidth : 0)), span(tag && fit(tag, tagWidth, 'right'), faint)];
}

type Glance = {
	readonly title: string;
	readonly text: readonly string[];
	readonly facts?: string;
	readonly broken?: boolean;
	readonly scenario?: Scenario;
	readonly stations?: readonly Station[];
};

const newNetworkText = [
	'Build a railway of your own. Type or paste its stations, give the minutes between them, and get a timetable.',
	'Or choose one of the scenarios in the list. A scenario is a railway, its trains, and the service that they must give.',
];

function autosaveText(session: Session, autosave: Autosave): string[] {
	const file = autosave.summary?.path;
	return [
		`Work that was not saved when the app ended, from ${writtenText(autosave)}. Opening it brings it back.`,
		file ? `It belongs to ${shortened(session, file)}.` : 'It has no file yet.',
	];
}

function glanceAt(session: Session, {name, path, kind, autosave}: PickerEntry): Glance {
	if (autosave) return {title: name, text: autosaveText(session, autosave)};
	if (kind === 'new') return {title: name, text: newNetworkText};
	if (kind === 'feed')
		return {
			title: name,
			text: ['A GTFS feed. Opening it imports its network or its published timetable, and says what was assumed.'],
		};
	if (kind === 'csv')
		return {title: name, text: ['A spreadsheet. Opening it imports its list of from, to and minutes as a scenario.']};
	try {
		const {scenario, timetable, saved} = loadFile(path, session.host.overrides);
		const opens = timetable ? ': it opens without solving' : ' that breaks rules: it opens with its faults marked';
		return {
			title: scenario.name ?? name,
			text: [...(saved ? [`A saved timetable${opens}.`] : []), ...paragraphsOf(scenario.description)],
			facts: railwayFacts(scenario),
			scenario,
			stations: scenario.stations,
		};
	} catch (error) {
		if (!(error instanceof MissingParameters))
			return {title: 'This file does not load', text: problemsOf(session, error), broken: true};
		return {
			title: name,
			text: ["A map in the course's format. Opening it asks for its fleet and times."],
			stations: error.network.stations,
		};
	}
}

/** An entry lasts until the folder is read again, and so does what was seen in its file. */
const glances = remember((session: Session) => remember((entry: PickerEntry) => glanceAt(session, entry)));

/** ink-table is for summaries: it slows down with every cell. */
const mostStations = 24;

function figuresTable({
	trains,
	timeSlots,
	timeWait,
	timeWindow,
	travelDuration,
	slotSeconds = 60,
}: Scenario): ReactNode {
	const titles = ['Slow', 'Fast', slotSeconds === 60 ? 'Slots' : 'Minutes', 'Wait', 'Window', 'Travel'];
	const row = [trains.slow, trains.fast, timeSlots, timeWait, timeWindow, travelDuration].map(String);
	return <Table marginTop={1} columns={titles.map(title => figures(title))} rows={[row]} />;
}

function stationsTable(stations: readonly Station[], {columns, rows}: Size): ReactNode {
	// A few are listed however long the description is.
	const room = clamp(rows, 3, mostStations);
	const listed = stations.slice(0, stations.length > room ? room - 1 : room);
	const width = clamp(widest(listed.map(({name}) => name)), 7, columns - 25);
	const cells = listed.map(({name, size, capacity, passengers = true}) => [
		name,
		passengers ? size : 'loop',
		String(capacity),
	]);
	const more = stations.length - listed.length;
	return (
		<>
			<Table marginTop={1} columns={[{title: 'Station', width}, {title: 'Size'}, figures('Platforms')]} rows={cells} />
			{more > 0 && <Label>{[span(`  and ${counted(more, 'more station')}`, faint)]}</Label>}
		</>
	);
}

function preview(session: Session, entry: PickerEntry, size: Size): ReactNode {
	const {title, text, facts = '', broken, scenario, stations} = glances(session)(entry);
	const width = proseWidth(size);
	const rows = size.rows - rowsTaken([...text, facts], width) - (scenario ? 3 : 0);
	return (
		<>
			<Label>{[span(` ${title}`, broken ? bad : bold)]}</Label>
			<Scroller {...scrolling(session)} width={width}>
				<Prose spaced={!scenario}>{text.map(paragraph => (broken ? `• ${paragraph}` : paragraph))}</Prose>
			</Scroller>
			<Prose style={faint} width={width}>
				{facts}
			</Prose>
			{scenario && figuresTable(scenario)}
			{stations && stationsTable(stations, {...size, rows})}
		</>
	);
}

export function PickerScreen({session, size}: Setting): ReactNode {
	const {picker} = session.state;
	const entries = pickerEntries(picker);
	const tagWidth = picker.entries.some(entry => tagOf(entry)) ? 5 : 0;
	const longest = widest(picker.entries.map(({name}) => name)) + tagWidth + 4;
	const columns = clamp(longest, 22, Math.floor(size.columns * 0.35));
	// The list is on screen before the first file is read.
	const isListed = useRef(false);
	useEffect(() => {
		isListed.current = true;
		const next = setImmediate(session.refresh);
		return () => clearImmediate(next);
	}, [session]);
	const entry = isListed.current && entries[picker.chosen];
	const row = (k: number, width: number): Cell[] => entryRow(entries[k], width, tagWidth);
	const choose = (chosen: number): void | Promise<void> =>
		chooseOrEnter(session, chosen === picker.chosen, () => session.set({picker: {...picker, chosen}}));
	return (
		<Box {...filling}>
			<Stack width={columns}>
				{input(picker.filter, 'type to filter', columns)}
				{entries.length === 0 && nothingMatches}
				<List name="picker" count={entries.length} chosen={picker.chosen} row={row} onClick={choose} />
			</Stack>
			<Pane {...filling} paddingLeft={1}>
				{entry && preview(session, entry, {...size, columns: size.columns - columns - 2})}
			</Pane>
		</Box>
	);
}
