/** Leaves room for "# " in 80 columns. */
const width = 78;

/** Fills lines with pieces that are never broken, a space between each two. */
export function wrapped(pieces: readonly string[], first = '', rest = first): string[] {
	const lines: string[] = [];
	for (const piece of pieces) {
		const line = lines.at(-1);
		if (line !== undefined && line.length + 1 + piece.length <= width) lines[lines.length - 1] += ` ${piece}`;
		else lines.push((line === undefined ? first : rest) + piece);
	}
	return lines;
}

/** No lines for no text. */
export const paragraph = (text: string, first = '', rest = ' '.repeat(first.length)): string[] =>
	wrapped(text.split(/\s+/).filter(Boolean), first, rest);
