import {fleetKnownInWords, type Method, type Outcome, type Trust, trustInWords} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {paragraph, wrapped} from '../formats/text/wrap.js';
import {timetableJson} from '../formats/timetable/json.js';
import {type Clock, inMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import {networkOf, placeName} from '../model/network.js';
import {asShown, type Solution, type Train, trainsInUse} from '../model/positions.js';
import {type Scenario, usualTimesInWords} from '../model/scenario.js';
import {slotLabel, tripsOf, type Visit} from '../timetable/stops.js';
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

function trainLines(scenario: Scenario, train: Train, moves: boolean): string[] {
	const title = `${train.name} (${train.type})`;
	if (!moves) return [`${title} stands at ${placeName(networkOf(scenario), train.places[0])} throughout`];
	const stop = ({station, first, last}: Visit): string =>
		`${scenario.stations[station].name} ${slotLabel(scenario, first)}${last > first ? `-${slotLabel(scenario, last)}` : ''}`;
	const trips = tripsOf(scenario, train).flatMap(trip =>
		wrapped(
			trip.map((visit, k) => (k === 0 ? '' : '→ ') + stop(visit)),
			'  ',
			'    ',
		),
	);
	return trips.length === 0 ? [`${title} calls nowhere`] : [title, ...trips];
}

function timesInWords({start, slotSeconds}: Clock): string {
	if (start !== undefined) return 'times at';
	return slotSeconds === 60 ? 'slots in' : `${slotSeconds}-second slots in`;
}

/** The lines in brief, then each train's trips, with its first and last slot in each station. */
export function timetableLines({scenario, timetable}: Solution): string[] {
	const model = modelOf(scenario);
	const {clock} = model;
	const inUse = trainsInUse(model, timetable);
	const used = `${inUse.filter(Boolean).length} of ${counted(inUse.length, 'train')} in use.`;
	const repeats = `It repeats every ${inMinutes(clock, clock.slots)}, and is shown for ${inMinutes(clock, clock.shown)}.`;
	return [
		...lineSummaries({scenario, timetable}),
		'',
		...paragraph(`${used} Each stop shows the ${timesInWords(clock)} which the train arrives and leaves.`),
		...(clock.repeats ? [repeats] : []),
		...asShown(model, timetable).trains.flatMap((train, t) => ['', ...trainLines(scenario, train, inUse[t])]),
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
