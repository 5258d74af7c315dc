import {defaultSettings, type Settings} from '../answers/settings.js';
import {isValid} from '../check/checker.js';
import {isRecord} from '../common/collections.js';
import {loadFile} from '../files/load.js';
import {draftOf} from '../formats/scenario/draft.js';
import {Budget, treeOf} from '../formats/scenario/tree.js';
import {finishDraft} from '../formats/scenario/validate.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {didYouMean} from '../formats/text/spelling.js';
import {timetableFrom, timetableJson} from '../formats/timetable/json.js';
import {secondsAwake} from '../jobs/suspension.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../timetable/timetable.js';
import {checkJson} from './check.js';
import {findOptimum, optimumJson} from './optimize.js';
import {type Runner, runnerFor} from './run-job.js';
import {readFor, readObjective, settingReaders, type ValueReader} from './settings.js';
import {explanationJson, findExplanation, findOutcome, type Opened, outcomeJson} from './solve.js';
import type {
	CheckAnswer,
	ExplainAnswer,
	OptimizeAnswer,
	OptimizeOptions,
	Options,
	ScenarioInput,
	SolveAnswer,
	TimetableInput,
} from './types.js';

// What `import … from 'railsat'` gives. It is a promise, so it stays small.

export type {Scenario} from '../model/scenario.js';
export type * from './types.js';

/** By the scenario that `readScenario` gave: the timetable that its file holds, in names, which outlast a script's changes. */
const savedWith = new WeakMap<object, Record<string, unknown>>();

/** As it would be printed, and so sharing nothing with what railsat has cached. */
const plain = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

/** Works on a checked copy, because a script may change its own object at any time. */
function open(given: ScenarioInput): Opened {
	const tree = treeOf(given, new Budget('scenario'));
	if (tree.kind !== 'map' || given instanceof Promise)
		throw new InputError('a scenario must be an object, such as "await readScenario(path)" gives');
	const {scenario} = finishDraft(draftOf(tree), 'scenario');
	const json = savedWith.get(given);
	try {
		const saved = json && timetableFrom(json, scenario, 'timetable');
		return {scenario, saved, timetable: saved && isValid(scenario, saved) ? saved : undefined};
	} catch (error) {
		// The script has taken away a place that the saved timetable uses.
		if (error instanceof InputError) return {scenario};
		throw error;
	}
}

function readTimetable(given: unknown, scenario: Scenario, name: string): Timetable {
	if (!isRecord(given)) throw new InputError(`${name} must be an object with "trains", such as "solve" gives`);
	return timetableFrom(given, scenario, name);
}

/** Refuses bad options, and a signal that is already aborted. */
function settingsIn(options: Options, ownKeys: readonly string[] = []): Settings {
	if (!isRecord(options as unknown)) throw new InputError('the options must be an object');
	const {signal, onProgress} = options;
	if (signal !== undefined && !(signal instanceof AbortSignal)) throw new InputError('signal must be an AbortSignal');
	if (onProgress !== undefined && typeof onProgress !== 'function')
		throw new InputError('onProgress must be a function');
	signal?.throwIfAborted();
	const known = [...Object.keys(settingReaders), 'signal', 'onProgress', ...ownKeys];
	const unknown = Object.keys(options).find(key => !known.includes(key));
	if (unknown !== undefined) throw new InputError(`unknown option ${quoted(unknown)}${didYouMean(unknown, known)}`);
	const given = Object.entries<ValueReader<unknown>>(settingReaders).flatMap(([key, read]) => {
		const value = options[key as keyof Settings];
		if (value === undefined) return [];
		const type = key === 'method' || key === 'engine' ? 'string' : 'number';
		if (typeof value !== type) throw new InputError(`${key} must be a ${type}`);
		return [[key, readFor(key, read, String(value))]];
	});
	return {...defaultSettings, ...Object.fromEntries(given)};
}

const runnerWith = (options: Options, ownKeys?: readonly string[]): Runner =>
	runnerFor(settingsIn(options, ownKeys), {...options, began: secondsAwake()});

/** Reads a scenario or a saved timetable, by path or by the name of a bundled scenario. It gives what `show --json` prints. */
export async function readScenario(pathOrName: string): Promise<Scenario> {
	if (typeof pathOrName !== 'string' || pathOrName === '')
		throw new InputError('readScenario needs a path, or the name of a bundled scenario');
	const {scenario, saved} = loadFile(pathOrName);
	const copy = plain(scenario);
	if (saved) savedWith.set(copy, timetableJson({scenario, timetable: saved}));
	return copy;
}

/** Finds a timetable, or proves that there is none. */
export async function solve(scenario: ScenarioInput, options: Options = {}): Promise<SolveAnswer> {
	const [run, opened] = [runnerWith(options), open(scenario)];
	return plain(outcomeJson(opened.scenario, await findOutcome(opened, run)));
}

/** Says why there is no timetable, and offers changes that are checked to work. */
export async function explain(scenario: ScenarioInput, options: Options = {}): Promise<ExplainAnswer> {
	const [run, opened] = [runnerWith(options), open(scenario)];
	return plain(explanationJson(opened.scenario, await findExplanation(opened, run)));
}

/** Minimizes the fleet, or what `minimize` names. */
export async function optimize(scenario: ScenarioInput, options: OptimizeOptions = {}): Promise<OptimizeAnswer> {
	const [run, opened] = [runnerWith(options, ['minimize', 'from']), open(scenario)];
	const {minimize = 'trains', from: start} = options;
	const objective = readFor('minimize', readObjective, String(minimize));
	if (start !== undefined && objective !== 'journeyTime')
		throw new InputError(`from is for minimizing journeyTime, not ${objective}`);
	const read = (repeating: Scenario): Timetable => readTimetable(start, repeating, 'from');
	const from = start === undefined ? undefined : {file: 'from', read};
	return plain(optimumJson(await findOptimum(opened, {objective, from}, run)));
}

/** Lists the rules that a timetable breaks. Without one, it checks the timetable of the file that the scenario was read from. */
export async function check(
	given: ScenarioInput,
	timetable?: TimetableInput,
	options: Options = {},
): Promise<CheckAnswer> {
	settingsIn(options);
	const {scenario} = open(given);
	const answer = checkJson({
		scenario,
		timetable: readTimetable(timetable ?? savedWith.get(given), scenario, 'timetable'),
	});
	return plain({...answer, violations: [...answer.violations], letDown: [...answer.letDown]});
}
