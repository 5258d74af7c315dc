/** A list whose entries are worked out one at a time, as they are printed. */
export class LongList {
	constructor(readonly entries: Iterable<object>) {}
}

function* mapped<Item>(items: readonly Item[], entryOf: (item: Item) => object): Generator<object> {
	for (const item of items) yield entryOf(item);
}

export const longList = <Item>(items: readonly Item[], entryOf: (item: Item) => object): LongList =>
	new LongList(mapped(items, entryOf));

/** Characters. A piece this short is gone before the garbage collector has had to move it. */
const pieceLength = 2 ** 16;

function* listPieces({entries}: LongList): Generator<string> {
	let [piece, isEmpty] = ['[', true];
	for (const entry of entries) {
		piece += `${isEmpty ? '' : ','}\n    ${JSON.stringify(entry)}`;
		isEmpty = false;
		if (piece.length < pieceLength) continue;
		yield piece;
		piece = '';
	}
	yield `${piece}${isEmpty ? '' : '\n  '}]`;
}

/** JSON for a report that may have millions of entries in its `LongList`s: one on each line, and never all in memory. */
export function* reportJson(report: Record<string, unknown>): Generator<string> {
	const given = Object.entries(report).filter(([, value]) => value !== undefined);
	for (const [k, [key, value]] of given.entries()) {
		yield `${k === 0 ? '{' : ','}\n  ${JSON.stringify(key)}: `;
		if (value instanceof LongList) yield* listPieces(value);
		else yield JSON.stringify(value, undefined, 2).replaceAll('\n', '\n  ');
	}
	yield '\n}\n';
}
