import type {Extensions} from '../../model/scenario.js';
import {toggleKeys} from '../keys/scenario-keys.js';
import {bold, faint, firstToFit, gap, type Line, span} from '../text/line.js';
import type {Setting} from '../views/setting.js';

type Layout = {
	readonly droppedWords: readonly string[];
	/** The columns between a key and its box, and between two toggles. */
	readonly afterKey: number;
	readonly apart: number;
	/** Whether a value stands in its box in place of the x, with the name right after it. */
	readonly valueInBox?: boolean;
};

const spareWords = [' windows', ' limit', 'end '];

/** From the widest to the narrowest. */
const layouts: readonly Layout[] = [
	...[0, 1, 2, 3].map(count => ({droppedWords: spareWords.slice(0, count), afterKey: 1, apart: 2})),
	{droppedWords: spareWords, afterKey: 0, apart: 2},
	{droppedWords: spareWords, afterKey: 0, apart: 1},
	{droppedWords: spareWords, afterKey: 0, apart: 1, valueInBox: true},
];

function lineIn(layout: Layout, extensions: Extensions): Line {
	const {slidingWindows, nbChange, delayLimit, endMargin, period, detourLimit} = extensions;
	const toggle = (name: keyof Extensions, on: boolean, text: string, mark = on ? 'x' : ' '): Line => [
		gap(name === 'slidingWindows' ? 1 : layout.apart),
		span(toggleKeys[name], {colour: 'accent'}),
		gap(layout.afterKey),
		span(
			`[${mark}]${layout.valueInBox ? '' : ' '}${layout.droppedWords.reduce((rest, word) => rest.replace(word, ''), text)}`,
			on ? bold : faint,
		),
	];
	const valued = (name: keyof Extensions, text: string, value: string | undefined): Line => {
		if (value === undefined) return toggle(name, false, text);
		return layout.valueInBox ? toggle(name, true, text, value) : toggle(name, true, `${text} ${value}`);
	};
	const repeats = period !== undefined;
	return [
		...toggle('slidingWindows', slidingWindows, 'sliding windows'),
		...toggle('nbChange', nbChange > 0, nbChange === 1 ? 'change' : 'changes', String(nbChange)),
		...valued('delayLimit', 'delay limit', delayLimit === null ? undefined : `${delayLimit}%`),
		// With a period it has no effect, on or off.
		...toggle('endMargin', endMargin && !repeats, 'end margin', repeats ? '-' : undefined),
		...valued('period', 'period', period?.toString()),
		...valued('detourLimit', 'detour limit', detourLimit?.toString()),
	];
}

/** Each extension beside its key, in as many words as fit. */
export const togglesLine = ({session, size}: Setting): Line =>
	firstToFit(
		layouts.map(layout => lineIn(layout, session.scenario.extensions)),
		size.columns,
	);
