import {counted} from '../../common/words.js';
import type {Session} from '../state/session.js';
import {type Burst, textOf} from '../terminal/bursts.js';
import {isCharacter} from '../terminal/key-decoder.js';
import {keyName} from './binding.js';
import {bindingFor, dispatch, textFieldOf} from './dispatch.js';
import {takePaste} from './pasting.js';

const paletteKey = ':';

const allAtOnce = 'Keys came all at once, like a paste';

/**
 * Runs the keys of one burst. A paste is only ever text for a field. A few different keys may be honest typing or a short
 * paste, so they count up to the first that could cost work. From there on only moves do: the other keys were meant for a
 * screen that never came.
 */
export class BurstGuard {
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
		const cause = takePaste(session, textOf(keys.slice(opensPalette ? 1 : 0, isEntered ? -1 : undefined)));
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
