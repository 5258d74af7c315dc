import {commitTyped} from '../actions/fields/form.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {pointerOf} from '../terminal/mouse.js';
import type {Hit} from '../text/clicks.js';
import {bindingFor, dispatch} from './dispatch.js';

/** What is at a cell of the screen. */
export type FindHit = (column: number, row: number) => Hit | undefined;

const arrows: Readonly<Record<string, string>> = {
	wheelup: 'up',
	wheeldown: 'down',
	wheelleft: 'left',
	wheelright: 'right',
};

export const isFromMouse = (key: string): boolean => key in arrows || pointerOf(key) !== undefined;

/** A notch goes three rows through a page or the grid, and one item through a list of choices. */
function stepsANotch(session: Session): number {
	const {dialog, editing} = session.state;
	const isLong = dialog ? dialog.kind === 'page' : !editing && stageOf(session) === 'grid';
	return isLong ? 3 : 1;
}

/** The wheel is an arrow key, but only where that moves: it never changes a value. */
function turnWheel(session: Session, arrow: string): void {
	if (!bindingFor(session, arrow)?.onlyMoves) return;
	for (let steps = stepsANotch(session); steps > 0; steps--) void dispatch(session, arrow);
}

export function point(session: Session, key: string, findHit: FindHit): void | Promise<void> {
	if (!session.state.mouse) return;
	const pointer = pointerOf(key);
	if (!pointer) return turnWheel(session, arrows[key]);
	const hit = findHit(pointer.column, pointer.row);
	if (!hit) return;
	session.set({notice: undefined});
	commitTyped(session);
	return hit();
}

/** A click chooses an item of a list, and a click on the chosen item is Enter. */
export const chooseOrEnter = (session: Session, isChosen: boolean, choose: () => void): void | Promise<void> =>
	isChosen ? dispatch(session, 'enter') : choose();
