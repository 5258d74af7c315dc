import type {FeedRailway, RailwayTrack} from '../gtfs/railway.js';
import {type Closest, closestOf} from './closest.js';
import {type Line, linesOf, mainLines} from './lines.js';
import {type StationMoves, stationMoves} from './moves.js';
import {unmetTracks} from './single-track.js';
import {type SlotSeconds, SlotTimes} from './slot-times.js';
import {type Traffic, trafficOf} from './traffic.js';

/** How the operator works a railway, as far as its trips show, and whatever the length of a slot. */
export type Operation = {
	readonly railway: FeedRailway;
	readonly lines: readonly Line[];
	readonly main: readonly Line[];
	readonly busiestDay: Traffic;
	readonly closest: Closest;
	readonly moves: readonly StationMoves[];
	/** The stations where every move is allowed, for want of any other way back. */
	readonly freed: readonly number[];
	readonly unmet: readonly RailwayTrack[];
};

export function operationOf(railway: FeedRailway, services: readonly ReadonlySet<string>[]): Operation {
	const lines = linesOf(railway.trips);
	const days = trafficOf(railway, services);
	const closest = closestOf(railway, days);
	const courses = lines.map(({course}) => course);
	return {
		railway,
		lines,
		main: mainLines(lines),
		busiestDay: days[0],
		closest,
		...stationMoves(railway, courses, days),
		unmet: unmetTracks(railway, days, closest),
	};
}

export const timesOf = ({railway, lines, main}: Operation, slotSeconds: SlotSeconds): SlotTimes =>
	new SlotTimes(railway, [...new Set([...main, ...lines])], slotSeconds);
