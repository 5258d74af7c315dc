import {Box} from 'ink';
import type {ReactNode} from 'react';
import {remember} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import type {Autosave} from '../../files/autosave-folder.js';
import {loadFile} from '../../files/load.js';
import {MissingParameters} from '../../files/read-content.js';
import type {Scenario, Station} from '../../model/scenario.js';
import {problemsOf, shortened} from '../actions/disk.js';
import {writtenText} from '../actions/recovering.js';
import {Rows} from '../parts/rows.js';
import {Table} from '../parts/table.js';
import type {Session} from '../state/session.js';
import type {PickerEntry} from '../state/state.js';
import {bad, bold, faint, fit, type Line, type Size, span, widest, wrap} from '../text/line.js';
import {paragraphsOf} from '../text/words.js';
import {railwayFacts} from '../views/railway-facts.js';
import {proseWidth} from '../views/setting.js';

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
	'',
	'Or choose one of the scenarios in the list. A scenario is a railway, its trains, and the service that they must give.',
];

function autosaveText(session: Session, autosave: Autosave): string[] {
	const file = autosave.summary?.path;
	return [
		`Work that was not saved when the app ended, from ${writtenText(autosave)}. Opening it brings it back.`,
		'',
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

function Figures({scenario}: {readonly scenario: Scenario}): ReactNode {
	const {trains, timeSlots, timeWait, timeWindow, travelDuration, slotSeconds = 60} = scenario;
	const figures = Object.entries({
		Slow: trains.slow,
		Fast: trains.fast,
		[slotSeconds === 60 ? 'Slots' : 'Minutes']: timeSlots,
		Wait: timeWait,
		Window: timeWindow,
		Travel: travelDuration,
	});
	const columns = figures.map(([title, value]) => ({title, width: Math.max(title.length, String(value).length)}));
	return (
		<Table
			columns={columns}
			rows={[figures.map(([, value], k) => [span(fit(String(value), columns[k].width, 'right'))])]}
		/>
	);
}

/** ink-table is for summaries: it slows down with every cell. */
const mostStations = 24;

function Stations({stations, size}: {readonly stations: readonly Station[]; readonly size: Size}): ReactNode {
	const room = Math.min(mostStations, size.rows - 1);
	const listed = stations.slice(0, stations.length > room ? Math.max(1, room - 1) : room);
	const nameWidth = Math.min(Math.max(7, widest(listed.map(({name}) => name))), size.columns - 25);
	const columns = [
		{title: 'Station', width: nameWidth},
		{title: 'Size', width: 5},
		{title: 'Platforms', width: 9},
	];
	const rows = listed.map(({name, size: kind, capacity, passengers = true}) => [
		[span(name)],
		[span(passengers ? kind : 'loop')],
		[span(fit(String(capacity), 9, 'right'))],
	]);
	const more = stations.length - listed.length;
	return (
		<>
			<Table columns={columns} rows={rows} />
			<Rows
				lines={[[span(`  and ${counted(more, 'more station')}`, faint)]]}
				size={{columns: size.columns - 1, rows: Number(more > 0)}}
			/>
		</>
	);
}

export function Preview({
	session,
	entry,
	size,
}: {
	readonly session: Session;
	readonly entry: PickerEntry;
	readonly size: Size;
}): ReactNode {
	const {title, text, facts, broken, scenario, stations} = glances(session)(entry);
	const width = proseWidth(size);
	const prose = text.flatMap(paragraph => wrap(broken ? `• ${paragraph}` : paragraph, width));
	const factLines = facts ? wrap(facts, width, faint) : [];
	const room = Math.max(
		1,
		size.rows - 2 - factLines.length - (scenario ? 3 : 0) - (stations ? Math.min(4, stations.length + 1) : 0),
	);
	const kept = prose.length > room ? [...prose.slice(0, room - 1), [span(' …', faint)]] : prose;
	const head: Line[] = [[span(` ${title}`, broken ? bad : bold)], ...kept, ...factLines, []];
	return (
		<Box flexDirection="column">
			<Rows lines={head} size={{columns: size.columns, rows: head.length}} />
			<Box flexDirection="column">
				{scenario && (
					<Box marginBottom={1}>
						<Figures scenario={scenario} />
					</Box>
				)}
				{stations && (
					<Stations
						stations={stations}
						size={{columns: size.columns, rows: size.rows - head.length - (scenario ? 3 : 0)}}
					/>
				)}
			</Box>
		</Box>
	);
}
