import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import ts from 'typescript';
import {describe, expect, test} from 'vitest';
import {ruleNames} from '../source/check/rules/rules.js';
import {neighboursAlong, reachable} from '../source/common/links.js';

/** Both are paths from `source/`, without an extension. */
type Import = {readonly from: string; readonly to: string};

const source = fileURLToPath(new URL('../source', import.meta.url));

const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '');

/** The first column of the table in docs/architecture.md, from the top. */
function documentedLayers(): string[] {
	const page = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
	const table = page.split('\n\n').find(block => block.startsWith('| `source/` |')) ?? '';
	const [, ...names] = Array.from(table.matchAll(/^\| `([^`/]+)\/?` \|/gm), row => withoutExtension(row[1]));
	return names;
}

const uiLayers = ['run', 'start', 'app', 'screens', 'keys', 'actions', 'views', 'state', 'parts', 'terminal', 'text'];

/** Static, type-only and dynamic imports, and re-exports, as the compiler finds them. */
function importsIn(file: string, text: string): Import[] {
	return ts
		.preProcessFile(text, true, true)
		.importedFiles.filter(({fileName}) => fileName.startsWith('.'))
		.map(({fileName}) => path.posix.join(path.posix.dirname(file), fileName))
		.filter(target => !target.startsWith('../'))
		.map(target => ({from: withoutExtension(file), to: withoutExtension(target)}));
}

/** The imports within `folder` that go to a layer listed before their own. */
function upward(imports: readonly Import[], folder: string, layers: readonly string[]): string[] {
	const depthOf = (file: string): number => layers.indexOf(file.slice(folder.length).split('/')[0]);
	return imports
		.filter(({from, to}) => from.startsWith(folder) && to.startsWith(folder) && depthOf(to) < depthOf(from))
		.map(({from, to}) => `${from} imports ${to}`);
}

const files = readdirSync(source, {recursive: true, encoding: 'utf8'})
	.filter(file => file !== withoutExtension(file))
	.map(file => file.replaceAll(path.sep, '/'));
const imports = files.flatMap(file => importsIn(file, readFileSync(path.join(source, file), 'utf8')));

describe.each([
	{folder: '', layers: documentedLayers()},
	{folder: 'ui/', layers: uiLayers},
])('in source/$folder', ({folder, layers}) => {
	test('every folder and file is a layer, and every layer exists', () => {
		const inside = files.filter(file => file.startsWith(folder));
		const found = new Set(inside.map(file => withoutExtension(file).slice(folder.length).split('/')[0]));
		expect([...found].sort()).toEqual(layers.toSorted());
	});

	test('imports only point down', () => {
		expect(upward(imports, folder, layers)).toEqual([]);
		expect(upward(imports, folder, layers.toReversed())).not.toEqual([]);
	});
});

test.each([
	"import {key} from '../keys/binding.js';",
	"import type {Binding} from '../keys/binding.js';",
	"import '../keys/binding.js';",
	"export * from '../keys/binding.js';",
	"const load = () => import('../keys/binding.js');",
	"type Binding = import('../keys/binding.js').Binding;",
])('an upward import is caught: %s', text => {
	expect(upward(importsIn('ui/state/stage.ts', text), 'ui/', uiLayers)).toEqual([
		'ui/state/stage imports ui/keys/binding',
	]);
});

/** The folders that lead back to themselves by imports. A folder's own files count as one, and each sub-folder as another. */
function foldersInCycles(all: readonly Import[]): string[] {
	const links = all.map(({from, to}) => ({from: path.posix.dirname(from), to: path.posix.dirname(to)}));
	const onward = neighboursAlong<string>(
		links.filter(({from, to}) => from !== to),
		() => false,
	);
	const leadsBack = (folder: string): boolean =>
		[...onward.get(folder)].some(next => reachable(next, onward).has(folder));
	return [...onward.keys()].filter(leadsBack).sort();
}

test('no folders import each other, however deep they lie or long the way round is', () => {
	expect(foldersInCycles(imports)).toEqual([]);
	const back = {from: 'formats/text/sheet', to: 'formats/export/csv'};
	expect(foldersInCycles([...imports, back])).toEqual(expect.arrayContaining(['formats/export', 'formats/text']));
});

test('the checker shares nothing with the searches', () => {
	const used = imports.filter(({from}) => from.startsWith('check/rules/')).map(({to}) => to.split('/')[0]);
	expect(new Set(used)).toEqual(new Set(['check', 'model', 'common']));
});

test.each(['Timetable', 'Trip', 'Line', 'Call', 'Block', 'Route'])('there is one type called %s', name => {
	const declares = (file: string): boolean =>
		new RegExp(`^(export )?(type|class) ${name}\\b`, 'm').test(readFileSync(path.join(source, file), 'utf8'));
	expect(files.filter(declares).map(file => path.dirname(file))).toEqual(['timetable']);
});

test('the app loads no solver', () => {
	const isSolver = (file: string): boolean => /^(sat|proofs|search|levers|explain)\//.test(file);
	expect(imports.filter(({from, to}) => from.startsWith('ui/') && isSolver(to))).toEqual([]);
});

test("the solvers and the views read the model, never the scenario's own numbers", () => {
	const readers = files.filter(file => /^(sat|proofs|search|check|timetable|ui\/views)\//.test(file));
	const rawNumber = /[.{,] ?(timeSlots|timeWait|timeWindow|travelDuration|nbChange|extensions)\b/;
	expect(readers.length).toBeGreaterThan(50);
	expect(readers.filter(file => rawNumber.test(readFileSync(path.join(source, file), 'utf8')))).toEqual([]);
});

test.each(ruleNames)('the %s rule has its check and its clauses in files of its name', rule => {
	expect(files).toEqual(expect.arrayContaining([`check/rules/${rule}.ts`, `sat/rules/${rule}.ts`]));
});
