import {modulo} from '../../common/arithmetic.js';
import {fleetSize, type TrainType} from '../../model/fleet.js';
import {isTurn} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import {leastDwell, leastStopBetween, type Railway} from '../../model/railway.js';
import {afterStop, durationOf, type Plan, retimed, type Step, stepsWhere, toldFrom, turnsAt} from '../plan/circuit.js';
import type {RouteBuilder} from '../plan/route-builder.js';

/** One train's way from where it turns to where it next turns. Which train makes it is settled later, by `rosterOf`. */
export type Leg = {
	readonly type: TrainType;
	/** The first has no wait: standing before a leg is its layover. */
	readonly steps: readonly Step[];
	/** Its first slot on the first track, in the period. */
	readonly start: number;
	/** From there to its first slot in the last station. */
	readonly duration: number;
	/** The track on which its train's next leg starts. */
	readonly onto: number;
};

export const firstTrack = ({steps}: Leg): number => steps[0].track;

export const lastTrack = ({steps}: Leg): number => steps[steps.length - 1].track;

export const endOf = ({start, duration}: Leg): number => start + duration;

/** Whether the train of one leg can make the other next. */
export const leadsTo = (leg: Leg, next: Leg): boolean => leg.onto === firstTrack(next) && leg.type === next.type;

/** The fewest slots of a stop between two tracks; infinite if no train may take the one after the other. */
const leastCall = (railway: Railway, cameBy: number, leavesBy: number): number =>
	Math.max(leastDwell(railway, railway.tracks[cameBy].to), leastStopBetween(railway, 'slow', cameBy, leavesBy));

export const leastLayover = (railway: Railway, leg: Leg): number => leastCall(railway, lastTrack(leg), leg.onto);

/** The same leg with other waits or runs, starting so much later. */
export function retimedLeg({period}: RouteBuilder, leg: Leg, by: number, steps = leg.steps): Leg {
	const duration = steps === leg.steps ? leg.duration : durationOf(steps);
	return {type: leg.type, steps, start: modulo(leg.start + by, period), duration, onto: leg.onto};
}

/** Steps that are to become legs. The first starts at `start` and the last ends at `end`, where those are given. */
export type Itinerary = Pick<Leg, 'type' | 'steps' | 'onto'> & {readonly start?: number; readonly end?: number};

/** Cuts wherever the train stands and goes back. The legs' times count from the first one's start. */
function cutAtTurns(railway: Railway, {type, steps, onto}: Itinerary): Leg[] {
	const cuts = stepsWhere(steps, ({wait}, k) => k === 0 || (wait > 0 && turnsAt(railway, steps, k)));
	let end = -steps[0].wait;
	return cuts.map((first, k) => {
		const own = [{...steps[first], wait: 0, leastWait: 0}, ...steps.slice(first + 1, cuts[k + 1])];
		const [start, duration] = [end + steps[first].wait, durationOf(own)];
		end = start + duration;
		return {type, steps: own, start, duration, onto: steps[cuts[k + 1]]?.track ?? onto};
	});
}

/** Undefined if a move is not allowed. A single leg cannot keep both of the itinerary's times, and keeps either. */
export function legsAlong(builder: RouteBuilder, itinerary: Itinerary): Leg[] | undefined {
	const {railway, random} = builder;
	const {type, onto, start, end} = itinerary;
	const steps = [afterStop(railway, itinerary.steps[0])];
	for (const given of itinerary.steps.slice(1)) {
		const cameBy = steps[steps.length - 1].track;
		// A leg ends at every turn, so the train stands there even where it need not.
		const step = builder.stepAfter(
			cameBy,
			isTurn(railway, cameBy, given.track) ? retimed(given, 1, given.run) : given,
			type,
		);
		if (!step) return undefined;
		steps.push(step);
	}
	if (!Number.isFinite(leastCall(railway, steps[steps.length - 1].track, onto))) return undefined;
	const legs = cutAtTurns(railway, {type, steps, onto});
	const toEnd = end === undefined ? undefined : end - endOf(legs[legs.length - 1]);
	const keepsEnd = legs.length > 1 || random.chance(0.5);
	return legs.map((leg, k) => {
		const by = k === legs.length - 1 && keepsEnd ? (toEnd ?? start) : (start ?? toEnd);
		return retimedLeg(builder, leg, by ?? 0);
	});
}

/** There and back by the quickest ways, stopping everywhere, with either type of train and at any time. */
export function outAndBack(builder: RouteBuilder, {from, to}: Pair): Leg[] | undefined {
	const {random, model, period} = builder;
	const type = random.below(fleetSize(model.fleet)) < model.fleet.fast ? 'fast' : 'slow';
	const steps = builder.route([from, to, from], type)?.map(({track}) => builder.stepOn(track, type));
	return steps?.length
		? legsAlong(builder, {type, steps, onto: steps[0].track, start: random.below(period)})
		: undefined;
}

/** Legs whose times are in one period. */
export type LegPlan = {readonly legs: readonly Leg[]; readonly period: number};

/** The legs of a plan. A circuit that never turns is cut at its longest stop. */
export function legsOf(railway: Railway, {period, circuits}: Plan): LegPlan {
	const legs = circuits.flatMap(circuit => {
		const stops = stepsWhere(circuit.steps, ({wait}) => wait > 0);
		const turn = stops.find(k => turnsAt(railway, circuit.steps, k));
		const {steps, offset} = toldFrom(
			circuit,
			turn ?? stops.sort((a, b) => circuit.steps[b].wait - circuit.steps[a].wait)[0],
		);
		const own = cutAtTurns(railway, {type: circuit.type ?? 'slow', steps, onto: steps[0].track});
		return own.map(leg => ({...leg, start: (offset + steps[0].wait + leg.start) % period}));
	});
	return {legs, period};
}

/** The same legs in a period that is a multiple of theirs. */
export const repeatedOver = ({legs, period: own}: LegPlan, period: number): LegPlan => ({
	legs: legs.flatMap(leg => Array.from({length: period / own}, (_, k) => ({...leg, start: leg.start + k * own}))),
	period,
});
