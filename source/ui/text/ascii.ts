import {graphemes, widthOf} from './spans.js';

const lookalikes: Readonly<Record<string, string>> = {
	'.': '·┄▁',
	'-': '–—−─▂',
	'=': '━═▃▄▒▪↔',
	'|': '│∨',
	'!': '¬',
	H: '║',
	'%': '◇▓',
	'+': '┬┼▅▆✓',
	'#': '■█┃▇┳',
	':': '░┊',
	'<': '←◂≤',
	'>': '→▸≥',
	'^': '↑▴',
	v: '↓▾▼',
	x: '×✗',
	'*': '•●',
	'@': '◆',
	o: '○ø',
	'~': '…≈',
	"'": '′‘’',
	'"': '“”',
	' ': '\u00a0',
	s: 'ß',
	l: 'ł',
	L: 'Ł',
	O: 'Ø',
};

const replacements = new Map(
	Object.entries(lookalikes).flatMap(([ascii, others]) => [...others].map(other => [other, ascii] as const)),
);

function transliterate(grapheme: string): string {
	const bare = replacements.get(grapheme) ?? grapheme.normalize('NFD').replace(/\p{M}/gu, '');
	return /^[ -~]$/.test(bare) ? bare : '?'.repeat(widthOf(grapheme));
}

/** Keeps the width, so that no layout needs to know about ASCII. */
export function toAscii(text: string): string {
	const drawn = text.replace(/[^ -~]/gu, character => replacements.get(character) ?? character);
	return /^[ -~]*$/.test(drawn) ? drawn : graphemes(drawn).map(transliterate).join('');
}
