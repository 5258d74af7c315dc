import type {Budget, Entry, TreeList, TreeMap} from './tree.js';

// A real ridership has thousands of entries, on which the YAML library spends ten times as long as on all the rest. So
// the layout that railsat writes, an entry a line, is read here. Any other is left to the library.

const scalar = String.raw`"[^"\\\n]*"|[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} .'/()&+-]*[\p{L}\p{M}\p{N}.')])?`;
const comment = '(?: +#.*| *)';
const heading = new RegExp(`^ridership:${comment}\n`, 'm');
const row = new RegExp(
	String.raw`( *)- \{from: (${scalar}), to: (${scalar}), trips: (${scalar})\}${comment}(?:\n|$)`,
	'uy',
);
const blankLine = / *(?:#.*)?\n/y;
const nextKey = /[a-z$]|(?:#.*)?$/iy;

/** `blanked` is the source with spaces in place of the list, so that all else keeps its offset and its line. */
export type PlainRidership = {readonly keyStart: number; readonly list: TreeList; readonly blanked: string};

function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
	pattern.lastIndex = offset;
	return pattern.exec(source);
}

function entryMap(values: readonly string[], start: number, line: number): TreeMap {
	let next = start + '{'.length;
	const entries = ['from', 'to', 'trips'].map((key, k): Entry => {
		const keyStart = next;
		const valueStart = keyStart + key.length + ': '.length;
		const end = valueStart + values[k].length;
		const text = values[k].startsWith('"') ? values[k].slice(1, -1) : values[k];
		next = end + ', '.length;
		return {key, line, start: keyStart, value: {kind: 'scalar', text, start: valueStart, end, line}};
	});
	return {kind: 'map', entries, flow: true, start, end: entries[2].value.end + '}'.length, line};
}

/** Undefined unless the whole list is in that layout. */
export function plainRidership(source: string, budget: Budget): PlainRidership | undefined {
	const found = heading.exec(source);
	if (!found) return undefined;
	const first = found.index + found[0].length;
	const items: TreeMap[] = [];
	const firstLine = source.slice(0, first).split('\n').length;
	let [offset, line] = [first, firstLine];
	let indent: string | undefined;
	for (; ; line++) {
		const entry = matchAt(row, source, offset);
		const text = (entry ?? matchAt(blankLine, source, offset))?.[0];
		if (text === undefined) break;
		if (entry) {
			indent ??= entry[1];
			if (entry[1] !== indent) return undefined;
			budget.list(line, 'ridership', items.push(entryMap(entry.slice(2), offset + `${indent}- `.length, line)));
		}
		offset += text.length;
	}
	if (items.length === 0 || !matchAt(nextKey, source, offset)) return undefined;
	const [start, end] = [items[0].start - '- '.length, items[items.length - 1].end];
	const list: TreeList = {kind: 'list', items, start, end, line: items[0].line};
	const blank = offset < source.length ? '\n'.repeat(line - firstLine).padStart(offset - first) : '';
	return {keyStart: found.index, list, blanked: source.slice(0, first) + blank + source.slice(offset)};
}
