const esc = '\u001b';

const finals: Readonly<Record<string, string>> = {
	A: 'up',
	B: 'down',
	C: 'right',
	D: 'left',
	H: 'home',
	F: 'end',
	M: 'enter',
	Z: 'shift+tab',
};
const numbered: Readonly<Record<string, string>> = {
	1: 'home',
	3: 'backspace',
	4: 'end',
	5: 'pageup',
	6: 'pagedown',
	7: 'home',
	8: 'end',
};
const controls: Readonly<Record<string, string>> = {
	'\r': 'enter',
	'\n': 'enter',
	'\t': 'tab',
	'\b': 'backspace',
	'\u007f': 'backspace',
	[esc]: 'esc',
};

const sequence = /^(?:\[M(.{0,3})|\[([0-?]*)[ -/]*([@-~])|O([A-Z]))/s;
const unfinished = /^(?:\[M.{0,2}|\[[0-?]*[ -/]*|O)?$/s;
/** For Alt with a key that has a sequence of its own, some terminals send one more Escape before it. */
const altSequence = new RegExp(`^${esc}(?:\\[[\\d;]*[A-HZ~]|O[A-Z])`);

function sequenceKey([, oldReport, parameters = '', final, short]: RegExpExecArray): string | undefined {
	if (oldReport !== undefined) return oldReport.length === oldReportLength ? oldReportedKey(oldReport) : undefined;
	if (parameters.startsWith('<')) return reportedKey(parameters.slice(1), final);
	const [number, modifier] = parameters.split(';');
	const key = final === '~' ? numbered[number] : finals[final ?? short];
	return key && modifier === '2' && !key.startsWith('shift') ? `shift+${key}` : key;
}

const characterAt = (input: string, at: number): string => String.fromCodePoint(input.codePointAt(at) ?? 0);

const keyOf = (character: string): string =>
	controls[character] ?? (character < ' ' ? `ctrl+${String.fromCharCode(character.charCodeAt(0) + 96)}` : character);

/** The key that an Escape starts, if it has a name, and how much of what comes `after` belongs to it. */
function escapedKey(after: string): {key?: string; length: number} {
	const match = sequence.exec(after);
	if (match) return {key: sequenceKey(match), length: match[0].length};
	if (altSequence.test(after)) return {length: 0};
	if (after === '' || after.startsWith(esc)) return {key: 'esc', length: 0};
	const character = characterAt(after, 0);
	return {key: `alt+${keyOf(character)}`, length: character.length};
}

/**
 * Every key in a chunk of input: a character, or a name such as "up", "ctrl+s", "alt+q" or "wheelup". Ink's own `useInput`
 * reports "jjj" as one key. An escape sequence that may go on in the next chunk is left in `rest`, unless this is the `last`.
 */
export function decodeKeys(input: string, last = false): {keys: string[]; rest: string} {
	const keys: string[] = [];
	for (let at = 0; at < input.length; ) {
		const character = characterAt(input, at);
		at += character.length;
		const after = character === esc ? input.slice(at) : undefined;
		if (after !== undefined && !last && unfinished.test(after)) return {keys, rest: esc + after};
		const {key, length} = after === undefined ? {key: keyOf(character), length: 0} : escapedKey(after);
		if (key) keys.push(key);
		at += length;
	}
	return {keys, rest: ''};
}

export const isCharacter = (key: string): boolean => [...key].length === 1;

/** A click of the left button, counted from the top left cell, which is 0, 0. */
type Pointer = {readonly column: number; readonly row: number};

/** Mode 1000 reports buttons and the wheel, and 1006 does so in a form that has room for any size of screen. */
export const mouseModes = {on: '\u001b[?1000h\u001b[?1006h', off: '\u001b[?1006l\u001b[?1000l'};

/** The bits of a report's button code, as xterm's control sequences define them. */
const [buttonBits, shiftBit, wheelBit, extraBit] = [3, 4, 64, 128];
const [leftButton, anyReleased] = [0, 3];

const wheelKeys = ['wheelup', 'wheeldown', 'wheelleft', 'wheelright'] as const;

/**
 * The name under which a report travels among the keys. A click counts when the button is let go: after a click that
 * quits, no report is then left for the shell to read.
 */
function mouseKey(code: number, x: number, y: number, isClick: boolean): string | undefined {
	if (code & extraBit) return undefined;
	if (code & wheelBit) return wheelKeys[(code & buttonBits) | (code & shiftBit ? 2 : 0)];
	return isClick ? `click ${x - 1} ${y - 1}` : undefined;
}

/** For `ESC [ < code ; x ; y`, which ends in `M` for a press and `m` for a release. */
function reportedKey(parameters: string, final: string): string | undefined {
	const [code, x, y] = parameters.split(';').map(Number);
	if (!Number.isInteger(code + x + y)) return undefined;
	return mouseKey(code, x, y, final === 'm' && (code & buttonBits) === leftButton);
}

/** A terminal without mode 1006 sends `ESC [ M` and then so many characters, each a number plus 32. */
const oldReportLength = 3;

function oldReportedKey(report: string): string | undefined {
	const [code, x, y] = [...report].map(character => character.charCodeAt(0) - 32);
	return mouseKey(code, x, y, (code & buttonBits) === anyReleased);
}

export function pointerOf(key: string): Pointer | undefined {
	const [name, column, row] = key.split(' ');
	return name === 'click' ? {column: Number(column), row: Number(row)} : undefined;
}
