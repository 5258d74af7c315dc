import {lineEndAfter, marginOf, type Splice} from './removal.js';
import type {TreeList} from './tree.js';

// A list between brackets that has comments among its items. A comment belongs to the item whose line it ends.

/** `texts` go after the old item of this index, or with −1 before all. */
export type Addition = {readonly after: number; readonly texts: string[]};

const gapAfter = (source: string, {items, end}: TreeList, k: number): string =>
	source.slice(items[k].end, items[k + 1]?.start ?? end - 1);

export const hasComments = (source: string, list: TreeList): boolean =>
	list.items.some((_, k) => /[^\s,]/.test(gapAfter(source, list, k)));

/** The offset of the comma that follows an item, if one does. */
function commaAfter(source: string, list: TreeList, k: number): number | undefined {
	const blanked = gapAfter(source, list, k).replace(/#.*|\/\/.*|\/\*.*?\*\//g, comment => ' '.repeat(comment.length));
	const comma = blanked.replace(/\/\*.*?\*\//gs, comment => ' '.repeat(comment.length)).indexOf(',');
	return comma < 0 ? undefined : list.items[k].end + comma;
}

const cut = (start: number, end: number): Splice => ({start, end, text: ''});
const put = (at: number, text: string): Splice => ({start: at, end: at, text});

/** An item goes with its comma, and with its line if nothing else is on that. Its comment stays. */
function removal(source: string, list: TreeList, k: number): Splice[] {
	const {start, end} = list.items[k];
	const [margin, comma] = [marginOf(source, start), commaAfter(source, list, k)];
	const [tail] = /^ *,? */.exec(gapAfter(source, list, k)) ?? [''];
	const hasOwnLine = margin.trim() === '' && source[end + tail.length] === '\n';
	const item = cut(hasOwnLine ? start - margin.length - 1 : start, end + tail.length);
	return comma === undefined || tail.includes(',') ? [item] : [item, cut(comma, comma + 1)];
}

export function commentedListSplices(
	source: string,
	list: TreeList,
	kept: ReadonlySet<unknown>,
	additions: readonly Addition[],
): Splice[] {
	const {items} = list;
	const lastKept = items.findLastIndex((_, k) => kept.has(k));
	const hasTrailingComma = commaAfter(source, list, items.length - 1) !== undefined;
	const newLine = `\n${marginOf(source, items[items.length - 1].start).replace(/\S/g, ' ')}`;
	return items.flatMap((item, k): Splice[] => {
		const textsAfter = (index: number): string[] => additions.find(({after}) => after === index)?.texts ?? [];
		const before = (k === 0 ? textsAfter(-1) : []).map(text => put(item.start, `${text},${newLine}`));
		if (!kept.has(k)) return [...before, ...removal(source, list, k)];
		const [texts, comma] = [textsAfter(k), commaAfter(source, list, k)];
		const isFollowed = k < lastKept || hasTrailingComma;
		const lineEnd = lineEndAfter(source, item);
		const endsItsLine = /^ *,? *(#|\/\/|$)/.test(source.slice(item.end, lineEnd)) && (comma ?? 0) < lineEnd;
		if (texts.length > 0 && endsItsLine) {
			const lines = put(lineEnd, texts.map(text => newLine + text).join(',') + (isFollowed ? ',' : ''));
			return [...before, ...(comma === undefined ? [put(item.end, ',')] : []), lines];
		}
		const beside = texts.map(text => put(item.end, `, ${text}`));
		return [...before, ...beside, ...(comma === undefined || isFollowed ? [] : [cut(comma, comma + 1)])];
	});
}
