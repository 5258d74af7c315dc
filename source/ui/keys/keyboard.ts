import {counted} from '../../common/words.js';
import {unprintable} from '../../formats/text/input-error.js';
import {pasteIntoDraft} from '../actions/drafting.js';
import {commitTyped, currentField, fitsField, mostDigits, typeIntoField} from '../actions/fields/editor.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/state.js';
import {type Burst, Bursts, isText, typedIn} from '../terminal/bursts.js';
import type {InputListener} from '../terminal/input-reader.js';
import {isCharacter, pointerOf} from '../terminal/key-decoder.js';
import type {Hit} from '../text/spans.js';
import {keyName} from './binding.js';
import {editorKeys, newNetworkKeys, setupKeys} from './form-keys.js';
import {bindingFor, dispatch, listeningGroups, textFieldOf} from './key-map.js';

/** Characters of one burst that follow each other, or anything else that came in. */
type Turn = {readonly guard: BurstGuard; readonly keys: string[]} | (() => void | Promise<void>);

/** Takes keys and pastes strictly in order: those that come while a file is being written wait for it. */
export class Keyboard implements InputListener {
	readonly #queue: Turn[] = [];
	readonly #bursts: Bursts;
	/** For the burst that is not over yet. */
	#guard: BurstGuard | undefined;
	#working = false;

	constructor(
		readonly session: Session,
		readonly findHit: FindHit,
	) {
		this.#bursts = new Bursts(session.host.timer, () => this.#endBurst());
	}

	press(keys: readonly string[]): void {
		const characters = keys.filter(isText);
		const guard = characters.length > 0 ? this.#guardOf(this.#bursts.add(characters)) : undefined;
		for (const key of keys) {
			if (guard && isText(key)) this.#addCharacter(guard, key);
			else if (isFromMouse(key)) this.#queue.push(() => point(this.session, key, this.findHit));
			else this.#queue.push(() => dispatch(this.session, key));
		}
		this.#drain();
	}

	paste(text: string): void {
		this.#queue.push(() => paste(this.session, text));
		this.#drain();
	}

	#addCharacter(guard: BurstGuard, key: string): void {
		const last = this.#queue.at(-1);
		if (typeof last === 'object' && last.guard === guard) last.keys.push(key);
		else this.#queue.push({guard, keys: [key]});
	}

	#guardOf(burst: Burst): BurstGuard {
		this.#guard ??= new BurstGuard(this.session, burst);
		return this.#guard;
	}

	#endBurst(): void {
		const guard = this.#guard;
		this.#guard = undefined;
		this.#queue.push(() => guard?.report());
		this.#drain();
	}

	#drain(): void {
		while (!this.#working && this.#queue.length > 0) {
			const [turn] = this.#queue;
			if (typeof turn === 'object' && turn.guard.mustWait(turn.keys[0])) return;
			const work = typeof turn === 'object' ? turn.guard.take(turn.keys) : turn();
			if (typeof turn !== 'object' || turn.keys.length === 0) this.#queue.shift();
			if (!work) continue;
			this.#working = true;
			void work.finally(() => {
				this.#working = false;
				this.#drain();
			});
		}
	}
}

const paletteKey = ':';

const allAtOnce = 'Keys came all at once, like a paste';

/**
 * Runs the keys of one burst. A paste is only ever text for a field. A few different keys may be honest typing or a short
 * paste, so they count up to the first that could cost work. From there on only moves do: the other keys were meant for a
 * screen that never came.
 */
class BurstGuard {
	/** Why its keys stopped counting. */
	#refusal: string | undefined;
	#changes = 0;

	constructor(
		readonly session: Session,
		readonly burst: Burst,
	) {}

	/** A command may be the first letter of a paste, which only the next moment can tell. */
	mustWait(key: string): boolean {
		const {session, burst} = this;
		if (burst.over) return false;
		if (this.#isPaste()) return true;
		if (burst.isHeldKey) return this.#isRisky(key);
		const binding = bindingFor(session, key);
		return binding !== undefined && !binding.onlyMoves;
	}

	/** Takes the first of these keys out and runs it, or all of them if they were pasted. */
	take(keys: string[]): void | Promise<void> {
		if (this.#isPaste()) return this.#paste(keys.splice(0));
		const [key] = keys.splice(0, 1);
		return this.#press(key);
	}

	/** For when the burst is over: its later keys would clear the notice, and a key pressed again would join it. */
	report(): void {
		if (this.#refusal) this.session.tell(`${allAtOnce}${this.#refusal}`, 'warn');
	}

	/** Moving about in a hurry is no paste, however long it goes on. */
	#isPaste(): boolean {
		const {session, burst} = this;
		return burst.isPaste && ![...burst.keys].every(key => bindingFor(session, key)?.onlyMoves);
	}

	#isRisky(key: string): boolean {
		const risky = bindingFor(this.session, key)?.risky;
		return typeof risky === 'function' ? risky(this.session) : Boolean(risky);
	}

	/** A script that fills in a prompt, or names an action after a colon, sends one line with its Enter. */
	#paste(keys: readonly string[]): void | Promise<void> {
		const {session} = this;
		const isOneLine = !keys.slice(0, -1).includes('enter');
		const opensPalette = isOneLine && keys[0] === paletteKey && !textFieldOf(session);
		if (opensPalette) void dispatch(session, paletteKey);
		const isEntered = isOneLine && keys.at(-1) === 'enter';
		const cause = takePaste(session, typedIn(keys.slice(opensPalette ? 1 : 0, isEntered ? -1 : undefined)));
		if (cause) this.#refusal = `, and were ignored: ${cause}.`;
		else if (isEntered) return this.#press('enter');
	}

	#press(key: string): void | Promise<void> {
		const {session, burst} = this;
		if (bindingFor(session, key)?.onlyMoves) return this.#run(key);
		if (this.#refusal) return;
		if (!burst.mixed || !this.#isRisky(key)) return this.#run(key);
		// In the picker, q is also a letter.
		const type = isCharacter(key) ? textFieldOf(session) : undefined;
		if (type) return type(session, key);
		const changed = this.#changes > 0 ? ` Those before it made ${counted(this.#changes, 'change')}; u undoes.` : '';
		this.#refusal = `: stopped at ${keyName(key)}.${changed} If you meant ${keyName(key)}, press it again.`;
	}

	#run(key: string): void | Promise<void> {
		const before = this.session.state.document?.past;
		const work = dispatch(this.session, key);
		if (before && this.session.state.document?.past !== before) this.#changes++;
		return work;
	}
}

/** As long as a path can be. */
const longestPaste = 4096;

/** Fields have one line, and a pasted new line must not stand for Enter. */
const asOneLine = (text: string): string =>
	text
		.split(/[\r\n\t]+/)
		.map(part => part.replace(unprintable, ''))
		.filter(Boolean)
		.join(' ');

const isAtNumber = (session: Session): boolean =>
	listeningGroups(session).some(group => group === editorKeys || group === setupKeys) &&
	currentField(session).set !== undefined;

/** Puts text into the field that is open, or says why it cannot. */
function takePaste(session: Session, text: string): string | undefined {
	if (session.state.notice) session.set({notice: undefined});
	const type = textFieldOf(session);
	if (type && newNetworkKeys.some(group => group.type === type)) pasteIntoDraft(session, text);
	else if (type && text.length > longestPaste) return `it is longer than ${counted(longestPaste, 'character')}`;
	else if (type) type(session, asOneLine(text));
	else if (!isAtNumber(session)) return 'there is no text field here';
	else if (/\d/.test(text) && fitsField(session.state.form.typed + text.trim())) typeIntoField(session, text.trim());
	else return `this field takes a number of at most ${mostDigits} digits`;
	return undefined;
}

/** A marked paste never runs as keys. */
function paste(session: Session, text: string): void {
	const cause = takePaste(session, text);
	if (cause) session.tell(`Paste ignored: ${cause}.`, 'warn');
}

/** What is at a cell of the screen. */
export type FindHit = (column: number, row: number) => Hit | undefined;

const arrows: Readonly<Record<string, string>> = {
	wheelup: 'up',
	wheeldown: 'down',
	wheelleft: 'left',
	wheelright: 'right',
};

const isFromMouse = (key: string): boolean => key in arrows || pointerOf(key) !== undefined;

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

function point(session: Session, key: string, findHit: FindHit): void | Promise<void> {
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
