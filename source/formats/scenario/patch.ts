import {isDeepStrictEqual} from 'node:util';
import {isRecord} from '../../common/collections.js';
import {folded} from '../text/spelling.js';
import {listSplices, originsOf} from './list-patch.js';
import {commentsBetween, lineEndAfter, marginOf, removals, type Splice} from './removal.js';
import type {Entry, Tree, TreeList, TreeMap} from './tree.js';
import {flowText} from './yaml-text.js';

type Patching = {
	readonly format: 'yaml' | 'json';
	/** Whether each item of a list is the one that was in its position, whatever it is called now. */
	readonly inPlace?: boolean;
};

/** Rewrites, in the text that `tree` was parsed from, only the values in which `after` differs from `before`. */
export function patched(
	source: string,
	tree: Tree,
	before: object,
	after: object,
	{format, inPlace}: Patching,
): string {
	const splices: Splice[] = [];
	const textOf = (value: unknown): string =>
		format === 'json' ? JSON.stringify(value ?? null) : flowText(value ?? null);
	/** A new key with its value. Where keys have a line each, so do the entries of a list. */
	const pairText = (key: string, value: unknown, margin: string | undefined): string => {
		const name = format === 'json' ? `"${key}"` : key;
		if (margin === undefined || !Array.isArray(value) || !isRecord(value[0])) return `${name}: ${textOf(value)}`;
		if (format === 'yaml') return `${name}:${value.map(item => `\n${margin}  - ${textOf(item)}`).join('')}`;
		return `${name}: [${value.map(item => `\n${margin}${margin}${textOf(item)}`).join(',')}\n${margin}]`;
	};

	const replace = (node: Tree, value: unknown): void => {
		const {start, end, kind} = node;
		const old = source.slice(start, end);
		const empty = old === '' && source[start - 1] === ':' ? ' ' : '';
		// A block list may stand level with its key; its one-line stand-in may not.
		const indent = kind === 'list' && old.startsWith('-') ? '  ' : '';
		const tail = old.endsWith('\n') ? '\n' : source[end] === '#' ? ' ' : '';
		// The comments among a list's items come to stand above it.
		const comments = format === 'yaml' ? commentsBetween(source, start, end, node) : [];
		const above = comments.map(comment => `${comment}\n${' '.repeat(marginOf(source, start).length)}`).join('');
		splices.push({start, end, text: `${empty}${above}${indent}${textOf(value)}${tail}`});
	};

	const insert = (map: TreeMap, added: [string, unknown][]): void => {
		const last = map.entries.findLast(({value}) => value.borrowed !== 'merge');
		const margin = marginOf(source, (last ?? map.entries[0] ?? map).start);
		const hasLines = margin.trim() === '' && (format === 'json' || !map.flow);
		const pairs = added.map(([key, value]) => pairText(key, value, hasLines ? margin : undefined));
		if (map.flow) {
			const at = last?.value.end ?? map.start + 1;
			const gap = last && margin.trim() === '' ? `\n${margin}` : ' ';
			const list = pairs.join(`,${gap}`);
			splices.push({start: at, end: at, text: last ? `,${gap}${list}` : map.entries.length > 0 ? `${list}, ` : list});
			return;
		}
		const at = lineEndAfter(source, last?.value ?? map);
		splices.push({start: at, end: at, text: pairs.map(pair => `\n${' '.repeat(margin.length)}${pair}`).join('')});
	};

	const changedPart = (old: unknown, value: unknown): unknown =>
		isRecord(old) && isRecord(value)
			? Object.fromEntries(Object.entries(value).filter(([key, item]) => !isDeepStrictEqual(old[key], item)))
			: value;

	const visitMap = (map: TreeMap, old: Record<string, unknown>, value: Record<string, unknown>): void => {
		const added: [string, unknown][] = [];
		const unwanted: Entry[] = [];
		for (const key of Object.keys({...old, ...value})) {
			if (isDeepStrictEqual(old[key], value[key])) continue;
			const entry = map.entries.find(other => folded(other.key) === folded(key));
			if (!entry) added.push([key, changedPart(old[key], value[key])]);
			else if (entry.value.borrowed === 'merge') added.push([key, value[key]]);
			else if (value[key] === undefined) unwanted.push(entry);
			else visit(entry.value, old[key], value[key]);
		}
		const removed = removals(source, map, unwanted);
		// Null says the same as leaving a key out.
		if (removed) splices.push(...removed);
		else for (const entry of unwanted) replace(entry.value, null);
		const entries = map.entries.filter(entry => !(map.flow && removed && unwanted.includes(entry)));
		if (added.length > 0) insert({...map, entries}, added);
	};

	const visitList = (list: TreeList, old: readonly unknown[], items: readonly unknown[]): void => {
		const origins = inPlace ? [...items.keys()] : originsOf(old, items);
		const changes = listSplices(source, list, origins, k => textOf(items[k]));
		if (!changes) replace(list, items);
		else {
			for (const [k, origin] of origins.entries())
				if (origin !== undefined) visit(list.items[origin], old[origin], items[k]);
			for (const change of changes) splices.push(change);
		}
	};

	const visit = (node: Tree, old: unknown, value: unknown): void => {
		if (isDeepStrictEqual(old, value)) return;
		if (!node.borrowed && node.kind === 'list' && Array.isArray(old) && Array.isArray(value)) {
			visitList(node, old, value);
		} else if (!node.borrowed && node.kind === 'map' && isRecord(old) && isRecord(value)) {
			visitMap(node, old, value);
		} else {
			replace(node, node.kind === 'scalar' ? changedPart(old, value) : value);
		}
	};

	visit(tree, before, after);
	let [done, text] = [0, ''];
	for (const splice of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
		text += source.slice(done, splice.start) + splice.text;
		done = splice.end;
	}
	return text + source.slice(done);
}
