import type {Extensions, Scenario} from '../../model/scenario.js';
import {askForToggle, toggle} from '../actions/editing.js';
import {moreTogglesKey, toggleKeys} from '../keys/scenario-keys.js';
import type {Session} from '../state/session.js';
import {bold, type Click, clickable, faint, firstToFit, gap, type Span, type Spans, span} from '../text/spans.js';
import type {Setting} from '../views/scene.js';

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

type Name = keyof Extensions;

/** A screen this wide has room for every toggle in full. */
const roomForAll = 120;

const rarer: readonly Name[] = ['endMargin', 'detourLimit'];

/** The rarer toggles wait behind "more" until they are used. They then stay, so that they can be switched back. */
function foldedAway({session: {scenario, state}, size}: Setting): Name[] {
	if (size.columns >= roomForAll) return [];
	const history = [...(state.document?.past ?? []), ...(state.document?.future ?? [])];
	const settings = [scenario, ...history.map(change => change.scenario)].map(({extensions}) => extensions);
	const usesMargin = hasMargin(scenario) || settings.some(({endMargin}) => endMargin !== scenario.extensions.endMargin);
	const usesDetour = settings.some(({detourLimit}) => detourLimit !== undefined);
	return rarer.filter(name => !(name === 'endMargin' ? usesMargin : usesDetour));
}

const hasMargin = ({extensions}: Scenario): boolean => extensions.endMargin && extensions.period === undefined;

function togglesIn(layout: Layout, session: Session, hidden: readonly Name[]): Spans {
	const {slidingWindows, nbChange, delayLimit, endMargin, period, detourLimit} = session.scenario.extensions;
	const keyed = (key: string, text: Span, click: Click): Spans =>
		clickable([span(key, {colour: 'accent'}), gap(layout.afterKey), text], click);
	const box = (name: Name, on: boolean, text: string, mark = on ? 'x' : ' '): Spans => {
		if (hidden.includes(name)) return [];
		const words = layout.droppedWords.reduce((rest, word) => rest.replace(word, ''), text);
		const label = span(`[${mark}]${layout.valueInBox ? '' : ' '}${words}`, on ? bold : faint);
		return [
			gap(name === 'slidingWindows' ? 1 : layout.apart),
			...keyed(toggleKeys[name], label, () => toggle(session, name)),
		];
	};
	const more = keyed(moreTogglesKey, span(layout.afterKey ? 'more' : ' more', faint), () => askForToggle(session));
	const valued = (name: Name, text: string, value: string | undefined): Spans => {
		if (value === undefined) return box(name, false, text);
		return layout.valueInBox ? box(name, true, text, value) : box(name, true, `${text} ${value}`);
	};
	const repeats = period !== undefined;
	return [
		...box('slidingWindows', slidingWindows, 'sliding windows'),
		...box('nbChange', nbChange > 0, nbChange === 1 ? 'change' : 'changes', String(nbChange)),
		...valued('delayLimit', 'delay limit', delayLimit === null ? undefined : `${delayLimit}%`),
		// With a period it has no effect, on or off.
		...box('endMargin', endMargin && !repeats, 'end margin', repeats ? '-' : undefined),
		...valued('period', 'period', period?.toString()),
		...valued('detourLimit', 'detour limit', detourLimit?.toString()),
		...(hidden.length > 0 ? [gap(layout.apart), ...more] : []),
	];
}

/** Each extension beside its key, in as many words as fit. */
export function togglesOf(setting: Setting): Spans {
	const hidden = foldedAway(setting);
	return firstToFit(
		layouts.map(layout => togglesIn(layout, setting.session, hidden)),
		setting.size.columns,
	);
}
