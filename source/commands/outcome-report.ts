import {fleetKnownInWords, type Method, type Outcome, type Trust, trustInWords} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {paragraph, wrapped} from '../formats/text/wrap.js';
import {timetableJson} from '../formats/timetable/json.js';
import {type Clock, inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import {placeName} from '../model/network.js';
import {type Scenario, usualTimesInWords} from '../model/scenario.js';
import {timeLabel} from '../model/time-words.js';
import {routeName} from '../timetable/identity.js';
import {tripName} from '../timetable/line-words.js';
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
import {isQuickToJudge, journeyTimeJson, journeyTimeLines} from './journey-time-report.js';
import {lineSummaries} from './line-report.js';

export const rounded = (seconds: number): number => Math.round(seconds * 1000) / 1000;

export function outcomeJson(scenario: Scenario, outcome: Outcome): Record<string, unknown> {
	const method = outcome.status === 'unknown' ? null : outcome.method;
	const head = {
		status: outcome.status,
		method,
		seconds: rounded(outcome.seconds),
		note: nothingAsked(modelOf(scenario)),
	};
	if (outcome.status === 'feasible') {
		const solution = {scenario, timetable: outcome.timetable};
		return {...head, ...(isQuickToJudge(scenario) && journeyTimeJson(solution)), ...timetableJson(solution)};
	}
	const {reason, trustedEngine} = outcome;
	if (outcome.status === 'infeasible') return {...head, note: proofNote(scenario), reason, trustedEngine};
	return {...head, reason: `undecided: ${reason}`, fleet: outcome.fleet, trustedEngine};
}

const methodWords: Record<Method, string> = {
	bounds: 'bounds',
	previous: 'an earlier answer',
	lines: 'repeating lines',
	repair: 'mending a near miss',
	relaxation: 'a relaxation',
	exact: 'the exact encoding',
	literal: 'the literal encoding',
};

/** For an answer with a proof or a bound in it. */
export const proofNote = (scenario: Scenario): string | undefined =>
	nothingAsked(modelOf(scenario)) ?? usualTimesInWords(scenario).at(0);

export const proofNoteLines = (scenario: Scenario): string[] => paragraph(proofNote(scenario) ?? '');

export const noteLines = (scenario: Scenario): string[] => paragraph(nothingAsked(modelOf(scenario)) ?? '');

export const trustLines = (trust: Trust): string[] => trustInWords(trust).flatMap(text => paragraph(text));

/** The verdict in one line, and the note when nothing was asked. */
export function verdictLines(scenario: Scenario, outcome: Outcome): string[] {
	const time = `${outcome.seconds.toFixed(2)} s`;
	if (outcome.status === 'unknown') {
		return [
			...paragraph(`undecided: ${outcome.reason} (after ${time})`),
			'A timetable may or may not exist.',
			...fleetKnownInWords(outcome.fleet),
			...noteLines(scenario),
		];
	}
	const verb = outcome.status === 'feasible' ? 'found' : 'proved';
	return [
		`${outcome.status}: ${verb} by ${methodWords[outcome.method]} in ${time}`,
		...trustLines(outcome),
		...(outcome.status === 'feasible' ? noteLines : proofNoteLines)(scenario),
	];
}

/** "Red 101 to Daly City: ", for a trip that the operator has named. */
function tripLabel(trip: Trip): string[] {
	const words = [trip.route && routeName(trip.route), tripName(trip), trip.headsign && `to ${trip.headsign}`];
	return trip.route ? `${words.filter(Boolean).join(' ')}:`.split(' ') : [];
}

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

export function outcomeLines(scenario: Scenario, outcome: Outcome): string[] {
	const verdict = verdictLines(scenario, outcome);
	if (outcome.status === 'feasible') return [...verdict, ...solutionLines({scenario, timetable: outcome.timetable})];
	if (outcome.status === 'unknown') return verdict;
	return [...verdict, ...paragraph(outcome.reason), '', '"railsat explain" finds the conflict, and changes that work.'];
}
