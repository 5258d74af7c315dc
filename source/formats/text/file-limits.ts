import {withCommas} from '../../common/words.js';

export const megabyte = 2 ** 20;

/** The most that a reader takes. What a scenario may hold is in model/limits.ts. */
export const fileLimits = {
	/** A scenario, a map or a spreadsheet. */
	scenarioBytes: 10 * megabyte,
	scenarioLines: 100_000,
	/** Of a map or a spreadsheet. */
	lineLength: 20_000,
	/** Two million positions, each a pair of the longest names, take about 3,100 MB. */
	timetableBytes: 4096 * megabyte,
	/** Characters of a JSON timetable, with each distinct position counted once. */
	timetableOutline: 48 * megabyte,
	/** Characters. One cell may name a station for every slot of a week. */
	sheetRowLength: 24 * megabyte,
	nesting: 20,
	aliases: 10_000,
	/** Keys and values, with aliases expanded. The largest scenario has about 110,000 without `through` and `ridership`. */
	values: 200_000,
	nameLength: 200,
	/** Of one pair in `ridership`. */
	trips: 1e12,
	/** The tables of a feed that are read, unpacked. */
	feedBytes: 2048 * megabyte,
	zipEntries: 20_000,
	feedRowBytes: megabyte,
	/** Stops, routes or trips: the rows that stay in memory. */
	feedRows: 5_000_000,
} as const;

export const inMegabytes = (bytes: number): string => `${withCommas(Math.ceil(bytes / megabyte))} MB`;
