import {remember} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import {compareTimetables} from '../../passengers/comparison.js';
import {tradesInWords} from '../../passengers/comparison-words.js';
import {journeyTime} from '../../passengers/journey-time.js';
import type {Solution} from '../../timetable/timetable.js';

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

export const partsOf = remember(({scenario, timetable}: Solution) => journeyTime(modelOf(scenario), timetable));
