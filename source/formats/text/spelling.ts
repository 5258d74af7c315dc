import {distance} from 'fastest-levenshtein';
import {quoted} from '../input-error.js';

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

/** The candidate that a misspelt word most likely stands for. */
export function likely(word: string, candidates: Iterable<string>): string | undefined {
	const typed = bare(word);
	let best: string | undefined;
	let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
	for (const candidate of candidates) {
		const known = bare(candidate);
		const edits = distance(typed, known);
		const shortened = Math.min(typed.length, known.length) >= 3 && (known.includes(typed) || typed.includes(known));
		const swapped = edits === 2 && letters(typed) === letters(known);
		const score = shortened || swapped ? Math.min(edits, 1.5 + edits / 1000) : edits;
		if (score < least && score < Math.max(typed.length, known.length)) [best, least] = [candidate, score];
	}
	return best;
}

/** The end of a message about an unknown word: empty when nothing is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
	const best = likely(word, candidates);
	return best === undefined ? '' : `; did you mean ${quoted(best)}?`;
}
