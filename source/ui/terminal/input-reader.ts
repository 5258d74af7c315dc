import {decodeKeys} from './key-decoder.js';

export type InputListener = {
	/** The keys of one read. */
	readonly press: (keys: readonly string[]) => void;
	/** A whole paste that the terminal has marked. */
	readonly paste: (text: string) => void;
};

const esc = '\u001b';
const ctrlC = '\u0003';
const pasteStart = `${esc}[200~`;
const pasteEnd = `${esc}[201~`;

/** How long a lone Escape waits to turn out the start of an arrow key. */
const escapeMilliseconds = 20;
/** How long to wait for the rest of a paste, of its marker or of a mouse report, before taking it for lost. */
const stalledMilliseconds = 3000;

/** Tells keys from marked pastes, wherever the reads cut them. */
export class InputReader {
	/** The start of an escape sequence whose end has not come. */
	#unfinished = '';
	/** Whether the last read ended in a lone Escape, since passed on as a key. */
	#afterEscape = false;
	/** The pieces so far, while inside a paste. */
	#pasted: string[] | undefined;
	#stopWaiting: (() => void) | undefined;

	constructor(
		readonly listener: InputListener,
		readonly timer: Timer,
	) {}

	readonly read = (chunk: string): void => {
		this.#stopWaiting?.();
		// Ctrl-C is the way out of a paste whose end was lost.
		if (this.#pasted && chunk === ctrlC) this.#giveUp();
		const lateMarker = this.#afterEscape && chunk.length > 1 && pasteStart.startsWith(esc + chunk.slice(0, 5));
		let input = (lateMarker ? esc : this.#unfinished) + chunk;
		this.#unfinished = '';
		this.#afterEscape = false;
		while (input) input = this.#pasted ? this.#takePaste(input, this.#pasted) : this.#takeKeys(input);

		const inPaste = this.#pasted !== undefined || this.#unfinished.startsWith(`${esc}[2`);
		const inReport = this.#unfinished.startsWith(`${esc}[<`);
		if (inPaste || inReport || this.#unfinished === `${esc}[`) this.#wait(stalledMilliseconds);
		else if (this.#unfinished) this.#wait(escapeMilliseconds);
	};

	stop(): void {
		this.#stopWaiting?.();
	}

	#wait(milliseconds: number): void {
		this.#stopWaiting = this.timer(milliseconds, () => this.#giveUp());
	}

	/** Takes input up to the start of a paste, and returns what follows. */
	#takeKeys(input: string): string {
		const start = input.indexOf(pasteStart);
		const {keys, rest} = start < 0 ? decodeKeys(input) : decodeKeys(input.slice(0, start), true);
		this.#unfinished = rest;
		this.listener.press(keys);
		if (start < 0) return '';
		this.#pasted = [];
		return input.slice(start + pasteStart.length);
	}

	/** Takes input up to the end of the paste, and returns what follows. */
	#takePaste(input: string, pasted: string[]): string {
		const end = input.indexOf(pasteEnd);
		if (end >= 0) {
			this.#pasted = undefined;
			this.listener.paste(pasted.join('') + input.slice(0, end));
			return input.slice(end + pasteEnd.length);
		}
		const tail = input.slice(Math.max(0, input.lastIndexOf(esc)));
		this.#unfinished = pasteEnd.startsWith(tail) ? tail : '';
		pasted.push(input.slice(0, input.length - this.#unfinished.length));
		return '';
	}

	/** No more is coming: what there is counts as it stands. */
	#giveUp(): void {
		const [pasted, unfinished] = [this.#pasted, this.#unfinished];
		this.#pasted = undefined;
		this.#unfinished = '';
		this.#afterEscape = !pasted && unfinished === esc;
		if (pasted) this.listener.paste(pasted.join(''));
		else this.listener.press(decodeKeys(unfinished, true).keys);
	}
}

/** Runs something later, and returns what cancels it. */
export type Timer = (milliseconds: number, run: () => void) => () => void;

/** Node runs overdue timers before it reads, so a busy app would see a pause where input is in fact waiting. */
export const afterReading: Timer = (milliseconds, run) => {
	let immediate: NodeJS.Immediate | undefined;
	const timeout = setTimeout(() => {
		immediate = setImmediate(run);
	}, milliseconds);
	return () => {
		clearTimeout(timeout);
		clearImmediate(immediate);
	};
};
