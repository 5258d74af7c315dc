import type {Session} from '../state/session.js';
import {type Binding, type KeyGroup, key} from './binding.js';
import {helpPage} from './help.js';

/** The whole key map and the part of it that is listening. They come as functions, since these keys are part of it. */
export type KeyMap = {
	readonly all: () => readonly KeyGroup[];
	readonly active: (session: Session) => readonly KeyGroup[];
};

export const helpKeys = (map: KeyMap): Binding[] => [
	key(['?'], 'List the keys', session => session.set({dialog: helpPage(map.all(), map.active(session))}), {
		hint: 'help',
		when: ({state}) => !state.dialog,
	}),
];
