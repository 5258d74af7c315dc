const [cellWidth, cellHeight, padding] = [9, 19, 14];

const [background, foreground] = ['#14161b', '#dcdfe4'];

/** The colours from 16 up, which are the same in every terminal. */
export function paletteColour(index) {
	const cube = index - 16;
	const level = step => (step === 0 ? 0 : 55 + 40 * step);
	const parts =
		index >= 232
			? new Array(3).fill(8 + 10 * (index - 232))
			: [Math.floor(cube / 36), Math.floor(cube / 6) % 6, cube % 6].map(level);
	return `#${parts.map(part => part.toString(16).padStart(2, '0')).join('')}`;
}

const brailleDots = [
	[0, 0],
	[0, 1],
	[0, 2],
	[1, 0],
	[1, 1],
	[1, 2],
	[0, 3],
	[1, 3],
];

/** Braille and rules are drawn as shapes, so that they join up whatever fonts the reader has. */
function strokeOf(character, x, y) {
	const code = character.codePointAt(0) - 0x2800;
	if (code >= 0 && code < 256) {
		const dots = brailleDots.filter((_, bit) => code & (1 << bit));
		return dots.map(([across, down]) => `M${x + 1 + across * 4.5} ${y + 1 + down * 4.75}h2.6v2.6h-2.6z`).join('');
	}
	const [across, down] = [`M${x} ${y + 9}h9v1h-9z`, `M${x + 4} ${y}h1v19h-1z`];
	return {
		'─': across,
		'│': down,
		'┬': `${across}M${x + 4} ${y + 9}h1v10h-1z`,
		'━': `M${x} ${y + 8}h9v3h-9z`,
		'┃': `M${x + 3} ${y}h3v19h-3z`,
	}[character];
}

const escaped = text => text.replace(/[&<>]/g, character => `&#${character.charCodeAt(0)};`);

/** What an emulated terminal shows, as a picture. */
export function screenSvg(terminal) {
	const [fills, shapes, texts] = [[], new Map(), []];
	for (let row = 0; row < terminal.rows; row++) {
		const line = terminal.buffer.active.getLine(terminal.buffer.active.baseY + row);
		const runs = new Map();
		for (let column = 0; column < terminal.cols; column++) {
			const cell = line.getCell(column);
			const [x, y, character] = [padding + column * cellWidth, padding + row * cellHeight, cell.getChars()];
			const own = cell.isFgPalette() && cell.getFgColor() >= 16 ? paletteColour(cell.getFgColor()) : foreground;
			const colour = cell.isInverse() ? background : own;
			if (cell.isInverse()) fills.push(`<path fill="${own}" d="M${x} ${y}h9v19h-9z"/>`);
			if (cell.isUnderline()) shapes.set(colour, `${shapes.get(colour) ?? ''}M${x} ${y + 17}h9v1h-9z`);
			if (character.trim() === '') continue;
			const stroke = strokeOf(character, x, y);
			if (stroke !== undefined) {
				shapes.set(colour, (shapes.get(colour) ?? '') + stroke);
				continue;
			}
			const style = `fill="${colour}"${cell.isBold() ? ' font-weight="bold"' : ''}`;
			runs.set(style, `${runs.get(style) ?? ''}<tspan x="${x}">${escaped(character)}</tspan>`);
		}
		for (const [style, run] of runs) texts.push(`<text y="${padding + row * cellHeight + 14}" ${style}>${run}</text>`);
	}
	const [width, height] = [terminal.cols * cellWidth + 2 * padding, terminal.rows * cellHeight + 2 * padding];
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="15">`,
		`<rect width="${width}" height="${height}" rx="8" fill="${background}"/>`,
		`<g shape-rendering="crispEdges">${fills.join('')}</g>`,
		...[...shapes].map(([colour, outline]) => `<path fill="${colour}" d="${outline}"/>`),
		...texts,
		'</svg>\n',
	].join('\n');
}
