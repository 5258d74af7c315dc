import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {placeBetween, trackOfPlace} from '../../model/network.js';
import {aboard, Quickest} from '../../model/quickest.js';
import {leastDwell, leastRun, leastStopBetween} from '../../model/railway.js';
import type {Course} from '../railway/railway.js';
import {endsOf} from './lines.js';

/** `arrives` and `leaves` are the first and the last slot in the station, from the start of the circuit. */
export type CircuitCall = {readonly station: number; readonly arrives: number; readonly leaves: number};

/** A course, and the way back to its start. `slots` is the least time round it. */
export type Circuit = {
	readonly course: Course;
	readonly back?: Course;
	readonly type: TrainType;
	readonly tracks: readonly number[];
	readonly calls: readonly CircuitCall[];
	readonly slots: number;
};

/** The course that comes back between the same ends, over most of the same stations. */
function wayBack(course: Course, courses: readonly Course[]): Course | undefined {
	const [first, last] = endsOf(course);
	const own = new Set(course.stations);
	const likeness = ({stations, isExpress}: Course): number =>
		stations.filter(station => own.has(station)).length * 2 - stations.length + Number(isExpress === course.isExpress);
	const opposed = courses.filter(other => first !== last && endsOf(other).join() === [last, first].join());
	return opposed.sort((a, b) => likeness(b) - likeness(a)).at(0);
}

/** Closes courses into circuits, by the operator's own way back where there is one, and else by the quickest. */
export class Circuits {
	readonly #quickest: Quickest;

	constructor(
		readonly model: Model,
		readonly courses: readonly Course[],
	) {
		this.#quickest = new Quickest(model, aboard('slow'));
	}

	of(course: Course, type: TrainType): Circuit {
		const {railway} = this.model;
		const back = wayBack(course, this.courses);
		const out = this.#tracksOf(course);
		const round = back && this.#closed([out, this.#tracksOf(back)]);
		const tracks = round ?? this.#closed([out]);
		if (!tracks) throw new Error('The junctions leave a course no way back');
		const served = new Set(
			[course, back ?? course].flatMap(({stations, stops}) => stations.filter((_, k) => stops[k])),
		);
		const calls: CircuitCall[] = [];
		let slots = 0;
		let hasStood = true;
		for (const [k, track] of tracks.entries()) {
			const station = railway.tracks[track].to;
			const least = leastStopBetween(railway, type, track, tracks[(k + 1) % tracks.length]);
			const stand = Math.max(least, served.has(station) ? leastDwell(railway, station) : 0);
			slots += Math.max(leastRun(railway, type, track), hasStood ? railway.leastAfterStop[track] : 0) + stand;
			hasStood = stand > 0;
			if (stand > 0) calls.push({station, arrives: slots - stand, leaves: slots - 1});
		}
		return {course, back: round && back, type, tracks, calls, slots};
	}

	#tracksOf({stations}: Course): number[] {
		const {railway} = this.model;
		return stations.slice(1).map((to, k) => trackOfPlace(railway, placeBetween(railway, stations[k], to) ?? 0));
	}

	/** Each leg, and the way from it onto the next. Undefined if the junctions allow none. */
	#closed(legs: readonly (readonly number[])[]): number[] | undefined {
		const tracks: number[] = [];
		for (const [k, leg] of legs.entries()) {
			const link = this.#quickest.after(leg[leg.length - 1]).hopsOnto(legs[(k + 1) % legs.length][0]);
			if (!link) return undefined;
			tracks.push(...leg, ...link.map(({track}) => track));
		}
		return tracks;
	}
}

/** Adds slow circuits to these until they reach every station and all connect, each bringing in the most new stations. */
export function covering(given: readonly Circuit[], circuits: Circuits): Circuit[] {
	const chosen = [...given];
	const reached = new Set<number>();
	const waiting = new Set(given);
	while (reached.size < circuits.model.railway.stations.length) {
		const touches = (stations: readonly number[]): boolean => reached.size === 0 || stations.some(g => reached.has(g));
		let next = [...waiting].find(({calls}) => touches(calls.map(({station}) => station)));
		if (next) waiting.delete(next);
		else {
			const gains = circuits.courses.map(({stations}) =>
				touches(stations) ? stations.filter(g => !reached.has(g)).length : 0,
			);
			next = circuits.of(circuits.courses[gains.reduce((best, gain, k) => (gain > gains[best] ? k : best), 0)], 'slow');
			chosen.push(next);
		}
		for (const {station} of next.calls) reached.add(station);
	}
	return chosen;
}
