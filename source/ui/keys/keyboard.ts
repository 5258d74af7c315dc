import {commitTyped} from '../actions/fields.js';
import type {Session} from '../state/session.js';
import {leastSize} from '../state/state.js';
import {isCharacter} from '../terminal/key-decoder.js';
import {activeGroups, appKeys} from './key-map.js';
import {digits} from './scenario-keys.js';

export const isTooSmall = ({state: {size}}: Session): boolean =>
	size.columns < leastSize.columns || size.rows < leastSize.rows;

const partOfANumber = [...digits, 'backspace', 'enter', 'esc'];

function dispatch(session: Session, key: string): void | Promise<void> {
	if (session.state.notice) session.set({notice: undefined});
	if (!partOfANumber.includes(key)) commitTyped(session);
	// Nothing is done blind; but the question before quitting is still shown, and can be answered.
	const blind = isTooSmall(session) && session.state.dialog?.kind !== 'question';
	const groups = blind ? [appKeys] : activeGroups(session);
	for (const {bindings} of groups) {
		const binding = bindings.find(({keys, when}) => keys.includes(key) && (when?.(session) ?? true));
		if (binding) return binding.run(session, key);
	}
	if (isCharacter(key)) groups.find(group => group.type)?.type?.(session, key);
}

/** Takes keys strictly in order: those typed while a file is being written wait for it. */
export function createKeyboard(session: Session): (key: string) => void {
	const queue: string[] = [];
	let waiting = false;
	const drain = (): void => {
		while (!waiting && queue.length > 0) {
			const work = dispatch(session, queue.shift() ?? '');
			if (!work) continue;
			waiting = true;
			void work.finally(() => {
				waiting = false;
				drain();
			});
		}
	};
	return key => {
		queue.push(key);
		drain();
	};
}
