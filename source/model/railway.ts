import type {ByType, TrainType} from './fleet.js';
import {isStation, isTurn, type Network, type Place, placeOfTrack, trackOfPlace} from './network.js';

/** The network with what trains may do on it: by index, in slots, and with every default resolved. */
export type Railway = Network & {
	/** By place: the fewest slots of a stay, at least one. */
	readonly leastStay: ByType<readonly number[]>;
	/** By track: the fewest slots of any train that has stopped for passengers before it; 0 where that makes no difference. */
	readonly leastAfterStop: readonly number[];
	/** Where those two are usual times, meant for new trains: the least stays to which a given timetable is held. */
	readonly quickestStay?: ByType<readonly number[]>;
	/** By place: the most slots of a stay; infinite where there is no limit. */
	readonly longestStay: readonly number[];
	/** The percentage behind the longest stays, for saying so. */
	readonly delayLimit: number | null;
	/** By place: how many trains it holds at once; infinite for several tracks. */
	readonly room: readonly number[];
	/** By station: whether a train may go from one track to the next without a slot in it. */
	readonly runsThrough: ByType<readonly boolean[]>;
	/** By station: whether anyone boards, alights or changes there. */
	readonly passengers: readonly boolean[];
	/** By station: the fewest slots that a train stands before it goes back; infinite where none can turn. */
	readonly turnRound: readonly number[];
	/** By station: the fewest slots from the end of one leg to the start of the next, at least one. */
	readonly changeTime: readonly number[];
	/** By station: the pairs of neighbours between which trains may run; undefined for all. */
	readonly through: readonly (readonly (readonly [number, number])[] | undefined)[];
	/** By track: the fewest slots between trains that follow each other; 0 for no such rule. */
	readonly headway: readonly number[];
	/** By track: whether it shares its rails with the opposite track. */
	readonly singleTrack: readonly boolean[];
};

/** The fewest slots of a stay in a station, which is the same for every train. */
export const leastDwell = (railway: Railway, station: number): number => railway.leastStay.slow[station];

/** The fewest slots that a train spends in a station on its way: none, if it may run through. */
export const leastStop = (railway: Railway, type: TrainType, station: number): number =>
	railway.runsThrough[type][station] ? 0 : leastDwell(railway, station);

/** The fewest slots in a station of one who changes there, from alighting to boarding. It can beat a long dwell. */
export const leastChange = ({changeTime}: Railway, station: number): number => changeTime[station] + 1;

/** Whether the way that a train came into the station matters to how it may leave. */
export const restrictsMoves = ({turnRound, through}: Railway, station: number): boolean =>
	turnRound[station] > 0 || through[station] !== undefined;

/** Whether the station between two tracks has no way through from the one to the other. */
export function isBarredByJunction(railway: Railway, cameBy: number, leavesBy: number): boolean {
	const [{from, to: station}, {to}] = [railway.tracks[cameBy], railway.tracks[leavesBy]];
	const ways = railway.through[station];
	return ways !== undefined && from !== to && !ways.some(way => way.includes(from) && way.includes(to));
}

/** The fewest slots in the station between two tracks; infinite if no train may take the one after the other. */
export function leastStopBetween(railway: Railway, type: TrainType, cameBy: number, leavesBy: number): number {
	const station = railway.tracks[cameBy].to;
	if (isBarredByJunction(railway, cameBy, leavesBy)) return Number.POSITIVE_INFINITY;
	const turnRound = isTurn(railway, cameBy, leavesBy) ? railway.turnRound[station] : 0;
	return turnRound > 0 ? Math.max(turnRound, leastDwell(railway, station)) : leastStop(railway, type, station);
}

export const takesPlatformRunningThrough = ({singleTrack}: Railway, cameBy: number, leavesBy: number): boolean =>
	singleTrack[cameBy] || singleTrack[leavesBy];

export const hasSingleTrack = ({singleTrack}: Railway): boolean => singleTrack.includes(true);

/** Whether any rule but room keeps trains apart. */
export const spacesTrains = (railway: Railway): boolean =>
	hasSingleTrack(railway) || railway.headway.some(slots => slots > 0);

export const leastRun = (railway: Railway, type: TrainType, track: number): number =>
	railway.leastStay[type][placeOfTrack(railway, track)];

/** The railway as a timetable that exists must keep it: without the usual times, which only new trains are given. */
export const atQuickest = ({quickestStay, ...railway}: Railway): Railway =>
	quickestStay ? {...railway, leastStay: quickestStay, leastAfterStop: railway.tracks.map(() => 0)} : railway;

export const longestRun = (railway: Railway, track: number): number =>
	railway.longestStay[placeOfTrack(railway, track)];

/** Whether the station is one at which fast trains need not stop, and slow ones must. */
export const isSkippedByFast = ({runsThrough}: Railway, station: number): boolean =>
	runsThrough.fast[station] && !runsThrough.slow[station];

/** How many trains the railway holds at once, on platforms and tracks. */
export const totalRoom = ({room}: Railway): number => room.reduce((sum, trains) => sum + trains, 0);

/** The place itself, and on single track the other direction too. */
export function railsOf(railway: Railway, place: Place): Place[] {
	if (isStation(railway, place)) return [place];
	const track = trackOfPlace(railway, place);
	const isShared = railway.singleTrack[track] && railway.opposite[track] >= 0;
	return isShared ? [place, placeOfTrack(railway, railway.opposite[track])] : [place];
}
