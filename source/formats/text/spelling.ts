import {distance} from 'fastest-levenshtein';
import {quoted} from './input-error.js';

/** What `timeWindow`, `TimeWindow`, `time_window` and `Time window` have in common. */
export const folded = (word: string): string => word.toLowerCase().replace(/[\s_-]+/g, '');

/** A name in composed form, without the spaces and invisible marks that pasting leaves around it. */
export const tidyName = (name: string): string =>
	name
		.replace(/[\u200b\ufeff]/g, '')
		.replace(/[\u00a0\u202f]/g, ' ')
		.trim()
		.normalize('NFC');

/** What names that differ only in case or spacing have in common. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');

const bare = (word: string): string => folded(word.slice(0, 80)).normalize('NFD').replace(/\p{M}/gu, '');
const letters = (word: string): string => [...word].sort().join('');
const isSwap = (a: string, b: string): boolean => distance(a, b) === 2 && letters(a) === letters(b);

/** The candidate that a word is one typing slip away from, or two if both are long. Stricter than `likely`. */
export function misspelt(word: string, candidates: readonly string[]): string | undefined {
	const typed = bare(word);
	const slipsFrom = (known: string): number => (isSwap(typed, known) ? 1 : distance(typed, known));
	// Among the shortest words, one letter makes another word: "late" is no "lat".
	const allowed = (known: string): number => (known.length < 4 ? 0 : Math.min(typed.length, known.length) < 8 ? 1 : 2);
	const near = candidates.filter(candidate => slipsFrom(bare(candidate)) <= allowed(bare(candidate)));
	return near.sort((a, b) => slipsFrom(bare(a)) - slipsFrom(bare(b))).at(0);
}

/** The candidate that a misspelt word most likely stands for. */
export function likely(word: string, candidates: Iterable<string>): string | undefined {
	const typed = bare(word);
	let best: string | undefined;
	let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
	for (const candidate of candidates) {
		const known = bare(candidate);
		const edits = distance(typed, known);
		// A short word inside a long one is chance: "platforms" holds "lat".
		const lengthened = typed.includes(known) && known.length * 2 >= typed.length;
		const isPart = Math.min(typed.length, known.length) >= 3 && (known.includes(typed) || lengthened);
		const score = isPart || isSwap(typed, known) ? Math.min(edits, 1.5 + edits / 1000) : edits;
		if (score < least && score < Math.max(typed.length, known.length)) [best, least] = [candidate, score];
	}
	return best;
}

/** The likely candidate, or else the one that is fewest edits away, however many. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
	const edits = candidates.map(candidate => distance(bare(word), bare(candidate)));
	return likely(word, candidates) ?? candidates[edits.indexOf(Math.min(...edits))];
}

/** The end of a message about an unknown word: empty when nothing is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
	const best = likely(word, candidates);
	return best === undefined ? '' : `; did you mean ${quoted(best)}?`;
}

/** `timeWait` is `--time-wait`. */
export const flagName = (key: string): string => `--${key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
