import {isDeepStrictEqual} from 'node:util';
import {isRecord} from '../../common/collections.js';

/** By new item: the index of the old one that it continues; undefined for one that was added. */
type Origins = (number | undefined)[];

/** What makes an item the same one after an edit: its name, or its two ends. */
const identityOf = (item: unknown): string => JSON.stringify(isRecord(item) ? [item.name, item.from, item.to] : item);

/** Each old item is given out once: to its equal if it has one, and otherwise to the first with its identity. */
function namesakesOf(old: readonly unknown[], items: readonly unknown[]): Origins {
	const unclaimed = new Map<string, number[]>();
	for (const [k, item] of old.entries()) {
		const others = unclaimed.get(identityOf(item));
		if (others) others.push(k);
		else unclaimed.set(identityOf(item), [k]);
	}
	const claim = (item: unknown, suits: (k: number) => boolean): number | undefined => {
		const candidates = unclaimed.get(identityOf(item)) ?? [];
		const found = candidates.findIndex(suits);
		return found < 0 ? undefined : candidates.splice(found, 1)[0];
	};
	const equals = items.map(item => claim(item, k => isDeepStrictEqual(old[k], item)));
	return items.map((item, k) => equals[k] ?? claim(item, () => true));
}

type Run = {readonly origin: number; readonly before: Run | undefined};

/** Keeps the most origins that rise, so that one item that has moved does not cost all the others their place. */
function longestRise(origins: Origins): Origins {
	// By length, less one: the rising run that ends lowest.
	const runs: Run[] = [];
	for (const origin of origins) {
		if (origin === undefined) continue;
		const length = runs.findLastIndex(run => run.origin < origin) + 1;
		runs[length] = {origin, before: runs[length - 1]};
	}
	const kept = new Set<number | undefined>();
	for (let run = runs.at(-1); run; run = run.before) kept.add(run.origin);
	return origins.map(origin => (kept.has(origin) ? origin : undefined));
}

/** They come in rising order. */
export function originsOf(old: readonly unknown[], items: readonly unknown[]): Origins {
	const matched = longestRise(namesakesOf(old, items));
	// A new item where an old one went is that one, changed.
	const taken = new Set(matched);
	let next = 0;
	return matched.map(match => {
		const origin = match ?? (next < old.length && !taken.has(next) ? next : undefined);
		if (origin !== undefined) next = origin + 1;
		return origin;
	});
}
