import {withCommas} from '../common/words.js';
import type {Model} from '../model/model.js';
import type {JourneyTime} from './journey-time.js';

/** "31.25 min". */
export const minutesInWords = (minutes: number): string => `${minutes.toFixed(2)} min`;

/** "12%", "0.4%". What is not nothing never reads as 0%, nor what is not all as 100%. */
export function shareInWords(share: number): string {
	if (share > 0 && share < 0.001) return 'under 0.1%';
	if (share < 1 && share > 0.999) return 'over 99.9%';
	return `${withCommas(Number((share * 100).toFixed(1)))}%`;
}

/** Says how many cannot arrive, and what they count for; nothing where all can. */
export function strandedInWords({clock}: Model, {stranded}: Pick<JourneyTime, 'stranded'>): string[] {
	if (stranded === 0) return [];
	const fate = clock.repeats
		? 'cannot arrive within a day, and count for a day'
		: 'cannot arrive inside the horizon, and count as arriving in the slot after it';
	return [`Of the passengers, ${shareInWords(stranded)} ${fate}.`];
}
