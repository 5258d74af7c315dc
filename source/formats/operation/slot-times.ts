import {byType, type TrainType} from '../../model/fleet.js';
import {trackKey} from '../gtfs/keys.js';
import type {Course, FeedRailway, RailwayTrack} from '../gtfs/railway.js';
import {sum} from '../gtfs/tally.js';
import type {Line} from './lines.js';
import {roundAlong, type Wish} from './rounding.js';

export type SlotSeconds = 15 | 30 | 60;

/** The most that a line's usual running times are stretched or shrunk to give its usual time from end to end. */
const mostStretch = 1.25;

export const typeOf = ({isExpress}: Course): TrainType => (isExpress ? 'fast' : 'slow');

const keysOf = ({stations}: Course): number[] => stations.slice(1).map((to, k) => trackKey(stations[k], to));

const passedShare = ({course: {stops}}: Line): number => stops.filter(stop => !stop).length / stops.length;

/**
 * A railway's times in whole slots. A stay in a station takes in the slot of arrival and the slot of departure, so it is a
 * slot longer than the dwell, and the stay on the track before it a slot shorter than the run.
 */
export class SlotTimes {
	/** By station. */
	readonly stands: readonly number[];
	readonly #runs = byType(() => new Map<number, number>());
	readonly #tracks: ReadonlyMap<number, RailwayTrack>;

	/** Lines that come first get their times exactly; the later ones make do with the tracks that are left. */
	constructor(
		readonly railway: FeedRailway,
		lines: readonly Line[],
		readonly slotSeconds: SlotSeconds,
	) {
		this.#tracks = new Map(railway.tracks.map(track => [trackKey(track.from, track.to), track]));
		const shortest = railway.stations.map(() => 2 * slotSeconds);
		for (const {to, seconds} of railway.tracks) shortest[to] = Math.min(shortest[to], seconds);
		// A run takes two slots at least, and what a quicker one lacks comes out of the dwell after it.
		this.stands = railway.stations.map(({dwell}, g) =>
			Math.max(1, Math.floor((dwell + shortest[g]) / slotSeconds) - 1),
		);

		for (const line of lines) if (!line.course.isExpress) this.#fit(line);
		for (const [key, {from, to, seconds}] of this.#tracks) {
			if (this.#runs.slow.has(key)) continue;
			// No stopping train comes this way, so it takes the time of the way back, or else leaves room for the express.
			const back = trackKey(to, from);
			const same = this.#tracks.get(back)?.seconds === seconds ? this.#runs.slow.get(back) : undefined;
			const arrival = railway.stations[to].size === 'small' ? 0 : 1;
			this.#runs.slow.set(key, same ?? Math.max(1, Math.ceil(seconds / slotSeconds) - arrival));
		}
		// There is one kind of fast train, and it must be able to keep the times of the quickest express.
		const expresses = lines.filter(({course}) => course.isExpress);
		for (const line of expresses.sort((a, b) => passedShare(b) - passedShare(a))) this.#fit(line);
		this.#mirrorExpresses();
	}

	/** The least stay on a track. */
	over(type: TrainType, from: number, to: number): number {
		return this.#over(type, trackKey(from, to));
	}

	/** From the last slot in the first station to the first slot in the last. */
	endToEnd(course: Course): number {
		return sum(keysOf(course).map(key => this.#over(typeOf(course), key))) + sum(this.#standsOn(course));
	}

	/** Where expresses run one way only, a fast train could come back as quickly. */
	#mirrorExpresses(): void {
		const {slow, fast} = this.#runs;
		for (const [key, {from, to}] of this.#tracks) {
			const back = trackKey(to, from);
			const slots = fast.get(back);
			if (slots !== undefined && !fast.has(key) && slow.get(key) === slow.get(back)) fast.set(key, slots);
		}
	}

	#over(type: TrainType, key: number): number {
		return this.#runs[type].get(key) ?? this.#runs.slow.get(key) ?? 1;
	}

	/** The slots in the station after each track. A slow train stops everywhere. */
	#standsOn({stations, stops, isExpress}: Course): number[] {
		const last = stations.length - 1;
		return stations.map((station, k) => (k === last ? 1 : stops[k] || !isExpress ? this.stands[station] : 0)).slice(1);
	}

	/** The slots that each track would take if slots could be cut. From call to call, the tracks share the stand. */
	#wishesOn(course: Course): number[] {
		const stands = this.#standsOn(course);
		const wishes: number[] = [];
		let span: number[] = [];
		for (const [k, key] of keysOf(course).entries()) {
			const {to = 0, seconds = 0, fastSeconds} = this.#tracks.get(key) ?? {};
			span.push(((course.isExpress ? fastSeconds : undefined) ?? seconds) / this.slotSeconds);
			if (stands[k] === 0) continue;
			const dwell = k === stands.length - 1 ? 0 : this.railway.stations[to].dwell / this.slotSeconds;
			for (const slots of span) wishes.push(slots + (dwell - stands[k]) / span.length);
			span = [];
		}
		return wishes;
	}

	#fit({course, seconds}: Line): void {
		const type = typeOf(course);
		const [runs, keys] = [this.#runs[type], keysOf(course)];
		const open = [...keys.keys()].filter(k => !runs.has(keys[k]));
		if (open.length === 0) return;
		const usual = this.#wishesOn(course);
		const settled = sum(keys.map(key => runs.get(key) ?? 0)) + sum(this.#standsOn(course));
		const lacking = seconds / this.slotSeconds - settled - sum(open.map(k => usual[k]));
		const weights = open.map(k => Math.max(0, usual[k]) + 1);
		const stretch = Math.min(mostStretch - 1, Math.max(1 / mostStretch - 1, lacking / sum(weights)));
		const wishes = open.map(
			(k, place): Wish => ({
				slots: usual[k] + stretch * weights[place],
				most: type === 'fast' ? this.#runs.slow.get(keys[k]) : undefined,
				// The same both ways keeps the segment one entry.
				preferred: runs.get(trackKey(course.stations[k + 1], course.stations[k])),
			}),
		);
		for (const [place, slots] of roundAlong(wishes).entries()) runs.set(keys[open[place]], slots);
	}
}
