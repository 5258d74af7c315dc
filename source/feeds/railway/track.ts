import {sum} from '../../common/arithmetic.js';
import {pairKey} from '../../common/links.js';
import {runsThrough, type Shape} from '../../formats/gtfs/shapes.js';
import {type Located, metresBetween} from '../../model/geography.js';
import type {Hop} from './hops.js';

/** A way is straight when it is at most this many times as long as the crow flies. */
const straight = 1.15;
/** Up to here a way may still be the same corridor, with no trip to show it. */
const bent = 1.5;
/** And up to here, if a shape shows it. */
const winding = 2;
/** Seconds that leaving out one stop can save; on a straight way, with the padding of the stopping trains. */
const savedByStop = 120;
const savedWithPadding = 300;

/** Tells the hops that are track from those that only run past the stations of other hops. */
export class TrackFinder {
	/** For an express hop, the stations that it runs along, from its `from` to its `to`. */
	readonly #along = new Map<number, number[]>();
	readonly #neighbours = new Map<number, Set<number>>();
	readonly #callers = new Map<number, Set<readonly number[]>>();
	/** The shapes that could say whether a hop runs along other stations. */
	readonly shapesWanted = new Set<string>();

	constructor(
		readonly stations: readonly Located[],
		readonly hops: ReadonlyMap<number, Hop>,
		patterns: readonly (readonly number[])[],
		readonly shapes: ReadonlyMap<string, Shape> = new Map(),
	) {
		for (const pattern of patterns) {
			for (const [k, station] of pattern.entries()) {
				const around = this.#neighbours.get(station) ?? new Set();
				for (const other of [pattern[k - 1], pattern[k + 1]]) if (other !== undefined) around.add(other);
				this.#neighbours.set(station, around);
				this.#callers.set(station, (this.#callers.get(station) ?? new Set()).add(pattern));
			}
		}
		// The longest first, while the shorter hops that they run along are still there.
		const length = ({from, to}: Hop): number => metresBetween(stations[from], stations[to]) ?? 0;
		const own = [...hops.values()].filter(({from}) => this.#neighbours.has(from));
		for (const hop of own.sort((a, b) => length(b) - length(a) || b.seconds - a.seconds)) this.#judge(hop);
	}

	get expressHops(): number {
		return this.#along.size;
	}

	/** Every station that a train passes when it calls at these. */
	wayOf(calls: readonly number[]): number[] {
		const way = [calls[0]];
		for (let k = 1; k < calls.length; k++) {
			const along = this.#along.get(pairKey(calls[k - 1], calls[k]));
			if (along) way.push(...this.wayOf(along[0] === calls[k - 1] ? along : along.toReversed()).slice(1));
			else way.push(calls[k]);
		}
		return way;
	}

	#judge(hop: Hop): void {
		const {from, to} = hop;
		const witnessed = this.#stoppingWays(hop).find(way => this.#isAlong(way, hop, true));
		const way = witnessed ?? this.#shortestOtherWay(hop);
		if (!way || !(witnessed || this.#isAlong(way, hop, false))) return;
		this.#along.set(pairKey(from, to), way);
		this.#neighbours.get(from)?.delete(to);
		this.#neighbours.get(to)?.delete(from);
	}

	/** The ways of the trips that call at both ends and at something between, and never make the hop themselves. */
	#stoppingWays({from, to}: Hop): number[][] {
		return [...(this.#callers.get(from) ?? [])].flatMap(pattern => {
			if (!this.#callers.get(to)?.has(pattern)) return [];
			const way = this.wayOf(pattern);
			const ends = [...way.keys()].filter(k => way[k] === from || way[k] === to);
			const spans = ends
				.slice(1)
				.map((end, k) => way.slice(ends[k], end + 1))
				.filter(span => span[0] !== span.at(-1));
			if (spans.some(span => span.length === 2)) return [];
			return spans
				.filter(span => new Set(span).size === span.length)
				.map(span => (span[0] === from ? span : span.reverse()));
		});
	}

	/** By distance, and only within the corridor; an express may run along two lines that no stopping train joins. */
	#shortestOtherWay({from, to, shape}: Hop): number[] | undefined {
		const metres = (a: number, b: number): number => metresBetween(this.stations[a], this.stations[b]) ?? Number.NaN;
		const most = (shape === '' ? bent : winding) * metres(from, to);
		const best = new Map([[from, {length: 0, way: [from]}]]);
		const queue = [from];
		for (const station of queue) {
			const {length: soFar = 0, way = []} = best.get(station) ?? {};
			for (const next of station === to ? [] : (this.#neighbours.get(station) ?? [])) {
				const length = soFar + metres(station, next);
				if ((station === from && next === to) || !(length + metres(next, to) <= most)) continue;
				if (length >= (best.get(next)?.length ?? Number.POSITIVE_INFINITY)) continue;
				best.set(next, {length, way: [...way, next]});
				queue.push(next);
			}
		}
		return best.get(to)?.way;
	}

	/** The hop's shape decides where it can, and else its time. A shape may be borrowed from another way, so the time must be possible. */
	#isAlong(way: readonly number[], hop: Hop, witnessed: boolean): boolean {
		if (hop.shape !== '') this.shapesWanted.add(hop.shape);
		const shape = this.shapes.get(hop.shape);
		const places = way.map(station => this.stations[station]);
		const isShown = shape && runsThrough(shape, places);
		return isShown === undefined ? this.#explains(way, hop, witnessed) : isShown && this.#isPossible(way, hop);
	}

	#stoppingSeconds(way: readonly number[]): number {
		return sum(way.slice(1).map((station, k) => this.hops.get(pairKey(way[k], station))?.seconds ?? 0));
	}

	/** Whether leaving out the stops could save as much time as the hop does. */
	#isPossible(way: readonly number[], {seconds}: Hop): boolean {
		const stopping = this.#stoppingSeconds(way);
		return stopping - seconds <= savedWithPadding * (way.length - 2) || seconds >= stopping / 2;
	}

	/** Whether a train could make the hop along this way; one that is too quick for that has a track of its own. */
	#explains(way: readonly number[], hop: Hop, witnessed: boolean): boolean {
		const {from, to, seconds} = hop;
		// Three stations that no train calls at in a row are a triangular junction, however flat.
		if (!witnessed && way.length === 3) return false;
		const steps = way.slice(1).map((station, k) => [way[k], station]);
		const stopping = this.#stoppingSeconds(way);
		const metres = sum(steps.map(([a, b]) => metresBetween(this.stations[a], this.stations[b]) ?? Number.NaN));
		const detour = metres / (metresBetween(this.stations[from], this.stations[to]) || Number.NaN);
		const savedEach = (stopping - seconds) / (way.length - 2);
		if (detour <= straight) return this.#isPossible(way, hop);
		if (!witnessed) return detour <= bent && seconds >= 0.75 * stopping;
		return seconds >= 0.75 * stopping || savedEach <= savedByStop / (detour || 1);
	}
}
