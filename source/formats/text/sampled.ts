import {listed} from '../../model/words.js';

/** The first few of many. */
export const sampled = (names: readonly string[], most = 12): string =>
	listed(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names);
