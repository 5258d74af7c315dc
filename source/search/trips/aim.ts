import {numbersFrom} from '../../common/collections.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {mostOver, shortestWindow} from '../../model/promises.js';
import {Quickest} from '../../model/quickest.js';
import {allFlows, tripsIn} from '../../model/ridership.js';
import {runMinutes} from '../../proofs/counting/gates.js';

export type Wishes = {
	/** Whether the trains that no trip needs must find a place to stand. Otherwise they are left out. */
	readonly keepsFleet: boolean;
	/** Whether a little journey time may be given up for lines that run out and back. */
	readonly prefersLines?: boolean;
};

/** What the search is for, and its guesses at the size of things, in slots. */
export type Aim = Wishes & {readonly model: Model; readonly riding: number; readonly waiting: number};

/** Periods tried besides the timetable's own. */
const mostPeriods = 4;
/** Slots of waiting that changes add, at a guess. */
const changing = 2;

/** Riding at the quickest; and the waiting if the fleet were spread evenly over every track, with a little for changes. */
export function aimFor(model: Model, wishes: Wishes): Aim {
	const {ridership, fleet, clock} = model;
	const quickest = new Quickest(model);
	const flows = allFlows(model);
	const ridden = flows.reduce(
		(sum, {from, to, trips}) => sum + trips * Math.min(ridership.mostCost, quickest.between(from, to)),
		0,
	);
	const interval = Math.min(
		clock.slots,
		runMinutes(quickest).reduce((sum, slots) => sum + slots, 0) / fleetSize(fleet),
	);
	return {...wishes, model, riding: ridden / tripsIn(flows), waiting: interval / 2 + changing};
}

/** The longest period of a plan: the timetable's own, or else the longest window. */
export const wholePeriod = ({clock, promises}: Model): number =>
	clock.repeats ? clock.slots : mostOver(promises, ({windows}) => windows.length);

/**
 * The periods to search: the whole one, and those of its divisors that are nearest to a likely interval: twice the even one, since lines share track. A plan
 * of a shorter period is quicker to search, and has even intervals.
 */
export function periodsFor({model, waiting}: Aim): number[] {
	const whole = wholePeriod(model);
	const wanted = Math.min(shortestWindow(model.promises), 4 * (waiting - changing));
	const remoteness = (period: number): number => Math.abs(Math.log(period / wanted));
	const divisors = numbersFrom(1, whole).filter(period => whole % period === 0);
	const near = divisors
		.sort((a, b) => remoteness(a) - remoteness(b))
		.filter((period, k) => k === 0 || remoteness(period) < Math.log(2.1));
	return [...new Set([...near.slice(0, mostPeriods), whole])];
}
