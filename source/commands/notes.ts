import {type Trust, trustInWords} from '../answers/outcome.js';
import {paragraph} from '../formats/text/wrap.js';
import {proofNote} from '../library/json.js';
import {modelOf} from '../model/compile.js';
import {nothingAsked} from '../model/demands.js';
import type {Scenario} from '../model/scenario.js';

// The notes and lists that the text of several commands ends with.

export const proofNoteLines = (scenario: Scenario): string[] => paragraph(proofNote(scenario) ?? '');

export const noteLines = (scenario: Scenario): string[] => paragraph(nothingAsked(modelOf(scenario)) ?? '');

export const trustLines = (trust: Trust): string[] => trustInWords(trust).flatMap(text => paragraph(text));

export const listLines = (heading: string, items: readonly string[]): string[] =>
	items.length === 0 ? [] : [heading, ...items.flatMap(item => paragraph(item, '- '))];

/** In text; --json has them all. */
export const mostShown = 25;

/** The first few, and what `more` says of the number of the others. */
export const firstFew = (items: readonly string[], most: number, more: (count: number) => string): readonly string[] =>
	items.length > most ? [...items.slice(0, most), more(items.length - most)] : items;

export function assumptionLines(assumptions: readonly string[] = []): string[] {
	const shown = firstFew(assumptions, mostShown, more => `And ${more} more; "railsat check --json" lists them.`);
	return listLines('What was assumed:', shown);
}
