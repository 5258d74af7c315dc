import {counted} from '../../model/words.js';
import type {Session} from '../state/session.js';
import type {Burst} from '../terminal/bursts.js';
import {isCharacter} from '../terminal/key-decoder.js';
import {type Binding, keyName} from './binding.js';
import {bindingFor, dispatch, textFieldOf} from './dispatch.js';

/** Well short of the undo history, so that a burst cannot push the user's own edits out of it. */
const mostChanges = 50;

const isRisky = (session: Session, binding: Binding | undefined): boolean =>
	typeof binding?.risky === 'function' ? binding.risky(session) : Boolean(binding?.risky);

/**
 * Runs the keys of one burst. A mixed burst may be a paste or honest typing, so its keys count up to the first that
 * could cost work. From there on only moves do: the other keys were meant for a screen that never came.
 */
export class BurstGuard {
	#refused: string | undefined;
	#changes = 0;

	constructor(
		readonly session: Session,
		readonly burst: Burst,
	) {}

	/** A risky key may be the first of a paste, which only the next moment can tell. */
	mustWait(key: string): boolean {
		const {session, burst} = this;
		return !burst.over && !burst.mixed && isRisky(session, bindingFor(session, key));
	}

	press(key: string): void | Promise<void> {
		const {session} = this;
		const binding = bindingFor(session, key);
		if (binding?.onlyMoves) return this.#run(key);
		if (this.#refused) return;
		if (!binding || this.#allows(binding)) return this.#run(key);
		// In the picker, q is also a letter.
		const type = isCharacter(key) ? textFieldOf(session) : undefined;
		if (type) type(session, key);
		else this.#refused = key;
	}

	/** For when the burst is over: its later keys would clear the notice, and a key pressed again would join it. */
	report(): void {
		if (!this.#refused) return;
		const advice = this.burst.flood ? '' : ` If you meant ${keyName(this.#refused)}, press it again.`;
		const changed = this.#changes > 0 ? ` Those before it made ${counted(this.#changes, 'change')}; u undoes.` : '';
		const text = `Keys came all at once, like a paste: stopped at ${keyName(this.#refused)}.${changed}${advice}`;
		this.session.tell(text, 'warn');
	}

	#allows(binding: Binding): boolean {
		const {mixed, flood} = this.burst;
		return !mixed || !(flood || this.#changes >= mostChanges || isRisky(this.session, binding));
	}

	#run(key: string): void | Promise<void> {
		const before = this.session.state.document?.past;
		const work = dispatch(this.session, key);
		if (before && this.session.state.document?.past !== before) this.#changes++;
		return work;
	}
}
