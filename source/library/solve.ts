import {type Conflict, type Explanation, type Outcome, ownOutcome} from '../answers/outcome.js';
import type {BlamedRule} from '../check/rules/rule.js';
import {counted} from '../common/words.js';
import type {LoadedFile} from '../files/load.js';
import {timetableJson} from '../formats/timetable/json.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import {networkOf} from '../model/network.js';
import {hasUsualTimes, type Scenario} from '../model/scenario.js';
import type {Solution} from '../timetable/timetable.js';
import {isQuickToJudge, journeyTimeJson, proofNote, rounded, solutionJson} from './json.js';
import {type Ending, type Runner, verify} from './run-job.js';
import type {ExplainAnswer, Progress, SolveAnswer, TrainPositions} from './types.js';

/** A scenario, with the timetable that its file holds, if any. */
export type Opened = Pick<LoadedFile, 'scenario' | 'saved' | 'timetable'> & {readonly path?: string};

/**
 * The file's own timetable, where that may be quicker than any that a search makes. A search is told of it, so that it never
 * calls a scenario infeasible whose file holds a valid timetable.
 */
export const quickerThanUsual = ({scenario, timetable}: Opened): Solution | undefined =>
	timetable && hasUsualTimes(scenario) ? {scenario, timetable} : undefined;

/** What the job reported, once checked, or else why it did not. */
function finalOutcome(scenario: Scenario, reported: Outcome | undefined, {cutShort, seconds, late}: Ending): Outcome {
	if (reported?.status === 'feasible') verify({scenario, timetable: reported.timetable});
	if (reported && reported.status !== 'unknown') return reported;
	return {status: 'unknown', reason: cutShort, seconds, ...reported, ...late};
}

export async function findOutcome(opened: Opened, run: Runner): Promise<Outcome> {
	const {scenario} = opened;
	const ending = await run({kind: 'solve', scenario});
	const outcome = finalOutcome(scenario, ending.result, ending);
	const own = outcome.status === 'feasible' ? undefined : quickerThanUsual(opened);
	return own ? ownOutcome(own, outcome.seconds) : outcome;
}

export function outcomeJson(scenario: Scenario, outcome: Outcome): SolveAnswer {
	const common = {seconds: rounded(outcome.seconds), note: nothingAsked(modelOf(scenario))};
	const {status, trustedEngine} = outcome;
	if (status === 'unknown')
		return {
			status,
			method: null,
			...common,
			reason: `undecided: ${outcome.reason}`,
			fleet: outcome.fleet,
			trustedEngine,
		};
	const {method} = outcome;
	if (status === 'infeasible')
		return {status, method, ...common, note: proofNote(scenario), reason: outcome.reason, trustedEngine};
	const solution = {scenario, timetable: outcome.timetable};
	const saved = timetableJson(solution) as {scenario: Scenario; trains: TrainPositions[]};
	return {status, method, ...common, ...(isQuickToJudge(scenario) && journeyTimeJson(solution)), ...saved};
}

export type Explained = Explanation & {readonly outcome: Outcome; readonly cutShort: string};

function explanationNews({outcome, conflict, repairs}: Explanation): Partial<Progress> {
	const found = conflict ? `a conflict of ${counted(conflict.demands.length, 'demand')}, ` : '';
	return {summary: outcome && `${outcome.status}: ${found}${counted(repairs.length, 'repair')}`};
}

export async function findExplanation(opened: Opened, run: Runner): Promise<Explained> {
	const {scenario} = opened;
	const ending = await run({kind: 'explain', scenario, previous: quickerThanUsual(opened)}, explanationNews);
	const {result = {repairs: []}, cutShort} = ending;
	result.repairs.forEach(verify);
	return {...result, outcome: finalOutcome(scenario, result.outcome, ending), cutShort};
}

function conflictJson(scenario: Scenario, {minimal, demands, rules, text}: Conflict) {
	const nameOf = (station: number): string => scenario.stations[station].name;
	const ruleJson = (blamed: BlamedRule) => {
		if ('station' in blamed) return {rule: blamed.rule, station: nameOf(blamed.station)};
		if (!('track' in blamed)) return blamed;
		const {from, to} = networkOf(scenario).tracks[blamed.track];
		return {rule: blamed.rule, from: nameOf(from), to: nameOf(to)};
	};
	const named = demands.map(({from, to, window, promise}) => ({from: nameOf(from), to: nameOf(to), window, promise}));
	return {minimal, demands: named, rules: rules.map(ruleJson), text};
}

export function explanationJson(scenario: Scenario, explained: Explained): ExplainAnswer {
	const {outcome, conflict, repairs, trustedEngine} = explained;
	const answer = outcomeJson(scenario, outcome);
	if (answer.status !== 'infeasible') return answer;
	return {
		...answer,
		conflict: conflict ? conflictJson(scenario, conflict) : null,
		repairs: repairs.map(({lever, summary, least, ...found}) => ({lever, summary, least, ...solutionJson(found)})),
		trustedEngine,
	};
}
