import type {Duty} from './duties.js';
import type {TimedDuty} from './slots.js';

/** Stations by index: a train comes from one neighbour and goes on to another. */
export type WayThrough = readonly [from: number, station: number, to: number];

export const waysThrough = ({calls}: Pick<Duty, 'calls'>): WayThrough[] =>
	calls.slice(2).map(({station}, k) => [calls[k].station, calls[k + 1].station, station]);

/** The way that a train takes from the end of one duty into the next. */
export function wayBetween({calls}: Duty, after: Duty): WayThrough {
	return [calls[calls.length - 2].station, after.calls[0].station, after.calls[1].station];
}

const wayKey = ([from, station, to]: WayThrough): string => `${station},${Math.min(from, to)},${Math.max(from, to)}`;

export const dutyArrival = ({stands}: TimedDuty): number => stands[stands.length - 1].arrival;

export const dutyDeparture = ({stands}: TimedDuty): number => stands[0].departure;

/** By station: the duties that end there, and those that start there. */
export function terminalsOf(duties: readonly TimedDuty[]): Map<number, {arriving: TimedDuty[]; leaving: TimedDuty[]}> {
	const terminals = new Map<number, {arriving: TimedDuty[]; leaving: TimedDuty[]}>();
	const at = (station: number) => {
		const terminal = terminals.get(station) ?? {arriving: [], leaving: []};
		terminals.set(station, terminal);
		return terminal;
	};
	for (const duty of duties) {
		at(duty.calls[duty.calls.length - 1].station).arriving.push(duty);
		at(duty.calls[0].station).leaving.push(duty);
	}
	for (const {arriving, leaving} of terminals.values()) {
		arriving.sort((a, b) => dutyArrival(a) - dutyArrival(b));
		leaving.sort((a, b) => dutyDeparture(a) - dutyDeparture(b));
	}
	return terminals;
}

/** Which duty a train may take after which, where the feed does not say. */
export class TurnRules {
	readonly #ways = new Set<string>();

	/** `turnRound` is the fewest slots from an arrival to a departure back the same way. */
	constructor(
		duties: readonly Duty[],
		readonly turnRound: number,
		readonly isExpress: (duty: TimedDuty) => boolean,
	) {
		for (const duty of duties) for (const way of waysThrough(duty)) this.#ways.add(wayKey(way));
	}

	/** Two lines that end at one station need not be joined: a train goes back, stays on its route, or follows other trains. */
	hasTrack(before: Duty, after: Duty): boolean {
		const way = wayBetween(before, after);
		return way[0] === way[2] || this.#sameRoute(before, after) || this.#ways.has(wayKey(way));
	}

	/** The first slot in which the train could leave on the next duty. */
	ready(before: TimedDuty, after: Duty): number {
		const [from, , to] = wayBetween(before, after);
		return dutyArrival(before) + (from === to ? this.turnRound : 0);
	}

	/** From 0 to 3. An express should stay one, since it makes its whole train fast; then a train should keep its route. */
	unlikeness(before: TimedDuty, after: TimedDuty): number {
		return (this.isExpress(before) === this.isExpress(after) ? 0 : 2) + (this.#sameRoute(before, after) ? 0 : 1);
	}

	#sameRoute({runs}: Duty, after: Duty): boolean {
		return runs[runs.length - 1].trip.course.route.id === after.runs[0].trip.course.route.id;
	}
}
