import type {ImportOptions} from '../feeds/import.js';
import {paragraph} from '../formats/text/wrap.js';
import type {FlagValues} from './arguments/flags.js';
import {withProgress} from './progress.js';

/** Runs an import with the flags that every kind shares, and with a line of progress on a terminal. */
export function importing<Result>(
	flags: FlagValues,
	work: (options: ImportOptions) => Promise<Result>,
): Promise<Result> {
	const routes = flags.routes
		?.split(',')
		.map(name => name.trim())
		.filter(Boolean);
	return withProgress(show => {
		show('Opening the file');
		const onProgress = (share: number, what: string): void => show(`${what}: ${Math.floor(share * 100)}%`);
		return work({routes, part: flags.part, singleTrack: flags.singleTrack, onProgress});
	});
}

export const listLines = (heading: string, items: readonly string[]): string[] =>
	items.length === 0 ? [] : [heading, ...items.flatMap(item => paragraph(item, '- '))];
