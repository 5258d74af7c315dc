import {listed} from '../common/words.js';
import {mapDraft} from '../formats/scenario/course-map.js';
import {type Draft, draftOf} from '../formats/scenario/draft.js';
import {jsonTree} from '../formats/scenario/json-tree.js';
import {applyOverrides, type NeededKey, type Overrides, timeKeys} from '../formats/scenario/overrides.js';
import {Budget, type Tree, treeOf} from '../formats/scenario/tree.js';
import {finishDraft} from '../formats/scenario/validate.js';
import {yamlDocument} from '../formats/scenario/yaml-document.js';
import {yamlTree} from '../formats/scenario/yaml-tree.js';
import {InputError, type Problem, problemText} from '../formats/text/input-error.js';
import {limitText} from '../formats/text/read-file.js';
import {flagName} from '../formats/text/spelling.js';
import {mayEmbedScenario, parseTimetableJson, timetableFrom} from '../formats/timetable/json.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../timetable/timetable.js';
import {loadRidership} from './load-ridership.js';

export type Reading = {
	format: 'yaml' | 'json' | 'map' | 'timetable';
	scenario: Scenario;
	/** The timetable as the file has it, whatever rules it breaks. */
	saved?: Timetable;
	warnings: string[];
};

/** A course map is only a network; `missing` is what else it takes to make a scenario of it. */
export class MissingParameters extends InputError {
	constructor(
		file: string,
		readonly missing: NeededKey[],
		readonly network: Pick<Scenario, 'stations' | 'segments'>,
	) {
		const flags = missing
			.filter(key => key !== 'fast')
			.map(key => (key === 'slow' ? '--slow or --fast' : flagName(key)));
		super({file, message: `a map has no fleet and no times; give ${listed(flags)}`});
	}
}

function formatOf(text: string, file: string): 'yaml' | 'json' | 'map' {
	if (/\.ya?ml$/i.test(file)) return 'yaml';
	if (/\.json$/i.test(file) || /^\s*\{\s*"/.test(text)) return 'json';
	return /\b(stations|segments)["']?\s*:/i.test(text) ? 'yaml' : 'map';
}

function treeDraft(tree: Tree, file: string): Draft {
	if (tree.kind === 'map') return draftOf(tree);
	throw new InputError({file, line: tree.line, message: 'a scenario has keys such as stations, segments and trains'});
}

/** The scenario with the spreadsheet's ridership, where one is given. */
function withRidership(
	scenario: Scenario,
	warnings: readonly Problem[],
	{ridership: file}: Overrides,
): Pick<Reading, 'scenario' | 'warnings'> {
	const own = warnings.map(problemText);
	if (!file) return {scenario, warnings: own};
	const {ridership, warnings: ofSheet} = loadRidership(file, scenario);
	return {scenario: {...scenario, ridership}, warnings: [...own, ...ofSheet]};
}

function readMap(text: string, file: string, overrides: Overrides): Reading {
	const {draft, warnings} = mapDraft(text, file);
	const fleet = overrides.slow === undefined && overrides.fast === undefined ? (['slow', 'fast'] as const) : [];
	const missing = [...fleet, ...timeKeys.filter(key => overrides[key] === undefined)];
	// Stand-ins let the map's own faults come first.
	for (const key of timeKeys) draft.value[key] = 1;
	applyOverrides(draft, overrides);
	const {scenario} = finishDraft(draft, file);
	if (missing.length > 0)
		throw new MissingParameters(file, missing, {stations: scenario.stations, segments: scenario.segments});
	return {format: 'map', ...withRidership(scenario, warnings, overrides)};
}

function readTree(tree: Tree, file: string, overrides: Overrides): Pick<Reading, 'scenario' | 'warnings'> {
	const draft = treeDraft(tree, file);
	applyOverrides(draft, overrides);
	const noFleet: Problem[] = draft.value.trains ? [] : [{file, message: 'no trains are given, so the fleet is empty'}];
	const {scenario, warnings} = finishDraft(draft, file);
	return withRidership(scenario, [...warnings, ...noFleet], overrides);
}

const lacksScenario = (file: string): InputError =>
	new InputError({file, message: 'this is a timetable without its scenario; name the scenario first'});

/** What a command printed when it had no timetable to give is no scenario with a few keys missing. */
function refuseEmptyAnswer(text: string, file: string): void {
	const [, status] = /^\s*\{\s*"status"\s*:\s*"(infeasible|unknown|invalid)"/.exec(text) ?? [];
	if (status)
		throw new InputError({file, message: `this is an answer without a timetable (its status is "${status}")`});
}

export function readSavedTimetable(
	json: Record<string, unknown>,
	file: string,
	overrides: Overrides,
): Required<Reading> {
	if (!('scenario' in json)) throw lacksScenario(file);
	const reading = readTree(treeOf(json.scenario, new Budget(file)), file, overrides);
	return {...reading, format: 'timetable', saved: timetableFrom(json, reading.scenario, file)};
}

/** Reads the text of a scenario, a course map or a saved timetable. `file` names it in messages and hints at its format. */
export function readScenario(text: string, file: string, overrides: Overrides = {}): Reading {
	if (text.trim() === '') throw new InputError({file, line: 1, message: 'the file is empty'});
	const format = formatOf(text, file);
	const json = format === 'json' && mayEmbedScenario(text) ? parseTimetableJson(text, file) : undefined;
	if (json && 'scenario' in json) return readSavedTimetable(json, file, overrides);
	if (format === 'json' && !/"stations"\s*:/i.test(text)) refuseEmptyAnswer(text, file);
	if (format === 'json' && /"positions"\s*:/.test(text) && !/"stations"\s*:/i.test(text)) throw lacksScenario(file);
	// JSON, and YAML in flow style, may stand on one line.
	limitText(text, file, format === 'map' ? undefined : text.length);
	if (format === 'map') return readMap(text, file, overrides);
	const tree = format === 'json' ? jsonTree(text, file) : yamlTree(yamlDocument(text, file), file);
	return {...readTree(tree, file, overrides), format};
}
