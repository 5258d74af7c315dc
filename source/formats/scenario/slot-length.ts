import {withCommas} from '../../common/words.js';
import {limits} from '../../model/limits.js';

export const slotLengths = [15, 30, 60] as const;

/** What a time in minutes must be: a multiple of `step`, and no more than `most`. The words finish "must be". */
export type TimeScale = {
	readonly step: number;
	readonly most: number;
	readonly words: {readonly whole: string; readonly least: string; readonly most: string};
};

const mostSlots = withCommas(limits.timeSlots);

const wholeMinutes: TimeScale = {
	step: 1,
	most: limits.timeSlots,
	words: {
		whole: 'a whole number of slots (whole minutes, unless slotSeconds is 30 or 15)',
		least: 'at least 1',
		most: `within the limit of ${mostSlots}`,
	},
};

function shortSlots(slotSeconds: number): TimeScale {
	const step = slotSeconds / 60;
	const most = limits.timeSlots * step;
	return {
		step,
		most,
		words: {
			whole: `a whole number of ${slotSeconds}-second slots (a multiple of ${step})`,
			least: `at least one slot (${step})`,
			most: `within the limit of ${mostSlots} slots (${withCommas(most)} minutes)`,
		},
	};
}

/** What some length of slot allows: for editors and flags, which do not know the length, and for a length that is wrong. */
export const anySlots: TimeScale = {
	step: 0.25,
	most: limits.timeSlots,
	words: {whole: 'a whole number of slots', least: 'at least one slot', most: wholeMinutes.words.most},
};

const scales = new Map<unknown, TimeScale>([
	[undefined, wholeMinutes],
	[60, wholeMinutes],
	[30, shortSlots(30)],
	[15, shortSlots(15)],
]);

export const timeScaleOf = (slotSeconds: unknown): TimeScale => scales.get(slotSeconds) ?? anySlots;
