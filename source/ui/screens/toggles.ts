import type {Extensions} from '../../model/scenario.js';
import {toggleKeys} from '../keys/scenario-keys.js';
import {bold, faint, gap, type Line, lineWidth, span} from '../text/line.js';
import type {Setting} from '../views/setting.js';

/** The words that a narrow screen does without, the first to go first. */
const spareWords = [' windows', ' limit', 'end '];

function lineWithout(extensions: Extensions, dropped: readonly string[], apart: number): Line {
	const {slidingWindows, nbChange, delayLimit, endMargin, period} = extensions;
	const toggle = (name: keyof Extensions, on: boolean, text: string, mark = on ? 'x' : ' '): Line => [
		gap(name === 'slidingWindows' ? 1 : apart),
		span(`${toggleKeys[name]} `, {colour: 'accent'}),
		span(`[${mark}] ${dropped.reduce((rest, word) => rest.replace(word, ''), text)}`, on ? bold : faint),
	];
	const repeats = period !== undefined;
	return [
		...toggle('slidingWindows', slidingWindows, 'sliding windows'),
		...toggle('nbChange', nbChange > 0, nbChange === 1 ? 'change' : 'changes', String(nbChange)),
		...toggle('delayLimit', delayLimit !== null, delayLimit === null ? 'delay limit' : `delay limit ${delayLimit}%`),
		// With a period it has no effect, on or off.
		...toggle('endMargin', endMargin && !repeats, 'end margin', repeats ? '-' : undefined),
		...toggle('period', repeats, repeats ? `period ${period}` : 'period'),
	];
}

/** Each extension beside its key, in as many words as fit. */
export function togglesLine({session, size}: Setting): Line {
	const {extensions} = session.scenario;
	for (let count = 0; count <= spareWords.length; count++) {
		const line = lineWithout(extensions, spareWords.slice(0, count), 2);
		if (lineWidth(line) <= size.columns) return line;
	}
	return lineWithout(extensions, spareWords, 1);
}
