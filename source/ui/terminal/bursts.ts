import {isCharacter} from './key-decoder.js';
import type {Timer} from './timer.js';

/** Fingers leave more than this between two keys. */
const gapMilliseconds = 30;
/** A burst this long is likely a paste, whose pieces a network may deliver this far apart. */
const [longBurst, stallMilliseconds] = [3, 300];
/** Nobody types ahead through this many changes of key in one read. */
const mostTurns = 40;

/** Whether pasted text can hold this key. Arrows and control keys come from fingers. */
export const isText = (key: string): boolean => isCharacter(key) || key === 'enter' || key === 'tab';

/** Characters that came close together: an unmarked paste, a held key, or keys that queued while the app was busy. */
export class Burst {
	/** Whether it has different keys, which a held key has not. */
	mixed = false;
	/** Whether it is too much to have been typed. */
	flood = false;
	over = false;
	length = 0;
	#first: string | undefined;

	add(keys: readonly string[]): void {
		this.#first ??= keys[0];
		this.length += keys.length;
		this.mixed ||= keys.some(key => key !== this.#first);
		this.flood ||= keys.filter((key, k) => key !== keys[k - 1]).length > mostTurns;
	}
}

/** Groups characters into bursts by when they arrive. */
export class Bursts {
	#current = new Burst();
	/** The pauses that must all pass for the burst to be over, each with what cancels it. */
	readonly #pauses = new Map<number, () => void>();

	constructor(
		readonly timer: Timer,
		readonly onOver: () => void,
	) {}

	/** Takes the characters of one read, and gives the burst that they belong to. */
	add(keys: readonly string[]): Burst {
		const burst = this.#current;
		burst.add(keys);
		// A lone key does not prolong the longer pause, or steady typing would never end a burst.
		const hasty = keys.length > 1 || this.#pauses.has(gapMilliseconds);
		if (hasty && burst.mixed && burst.length >= longBurst) this.#awaitPause(stallMilliseconds);
		this.#awaitPause(gapMilliseconds);
		return burst;
	}

	#awaitPause(milliseconds: number): void {
		this.#pauses.get(milliseconds)?.();
		const cancel = this.timer(milliseconds, () => {
			this.#pauses.delete(milliseconds);
			if (this.#pauses.size === 0) this.#end();
		});
		this.#pauses.set(milliseconds, cancel);
	}

	#end(): void {
		this.#current.over = true;
		this.#current = new Burst();
		this.onOver();
	}
}
