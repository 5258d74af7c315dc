/** "1,200". Not `toLocaleString`, whose first call takes 20 ms of a command's start. */
export const withCommas = (number: number): string => String(number).replace(/\B(?=(\d{3})+(\.|$))/g, ',');

/** "1 train", "3 trains", "1,200 demands". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
	`${withCommas(count)} ${count === 1 ? noun : plural}`;

/** "A", "A and B", "A, B and C". */
export const listed = (items: readonly string[], joiner = 'and'): string =>
	items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The first few of many. */
export const sampled = (names: readonly string[], most = 12): string =>
	listed(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names);
