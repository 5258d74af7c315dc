import {byType, type Fleet, type TrainType} from '../model/fleet.js';
import type {Place} from '../model/network.js';
import type {Positions} from '../model/positions.js';
import type {Railway} from '../model/railway.js';
import {type Scenario, withFleet} from '../model/scenario.js';
import type {FeedIdentity, Route, TripIdentity} from './identity.js';

/**
 * A train at a station, from its first slot there to its last. One that `passes` has no slot there, and both times are its
 * first slot beyond. Where the horizon hides the start or the end of a run, that call is in slot −1 or just past the last.
 */
export type Call = {
	readonly station: number;
	readonly arrival: number;
	readonly departure: number;
	readonly passes: boolean;
};

/** One train's way from a terminus to the next, or once round a ring. */
export type Trip = TripIdentity & {
	/** Every station on the way, two at least. The last call is also the first of the train's next trip. */
	readonly calls: readonly Call[];
};

/** One train's work. */
export type Block = {
	readonly name: string;
	readonly type: TrainType;
	/** In turn. With a period, those that leave in it, which may end in a later one. */
	readonly trips: readonly Trip[];
	/** With a period: the name of the block that its train works in the next. */
	readonly next?: string;
	/** Where a train stands that never moves. */
	readonly parkedAt?: Place;
};

export type Timetable = {
	/** The horizon, or the period if it `repeats`. */
	readonly slots: number;
	readonly repeats: boolean;
	readonly blocks: readonly Block[];
	/** The report of the import, on an operator's own timetable. One that a search has made or altered has none. */
	readonly published?: Readonly<Record<string, unknown>>;
	readonly feed?: FeedIdentity;
	/** A file's positions, where they are no timetable at all: the checker says why. The blocks then have no trips. */
	readonly misshapen?: Positions;
};

/** A timetable with the scenario that gives its station numbers a meaning. */
export type Solution = {readonly scenario: Scenario; readonly timetable: Timetable};

export const departureOf = ({calls}: Trip): number => calls[0].departure;

export const lastCall = ({calls}: Trip): Call => calls[calls.length - 1];

export const arrivalOf = (trip: Trip): number => lastCall(trip).arrival;

/** Whether passengers may board and alight. */
export const isStop = ({passengers}: Railway, {station, passes}: Call): boolean => !passes && passengers[station];

/** Whether the call is seen in the slots from 0 up to `end`. */
export const isWithin = ({arrival, departure, passes}: Call, end: number): boolean =>
	departure >= Number(passes) && arrival < end;

/** The first slot on the track after a call. */
export const slotAfter = ({departure, passes}: Call): number => (passes ? departure : departure + 1);

export const laterCall = ({station, arrival, departure, passes}: Call, slots: number): Call => ({
	station,
	arrival: arrival + slots,
	departure: departure + slots,
	passes,
});

/** The same trip so many periods on, or back. */
export function laterTrip<Own extends Trip>(trip: Own, periods: number, period: number): Own {
	if (periods === 0) return trip;
	const runs = trip.runs?.map(run => ({...run, period: run.period - periods}));
	return {...trip, calls: trip.calls.map(call => laterCall(call, periods * period)), ...(runs && {runs})};
}

/** The calls of trips in turn, with each terminus once. */
export const callsAlong = (trips: readonly Trip[]): Call[] =>
	trips.flatMap(({calls}, k) => (k === 0 ? calls : calls.slice(1)));

/** By train: whether it ever moves. With a period, one may stand all through it and then go on. */
export const trainsInUse = ({blocks}: Timetable): boolean[] => blocks.map(({parkedAt}) => parkedAt === undefined);

export const countInUse = (timetable: Timetable): number => trainsInUse(timetable).filter(Boolean).length;

export const fleetOf = ({blocks}: Pick<Timetable, 'blocks'>): Fleet =>
	byType(type => blocks.filter(block => block.type === type).length);

/** The operator's routes that its trips run on, each once. */
export function feedRoutesOf({blocks}: Timetable): Route[] {
	const routes = blocks.flatMap(({trips}) => trips.flatMap(({route}) => route ?? []));
	return [...new Map(routes.map(route => [route.id, route])).values()];
}

/** The scenario with just the trains that a timetable has. */
export const withFleetOf = (scenario: Scenario, timetable: Timetable): Scenario =>
	withFleet(scenario, fleetOf(timetable));
