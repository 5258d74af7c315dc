/** A click of the left button, counted from the top left cell, which is 0, 0. */
export type Pointer = {readonly column: number; readonly row: number};

/** Mode 1000 reports buttons and the wheel, and 1006 does so in a form that has room for any size of screen. */
export const mouseModes = {on: '\u001b[?1000h\u001b[?1006h', off: '\u001b[?1006l\u001b[?1000l'};

/** The bits of a report's button code, as xterm's control sequences define them. */
const [buttonBits, shiftBit, wheelBit, extraBit] = [3, 4, 64, 128];
const [leftButton, anyReleased] = [0, 3];

export const wheelKeys = ['wheelup', 'wheeldown', 'wheelleft', 'wheelright'] as const;

/**
 * The name under which a report travels among the keys. A click counts when the button is let go: after a click that
 * quits, no report is then left for the shell to read.
 */
function keyOf(code: number, x: number, y: number, isClick: boolean): string | undefined {
	if (code & extraBit) return undefined;
	if (code & wheelBit) return wheelKeys[(code & buttonBits) | (code & shiftBit ? 2 : 0)];
	return isClick ? `click ${x - 1} ${y - 1}` : undefined;
}

/** For `ESC [ < code ; x ; y`, which ends in `M` for a press and `m` for a release. */
export function reportedKey(parameters: string, final: string): string | undefined {
	const [code, x, y] = parameters.split(';').map(Number);
	if (!Number.isInteger(code + x + y)) return undefined;
	return keyOf(code, x, y, final === 'm' && (code & buttonBits) === leftButton);
}

/** A terminal without mode 1006 sends `ESC [ M` and then so many characters, each a number plus 32. */
export const oldReportLength = 3;

export function oldReportedKey(report: string): string | undefined {
	const [code, x, y] = [...report].map(character => character.charCodeAt(0) - 32);
	return keyOf(code, x, y, (code & buttonBits) === anyReleased);
}

export function pointerOf(key: string): Pointer | undefined {
	const [name, column, row] = key.split(' ');
	return name === 'click' ? {column: Number(column), row: Number(row)} : undefined;
}
