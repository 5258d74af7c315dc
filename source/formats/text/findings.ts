import {counted} from '../../common/words.js';
import {InputError, mostShown, type Problem} from './input-error.js';

/** What is wrong with a file, and what was passed over in it, gathered so that it can all be said at once. */
export class Findings {
	readonly #problems: Problem[] = [];
	readonly #notes = new Map<string, {count: number; noun?: string}>();
	readonly #warnings = new Set<string>();

	problem(problem: Problem): void {
		if (this.#problems.push(problem) >= mostShown) this.settle();
	}

	/** With a noun the note is counted: "3 rows: …". */
	note(text: string, noun?: string): void {
		this.#notes.set(text, {count: (this.#notes.get(text)?.count ?? 0) + 1, noun});
	}

	/** Said once, however often it is met. */
	warn(text: string): void {
		this.#warnings.add(text);
	}

	settle(): void {
		if (this.#problems.length > 0) throw new InputError(this.#problems);
	}

	get warnings(): string[] {
		return [...this.#warnings];
	}

	get notes(): string[] {
		return [...this.#notes].map(([text, {count, noun}]) => (noun ? `${counted(count, noun)} ${text}` : text));
	}
}
