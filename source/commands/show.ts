import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {demandCount, nothingAsked} from '../model/demands.js';
import type {Scenario, Segment, Station} from '../model/scenario.js';
import {variantInWords} from '../model/variants.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './job.js';
import {noteLines} from './outcome-report.js';
import {answer, exitCodes, tell} from './output.js';
import {tableLines} from './table.js';

/** A value of a station or a segment under its heading; undefined where it has none of its own. */
type Column<Item> = readonly [heading: string, cell: (item: Item) => string | number | undefined];

const yesOrNo = (value?: boolean): string | undefined => (value === undefined ? undefined : value ? 'yes' : 'no');

const stationColumns: Column<Station>[] = [
	['passengers', ({passengers}) => yesOrNo(passengers)],
	['timeWait', ({timeWait}) => timeWait],
	['canTurn', ({canTurn}) => yesOrNo(canTurn)],
	['turnRound', ({turnRound}) => turnRound],
	['through', ({through}) => through && (through.map(pair => pair.join(' ↔ ')).join(', ') || 'none')],
];

const segmentColumns: Column<Segment>[] = [
	['fastMinutes', ({fastMinutes}) => fastMinutes],
	['singleTrack', ({singleTrack}) => yesOrNo(singleTrack)],
	['headway', ({headway}) => headway],
];

/** The columns that every scenario has, then those of the optional ones that something fills. */
function itemLines<Item>(items: readonly Item[], always: Column<Item>[], optional: Column<Item>[]): string[] {
	const columns = [...always, ...optional.filter(([, cell]) => items.some(item => cell(item) !== undefined))];
	const rows = items.map(item => columns.map(([, cell]) => cell(item) ?? ''));
	return tableLines([columns.map(([heading]) => heading), ...rows]);
}

const ifGiven = (key: string, value?: number): (string | number)[][] => (value === undefined ? [] : [[key, value]]);

function scenarioLines(scenario: Scenario): string[] {
	const {name, description, startTime, stations, segments, trains, extensions} = scenario;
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
		['extensions', variantInWords(extensions)],
		['endMargin', extensions.endMargin ? 'on' : 'off'],
		...ifGiven('period', extensions.period),
		[
			'asks for',
			`${counted(demandCount(modelOf(scenario)), 'journey')} in ${counted(modelOf(scenario).promises.usual.windows.count, 'window')}${extensions.period === undefined ? '' : ' of each period'}`,
		],
	];
	const ofStations: Column<Station>[] = [
		[counted(stations.length, 'station'), ({name}) => name],
		['size', ({size}) => size],
		['capacity', ({capacity}) => capacity],
	];
	const ofSegments: Column<Segment>[] = [
		[counted(segments.length, 'segment'), ({from}) => from],
		['', ({oneWay}) => (oneWay ? '→' : '↔')],
		['', ({to}) => to],
		['minutes', ({minutes}) => minutes],
	];
	return [
		...(heading.length > 0 ? [...heading, ''] : []),
		...itemLines(stations, ofStations, stationColumns),
		'',
		...itemLines(segments, ofSegments, segmentColumns),
		'',
		...tableLines(parameters),
		...noteLines(scenario),
	];
}

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	// The JSON is a scenario and nothing more, so that it loads again.
	const note = nothingAsked(modelOf(scenario));
	if (note && invocation.flags.json) tell(note);
	await answer(
		invocation.flags.json,
		() => scenario,
		() => scenarioLines(scenario),
	);
	return exitCodes.done;
}
