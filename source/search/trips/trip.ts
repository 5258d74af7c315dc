import {modulo} from '../../common/arithmetic.js';
import type {TrainType} from '../../model/fleet.js';
import {isTurn} from '../../model/network.js';
import {leastDwell, leastStopBetween, type Railway} from '../../model/railway.js';
import {durationOf, type Line, type Step} from '../lines/line.js';

/** One train's way from where it turns to where it next turns. Which train makes it is settled later, by `rotaOf`. */
export type Trip = {
	readonly type: TrainType;
	/** The first has no wait: standing before a trip is its layover. */
	readonly steps: readonly Step[];
	/** Its first slot on the first track, in the period. */
	readonly start: number;
	/** From there to its first slot in the last station. */
	readonly duration: number;
	/** The track on which its train's next trip starts. */
	readonly onto: number;
};

export const firstTrack = ({steps}: Trip): number => steps[0].track;

export const lastTrack = ({steps}: Trip): number => steps[steps.length - 1].track;

export const endOf = ({start, duration}: Trip): number => start + duration;

/** Whether the train of one trip can make the other next. */
export const leadsTo = (trip: Trip, next: Trip): boolean => trip.onto === firstTrack(next) && trip.type === next.type;

/** The fewest slots of a stop between two tracks; infinite if no train may take the one after the other. */
export const leastCall = (railway: Railway, cameBy: number, leavesBy: number): number =>
	Math.max(leastDwell(railway, railway.tracks[cameBy].to), leastStopBetween(railway, 'slow', cameBy, leavesBy));

export const leastLayover = (railway: Railway, trip: Trip): number => leastCall(railway, lastTrack(trip), trip.onto);

/** The steps with the layover in front, as a part of a longer walk. */
export const stepsAfter = (layover: number, {steps}: Trip): Step[] => [{...steps[0], wait: layover}, ...steps.slice(1)];

/** A walk that is to become trips. The first starts at `start` and the last ends at `end`, where those are given. */
export type Walk = {
	readonly type: TrainType;
	readonly steps: readonly Step[];
	readonly onto: number;
	readonly start?: number;
	readonly end?: number;
};

/** Cuts a walk wherever the train stands and goes back. Each step must already stand as long as its move takes. */
export function cutAtTurns(railway: Railway, {type, steps, onto}: Walk): Trip[] {
	const isCut = (k: number): boolean =>
		k === 0 || (steps[k].wait > 0 && isTurn(railway, steps[k - 1].track, steps[k].track));
	const cuts = [...steps.keys()].filter(isCut);
	let start = -steps[0].wait;
	return cuts.map((first, k) => {
		const own = [{...steps[first], wait: 0, leastWait: 0}, ...steps.slice(first + 1, cuts[k + 1])];
		const trip = {
			type,
			steps: own,
			start: start + steps[first].wait,
			duration: durationOf(own),
			onto: steps[cuts[k + 1]]?.track ?? onto,
		};
		start = endOf(trip);
		return trip;
	});
}

/** The trips of a line. One that never turns is cut at its longest stop. */
export function tripsOfLine(
	railway: Railway,
	{circuit: {steps}, offset}: Line,
	type: TrainType,
	period: number,
): Trip[] {
	const turns = (k: number): boolean => isTurn(railway, steps[modulo(k - 1, steps.length)].track, steps[k].track);
	const stops = [...steps.keys()].filter(k => steps[k].wait > 0);
	const first = stops.find(turns) ?? stops.sort((a, b) => steps[b].wait - steps[a].wait).at(0);
	if (first === undefined) return [];
	const start = offset + durationOf(steps.slice(0, first)) + steps[first].wait;
	const walk = {type, steps: [...steps.slice(first), ...steps.slice(0, first)], onto: steps[first].track};
	return cutAtTurns(railway, walk).map(trip => ({...trip, start: modulo(start + trip.start, period)}));
}

/** The same trips in a period that is a multiple of theirs. */
export const repeatedOver = (trips: readonly Trip[], own: number, period: number): Trip[] =>
	trips.flatMap(trip => Array.from({length: period / own}, (_, k) => ({...trip, start: trip.start + k * own})));
