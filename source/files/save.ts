import {isDeepStrictEqual} from 'node:util';
import {draftOf} from '../formats/scenario/draft.js';
import {jsonTree} from '../formats/scenario/json-tree.js';
import {patched} from '../formats/scenario/patch.js';
import type {Tree} from '../formats/scenario/tree.js';
import {finishDraft} from '../formats/scenario/validate.js';
import {yamlDocument} from '../formats/scenario/yaml-document.js';
import {commentLines, yamlText} from '../formats/scenario/yaml-text.js';
import {yamlTree} from '../formats/scenario/yaml-tree.js';
import {InputError} from '../formats/text/input-error.js';
import {jsonText} from '../formats/text/json-text.js';
import {type Renaming, withStationNames} from '../model/renaming.js';
import type {Scenario} from '../model/scenario.js';
import type {LoadedFile} from './load.js';

/** The file that a scenario came from. `renamed` gives the name that each of its stations has now. */
type Original = Pick<LoadedFile, 'text' | 'path' | 'format'> & {readonly renamed?: Renaming};

type Format = 'yaml' | 'json';

/** A text and what it says. `isValid` is false for one that needs the flags that it was loaded with. */
type Reading = {readonly source: string; readonly tree: Tree; readonly value: object; readonly isValid: boolean};

function read(text: string, path: string, format: Format): Reading {
	const document = format === 'yaml' ? yamlDocument(text, path) : undefined;
	const tree = document ? yamlTree(document, path) : jsonTree(text, path);
	if (tree.kind !== 'map') throw new InputError({file: path, message: 'this is no scenario'});
	const [source, draft] = [document?.source ?? text, draftOf(tree)];
	try {
		return {source, tree, value: finishDraft(draft, path).scenario, isValid: true};
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		return {source, tree, value: draft.value, isValid: false};
	}
}

/** Names change first and alone, so that each comment stays with its station whatever else has changed. */
function withNewNames(reading: Reading, {path, renamed}: Original, format: Format): Reading {
	// Flags give no stations or segments, so the original has both.
	const before = reading.value as Scenario;
	if (!renamed || before.stations.every(({name}) => renamed(name) === name)) return reading;
	const after = withStationNames(before, renamed);
	return read(patched(reading.source, reading.tree, before, after, {format, inPlace: true}), path, format);
}

/** Changing an anchored value changes its aliases too, which the next round puts right. */
const mostRounds = 4;

/** The original text with the changed values spliced in; undefined unless it then reads back as the scenario. */
function edited(scenario: Scenario, original: Original, format: Format): string | undefined {
	const {text, path} = original;
	const unchanged = text.replace(/\r\n?/g, '\n');
	const withLineEnds = (source: string): string => (text.includes('\r\n') ? source.replaceAll('\n', '\r\n') : source);
	const first = read(unchanged, path, format);
	let reading = withNewNames(first, original, format);
	for (let round = 0; round < mostRounds && (round === 0 || reading.isValid); round++) {
		if (isDeepStrictEqual(reading.value, scenario)) return withLineEnds(reading === first ? unchanged : reading.source);
		reading = read(patched(reading.source, reading.tree, reading.value, scenario, {format}), path, format);
	}
	return undefined;
}

/** As a reader would return it: no key without a value, and `oneWay` only where it is true. */
const canonical = (scenario: Scenario): Scenario =>
	JSON.parse(JSON.stringify(scenario, (key, value) => (key === 'oneWay' && !value ? undefined : value)));

/** A scenario as a file. Saved in its original's format, it keeps that file's comments, layout and spellings. */
export function scenarioText(
	scenario: Scenario,
	original?: Original,
	format: Format = original?.format === 'json' ? 'json' : 'yaml',
): string {
	const wanted = canonical(scenario);
	try {
		const text = original?.format === format ? edited(wanted, original, format) : undefined;
		if (text !== undefined) return text;
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
	}
	if (format === 'json') return jsonText(wanted);
	// The layout could not be kept, but the comments can.
	const comments =
		original?.format === 'yaml' ? [...original.text.matchAll(/(?:^|\s)# ?(.*)/gm)].map(match => match[1]) : [];
	return [...commentLines(comments), yamlText(wanted)].join('\n');
}
