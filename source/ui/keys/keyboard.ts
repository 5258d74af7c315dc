import type {Session} from '../state/session.js';
import {type Burst, Bursts, isText} from '../terminal/bursts.js';
import type {InputListener} from '../terminal/input-reader.js';
import {BurstGuard} from './burst-guard.js';
import {dispatch} from './dispatch.js';
import {paste} from './pasting.js';
import {type FindHit, isFromMouse, point} from './pointing.js';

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
