import stringWidth from 'string-width';

/** Rows in aligned columns, however wide the characters. Apart from the other text, since measuring is slow to load. */
export function tableLines(rows: readonly (readonly (string | number)[])[], indent = ''): string[] {
	const cells = rows.map(row => row.map(cell => ({text: String(cell), width: stringWidth(String(cell))})));
	const widths = cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, row[column].width), 0));
	return cells.map(
		row =>
			indent +
			row
				.map(({text, width}, column) => text + ' '.repeat(widths[column] - width))
				.join('  ')
				.trimEnd(),
	);
}
