import {isAlias, isMap, isScalar, isSeq, type ParsedNode} from 'yaml';
import {InputError} from '../text/input-error.js';
import {folded} from '../text/spelling.js';
import {Budget, type Entry, type Tree} from './tree.js';
import type {YamlDocument} from './yaml-document.js';

function sizeOf(tree: Tree): number {
	if (tree.kind === 'scalar') return 1;
	const children = tree.kind === 'list' ? tree.items : tree.entries.map(({value}) => value);
	return children.reduce((sum, child) => sum + sizeOf(child), 1);
}

/** A map's own entries, and those that `<<` brings in and it does not have. */
function withMerges(entries: readonly Entry[]): Entry[] {
	const merged = entries.filter(({key}) => key !== '<<');
	if (merged.length === entries.length) return merged;
	const keys = new Set(merged.map(({key}) => folded(key)));
	for (const entry of entries.filter(({key}) => key === '<<')) {
		for (const source of entry.value.kind === 'list' ? entry.value.items : [entry.value]) {
			if (source.kind !== 'map') merged.push(entry);
			for (const {key, line, value} of source.kind === 'map' ? source.entries : []) {
				if (!keys.has(folded(key))) merged.push({key, line, start: entry.start, value: {...value, borrowed: 'merge'}});
				keys.add(folded(key));
			}
		}
	}
	return merged;
}

export function yamlTree({document, lineOf, ridership}: YamlDocument, file: string): Tree {
	const budget = new Budget(file);
	const anchors = new Map<string, Tree>();

	const build = (node: ParsedNode | null, fallback: number): Tree => {
		const [start, end] = node?.range ?? [fallback, fallback];
		const span = {start, end, line: lineOf(start)};
		const refuse = (message: string): never => {
			throw new InputError({file, line: span.line, message});
		};
		budget.value(span.line);
		if (isAlias(node)) {
			const target = anchors.get(node.source) ?? refuse(`the alias *${node.source} has no anchor before it`);
			budget.alias(span.line);
			for (let size = sizeOf(target); size > 0; size--) budget.value(span.line);
			return {...target, ...span, borrowed: 'alias'};
		}
		let tree: Tree;
		if (isMap(node)) {
			const entries = node.items.map((pair): Entry => {
				const key = build(pair.key, start);
				const name = key.kind === 'scalar' ? (key.text ?? '') : refuse('a key must be a plain word');
				if (node === document.contents && isSeq(pair.value)) budget.list(span.line, name, pair.value.items.length);
				const value = key.start === ridership?.keyStart ? ridership.list : build(pair.value, key.end);
				return {key: name, line: key.line, start: key.start, value};
			});
			tree = {...span, kind: 'map', entries: withMerges(entries), flow: node.flow === true};
		} else if (isSeq(node)) {
			tree = {...span, kind: 'list', items: node.items.map(item => build(item, start))};
		} else {
			const text = isScalar(node) && end > start ? (node.source ?? String(node.value)) : null;
			tree = {...span, kind: 'scalar', text: text === '~' && node?.type === 'PLAIN' ? null : text};
		}
		if (node?.anchor) anchors.set(node.anchor, tree);
		return tree;
	};
	return build(document.contents, 0);
}
