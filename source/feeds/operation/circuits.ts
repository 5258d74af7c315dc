import type {TrainType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {placeBetween, trackOfPlace} from '../../model/network.js';
import {aboard, Quickest} from '../../model/quickest.js';
import {leastDwell, leastRun, leastStopBetween} from '../../model/railway.js';
import type {Call} from '../../timetable/timetable.js';
import {type Course, endsOf} from '../railway/railway.js';

/** A course, and the way back to its start, from which its calls are timed. `slots` is the least time round it. */
export type Circuit = {
	readonly course: Course;
	readonly back?: Course;
	readonly type: TrainType;
	readonly tracks: readonly number[];
	readonly calls: readonly Call[];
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
		const calls: Call[] = [];
		let slots = 0;
		let hasStood = true;
		for (const [k, track] of tracks.entries()) {
			const station = railway.tracks[track].to;
			const least = leastStopBetween(railway, type, track, tracks[(k + 1) % tracks.length]);
			const stand = Math.max(least, served.has(station) ? leastDwell(railway, station) : 0);
			slots += Math.max(leastRun(railway, type, track), hasStood ? railway.leastAfterStop[track] : 0) + stand;
			hasStood = stand > 0;
			if (stand > 0) calls.push({station, arrival: slots - stand, departure: slots - 1, passes: false});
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

/** A circuit with a train every `interval` slots. */
export type Service = {readonly circuit: Circuit; readonly interval: number};

/** The arrivals that one more train allows. Whoever changes may have just missed it. */
function withOneMoreTrain(arrivals: readonly number[], services: readonly Service[], isFirst: boolean): number[] {
	const better = [...arrivals];
	for (const {circuit, interval} of services) {
		let lead = Number.POSITIVE_INFINITY;
		// A circuit takes a whole number of intervals, and its train waits out the rest at its last call.
		const round = interval * Math.ceil(circuit.slots / interval);
		for (const lap of [0, round]) {
			for (const call of circuit.calls) {
				const {station, arrival} = call;
				const leaves = call === circuit.calls.at(-1) ? round - 1 : call.departure;
				better[station] = Math.min(better[station], lead + lap + arrival);
				lead = Math.min(lead, arrivals[station] + (isFirst ? 0 : interval) - lap - leaves);
			}
		}
	}
	return better;
}

/** By destination: the slots that a journey takes at worst, however the services are timed. */
export function sureTimes(
	origin: number,
	stationCount: number,
	services: readonly Service[],
	changes: number,
): number[] {
	let arrivals = new Array<number>(stationCount).fill(Number.POSITIVE_INFINITY).with(origin, 0);
	for (let leg = 0; leg <= changes; leg++) arrivals = withOneMoreTrain(arrivals, services, leg === 0);
	return arrivals;
}

/** The fewest changes that join every two stations; one more than `most` if those are too few. */
export function changesNeeded(stationCount: number, services: readonly Service[], most: number): number {
	let changes = 0;
	for (let origin = 0; origin < stationCount; origin++)
		while (changes <= most && !sureTimes(origin, stationCount, services, changes).every(Number.isFinite)) changes++;
	return changes;
}
