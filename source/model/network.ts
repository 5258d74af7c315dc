import type {Scenario} from './scenario.js';

/** One direction of a segment, between stations given by index. `segment` is its entry in the scenario. */
export type Track = {readonly from: number; readonly to: number; readonly segment: number};

/** A station's index, or the number of stations plus a track's index. */
export type Place = number;

/** The layout alone: what is where, and what it is called. `Railway` adds what trains may do on it. */
export type Network = {
	readonly stations: readonly {readonly name: string}[];
	/** In the order of the scenario's segments, the way back straight after the way there. */
	readonly tracks: readonly Track[];
	readonly placeCount: number;
	/** Indexes of the tracks that leave, and that enter, each station. */
	readonly leaving: readonly (readonly number[])[];
	readonly entering: readonly (readonly number[])[];
	/** By track: the track that runs the other way between the same stations, or −1. */
	readonly opposite: readonly number[];
	readonly stationIndex: ReadonlyMap<string, number>;
};

const networks = new WeakMap<Scenario, Network>();

function indexNetwork({stations, segments}: Scenario): Network {
	const stationIndex = new Map(stations.map(({name}, g) => [name, g]));
	const indexOf = (name: string): number => {
		const g = stationIndex.get(name);
		if (g === undefined) throw new Error(`A segment names the unknown station ${name}`);
		return g;
	};
	const tracks = segments.flatMap(({from, to, oneWay}, segment): Track[] => {
		const there = {from: indexOf(from), to: indexOf(to), segment};
		return oneWay ? [there] : [there, {from: there.to, to: there.from, segment}];
	});
	const leaving = stations.map((): number[] => []);
	const entering = stations.map((): number[] => []);
	for (const [e, {from, to}] of tracks.entries()) {
		leaving[from].push(e);
		entering[to].push(e);
	}
	const opposite = tracks.map(({from, to}) => leaving[to].find(e => tracks[e].to === from) ?? -1);
	return {stations, tracks, placeCount: stations.length + tracks.length, leaving, entering, opposite, stationIndex};
}

export function networkOf(scenario: Scenario): Network {
	const network = networks.get(scenario) ?? indexNetwork(scenario);
	networks.set(scenario, network);
	return network;
}

export const isStation = (network: Network, place: Place): boolean => place < network.stations.length;

export const placeOfTrack = (network: Network, track: number): Place => network.stations.length + track;

/** The index of the track that a place stands for. */
export const trackOfPlace = (network: Network, place: Place): number => place - network.stations.length;

/** The track that a place stands for; undefined for a station. */
export const trackAt = (network: Network, place: Place): Track | undefined =>
	isStation(network, place) ? undefined : network.tracks[trackOfPlace(network, place)];

/** Whether a train that takes these two tracks goes back the way it came. */
export const isTurn = ({opposite}: Network, cameBy: number, leavesBy: number): boolean => opposite[cameBy] === leavesBy;

export const everyPlace = ({placeCount}: Network): Place[] => Array.from({length: placeCount}, (_, place) => place);

/** The place of the track from one station straight to another, if there is one. */
export function placeBetween(network: Network, from: number, to: number): Place | undefined {
	const track = network.leaving[from].find(e => network.tracks[e].to === to);
	return track === undefined ? undefined : placeOfTrack(network, track);
}

export function placeName(network: Network, place: Place): string {
	const track = trackAt(network, place);
	const {stations} = network;
	return track ? `${stations[track.from].name} → ${stations[track.to].name}` : stations[place].name;
}

/** "A–B", for both directions of a track. */
export const segmentName = ({stations, tracks}: Network, track: number): string =>
	`${stations[tracks[track].from].name}–${stations[tracks[track].to].name}`;
