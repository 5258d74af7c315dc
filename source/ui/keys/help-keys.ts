import type {Session} from '../state/session.js';
import {legendOf} from '../views/legends.js';
import {type Binding, type KeyGroup, key} from './binding.js';
import {helpPage} from './help.js';
import {openPalette} from './palette.js';

/** The whole key map and the part of it that is listening. They come as functions, since these keys are part of it. */
export type KeyMap = {
	readonly all: () => readonly KeyGroup[];
	readonly active: (session: Session) => readonly KeyGroup[];
};

function showHelp(session: Session, map: KeyMap): void {
	session.set({dialog: helpPage(legendOf(session), map.all(), map.active(session))});
}

function switchMouse(session: Session): void {
	const mouse = !session.state.mouse;
	const text = mouse ? 'The mouse is on.' : 'The mouse is off, so that the terminal can select text. M takes it back.';
	session.set({mouse, notice: {text, tone: 'accent'}});
}

const isFree = ({state}: Session): boolean => !state.dialog;

/** With no scenario open there is little to do, and a colon may be part of a name. */
const hasScenario = (session: Session): boolean => isFree(session) && session.state.screen !== 'picker';

export const helpKeys = (map: KeyMap): Binding[] => [
	key(
		[':'],
		'Find any action by name, or jump to a slot or a time',
		session =>
			openPalette(
				session,
				map.all().filter(({modal, form}) => !modal && !form),
			),
		{
			hint: ({state}) => (state.screen === 'explore' && !state.editing ? 'actions' : undefined),
			when: hasScenario,
		},
	),
	key(['?'], "Show the view's legend, and list the keys", session => showHelp(session, map), {
		hint: 'help',
		when: isFree,
	}),
	key(['M'], 'Mouse off, so that the terminal can select text, or on', switchMouse, {
		when: hasScenario,
	}),
];
