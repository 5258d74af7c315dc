import type {Entry, Tree, TreeMap} from './tree.js';

/** Text to put in place of that from `start` up to `end`. */
export type Splice = {start: number; end: number; text: string};

function scalarsIn(tree: Tree): Tree[] {
	if (tree.kind === 'scalar' || tree.borrowed) return [tree];
	return (tree.kind === 'list' ? tree.items : tree.entries.map(({value}) => value)).flatMap(scalarsIn);
}

/** The YAML comments in a stretch of text. A # inside one of the value's own words starts none. */
export function commentsBetween(source: string, start: number, end: number, value: Tree): string[] {
	const words = scalarsIn(value).filter(word => word.start >= start && word.end <= end);
	const edges = [start, ...words.flatMap(word => [word.start, word.end]), end];
	return edges.flatMap((edge, k) => (k % 2 === 0 ? (source.slice(edge, edges[k + 1]).match(/#.*/g) ?? []) : []));
}

/** Between braces, a key goes with the comma after it, or with the one before if no key that stays comes after. */
function flowRemovals(source: string, {entries, end}: TreeMap, unwanted: readonly Entry[]): Splice[] | undefined {
	const gapAfter = (k: number): string => source.slice(entries[k].value.end, entries[k + 1]?.start ?? end - 1);
	if (!entries.every((_, k) => /^[\s,]*$/.test(gapAfter(k)))) return undefined;
	if (unwanted.length === entries.length) return [{start: entries[0].start, end: end - 1, text: ''}];
	const lastKept = entries.findLastIndex(entry => !unwanted.includes(entry));
	return unwanted.map(entry => {
		const k = entries.indexOf(entry);
		return k < lastKept
			? {start: entry.start, end: entries[k + 1].start, text: ''}
			: {start: entries[k - 1].value.end, end: entry.value.end, text: ''};
	});
}

/** A key on lines of its own goes with them, and leaves their comments behind. */
function lineRemoval(source: string, {start, value}: Entry): Splice | undefined {
	const lineStart = source.lastIndexOf('\n', start) + 1;
	const margin = source.slice(lineStart, start);
	if (margin.trim() !== '') return undefined;
	const lineEnd = `${source}\n`.indexOf('\n', value.end - 1);
	const comments = commentsBetween(source, start, lineEnd, value).map(comment => margin + comment);
	if (comments.length > 0) return {start: lineStart, end: lineEnd, text: comments.join('\n')};
	return {start: Math.max(0, lineStart - 1), end: lineEnd, text: ''};
}

/** Takes keys out of a map. Undefined where they share their place with something else, such as a comment or a dash. */
export function removals(source: string, map: TreeMap, unwanted: readonly Entry[]): Splice[] | undefined {
	if (unwanted.length === 0) return [];
	const hasMerge = map.entries.some(({value}) => value.borrowed === 'merge');
	if (map.flow) return hasMerge ? undefined : flowRemovals(source, map, unwanted);
	const splices = unwanted.flatMap(entry => lineRemoval(source, entry) ?? []);
	return splices.length === unwanted.length ? splices : undefined;
}
