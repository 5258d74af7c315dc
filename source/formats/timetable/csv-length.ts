import type {Clock} from '../../model/clock.js';
import {fleetSize} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import type {Model} from '../../model/model.js';
import {type StoppingTrain, slotsIn} from '../runs/gap.js';

// How many slots a file of stop times covers. Without a period that is the horizon, always.

/** Two periods at least, so that each train is seen to become the next. */
export const slotsToWrite = ({repeats, slots, shown}: Clock): number => (repeats ? Math.max(shown, 2 * slots) : slots);

/** With a period, a file may have been written for any other timeSlots. */
export function mostSlotsToRead({clock, fleet}: Model): number {
	const longestShown = Math.min(limits.timeSlots, Math.floor(limits.trainSlots / fleetSize(fleet)));
	return clock.repeats ? Math.max(slotsToWrite(clock), longestShown) : clock.slots;
}

/** The slots up to the end of the last stop, or of the run of a train that has none. */
export const slotsListed = (trains: readonly StoppingTrain[]): number =>
	Math.max(0, ...trains.map(({stops, runs}) => (stops.at(-1)?.last ?? slotsIn(runs?.get(0) ?? []) - 1) + 1));
