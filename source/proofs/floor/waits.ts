import {never, sum} from '../../common/arithmetic.js';
import {shortestPaths, startingFrom} from '../../common/shortest-paths.js';
import type {Task} from '../../common/task.js';
import {type Model, tripsIn} from '../../model/model.js';
import type {Network} from '../../model/network.js';
import {Quickest} from '../../model/quickest.js';
import {TrackCosts, type Via, via} from './track-costs.js';

/** Passengers wait for a run over one of a gate's tracks, or pay `wayRound` slots more to go some other way. */
export type Wait = {readonly gate: number; readonly wayRound: number};

/** Passengers who face the same waits, by index. Each of the waits alone is a least extra cost for them. */
type Party = {share: number; readonly waits: Int32Array};

/** What the ridership asks of the railway, in slots. */
export type Waiting = {
	/** The mean cost with no waiting at all. */
	readonly riding: number;
	/** Each is a set of tracks. */
	readonly gates: readonly (readonly number[])[];
	readonly waits: readonly Wait[];
	readonly parties: readonly Party[];
};

/** Pairs × tracks that are worked through in full. Beyond that, pairs are held only to the tracks that leave their origin. */
const mostCells = 30_000_000;

/** The least mean extra cost of a wait if its gate has so many runs in a period: that of even intervals. */
export function meanWait(runs: number, wayRound: number, period: number): number {
	const interval = period / runs;
	return interval <= wayRound ? Math.max(0, interval - 1) / 2 : wayRound - (wayRound * (wayRound + 1)) / 2 / interval;
}

/** For each step of a way, the tracks that lead from the stations nearest to its earlier part to the others. Every journey takes one. */
function cutsAlong({stations, tracks, leaving, entering}: Network, way: readonly number[]): number[][] {
	const nearest = new Int32Array(stations.length).fill(-1);
	for (const [k, station] of way.entries()) if (nearest[station] < 0) nearest[station] = k;
	shortestPaths(startingFrom(stations.length, way), way, (station, reach) => {
		for (const track of leaving[station]) if (reach(tracks[track].to, 1)) nearest[tracks[track].to] = nearest[station];
		for (const track of entering[station])
			if (reach(tracks[track].from, 1)) nearest[tracks[track].from] = nearest[station];
	});
	const cuts = Array.from({length: nearest[way[way.length - 1]]}, (): number[] => []);
	for (let track = 0; track < tracks.length; track++) {
		const end = Math.min(cuts.length, nearest[tracks[track].to]);
		for (let k = nearest[tracks[track].from]; k < end; k++) cuts[k].push(track);
	}
	return cuts;
}

/** Gives each distinct item one index. */
class Register<Item> {
	readonly items: Item[] = [];
	readonly #indexes = new Map<string, number>();

	indexOf(key: string, make: () => Item): number {
		const index = this.#indexes.get(key) ?? this.items.push(make()) - 1;
		this.#indexes.set(key, index);
		return index;
	}
}

/** The waits of each flow: at each cut of its way, for the cheapest track, the two cheapest, and so on. */
export function* waitingOf(model: Model): Task<Waiting> {
	const {railway, ridership, clock} = model;
	const [costs, quickest] = [new TrackCosts(model), new Quickest(model)];
	const [gates, waits, parties] = [new Register<number[]>(), new Register<Wait>(), new Register<Party>()];
	const columns = railway.stations.map((_, to) => ridership.flowsTo(to));
	const trips = sum(columns.map(tripsIn));
	const inFull = columns.reduce((sum, flows) => sum + flows.length, 0) * railway.tracks.length <= mostCells;

	// A way round that costs more than a period matters only where no train runs at all, so few values of it are kept.
	const rounded = (wayRound: number): number =>
		wayRound >= ridership.mostCost >> 1 ? ridership.mostCost >> 1 : Math.min(wayRound, clock.slots);
	function waitsAt(cut: readonly Via[], least: number): number[] {
		const found: number[] = [];
		let otherwise = ridership.mostCost;
		for (let size = 1; size <= cut.length && cut[size - 1].cost - least < clock.slots; size++) {
			otherwise = Math.min(otherwise, cut[size - 1].otherwise);
			const wayRound = rounded(Math.min(otherwise, cut.at(size)?.cost ?? never) - least);
			if (wayRound <= 0) continue;
			const tracks = cut
				.slice(0, size)
				.map(({track}) => track)
				.sort((a, b) => a - b);
			const gate = gates.indexOf(tracks.join(), () => tracks);
			found.push(waits.indexOf(`${gate},${wayRound}`, () => ({gate, wayRound})));
		}
		return found;
	}

	let riding = 0;
	for (const [to, flows] of columns.entries()) {
		const rests = flows.length > 0 ? costs.rests(to) : [];
		for (const flow of flows) {
			const {from} = flow;
			const priced = (tracks: readonly number[]): Via[] =>
				tracks
					.map(track => via(track, costs.entries(from), rests, ridership.changePenalty))
					.sort((a, b) => a.cost - b.cost);
			const exits = priced(railway.leaving[from]);
			const least = Math.min(ridership.mostCost, exits.at(0)?.cost ?? never);
			riding += (least * flow.trips) / trips;
			const isCut = inFull && from !== to && quickest.between(from, to) < never;
			const cuts = isCut ? cutsAlong(railway, quickest.stationsBetween(from, to)).map(priced) : [exits];
			const own = [...new Set(cuts.flatMap(cut => waitsAt(cut, least)))].sort((a, b) => a - b);
			if (own.length > 0)
				parties.items[parties.indexOf(own.join(), () => ({share: 0, waits: Int32Array.from(own)}))].share +=
					flow.trips / trips;
		}
		yield (flows.length * (inFull ? railway.tracks.length : 10)) / 5000;
	}
	return {riding, gates: gates.items, waits: waits.items, parties: parties.items};
}
