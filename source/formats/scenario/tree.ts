import {counted, withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';
import {fileLimits} from '../text/file-limits.js';
import {InputError} from '../text/input-error.js';
import {folded} from '../text/spelling.js';

/** Where a value stands in its file. A `borrowed` one is an alias, or was merged in from another map. */
type Span = {line?: number; start: number; end: number; borrowed?: 'alias' | 'merge'};

export type Entry = {key: string; line?: number; start: number; value: Tree};
export type TreeMap = Span & {kind: 'map'; entries: Entry[]; flow: boolean};
export type TreeList = Span & {kind: 'list'; items: Tree[]};
/** Still as it was typed, so that `007` and `No` can be names; null where nothing was. */
export type TreeScalar = Span & {kind: 'scalar'; text: string | null};

/** A YAML or JSON document with its positions, its duplicate keys and no types. */
export type Tree = TreeMap | TreeList | TreeScalar;

/** The most entries of each top-level list, and what they are called. */
const listLimits = new Map([
	['stations', {most: limits.stations, noun: 'stations'}],
	['segments', {most: limits.segments, noun: 'segments'}],
	['promises', {most: limits.promises, noun: 'promises'}],
	['ridership', {most: limits.ridership, noun: 'ridership entries'}],
]);

const shortestLimit = Math.min(...Array.from(listLimits.values(), ({most}) => most));

/** What a parser counts in one entry of `ridership`, at most. That list has its own limit, so it gets these free. */
const valuesInEntry = 10;

/** Stops a parser as soon as the file is past a limit. */
export class Budget {
	#values = 0;
	#aliases = 0;
	#freeValues = 0;

	constructor(readonly file: string) {}

	value(line: number): void {
		if (++this.#values <= fileLimits.values + this.#freeValues) return;
		const expanded = this.#aliases > 0 ? ' once its aliases are expanded' : '';
		this.#refuse(line, `too many values${expanded}: the limit is ${counted(fileLimits.values, 'value')}`);
	}

	alias(line: number): void {
		if (++this.#aliases <= fileLimits.aliases) return;
		this.#refuse(
			line,
			`too many aliases once expanded: the limit is ${counted(fileLimits.aliases, 'alias', 'aliases')}`,
		);
	}

	depth(line: number, depth: number): void {
		if (depth <= fileLimits.nesting) return;
		this.#refuse(line, `nested too deeply: the limit on nesting is ${fileLimits.nesting} levels`);
	}

	/** The length so far of the list under a top-level key. */
	list(line: number, key: string, length: number): void {
		if (length <= shortestLimit) return;
		const name = folded(key);
		if (name === 'ridership') this.#freeValues = length * valuesInEntry;
		const limit = listLimits.get(name);
		if (!limit || length <= limit.most) return;
		this.#refuse(line, `too many ${limit.noun}: the limit is ${withCommas(limit.most)} ${limit.noun}`);
	}

	#refuse(line: number, message: string): never {
		throw new InputError({file: this.file, line, message});
	}
}

/** For data that was parsed some other way, and so has no lines. */
export function treeOf(value: unknown, budget: Budget, depth = 0): Tree {
	budget.value(1);
	budget.depth(1, depth);
	const span = {start: 0, end: 0};
	if (Array.isArray(value)) return {...span, kind: 'list', items: value.map(item => treeOf(item, budget, depth + 1))};
	if (value === null || value === undefined) return {...span, kind: 'scalar', text: null};
	if (typeof value !== 'object') return {...span, kind: 'scalar', text: String(value)};
	const entries = Object.entries(value).map(([key, item]) => {
		if (depth === 0 && Array.isArray(item)) budget.list(1, key, item.length);
		return {key, start: 0, value: treeOf(item, budget, depth + 1)};
	});
	return {...span, kind: 'map', entries, flow: true};
}
