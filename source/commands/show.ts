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
import type {PromiseEntry, RidershipEntry, Scenario, Segment} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './input.js';
import {noteLines} from './notes.js';
import {type Report, tell} from './output.js';
import {tableLines} from './table.js';

function cellOf(value: unknown): string {
	if (typeof value === 'boolean') return value ? 'yes' : 'no';
	// The ways through a station.
	if (Array.isArray(value)) return value.map(pair => pair.join(' ↔ ')).join(', ') || 'none';
	return String(value ?? '');
}

/** Each item by the `names` that stand under the `headings`, and a column for each of the keys that some item has. */
function itemLines<Item extends Record<string, unknown>>(
	headings: readonly string[],
	items: readonly Item[],
	names: (item: Item) => string[],
	keys: readonly string[],
): string[] {
	const given = keys.filter(key => items.some(item => item[key] !== undefined));
	const rows = items.map(item => [...names(item), ...given.map(key => cellOf(item[key]))]);
	return [...tableLines([[...headings, ...given], ...rows]), ''];
}

const ends = ({from, oneWay, to}: Segment | PromiseEntry): string[] => [from, oneWay ? '→' : '↔', to];
const endsAndTime = (segment: Segment): string[] => [...ends(segment), String(segment.minutes)];

const stationKeys = ['size', 'capacity', 'passengers', 'timeWait', 'canTurn', 'turnRound', 'changeTime', 'through'];
const segmentKeys = ['fastMinutes', 'usualMinutes', 'usualFastMinutes', 'singleTrack', 'headway'];
const promiseKeys = ['timeWindow', 'travelDuration', 'nbChange'];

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
	const {slotSeconds, timeWait, timeWindow, travelDuration, turnRound, headway, changeTime, changePenalty} = scenario;
	const parameters = Object.entries({
		trains: `${trains.slow} slow, ${trains.fast} fast`,
		slotSeconds,
		timeSlots: `${scenario.timeSlots}${startTime ? `, from ${startTime}` : ''}`,
		...{timeWait, timeWindow, travelDuration, turnRound, headway, changeTime, changePenalty},
		everyPair: scenario.everyPair,
		ridership: ridership && ridershipInWords(ridership),
		extensions: variantInWords(extensions),
		endMargin: extensions.endMargin ? 'on' : 'off',
		period: extensions.period,
		detourLimit: extensions.detourLimit,
		'asks for': askedInWords(scenario),
	});
	return [
		...(heading.length > 0 ? [...heading, ''] : []),
		...itemLines([counted(stations.length, 'station')], stations, station => [station.name], stationKeys),
		...itemLines([counted(segments.length, 'segment'), '', '', 'minutes'], segments, endsAndTime, segmentKeys),
		...(promises.length > 0
			? itemLines([counted(promises.length, 'promise'), '', ''], promises, ends, promiseKeys)
			: []),
		...tableLines(parameters.flatMap(([key, value]) => (value === undefined ? [] : [[key, cellOf(value)]]))),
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
