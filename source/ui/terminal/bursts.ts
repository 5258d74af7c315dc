import type {Timer} from './input-reader.js';
import {isCharacter} from './key-decoder.js';

/** Fingers leave more than this between two keys. */
const gapMilliseconds = 30;
/** A burst this long is a held key, or may be a paste, whose pieces a network can deliver this far apart. */
const [longBurst, stallMilliseconds] = [3, 300];
/** More changes of key than this, with no time between them, are not typing. */
const mostTurns = 5;
/** Nor are fewer, if they make a word or two. */
const words = /\p{L}{4}|\S \S/u;

/** Whether pasted text can hold this key. Arrows and control keys come from fingers. */
export const isText = (key: string): boolean => isCharacter(key) || key === 'enter' || key === 'tab';

const typedBy: Readonly<Record<string, string>> = {enter: '\n', tab: '\t'};

export const typedIn = (keys: readonly string[]): string => keys.map(key => typedBy[key] ?? key).join('');

/** Characters that came close together: an unmarked paste, a held key, or keys that queued while the app was busy. */
export class Burst {
	/** Each key that it has, once. */
	readonly keys = new Set<string>();
	length = 0;
	/** Whether it is too much to have been typed. */
	isPaste = false;
	over = false;
	/** The keys that came in haste, with a held one only once. */
	readonly #turns: string[] = [];

	get mixed(): boolean {
		return this.keys.size > 1;
	}

	get isHeldKey(): boolean {
		return !this.mixed && this.length >= longBurst;
	}

	/** `hasty` keys came with or right after another. The rest may be someone typing on, and are no sign of a paste. */
	add(keys: readonly string[], hasty: boolean): void {
		const counts = hasty || this.length === 0;
		this.length += keys.length;
		for (const key of keys) {
			this.keys.add(key);
			if (this.isPaste || !counts || key === this.#turns.at(-1)) continue;
			this.#turns.push(key);
			this.isPaste = this.#turns.length > mostTurns || words.test(typedIn(this.#turns));
		}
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
		const hasty = keys.length > 1 || this.#pauses.has(gapMilliseconds);
		burst.add(keys, hasty);
		// A lone key does not prolong the longer pause, or steady typing would never end a burst.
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
