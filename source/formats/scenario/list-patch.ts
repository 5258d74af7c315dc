import {type Addition, commentedListSplices, hasComments} from './commented-list.js';
import {flowRemovals, lineEndAfter, lineRemoval, marginOf, type Splice} from './removal.js';
import type {TreeList} from './tree.js';

function additionsIn(origins: readonly (number | undefined)[], textOf: (index: number) => string): Addition[] {
	const additions: Addition[] = [{after: -1, texts: []}];
	for (const [k, origin] of origins.entries()) {
		if (origin === undefined) additions[additions.length - 1].texts.push(textOf(k));
		else additions.push({after: origin, texts: []});
	}
	return additions.filter(({texts}) => texts.length > 0);
}

function inBrackets(source: string, list: TreeList, kept: Set<unknown>, additions: Addition[]): Splice[] | undefined {
	const members = list.items.map(value => ({start: value.start, value}));
	const unwanted = new Set(members.filter((_, k) => !kept.has(k)));
	const removed = unwanted.size > 0 ? flowRemovals(source, {members, end: list.end}, unwanted) : [];
	const margin = marginOf(source, members[members.length - 1].start);
	const comma = margin.trim() === '' ? `,\n${margin}` : ', ';
	const added = additions.map(({after, texts}) => {
		const at = after < 0 ? members[0].start : members[after].value.end;
		return {start: at, end: at, text: after < 0 ? texts.join(comma) + comma : comma + texts.join(comma)};
	});
	return removed && [...removed, ...added];
}

function withDashes(
	source: string,
	{items}: TreeList,
	kept: Set<unknown>,
	additions: Addition[],
): Splice[] | undefined {
	const margins = items.map(({start}) => marginOf(source, start));
	if (!margins.every(margin => /^ *- +$/.test(margin))) return undefined;
	const dashOf = (k: number): number => items[k].start - margins[k].trimStart().length;
	const removed = items.flatMap((value, k) =>
		kept.has(k) ? [] : (lineRemoval(source, {start: dashOf(k), value}) ?? []),
	);
	const added = additions.map(({after, texts}) => {
		const at = after < 0 ? items[0].start - margins[0].length - 1 : lineEndAfter(source, items[after]);
		return {start: at, end: at, text: texts.map(text => `\n${margins[0]}${text}`).join('')};
	});
	return [...removed, ...added];
}

/** Adds and removes items in the layout that the list has. Undefined where the list must be written anew. */
export function listSplices(
	source: string,
	list: TreeList,
	origins: readonly (number | undefined)[],
	textOf: (index: number) => string,
): Splice[] | undefined {
	if (list.items.length === 0 || origins.length === 0) return undefined;
	const kept = new Set(origins);
	const additions = additionsIn(origins, textOf);
	if (additions.length === 0 && origins.length === list.items.length) return [];
	if (source[list.start] !== '[') return withDashes(source, list, kept, additions);
	return (hasComments(source, list) ? commentedListSplices : inBrackets)(source, list, kept, additions);
}
