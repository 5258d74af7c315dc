import {withCommas} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';
import {shareInWords} from '../../passengers/journey-time-words.js';

/** "30.4 min". */
export const minutesText = (minutes: number): string => `${minutes.toFixed(1)} min`;

/** A lower bound is rounded down, so that what is shown is still proved. */
export const boundText = (minutes: number): string => (Math.floor(minutes * 100 + 1e-9) / 100).toFixed(2);

/** Trips may be daily averages, so a small number keeps a decimal. */
export const tripsText = (trips: number): string => withCommas(Number(trips.toFixed(trips < 100 ? 1 : 0)));

/** "3% cannot arrive inside the horizon". */
export const strandedText = (scenario: Scenario, share: number): string =>
	`${shareInWords(share)} cannot arrive ${modelOf(scenario).clock.repeats ? 'at all' : 'inside the horizon'}`;
