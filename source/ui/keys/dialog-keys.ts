import {type Action, type Dialog, offered} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {clamp} from '../text/rows.js';
import {graphemes} from '../text/spans.js';
import {type Binding, furthest, type KeyGroup, key, page, pair} from './binding.js';

const showing =
	(...kinds: Dialog['kind'][]) =>
	({state: {dialog}}: Session): boolean =>
		dialog !== undefined && kinds.includes(dialog.kind);

const close = (session: Session): void => session.set({dialog: undefined});

function closeAndRun(session: Session, action: Action | undefined): void | Promise<void> {
	close(session);
	return action?.();
}

type Retype = (session: Session, change: (typed: string) => string) => void;

/** For wherever text is typed. */
export const typingKeys = (retype: Retype): Binding[] => [
	key(['backspace'], 'Delete a character', session => retype(session, typed => graphemes(typed).slice(0, -1).join(''))),
	key(['ctrl+u'], 'Delete all that is typed', session => retype(session, () => '')),
];

const retype: Retype = (session, change) => {
	const {dialog} = session.state;
	if (dialog?.kind === 'prompt') session.set({dialog: {...dialog, typed: change(dialog.typed), problem: undefined}});
	if (dialog?.kind === 'menu') session.set({dialog: {...dialog, typed: change(dialog.typed), chosen: 0}});
};

function accept(session: Session): void | Promise<void> {
	const {dialog} = session.state;
	if (dialog?.kind === 'menu') {
		const item = offered(dialog)[dialog.chosen];
		return item && closeAndRun(session, item.run);
	}
	if (dialog?.kind !== 'prompt') return;
	const text = dialog.typed.trim() || (dialog.suggestion ?? '');
	const problem = dialog.check?.(text);
	return problem ? session.set({dialog: {...dialog, problem}}) : closeAndRun(session, () => dialog.accept(text));
}

function isRiskyToAccept({state: {dialog}}: Session): boolean {
	if (dialog?.kind === 'menu') return Boolean(offered(dialog)[dialog.chosen]?.risky);
	return dialog?.kind === 'prompt' && Boolean(dialog.risky);
}

function step(session: Session, steps: number): void {
	const {dialog} = session.state;
	if (dialog?.kind === 'menu')
		session.set({dialog: {...dialog, chosen: clamp(dialog.chosen + steps, 0, offered(dialog).length - 1)}});
	if (dialog?.kind === 'page')
		session.set({dialog: {...dialog, offset: Math.max(0, Math.min(dialog.offset, session.hiddenRows) + steps)}});
}

const suggestionOf = ({state: {dialog}}: Session): string | undefined =>
	dialog?.kind === 'prompt' && !dialog.typed ? dialog.suggestion : undefined;

const backOf = ({state: {dialog}}: Session): Action | undefined =>
	dialog?.kind === 'prompt' ? dialog.back : undefined;

export const typedDialogKeys: KeyGroup = {
	title: 'Prompts and menus',
	active: showing('prompt', 'menu'),
	modal: true,
	type: (session, text) => retype(session, typed => typed + text),
	bindings: [
		pair('arrowsDown', 'Choose from the menu', step, {hint: 'choose', when: showing('menu')}),
		pair('pagesDown', 'A page up or down', (session, by) => step(session, by * 7), {when: showing('menu')}),
		key(['enter'], 'Accept; with nothing typed, accept the suggestion', accept, {
			hint: 'accept',
			risky: isRiskyToAccept,
		}),
		key(['tab'], 'Take the suggestion, to change it', session => retype(session, () => suggestionOf(session) ?? ''), {
			hint: 'edit the suggestion',
			when: session => Boolean(suggestionOf(session)),
		}),
		...typingKeys(retype),
		key(['esc'], 'Cancel, or go back a step', session => closeAndRun(session, backOf(session)), {
			hint: session => (backOf(session) ? 'back' : 'cancel'),
		}),
	],
};

const answerOf = ({state: {dialog}}: Session, answer: 'yes' | 'no'): {label: string; run: Action} | undefined =>
	dialog?.kind === 'question' ? dialog[answer] : undefined;

export const questionKeys: KeyGroup = {
	title: 'Questions',
	active: showing('question', 'wait'),
	modal: true,
	bindings: [
		key(['y'], 'Yes', session => closeAndRun(session, answerOf(session, 'yes')?.run), {
			hint: session => answerOf(session, 'yes')?.label,
			risky: true,
			when: showing('question'),
		}),
		key(['n'], 'No', session => closeAndRun(session, answerOf(session, 'no')?.run), {
			hint: session => answerOf(session, 'no')?.label ?? 'no',
			risky: true,
			when: showing('question'),
		}),
		key(['esc'], 'Cancel', close, {hint: 'cancel'}),
	],
};

export const pageKeys: KeyGroup = {
	title: 'Help and other pages',
	active: showing('page'),
	modal: true,
	bindings: [
		pair('down', 'Scroll', step, {hint: 'scroll'}),
		pair('pagesDown', 'A page up or down', page(step), {hint: 'page'}),
		pair('ends', 'Top or bottom', furthest(step)),
		key(['esc', 'q', '?', 'enter'], 'Close', close, {hint: 'close'}),
	],
};
