import {compareTimetables} from '../../model/comparison.js';
import {tradesInWords} from '../../model/comparison-words.js';
import {modelOf} from '../../model/compile.js';
import {flowParts, meanParts} from '../../model/journey-parts.js';
import type {Solution} from '../../model/timetable.js';
import {remember} from './remember.js';

/** With more stations a comparison takes long enough to notice, and is made only when it is asked for. */
const mostQuickStations = 100;

export const isQuickToCompare = ({scenario}: Solution): boolean => scenario.stations.length <= mostQuickStations;

const labels = {a: 'the old timetable', b: 'the new timetable'};

const tradesBetween = remember((before: Solution) =>
	remember((after: Solution) => tradesInWords(compareTimetables(before, after), labels)),
);

/** Where a new timetable's gain comes from, and what gets worse. Nothing unless there are two, and quick to compare. */
export const gainInWords = (before: Solution | undefined, after: Solution | undefined): string[] =>
	before && after && before.timetable !== after.timetable && isQuickToCompare(before)
		? tradesBetween(before)(after)
		: [];

export const partsOf = remember(({scenario, timetable}: Solution) =>
	meanParts(flowParts(modelOf(scenario), timetable)),
);
