import {
	fleetKnownInWords,
	type Objective,
	type Optimum,
	type Rated,
	type TradeOff,
	type TradeOffPoint,
} from '../answers/outcome.js';
import {counted} from '../common/words.js';
import {InputError} from '../formats/text/input-error.js';
import {paragraph} from '../formats/text/wrap.js';
import {fourDecimals, partsJson, rounded, roundedDown, solutionJson} from '../library/json.js';
import {
	boundInWords,
	findOptimum,
	forJourneyTime,
	type Goal,
	journeyTimeInWords,
	type Optimized,
	optimumJson,
	statusOf,
} from '../library/optimize.js';
import {type Ending, verify} from '../library/run-job.js';
import {modelOf} from '../model/compile.js';
import {horizonInWords, type Scenario, windowInWords} from '../model/scenario.js';
import {journeyTime, partNames} from '../passengers/journey-time.js';
import {minutesInWords} from '../passengers/journey-time-words.js';
import type {Invocation} from './arguments/invocation.js';
import {comparisonLines} from './diff.js';
import {openFile, openTimetable} from './input.js';
import {assumptionLines, proofNoteLines, trustLines} from './notes.js';
import {type Report, tell, warn} from './output.js';
import {watchedRunner} from './search.js';
import {tableLines} from './table.js';
import {solutionLines, timetableLines} from './timetable-text.js';

const after = ({seconds}: Pick<Ending, 'seconds'>): string => `(after ${seconds.toFixed(2)} s)`;

const undecidedLine = (ending: Pick<Ending, 'cutShort' | 'seconds'>): string =>
	`undecided: ${ending.cutShort}, with no timetable found ${after(ending)}`;

/** Says so if the scenario had no period of its own: in the text, or beside the JSON. */
function periodNoteLines({extensions, timeWindow}: Scenario, asJson: boolean | undefined): string[] {
	if (extensions.period !== undefined) return [];
	const note = `The scenario has no period, so its timeWindow of ${counted(timeWindow, 'minute')} is taken as one.`;
	if (asJson) tell(note);
	return paragraph(note);
}

function valueInWords(objective: Objective, value: number): string {
	if (objective === 'trains') return counted(value, 'train');
	return objective === 'works' ? counted(value, 'work') : `a ${objective} of ${counted(value, 'minute')}`;
}

function bestInWords(objective: Objective, best: Rated): string {
	if (objective === 'journeyTime') return `a journey time of ${journeyTimeInWords(best)}`;
	const {slow, fast} = best.scenario.trains;
	return valueInWords(objective, best.value) + (objective === 'trains' ? ` (${slow} slow, ${fast} fast)` : '');
}

function boundLines({objective, lowerBound}: Optimum): string[] {
	if (objective !== 'journeyTime')
		return [`lower bound: ${valueInWords(objective, lowerBound)}; anything less is proved not to work`];
	if (lowerBound === 0) return [];
	return [`lower bound: ${boundInWords(lowerBound)}; no timetable with this period and fleet has less`];
}

const nothingWorks: Partial<Record<Objective, string>> = {
	works: 'no works are enough',
	journeyTime: 'no timetable repeats with this period',
};

function optimumLines(optimized: Optimized): string[] {
	const {objective, best, lowerBound, impossible, cutShort, seconds} = optimized;
	if (!best && impossible)
		return [`infeasible: ${nothingWorks[objective] ?? `no value of ${objective} works`}`, ...paragraph(impossible)];
	if (!best) return [undecidedLine(optimized), ...boundLines(optimized)];
	const found = bestInWords(objective, best);
	if (best.value === lowerBound) return [`optimal: ${found}, proved in ${seconds.toFixed(2)} s`];
	return [`best found: ${found}; ${cutShort} ${after(optimized)}`, ...boundLines(optimized)];
}

/** For the least value of a setting: what the best scenario builds or changes besides, and its timetable. */
function leastValueLines(optimized: Optimized): string[] {
	const {scenario, objective, best, works = []} = optimized;
	if (!best) return trustLines(optimized);
	const window = objective === 'period' ? windowInWords(scenario, best.scenario) : [];
	return [
		...works.flatMap(work => paragraph(work, '  • ')),
		...[...window, ...horizonInWords(scenario, best.scenario)].flatMap(text => paragraph(text)),
		...trustLines(optimized),
		...proofNoteLines(best.scenario),
		...solutionLines(best),
	];
}

/** The gain over the timetable in `file` comes last, so that it is what stays on the screen. */
export function quickestLines(optimized: Optimized, file: string, periodNote: readonly string[]): string[] {
	const {scenario, start, best, gain} = optimized;
	return [
		...(start && best ? [`before → after: ${journeyTimeInWords(start)} → ${journeyTimeInWords(best)}`] : []),
		...(start && !gain ? ['Nothing quicker than the given timetable was found.'] : []),
		...periodNote,
		...trustLines(optimized),
		...proofNoteLines(scenario),
		...(best ? timetableLines(best) : []),
		...(gain ? ['', `A is ${file}`, 'B is the best found', '', ...comparisonLines(gain, [])] : []),
	];
}

export async function optimize(invocation: Invocation): Promise<Report> {
	const {settings, flags} = invocation;
	const {minimize: objective = 'trains', from: file} = flags;
	const isJourneyTime = objective === 'journeyTime';
	if (file !== undefined && !isJourneyTime)
		throw new InputError(`--from is for --minimize journeyTime, not ${objective}`);
	const loaded = openFile(invocation);
	const from: Goal['from'] =
		file === undefined
			? undefined
			: {
					file,
					read(scenario) {
						const timetable = openTimetable(invocation, file, scenario);
						tell(...assumptionLines(timetable.assumptions));
						return timetable;
					},
				};
	const run = watchedRunner(settings, isJourneyTime ? '' : '; Ctrl-C keeps the best', {logged: isJourneyTime});
	const optimized = await findOptimum(loaded, {objective, from, onWarning: warning => warn([warning])}, run);
	const periodNote = isJourneyTime ? periodNoteLines(loaded.scenario, flags.json) : [];
	return {
		status: statusOf(optimized.best, optimized.impossible),
		json: () => optimumJson(optimized),
		lines: () => [
			...optimumLines(optimized),
			...(isJourneyTime ? quickestLines(optimized, file ?? loaded.path, periodNote) : leastValueLines(optimized)),
		],
	};
}

/** The points with the parts of their journey time, and the minutes saved by each train that one has more than the last. */
const withFigures = (points: readonly TradeOffPoint[]) =>
	points.map((point, k) => ({
		...point,
		parts: journeyTime(modelOf(point.scenario), point.timetable) ?? {waiting: 0, riding: 0, changes: 0},
		gain: k === 0 ? undefined : (points[k - 1].journeyTime - point.journeyTime) / (point.trains - points[k - 1].trains),
	}));

export const pointsJson = (points: readonly TradeOffPoint[]): object[] =>
	withFigures(points).map(point => ({
		trains: point.trains,
		journeyTime: fourDecimals(point.journeyTime),
		...partsJson(point.parts),
		lowerBound: roundedDown(point.lowerBound, 4),
		gainPerTrain: point.gain === undefined ? null : fourDecimals(point.gain),
		...solutionJson(point),
	}));

export function tradeOffLines({points, leastTrains, impossible}: TradeOff, ending: Ending): string[] {
	const known = fleetKnownInWords({least: leastTrains, enough: points.at(0)?.trains});
	if (points.length === 0) {
		if (impossible) return ['infeasible: no fleet in the range has a timetable', ...paragraph(impossible)];
		return [undecidedLine(ending), ...known];
	}
	const rows = withFigures(points).map(point => [
		point.trains,
		minutesInWords(point.journeyTime),
		...partNames.map(part => point.parts[part].toFixed(2)),
		boundInWords(point.lowerBound),
		point.gain === undefined ? '-' : minutesInWords(point.gain),
	]);
	const legend = `Each row is the best checked timetable found in ${ending.seconds.toFixed(2)} s. No fleet up to its size does better than its lower bound.`;
	return [
		...tableLines([['trains', 'journey time', ...partNames, 'lower bound', 'gain per train'], ...rows]),
		'',
		...paragraph([legend, ...known].join(' ')),
	];
}

export async function tradeoff(invocation: Invocation): Promise<Report> {
	const loaded = openFile(invocation);
	const scenario = forJourneyTime(loaded);
	const run = watchedRunner(invocation.settings, '; Ctrl-C prints them');
	const ending = await run({kind: 'tradeOff', scenario}, ({points}) => ({
		summary: `${counted(points.length, 'fleet')} so far`,
	}));
	const tradeOff = ending.result ?? {points: [], leastTrains: 0};
	const {points, leastTrains, impossible} = tradeOff;
	points.forEach(verify);
	const status = statusOf(points.at(-1), impossible);
	const reason = status === 'feasible' ? undefined : (impossible ?? `undecided: ${ending.cutShort}`);
	const periodNote = periodNoteLines(loaded.scenario, invocation.flags.json);
	return {
		status,
		json: () => ({status, seconds: rounded(ending.seconds), leastTrains, points: pointsJson(points), reason}),
		lines: () => [...tradeOffLines(tradeOff, ending), ...periodNote, ...proofNoteLines(scenario)],
	};
}
