import {counted} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {fileLimits, inMegabytes} from '../text/file-limits.js';
import {InputError, quoted} from '../text/input-error.js';

// A timetable with long names can be larger than any string, and yet nearly all of it is the same few positions.
// So the lists of positions are taken out as the text passes, and JSON.parse gets the outline that remains.

const listStart = /"positions"\s*:\s*\[/;
const emptyList = /^\s*\]/;
const name = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+`;
/** A station or a pair, then the comma or the bracket after it. */
const nextPosition = new RegExp(String.raw`^\s*(${name}|\[\s*(?:${name})\s*,\s*(?:${name})\s*\])\s*([,\]])`);

/** Characters: more than any position or `listStart` takes, with every letter escaped. */
const longestPosition = 16_384;

class Outliner {
	readonly lists: unknown[][] = [];
	/** Each list is replaced by one that holds its index. */
	outline = '';
	readonly #known = new Map<string, unknown>();
	#list: unknown[] | undefined;
	#positions = 0;
	#keptLength = 0;

	constructor(readonly file: string) {}

	/** Reads on until only `spare` characters are left, so that nothing is met half read. Returns what is left. */
	read(text: string, spare: number): string {
		let rest = text;
		while (rest.length > spare) {
			rest = rest.slice(this.#list ? this.#readPosition(rest, this.#list) : this.#readOutline(rest, spare));
		}
		return rest;
	}

	#readOutline(text: string, spare: number): number {
		const start = listStart.exec(text);
		const length = start ? start.index + start[0].length : text.length - spare;
		this.outline += this.#kept(text.slice(0, length));
		if (start) {
			this.#list = [];
			this.outline += `${this.lists.push(this.#list) - 1}]`;
		}
		return length;
	}

	#readPosition(text: string, list: unknown[]): number {
		const empty = list.length === 0 && emptyList.exec(text);
		if (empty) {
			this.#list = undefined;
			return empty[0].length;
		}
		const [whole, position, after] = nextPosition.exec(text) ?? this.#refusePosition(text, list);
		if (!this.#known.has(position)) {
			try {
				this.#known.set(this.#kept(position), JSON.parse(position));
			} catch (error) {
				throw error instanceof SyntaxError ? this.#refusePosition(text, list) : error;
			}
		}
		list.push(this.#known.get(position));
		if (++this.#positions > limits.trainSlots)
			this.#refuse(`too many positions: the limit is ${counted(limits.trainSlots, 'position')}`);
		if (after === ']') this.#list = undefined;
		return whole.length;
	}

	/** A copy, since a slice would keep the whole piece that it came from in memory. */
	#kept(text: string): string {
		this.#keptLength += text.length;
		if (this.#keptLength <= fileLimits.timetableOutline) return structuredClone(text);
		return this.#refuse(
			`too large: the limit for a timetable, repeated positions aside, is ${inMegabytes(fileLimits.timetableOutline)}`,
		);
	}

	#refusePosition(text: string, list: readonly unknown[]): never {
		const found = text.length < longestPosition && !text.includes('}') ? 'the file ends' : `there is ${quoted(text)}`;
		return this.#refuse(`train ${this.lists.length}, slot ${list.length}: a position is expected, but ${found}`);
	}

	#refuse(message: string): never {
		throw new InputError({file: this.file, message});
	}
}

/** What JSON.parse would make of a timetable that comes in pieces. */
export function parseLargeJson(pieces: Iterable<string>, file: string): unknown {
	const outliner = new Outliner(file);
	let rest = '';
	for (const piece of pieces) rest = outliner.read(rest + piece, longestPosition);
	outliner.read(rest, 0);
	try {
		return JSON.parse(outliner.outline, (key, value) =>
			key === 'positions' && Array.isArray(value) ? outliner.lists[value[0]] : value,
		);
	} catch (error) {
		// The offset would be one in the outline.
		const cause = (error as Error).message.replace(/( in JSON)? at position \d+.*/, '');
		throw new InputError({file, message: `not valid JSON: ${cause}`});
	}
}
