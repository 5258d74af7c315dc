import type {ByType, TrainType} from './fleet.js';
import {type Network, placeOfTrack} from './network.js';

/** The network with what trains may do on it: by index, in slots, and with every default resolved. */
export type Railway = Network & {
	/** By place: the fewest slots of a stay, at least one. */
	readonly leastStay: ByType<readonly number[]>;
	/** By place: the most slots of a stay; infinite where there is no limit. */
	readonly longestStay: readonly number[];
	/** The percentage behind the longest stays, for saying so. */
	readonly delayLimit: number | null;
	/** By place: how many trains it holds at once. */
	readonly room: readonly number[];
	/** By station: whether a train may go from one track to the next without a slot in it. */
	readonly runsThrough: ByType<readonly boolean[]>;
};

/** The fewest slots of a stay in a station, which is the same for every train. */
export const leastDwell = (railway: Railway, station: number): number => railway.leastStay.slow[station];

/** The fewest slots that a train spends in a station on its way: none, if it may run through. */
export const leastStop = (railway: Railway, type: TrainType, station: number): number =>
	railway.runsThrough[type][station] ? 0 : leastDwell(railway, station);

export const leastRun = (railway: Railway, type: TrainType, track: number): number =>
	railway.leastStay[type][placeOfTrack(railway, track)];

export const longestRun = (railway: Railway, track: number): number =>
	railway.longestStay[placeOfTrack(railway, track)];

/** Whether the station is one at which fast trains need not stop, and slow ones must. */
export const isSkippedByFast = ({runsThrough}: Railway, station: number): boolean =>
	runsThrough.fast[station] && !runsThrough.slow[station];

/** How many trains the railway holds at once, on platforms and tracks. */
export const totalRoom = ({room}: Railway): number => room.reduce((sum, trains) => sum + trains, 0);
