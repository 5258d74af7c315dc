import type {Windows} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Scenario} from '../../model/scenario.js';

/** How many slots the views show. */
export const slotsShown = (scenario: Scenario): number => modelOf(scenario).clock.slots;

/** The windows that the views rule time by. */
export const windowsShown = (scenario: Scenario): Windows => modelOf(scenario).promises.usual.windows;
