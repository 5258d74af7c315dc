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

/** A key with its value, or an item of a list. */
type Member = Pick<Entry, 'start' | 'value'>;

/** The offset of the line feed, or of the end of the text, that follows a value. */
export function lineEndAfter(source: string, {end}: Pick<Tree, 'end'>): number {
	const lineEnd = source.indexOf('\n', end - 1);
	return lineEnd < 0 ? source.length : lineEnd;
}

/** What stands before an offset on its line. */
export const marginOf = (source: string, offset: number): string =>
	source.slice(source.lastIndexOf('\n', offset - 1) + 1, offset);

/** Between brackets, a member goes with the comma after it, or with the one before if none that stays comes after. */
export function flowRemovals(
	source: string,
	{members, end}: {members: readonly Member[]; end: number},
	unwanted: ReadonlySet<Member>,
): Splice[] | undefined {
	const gapAfter = (k: number): string => source.slice(members[k].value.end, members[k + 1]?.start ?? end - 1);
	if (!members.every((_, k) => /^[\s,]*$/.test(gapAfter(k)))) return undefined;
	if (unwanted.size === members.length) return [{start: members[0].start, end: end - 1, text: ''}];
	const lastKept = members.findLastIndex(member => !unwanted.has(member));
	return members.flatMap((member, k) => {
		if (!unwanted.has(member)) return [];
		return k < lastKept
			? {start: member.start, end: members[k + 1].start, text: ''}
			: {start: members[k - 1].value.end, end: member.value.end, text: ''};
	});
}

/** A member on lines of its own goes with them, and leaves their comments behind. */
export function lineRemoval(source: string, {start, value}: Member): Splice | undefined {
	const margin = marginOf(source, start);
	if (margin.trim() !== '') return undefined;
	const [lineStart, lineEnd] = [start - margin.length, lineEndAfter(source, value)];
	const comments = commentsBetween(source, start, lineEnd, value).map(comment => margin + comment);
	if (comments.length > 0) return {start: lineStart, end: lineEnd, text: comments.join('\n')};
	return {start: Math.max(0, lineStart - 1), end: lineEnd, text: ''};
}

/** Takes keys out of a map. Undefined where they share their place with something else, such as a comment or a dash. */
export function removals(source: string, map: TreeMap, unwanted: readonly Entry[]): Splice[] | undefined {
	if (unwanted.length === 0) return [];
	const hasMerge = map.entries.some(({value}) => value.borrowed === 'merge');
	if (map.flow)
		return hasMerge ? undefined : flowRemovals(source, {members: map.entries, end: map.end}, new Set(unwanted));
	const splices = unwanted.flatMap(entry => lineRemoval(source, entry) ?? []);
	return splices.length === unwanted.length ? splices : undefined;
}
