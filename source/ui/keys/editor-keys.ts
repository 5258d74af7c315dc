import {commitTyped, currentField, stepField, stepSection, typeIntoField} from '../actions/fields/form.js';
import {findStation} from '../actions/moving.js';
import {backToPicker} from '../actions/picking.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {across, type Binding, down, type KeyGroup, key, pagesAcross, pair} from './binding.js';

export const numberKeys = [...'0123456789.', 'backspace'];

const isTyping = ({state}: Session): boolean => state.form.typed !== '';

function spaceHint(session: Session): string | undefined {
	const field = currentField(session);
	if (field.verb) return field.verb;
	if (field.isSet !== undefined) return field.isSet ? 'unset' : 'set';
	return field.toggle ? 'toggle' : undefined;
}

const fieldKeys: Binding[] = [
	pair(down, 'Previous or next field', stepField, {hint: 'field'}),
	pair(
		[
			[...across[0], '-'],
			[...across[1], '+'],
		],
		'Less or more',
		(session, step) => currentField(session).step(session, step),
		{hint: 'change', onlyMoves: false},
	),
	key(
		[' '],
		'Switch on or off; set or unset an optional value',
		session => {
			const field = currentField(session);
			return field.toggle ? field.toggle(session) : field.step(session, 1);
		},
		{hint: spaceHint},
	),
	key(numberKeys, 'Type a number; it counts when you leave it', typeIntoField, {
		label: '0-9 . backspace',
		short: '0-9',
		hint: session => (currentField(session).set ? 'type' : undefined),
	}),
	key(['esc'], 'Forget the number being typed', session => stepField(session, 0), {when: isTyping}),
];

export const setupKeys: KeyGroup = {
	title: 'Extensions',
	form: true,
	active: session => stageOf(session) === 'setup',
	bindings: [
		key(
			['enter'],
			'Solve',
			session => {
				commitTyped(session);
				if (!session.state.notice) session.set({screen: 'explore', form: {field: 0, typed: ''}});
			},
			{hint: 'solve'},
		),
		...fieldKeys,
		key(['esc'], 'Back to the list of scenarios', backToPicker, {hint: 'back', when: session => !isTyping(session)}),
	],
};

const closeEditor = (session: Session): void => session.set({editing: false});

export const editorKeys: KeyGroup = {
	title: 'Editor',
	form: true,
	active: ({state}) => state.screen === 'explore' && state.editing,
	bindings: [
		...fieldKeys,
		pair([['K'], ['J']], 'Previous or next heading', stepSection, {hint: 'heading'}),
		pair(pagesAcross, 'Ten steps less or more', (session, step) => currentField(session).step(session, 10 * step), {
			onlyMoves: false,
		}),
		key(['enter'], 'Accept the number being typed', commitTyped, {hint: 'accept', when: isTyping}),
		key(
			['enter'],
			'Add, delete, choose or load, as the field says',
			session => currentField(session).toggle?.(session),
			{
				when: session => !isTyping(session) && currentField(session).verb !== undefined,
			},
		),
		key(['/'], 'Find the station to change', findStation),
		key(['esc', 'e', 'enter'], 'Close the editor', closeEditor, {hint: 'close', when: session => !isTyping(session)}),
	],
};
