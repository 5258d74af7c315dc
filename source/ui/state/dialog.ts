import type {ReactNode} from 'react';
import type {Size} from '../text/spans.js';

/** While one that returns a promise is at work, further keys wait their turn. */
export type Action = () => void | Promise<void>;

export type Prompt = {
	readonly kind: 'prompt';
	readonly title: string;
	readonly help: string;
	/** What Enter takes when nothing is typed. */
	readonly suggestion?: string;
	readonly typed: string;
	readonly problem?: string;
	/** Accepting it writes a file, or opens one in place of the open scenario. */
	readonly risky?: boolean;
	/** Says what is wrong with the text, if anything. */
	readonly check?: (text: string) => string | undefined;
	readonly accept: (text: string) => void | Promise<void>;
	/** Where Escape leads, for a prompt that follows another. */
	readonly back?: Action;
};

export type MenuItem = {
	readonly label: string;
	readonly note?: string;
	/** It saves, discards or quits, so it does not answer to what may be pasted text. */
	readonly risky?: boolean;
	readonly run: Action;
};

export type Menu = {
	readonly kind: 'menu';
	readonly title: string;
	readonly items: readonly MenuItem[];
	/** Items that are made from the typed text itself. They come first. */
	readonly fromTyped?: (typed: string) => readonly MenuItem[];
	readonly typed: string;
	readonly chosen: number;
};

export type Question = {
	readonly kind: 'question';
	readonly title: string;
	readonly text: string;
	readonly yes: {readonly label: string; readonly run: Action};
	/** Absent when "no" is the same as Escape. */
	readonly no?: {readonly label: string; readonly run: Action};
	/** It is asked on the way out of the app. */
	readonly quits?: boolean;
};

/** A text that takes the place of the view. */
export type Page = {
	readonly kind: 'page';
	readonly title: string;
	readonly content: (size: Size) => ReactNode;
	readonly offset: number;
};

/** `share` goes from 0 to 1. */
export type Progress = {readonly share: number; readonly what: string};

/** Something slow that Escape abandons. */
export type Wait = {
	readonly kind: 'wait';
	readonly title: string;
	readonly began: number;
	readonly progress: () => Progress | undefined;
};

export type Dialog = Prompt | Menu | Question | Page | Wait;

/** Notes are searched only where no label matches: "ring" finds the item that makes one. */
export function offered({items, fromTyped, typed}: Menu): MenuItem[] {
	const byLabel = matching(items, typed, ({label}) => label);
	const found = byLabel.length > 0 ? byLabel : matching(items, typed, ({label, note = ''}) => `${label} ${note}`);
	return [...(fromTyped?.(typed) ?? []), ...found];
}

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The items whose name holds every typed word, whatever the case and accents: exact names first, then beginnings. */
export function matching<Item>(items: readonly Item[], typed: string, nameOf: (item: Item) => string): Item[] {
	const query = folded(typed).trim();
	if (!query) return [...items];
	const words = query.split(/\s+/);
	const rank = (name: string): number => (name === query ? 0 : name.startsWith(query) ? 1 : 2);
	return items
		.map(item => ({item, name: folded(nameOf(item))}))
		.filter(({name}) => words.every(word => name.includes(word)))
		.sort((a, b) => rank(a.name) - rank(b.name))
		.map(({item}) => item);
}
