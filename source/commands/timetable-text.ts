import {counted} from '../common/words.js';
import {paragraph, wrapped} from '../formats/text/wrap.js';
import {isQuickToJudge} from '../library/json.js';
import {type Clock, inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {placeName} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import {timeLabel} from '../model/time-words.js';
import {journeyTime} from '../passengers/journey-time.js';
import {minutesInWords, strandedInWords} from '../passengers/journey-time-words.js';
import {intervalInWords, lineName, patternInWords, trainsInWords, tripInWords} from '../timetable/line-words.js';
import {type Line, linesOf} from '../timetable/lines.js';
import {passengerTrips, tripsUntil} from '../timetable/rounds.js';
import {
	type Block,
	type Call,
	callsAlong,
	countInUse,
	isStop,
	isWithin,
	type Solution,
	type Trip,
} from '../timetable/timetable.js';

/** The words of "Red 101 to Daly City:", for a trip that the operator has named. */
const tripLabel = (trip: Trip): string[] => (trip.route ? `${tripInWords(trip)}:`.split(' ') : []);

function trainLines(scenario: Scenario, {name, type, parkedAt}: Block, trips: readonly Trip[]): string[] {
	const {railway, clock} = modelOf(scenario);
	const title = `${name} (${type})`;
	if (parkedAt !== undefined) return [`${title} stands at ${placeName(railway, parkedAt)} throughout`];
	const stop = ({station, arrival, departure}: Call, k: number): string => {
		const slots = new Set([Math.max(0, arrival), Math.min(clock.shown - 1, departure)]);
		return `${k === 0 ? '' : '→ '}${scenario.stations[station].name} ${[...slots].map(slot => timeLabel(clock, slot)).join('-')}`;
	};
	const carrying = passengerTrips(railway, trips, clock.shown);
	const lone = callsAlong(trips).filter(call => isStop(railway, call) && isWithin(call, clock.shown));
	const rows =
		carrying.length > 0
			? carrying.map(trip => [...tripLabel(trip), ...trip.calls.map(stop)])
			: lone.map(call => [stop(call, 0)]);
	return rows.length === 0 ? [`${title} calls nowhere`] : [title, ...rows.flatMap(row => wrapped(row, '  ', '    '))];
}

function timesInWords({start, slotSeconds}: Clock): string {
	if (start !== undefined) return 'times at';
	return slotSeconds === 60 ? 'slots in' : `${slotSeconds}-second slots in`;
}

/** Above a timetable; "railsat lines" has them all. */
const mostListed = 12;

export const lineEntry = ({number}: Line, text: string): string[] => paragraph(text, `${String(number).padStart(3)}. `);

/** A sentence a line. */
function lineSummaries(solution: Solution): string[] {
	const model = modelOf(solution.scenario);
	const lines = linesOf(solution);
	if (lines.length === 0) return [];
	const summary = (line: Line): string =>
		`${lineName(model, line)}: ${[intervalInWords, trainsInWords, patternInWords].map(words => words(model, line)).join(', ')}`;
	return [
		`${counted(lines.length, 'line')}:`,
		...lines.slice(0, mostListed).flatMap(line => lineEntry(line, summary(line))),
		...(lines.length > mostListed
			? [`     and ${lines.length - mostListed} more; "railsat lines" lists them all`]
			: []),
	];
}

/** Nothing where there is nobody to count. */
export function journeyTimeLines({scenario, timetable}: Solution): string[] {
	const model = modelOf(scenario);
	const time = journeyTime(model, timetable);
	if (!time) return [];
	const over = scenario.ridership ? 'the ridership' : 'the promised pairs';
	const allArrive = !model.clock.repeats && time.stranded === 0 ? ['All can arrive inside the horizon.'] : [];
	const mean = `Journey time: ${minutesInWords(time.minutes)} on average over ${over}, waiting included.`;
	return paragraph([mean, ...strandedInWords(model, time), ...allArrive].join(' '));
}

/** The lines in brief, then each train's trips, with its first and last slot in each station. */
export function timetableLines({scenario, timetable}: Solution): string[] {
	const model = modelOf(scenario);
	const {clock} = model;
	const used = `${countInUse(timetable)} of ${counted(timetable.blocks.length, 'train')} in use.`;
	const repeats = `It repeats every ${inMinutes(clock, clock.slots)}, and is shown for ${inMinutes(clock, clock.shown)}.`;
	return [
		...lineSummaries({scenario, timetable}),
		'',
		...paragraph(`${used} Each stop shows the ${timesInWords(clock)} which the train arrives and leaves.`),
		...(clock.repeats ? [repeats] : []),
		...tripsUntil(timetable, clock.shown).flatMap((trips, t) => [
			'',
			...trainLines(scenario, timetable.blocks[t], trips),
		]),
	];
}

/** The timetable under its journey time. */
export const solutionLines = (solution: Solution): string[] => [
	...(isQuickToJudge(solution.scenario) ? journeyTimeLines(solution) : []),
	...timetableLines(solution),
];
