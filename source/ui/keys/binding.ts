import type {Session} from '../state/session.js';
import {pageRows, type Stage, stageOf, type View} from '../state/state.js';

export type Binding = {
	/** As the key decoder names them. */
	readonly keys: readonly string[];
	/** The keys as the help screen and the docs print them. */
	readonly label: string;
	/** The same in short, for the footer. */
	readonly short: string;
	readonly does: string;
	/** A word or two for the footer; without one, the footer leaves the binding out. */
	readonly hint?: string | ((session: Session) => string | undefined);
	readonly when?: (session: Session) => boolean;
	/** It saves, overwrites, discards or quits, so it does not answer to what may be pasted text. */
	readonly risky?: boolean | ((session: Session) => boolean);
	/** It changes only what is in sight, so it answers even to that. */
	readonly onlyMoves?: boolean;
	/** The one view in which it answers, where its group has several. */
	readonly view?: View;
	/** For keys that go two ways: one for each, in the order in which `does` names them. */
	readonly ways?: readonly [back: string, forth: string];
	readonly run: (session: Session, key: string) => void | Promise<void>;
};

export type KeyGroup = {
	readonly title: string;
	readonly active: (session: Session) => boolean;
	/** The view that these keys belong to. The palette opens it to run one. */
	readonly view?: View;
	/** Its keys fill in a form, so the palette does not offer them by name. */
	readonly form?: boolean;
	/** Whether it hides the groups after it, all but the last. */
	readonly modal?: boolean;
	readonly bindings: readonly Binding[];
	/** Takes the characters that no binding has, and pasted text. */
	readonly type?: (session: Session, text: string) => void;
};

type Options = Partial<Pick<Binding, 'hint' | 'when' | 'label' | 'short' | 'risky' | 'onlyMoves' | 'view'>>;

const names: Readonly<Record<string, string>> = {
	left: '←',
	right: '→',
	up: '↑',
	down: '↓',
	' ': 'space',
	pageup: 'pgup',
	pagedown: 'pgdn',
};

export const keyName = (key: string): string => key.replace(/[a-z]+$|^ $/, name => names[name] ?? name);

export const key = (keys: readonly string[], does: string, run: Binding['run'], options: Options = {}): Binding => ({
	keys,
	label: keys.map(keyName).join(' '),
	short: keyName(keys[0]),
	does,
	run,
	...options,
});

/** The keys that go back, and those that go forth. */
const opposites = {
	across: ['left h', 'right l'],
	down: ['up k', 'down j'],
	arrowsDown: ['up', 'down'],
	pagesDown: ['pageup', 'pagedown'],
	pagesAcross: ['H shift+left', 'L shift+right'],
	ends: ['home', 'end'],
	topAndBottom: ['g', 'G'],
	brackets: ['[', ']'],
	zooming: ['+', '-'],
} as const;

/** Keys that do one thing in opposite directions: `step` is -1 or 1. They only move, unless the options say otherwise. */
export function pair(
	keys: keyof typeof opposites | [string, string],
	does: string,
	run: Step,
	options: Options = {},
): Binding {
	const [back, forth] = (typeof keys === 'string' ? opposites[keys] : keys).map(way => way.split(' '));
	const [first, second] = [keyName(back[0]), keyName(forth[0])];
	return {
		keys: [...back, ...forth],
		label: back.map((name, k) => `${keyName(name)} ${keyName(forth[k])}`).join('  '),
		short: /[←↑]/.test(first) ? first + second : `${first} ${second}`,
		does,
		run: (session, pressed) => run(session, back.includes(pressed) ? -1 : 1),
		onlyMoves: true,
		ways: [back[0], forth[0]],
		...options,
	};
}

/** More steps than any list has. */
export const allTheWay = 1e7;

export const at =
	(...stages: Stage[]) =>
	(session: Session): boolean =>
		stages.includes(stageOf(session));

type Step = (session: Session, steps: number) => void;

export const page =
	(step: Step): Step =>
	(session, steps) =>
		step(session, steps * pageRows(session.state));

export const furthest =
	(step: Step): Step =>
	(session, steps) =>
		step(session, steps * allTheWay);

/** Up and down a list of these: by one, by a page, and to its ends. */
export const listKeys = (noun: string, step: Step, hint = noun): Binding[] => [
	pair('down', `Previous or next ${noun}`, step, {hint}),
	pair('pagesDown', 'A page up or down', page(step)),
	pair('topAndBottom', `First or last ${noun}`, furthest(step)),
];
