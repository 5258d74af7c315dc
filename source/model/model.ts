import type {Clock} from './clock.js';
import type {Fleet} from './fleet.js';
import type {Pair, Promises} from './promises.js';
import type {Railway} from './railway.js';

/** A scenario as the checker, the solvers and the views need it. `modelOf` compiles one. */
export type Model = {
	readonly railway: Railway;
	readonly fleet: Fleet;
	readonly promises: Promises;
	readonly ridership: Ridership;
	readonly clock: Clock;
};

/** The passengers of one pair in one direction. Only the proportions of `trips` matter. */
export type Flow = Pair & {readonly trips: number};

/** Who travels and how, for judging journey time. It is no rule: it ranks valid timetables. */
export type Ridership = {
	/** By origin, one for each pair that has trips: the scenario's `ridership`, or else one trip for each promised pair. */
	readonly flowsTo: (destination: number) => readonly Flow[];
	/** The most changes of a journey. */
	readonly changes: number;
	/** The slots that each change counts for, besides the time that it takes. */
	readonly changePenalty: number;
	/** The most slots that a journey counts for: a day. */
	readonly mostCost: number;
};

export const tripsIn = (flows: readonly Pick<Flow, 'trips'>[]): number =>
	flows.reduce((sum, {trips}) => sum + trips, 0);

export const allFlows = ({railway, ridership}: Model): Flow[] =>
	[...railway.stations.keys()].flatMap(ridership.flowsTo);
