import {sum} from '../common/arithmetic.js';
import {remember} from '../common/collections.js';
import {counted} from '../common/words.js';
import {slotLengths} from '../formats/scenario/slot-length.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {InputError} from '../formats/text/input-error.js';
import {nameKey, tidyName} from '../formats/text/spelling.js';
import {limits} from '../model/limits.js';
import {defaultExtensions, type Scenario} from '../model/scenario.js';
import {
	minutesIn,
	minutesProblem,
	nameProblem,
	type StationRow,
	slotInMinutes,
	stationNameProblem,
} from './typed-values.js';

/** Stations in a row. `minutes` has one entry for each gap between them. */
export type NewLine = {
	readonly names: readonly string[];
	readonly minutes: readonly number[];
	readonly singleTrack: boolean;
};

const shortestSlot = slotInMinutes({slotSeconds: 15});
const longestSegment = 600;

const timeWait = 1;
/** Two platforms let trains pass at any station. */
export const usualPlatforms = 2;
/** Above this the period grows instead of the fleet, so that a long line still solves at once. */
const mostTrains = 10;

/** Intervals that a passenger can remember: parts of an hour, and then whole hours. */
const nextPeriod = (period: number): number => [15, 20, 30].find(next => next > period) ?? period - (period % 60) + 60;

type Service = {readonly period: number; readonly trains: number; readonly endToEnd: number};

/** `hops` are the minutes from leaving one station to leaving the next. */
const onDoubleTrack = (hops: readonly number[], period: number): Service => ({
	period,
	trains: Math.ceil((2 * sum(hops)) / period),
	endToEnd: sum(hops),
});

/**
 * Opposing trains meet every half period. So the line is cut, at stations, into stretches that take no longer than that.
 * One train for each stretch, waiting at its end for the next, is a timetable: the targets can always be met.
 */
function onSingleTrack(hops: readonly number[], period: number): Service {
	const stretches = [0];
	for (const hop of hops) {
		if (stretches[stretches.length - 1] + hop > period / 2) stretches.push(0);
		stretches[stretches.length - 1] += hop;
	}
	// On the first and the last stretch, a train can do its waiting at the terminus.
	const taken = stretches.map((running, k) => (k === 0 || k === stretches.length - 1 ? running : period / 2));
	return {period, trains: stretches.length, endToEnd: sum(taken)};
}

/** The most frequent service that needs at most one train for every two stations. */
function serviceOn({names, minutes, singleTrack}: NewLine): Service {
	const hops = minutes.map(run => run + timeWait);
	const fleet = Math.min(mostTrains, Math.ceil(names.length / 2));
	// Single track needs this long for a train each way. On double track it is room to spare.
	const shortestPeriod = 2 * Math.max(...hops);
	for (let period = nextPeriod(0); ; period = nextPeriod(period)) {
		const service = (singleTrack ? onSingleTrack : onDoubleTrack)(hops, period);
		if (period > shortestPeriod && service.trains <= fleet) return service;
	}
}

/** A whole scenario for a line, with a fleet and targets that can be met. Throws when the line is beyond the limits. */
export function newLineScenario(line: NewLine): Scenario {
	const {names, minutes, singleTrack} = line;
	const {period, trains, endToEnd} = serviceOn(line);
	const fits = (slotSeconds: 15 | 30 | 60): boolean => minutes.every(run => run % slotInMinutes({slotSeconds}) === 0);
	const slotSeconds = slotLengths.findLast(fits) ?? 60;
	// A fifth to spare, so that the search is quick and a small edit still has a timetable.
	const travelDuration = 5 * Math.ceil((1.2 * endToEnd) / 5);
	const timeSlots = 60 * Math.ceil((travelDuration + 2 * period) / 60);
	const longest = limits.timeSlots * slotInMinutes({slotSeconds});
	if (timeSlots > longest) {
		const needed = `its timetable would cover ${counted(timeSlots, 'minute')}`;
		throw new InputError(`The line is too long: ${needed}, and the limit is ${counted(longest, 'minute')}.`);
	}
	const title = `${names[0]} to ${names.at(-1)}`;
	const scenario: Scenario = {
		name: nameProblem(title) ? 'New network' : title,
		startTime: '06:00',
		...(slotSeconds !== 60 && {slotSeconds}),
		stations: names.map(name => ({name, size: 'big', capacity: usualPlatforms})),
		segments: minutes.map((run, k) => ({
			from: names[k],
			to: names[k + 1],
			minutes: run,
			...(singleTrack && {singleTrack}),
		})),
		trains: {slow: trains, fast: 0},
		timeSlots,
		timeWait,
		timeWindow: period,
		travelDuration,
		extensions: {...defaultExtensions, slidingWindows: true, endMargin: true, period},
	};
	const problems = validateScenario(scenario);
	if (problems.length > 0) throw new InputError(problems[0]);
	return scenario;
}

export const draftSteps = ['names', 'minutes', 'track'] as const;

/** A new network while it is typed. It holds the text itself, right or wrong, so that no mistake costs any of it. */
export type NetworkDraft = {
	readonly step: (typeof draftSteps)[number];
	readonly rows: readonly StationRow[];
	readonly chosen: number;
	/** The half of the chosen row that typing goes into. */
	readonly cell: keyof StationRow;
	/** Whether typing goes on from the chosen row's minutes. Until the first key there, it replaces them. */
	readonly isTyping: boolean;
	readonly singleTrack: boolean;
};

export const emptyRow: StationRow = {name: '', minutes: ''};

export const emptyDraft: NetworkDraft = {
	step: 'names',
	rows: [emptyRow],
	chosen: 0,
	cell: 'name',
	isTyping: false,
	singleTrack: false,
};

export const hasStations = (draft: NetworkDraft | undefined): boolean =>
	Boolean(draft?.rows.some(({name}) => name !== ''));

/** For a segment that is given none. */
export const usualMinutes = 5;

export const isBlank = ({name, minutes}: StationRow): boolean => tidyName(name) === '' && minutes === '';

/** By row: what is wrong with its name. A blank row is no station, and so has nothing wrong with it. */
export const nameProblems = remember((rows: readonly StationRow[]): (string | undefined)[] => {
	const earlier = new Map<string, string>();
	return rows.map(row => {
		const name = tidyName(row.name);
		const namesake = earlier.get(nameKey(name));
		earlier.set(nameKey(name), namesake ?? name);
		return isBlank(row) ? undefined : stationNameProblem(name, namesake ? [namesake] : []);
	});
});

export const rowMinutesProblem = ({minutes}: StationRow): string | undefined =>
	minutes === '' ? undefined : minutesProblem(minutes, shortestSlot, longestSegment);

export const lineOf = ({rows, singleTrack}: NetworkDraft): NewLine => ({
	names: rows.map(({name}) => tidyName(name)),
	minutes: rows.slice(0, -1).map(({minutes}) => (minutes === '' ? usualMinutes : minutesIn(minutes))),
	singleTrack,
});
