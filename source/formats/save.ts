import {isDeepStrictEqual} from 'node:util';
import type {Scenario} from '../model/scenario.js';
import {InputError} from './input-error.js';
import type {LoadedFile} from './load.js';
import {draftOf} from './scenario/draft.js';
import {jsonTree} from './scenario/json-tree.js';
import {patched} from './scenario/patch.js';
import {finishDraft} from './scenario/validate.js';
import {yamlDocument} from './scenario/yaml-document.js';
import {commentLines, yamlText} from './scenario/yaml-text.js';
import {yamlTree} from './scenario/yaml-tree.js';
import {jsonText} from './text/json-text.js';

/** Changing an anchored value changes its aliases too, which the next round puts right. */
const mostRounds = 4;

/** The original text with the changed values spliced in; undefined unless it then reads back as the scenario. */
function edited(
	scenario: Scenario,
	{text, path}: Pick<LoadedFile, 'text' | 'path'>,
	format: 'yaml' | 'json',
): string | undefined {
	let source = text.replace(/\r\n?/g, '\n');
	for (let round = 0; round < mostRounds; round++) {
		const document = format === 'yaml' ? yamlDocument(source, path) : undefined;
		const tree = document ? yamlTree(document, path) : jsonTree(source, path);
		if (tree.kind !== 'map') return undefined;
		const draft = draftOf(tree);
		let before: object = draft.value;
		try {
			before = finishDraft(draft, path).scenario;
		} catch (error) {
			// The original may be valid only with the flags that it was loaded with.
			if (round > 0) throw error;
		}
		if (isDeepStrictEqual(before, scenario)) return text.includes('\r\n') ? source.replaceAll('\n', '\r\n') : source;
		source = patched(document?.source ?? source, tree, before, scenario, format);
	}
	return undefined;
}

/** As a reader would return it: no key without a value, and `oneWay` only where it is true. */
const canonical = (scenario: Scenario): Scenario =>
	JSON.parse(JSON.stringify(scenario, (key, value) => (key === 'oneWay' && !value ? undefined : value)));

/** A scenario as a file. Saved in its original's format, it keeps that file's comments, layout and spellings. */
export function scenarioText(
	scenario: Scenario,
	original?: Pick<LoadedFile, 'text' | 'path' | 'format'>,
	format: 'yaml' | 'json' = original?.format === 'json' ? 'json' : 'yaml',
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
