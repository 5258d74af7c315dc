import {isDeepStrictEqual} from 'node:util';
import {groupedBy, isRecord} from '../../common/collections.js';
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

/** By new item: the index of the old one that it continues; undefined for one that was added. */
type Origins = (number | undefined)[];

/** What makes an item the same one after an edit: its name, or its two ends. */
const identityOf = (item: unknown): string => JSON.stringify(isRecord(item) ? [item.name, item.from, item.to] : item);

/** Each old item is given out once: to its equal if it has one, and otherwise to the first with its identity. */
function namesakesOf(old: readonly unknown[], items: readonly unknown[]): Origins {
	const unclaimed = groupedBy(old.keys(), k => identityOf(old[k]));
	const claim = (item: unknown, suits: (k: number) => boolean): number | undefined => {
		const candidates = unclaimed.get(identityOf(item)) ?? [];
		const found = candidates.findIndex(suits);
		return found < 0 ? undefined : candidates.splice(found, 1)[0];
	};
	const equals = items.map(item => claim(item, k => isDeepStrictEqual(old[k], item)));
	return items.map((item, k) => equals[k] ?? claim(item, () => true));
}

type Run = {readonly origin: number; readonly before: Run | undefined};

/** Keeps the most origins that rise, so that one item that has moved does not cost all the others their place. */
function longestRise(origins: Origins): Origins {
	// By length, less one: the rising run that ends lowest.
	const runs: Run[] = [];
	for (const origin of origins) {
		if (origin === undefined) continue;
		const length = runs.findLastIndex(run => run.origin < origin) + 1;
		runs[length] = {origin, before: runs[length - 1]};
	}
	const kept = new Set<number | undefined>();
	for (let run = runs.at(-1); run; run = run.before) kept.add(run.origin);
	return origins.map(origin => (kept.has(origin) ? origin : undefined));
}

/** They come in rising order. */
export function originsOf(old: readonly unknown[], items: readonly unknown[]): Origins {
	const matched = longestRise(namesakesOf(old, items));
	// A new item where an old one went is that one, changed.
	const taken = new Set(matched);
	let next = 0;
	return matched.map(match => {
		const origin = match ?? (next < old.length && !taken.has(next) ? next : undefined);
		if (origin !== undefined) next = origin + 1;
		return origin;
	});
}
