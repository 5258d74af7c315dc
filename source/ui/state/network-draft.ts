import {remember} from '../../common/collections.js';
import {longestSegment, type NewLine, shortestSlot} from '../../editing/new-line.js';
import {minutesIn, minutesProblem, type StationRow, stationNameProblem} from '../../editing/typed-values.js';
import {nameKey, tidyName} from '../../formats/text/spelling.js';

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
