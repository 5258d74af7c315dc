import {variantInWords} from '../answers/variants.js';
import {sum} from '../common/arithmetic.js';
import {counted, withCommas} from '../common/words.js';
import {bundledScenarios} from '../files/catalogue.js';
import {loadFile} from '../files/load.js';
import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {demandCount, nothingAsked} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import {termsInForce} from '../model/promises.js';
import type {PromiseEntry, RidershipEntry, Scenario, Segment, Station} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {noteLines} from './notes.js';
import {type Report, tell} from './output.js';
import {tableLines} from './table.js';

/** A value of a station, a segment or a promise under its heading; undefined where it has none of its own. */
type Column<Item> = readonly [heading: string, cell: (item: Item) => string | number | undefined];

const yesOrNo = (value?: boolean): string | undefined => (value === undefined ? undefined : value ? 'yes' : 'no');

const stationColumns: Column<Station>[] = [
	['passengers', ({passengers}) => yesOrNo(passengers)],
	['timeWait', ({timeWait}) => timeWait],
	['canTurn', ({canTurn}) => yesOrNo(canTurn)],
	['turnRound', ({turnRound}) => turnRound],
	['changeTime', ({changeTime}) => changeTime],
	['through', ({through}) => through && (through.map(pair => pair.join(' ↔ ')).join(', ') || 'none')],
];

const segmentColumns: Column<Segment>[] = [
	['fastMinutes', ({fastMinutes}) => fastMinutes],
	['usualMinutes', ({usualMinutes}) => usualMinutes],
	['usualFastMinutes', ({usualFastMinutes}) => usualFastMinutes],
	['singleTrack', ({singleTrack}) => yesOrNo(singleTrack)],
	['headway', ({headway}) => headway],
];

const promiseColumns: Column<PromiseEntry>[] = [
	['timeWindow', ({timeWindow}) => timeWindow],
	['travelDuration', ({travelDuration}) => travelDuration],
	['nbChange', ({nbChange}) => nbChange],
];

const endColumns = (heading: string): Column<Segment | PromiseEntry>[] => [
	[heading, ({from}) => from],
	['', ({oneWay}) => (oneWay ? '→' : '↔')],
	['', ({to}) => to],
];

/** The columns that every scenario has, then those of the optional ones that something fills. */
function itemLines<Item>(items: readonly Item[], always: Column<Item>[], optional: Column<Item>[]): string[] {
	const columns = [...always, ...optional.filter(([, cell]) => items.some(item => cell(item) !== undefined))];
	const rows = items.map(item => columns.map(([, cell]) => cell(item) ?? ''));
	return tableLines([columns.map(([heading]) => heading), ...rows]);
}

const ifGiven = (key: string, value?: string | number): (string | number)[][] =>
	value === undefined ? [] : [[key, value]];

/** The entries themselves are too many to read; --json has them. */
function ridershipInWords(entries: readonly RidershipEntry[]): string {
	const total = sum(entries.map(({trips}) => trips));
	return `${withCommas(Number(total.toFixed(2)))} trips in ${counted(entries.length, 'entry', 'entries')}`;
}

function askedInWords(scenario: Scenario): string {
	const model = modelOf(scenario);
	const {promises, clock} = model;
	const journeys = counted(demandCount(model), 'journey');
	const {count} = promises.usual.windows;
	const shareWindows = termsInForce(promises).every(({windows}) => windows.count === count);
	if (!shareWindows) return clock.repeats ? `${journeys} in each period` : journeys;
	return `${journeys} in ${counted(count, 'window')}${clock.repeats ? ' of each period' : ''}`;
}

function scenarioLines(scenario: Scenario): string[] {
	const {name, description, startTime, stations, segments, trains, promises = [], ridership, extensions} = scenario;
	const heading = [...paragraph(name ?? ''), ...paragraph(description ?? '')];
	const parameters = [
		['trains', `${trains.slow} slow, ${trains.fast} fast`],
		...ifGiven('slotSeconds', scenario.slotSeconds),
		['timeSlots', `${scenario.timeSlots}${startTime ? `, from ${startTime}` : ''}`],
		['timeWait', scenario.timeWait],
		['timeWindow', scenario.timeWindow],
		['travelDuration', scenario.travelDuration],
		...ifGiven('turnRound', scenario.turnRound),
		...ifGiven('headway', scenario.headway),
		...ifGiven('changeTime', scenario.changeTime),
		...ifGiven('changePenalty', scenario.changePenalty),
		...ifGiven('everyPair', yesOrNo(scenario.everyPair)),
		...ifGiven('ridership', ridership && ridershipInWords(ridership)),
		['extensions', variantInWords(extensions)],
		['endMargin', extensions.endMargin ? 'on' : 'off'],
		...ifGiven('period', extensions.period),
		...ifGiven('detourLimit', extensions.detourLimit),
		['asks for', askedInWords(scenario)],
	];
	const ofStations: Column<Station>[] = [
		[counted(stations.length, 'station'), ({name}) => name],
		['size', ({size}) => size],
		['capacity', ({capacity}) => capacity],
	];
	const ofSegments: Column<Segment>[] = [
		...endColumns(counted(segments.length, 'segment')),
		['minutes', ({minutes}) => minutes],
	];
	return [
		...(heading.length > 0 ? [...heading, ''] : []),
		...itemLines(stations, ofStations, stationColumns),
		'',
		...itemLines(segments, ofSegments, segmentColumns),
		'',
		...(promises.length > 0
			? [...itemLines(promises, endColumns(counted(promises.length, 'promise')), promiseColumns), '']
			: []),
		...tableLines(parameters),
		...noteLines(scenario),
	];
}

export function show(invocation: Invocation): Report {
	const {scenario} = openFile(invocation);
	// The JSON is a scenario and nothing more, so that it loads again.
	const note = nothingAsked(modelOf(scenario));
	if (note && invocation.flags.json) tell(note);
	return {status: 'done', json: () => scenario, lines: () => scenarioLines(scenario)};
}

export function list(): Report {
	const scenarios = bundledScenarios().map(({name, path}) => {
		const {name: title = '', description, stations, trains} = loadFile(path).scenario;
		return {name, title, description, stations: stations.length, trains: fleetSize(trains), path};
	});
	const rows = scenarios.map(({name, title, stations, trains}) => [name, stations, trains, title]);
	const lines = (): string[] => tableLines([['name', 'stations', 'trains', 'title'], ...rows]);
	return {status: 'done', json: () => ({scenarios}), lines};
}
