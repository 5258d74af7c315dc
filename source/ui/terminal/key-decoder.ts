import {oldReportedKey, oldReportLength, reportedKey} from './mouse.js';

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

function sequenceKey([, oldReport, parameters = '', final, short]: RegExpExecArray): string | undefined {
	if (oldReport !== undefined) return oldReport.length === oldReportLength ? oldReportedKey(oldReport) : undefined;
	if (parameters.startsWith('<')) return reportedKey(parameters.slice(1), final);
	const [number, modifier] = parameters.split(';');
	const key = final === '~' ? numbered[number] : finals[final ?? short];
	return key && modifier === '2' && !key.startsWith('shift') ? `shift+${key}` : key;
}

/**
 * Every key in a chunk of input: a character, or a name such as "up", "ctrl+s" or "wheelup". Ink's own `useInput` reports
 * "jjj" as one key. An escape sequence that may go on in the next chunk is left in `rest`, unless this is the `last`.
 */
export function decodeKeys(input: string, last = false): {keys: string[]; rest: string} {
	const keys: string[] = [];
	for (let at = 0; at < input.length; ) {
		const character = String.fromCodePoint(input.codePointAt(at) ?? 0);
		at += character.length;
		const after = character === esc ? input.slice(at) : undefined;
		if (after !== undefined && !last && unfinished.test(after)) return {keys, rest: esc + after};
		const match = after ? sequence.exec(after) : null;
		const control = character < ' ' ? `ctrl+${String.fromCharCode(character.charCodeAt(0) + 96)}` : character;
		const key = match ? sequenceKey(match) : (controls[character] ?? control);
		if (key) keys.push(key);
		at += match?.[0].length ?? 0;
	}
	return {keys, rest: ''};
}

export const isCharacter = (key: string): boolean => [...key].length === 1;
