import {never} from '../../common/arithmetic.js';
import {shortestPaths} from '../../common/shortest-paths.js';
import {quickestType} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {leastChange, leastRun} from '../../model/railway.js';
import {type Link, linksOf} from '../counting/rounds.js';

/** By the number of changes allowed, then by track. */
type Layers = readonly Int32Array[];

/** What a passenger needs to reach each track, and to go on from it, with the railway to themselves. */
export class TrackCosts {
	readonly #onward: Link[][];
	readonly #backward: Link[][];
	readonly #entries: Layers[] = [];

	constructor(private readonly model: Model) {
		const {tracks} = model.railway;
		this.#onward = tracks.map(() => []);
		this.#backward = tracks.map(() => []);
		for (const link of linksOf(model)) {
			this.#onward[link.from].push(link);
			this.#backward[link.to].push({...link, from: link.to, to: link.from});
		}
	}

	#run(track: number): number {
		return leastRun(this.model.railway, quickestType(this.model.fleet), track);
	}

	/** From entering a track to entering the next on another train. */
	#change(track: number): number {
		const {railway} = this.model;
		const station = railway.tracks[track].to;
		return railway.passengers[station] ? this.#run(track) + leastChange(railway, station) : never;
	}

	/** Each layer starts from the one before, with one more change, and spreads along the links. */
	#layers(
		first: Int32Array,
		links: readonly Link[][],
		withChange: (fewer: Int32Array, track: number) => number,
	): Layers {
		const layers: Int32Array[] = [];
		for (let changes = 0; changes <= this.model.ridership.changes; changes++) {
			const fewer = layers.at(-1);
			const slots = fewer ? fewer.map((own, track) => Math.min(own, withChange(fewer, track))) : first;
			const lowered = [...slots.keys()].filter(track => slots[track] < (fewer?.[track] ?? never));
			shortestPaths(slots, lowered, (track, reach) => {
				for (const link of links[track]) reach(link.to, link.slots);
			});
			layers.push(slots);
		}
		return layers;
	}

	/** The fewest slots from being at the origin to the first slot on each track. */
	entries(origin: number): Layers {
		const {tracks, entering} = this.model.railway;
		this.#entries[origin] ??= this.#layers(
			Int32Array.from(tracks, ({from}) => (from === origin ? 1 : never)),
			this.#onward,
			(fewer, track) => Math.min(...entering[tracks[track].from].map(before => fewer[before] + this.#change(before))),
		);
		return this.#entries[origin];
	}

	/** The least cost from the first slot on each track to the destination, penalties included. */
	rests(destination: number): Layers {
		const {railway, ridership} = this.model;
		const {tracks, leaving} = railway;
		return this.#layers(
			Int32Array.from(tracks, ({to}, track) => (to === destination ? this.#run(track) : never)),
			this.#backward,
			(fewer, track) =>
				this.#change(track) + ridership.changePenalty + Math.min(...leaving[tracks[track].to].map(next => fewer[next])),
		);
	}
}

/** The least cost of a journey by a track, and what one costs that keeps to other times there. */
export type Via = {readonly track: number; readonly cost: number; readonly otherwise: number};

/**
 * One who enters the track j slots later than the cheapest journey does pays j more. Only a journey with another number
 * of changes before the track can escape that, by being there sooner or by having less to pay after it.
 */
export function via(track: number, entries: Layers, rests: Layers, changePenalty: number): Via {
	const most = entries.length - 1;
	const after = (changes: number): number => changes * changePenalty + rests[most - changes][track];
	const costWith = (changes: number): number => entries[changes][track] + after(changes);
	let cheapest = 0;
	for (let changes = 1; changes <= most; changes++) if (costWith(changes) < costWith(cheapest)) cheapest = changes;
	let otherwise = never;
	for (let changes = 0; changes <= most; changes++) {
		if (entries[changes][track] < entries[cheapest][track] || after(changes) < after(cheapest))
			otherwise = Math.min(otherwise, costWith(changes));
	}
	return {track, cost: costWith(cheapest), otherwise};
}
