/** Characters. Up to this, a text is handed over as one string. */
const pieceLength = 2 ** 24;

function* joined(parts: Iterable<string>): Generator<string> {
	let piece = '';
	for (const part of parts) {
		piece += part;
		if (piece.length < pieceLength) continue;
		yield piece;
		piece = '';
	}
	yield piece;
}

/** One string where the text is short, else pieces made as they are written: the largest timetable fits in no string. */
export function wholeOrInPieces(parts: Iterable<string>): string | Iterable<string> {
	const pieces = joined(parts);
	const first: string = pieces.next().value;
	if (first.length < pieceLength) return first;
	return (function* () {
		yield first;
		yield* pieces;
	})();
}

export type Content = string | Uint8Array | Iterable<string> | AsyncIterable<Uint8Array>;
