import {commitTyped} from '../actions/fields/form.js';
import type {Session} from '../state/session.js';
import {leastSize} from '../state/state.js';
import {isCharacter} from '../terminal/key-decoder.js';
import type {Binding, KeyGroup} from './binding.js';
import {numberKeys} from './editor-keys.js';
import {activeGroups, appKeys} from './key-map.js';

export const isTooSmall = ({state: {size}}: Session): boolean =>
	size.columns < leastSize.columns || size.rows < leastSize.rows;

/** Nothing is done blind; but the question before quitting is still shown, and can be answered. */
export function listeningGroups(session: Session): KeyGroup[] {
	const blind = isTooSmall(session) && session.state.dialog?.kind !== 'question';
	return blind ? [appKeys] : activeGroups(session);
}

export const bindingFor = (session: Session, key: string): Binding | undefined =>
	listeningGroups(session)
		.flatMap(({bindings}) => bindings)
		.find(({keys, when}) => keys.includes(key) && (when?.(session) ?? true));

/** What takes typed text now, if anything does. */
export const textFieldOf = (session: Session): KeyGroup['type'] =>
	listeningGroups(session).find(group => group.type)?.type;

const partOfANumber = [...numberKeys, 'enter', 'esc'];

export function dispatch(session: Session, key: string): void | Promise<void> {
	if (session.state.notice) session.set({notice: undefined});
	if (!partOfANumber.includes(key)) commitTyped(session);
	const binding = bindingFor(session, key);
	if (binding) return binding.run(session, key);
	if (isCharacter(key)) textFieldOf(session)?.(session, key);
}
