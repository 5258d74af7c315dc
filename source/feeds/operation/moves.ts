import {groupedBy} from '../../common/collections.js';
import {neighboursAlong, pairKey, reachable, trackKey} from '../../common/links.js';
import {type Course, endsOf, type FeedRailway, type RailwayTrack} from '../railway/railway.js';
import {type Traffic, wayThroughLayover} from './traffic.js';

/** What trains do at a station. `through` holds a `pairKey` for each two neighbours; it is absent where all is allowed. */
type Seen = {canTurn: boolean; through?: Set<number>};

export type StationMoves = {readonly canTurn: boolean; readonly through?: readonly (readonly [number, number])[]};

const allows = ({canTurn, through}: Seen, from: number, to: number): boolean =>
	from === to ? canTurn : (through?.has(pairKey(from, to)) ?? true);

/** A train that ends its trip and cannot be seen to go back must go on, as on a ring or round a terminal loop. */
function onwardMoves(courses: readonly Course[]): {from: number; at: number; to: number}[] {
	const starting = groupedBy(courses, ({stations}) => stations[0]);
	return courses.flatMap(course => {
		const [[first, at], from] = [endsOf(course), course.stations[course.stations.length - 2]];
		if (first === at) return [{from, at, to: course.stations[1]}];
		const next = starting.get(at) ?? [];
		if (next.some(({stations}) => stations[1] === from)) return [];
		return next.filter(({route}) => route === course.route).map(({stations}) => ({from, at, to: stations[1]}));
	});
}

/** By `trackKey`: a number that two tracks share if a train can get from each to the other. None for a track on no circuit. */
function circuitsOf(tracks: readonly RailwayTrack[], seen: readonly Seen[]): Map<number, number> {
	const leaving = groupedBy(tracks, ({from}) => from);
	const steps = tracks.flatMap(({from, to: at}) =>
		(leaving.get(at) ?? [])
			.filter(({to}) => allows(seen[at], from, to))
			.map(({to}) => ({from: trackKey(from, at), to: trackKey(at, to)})),
	);
	const reversed = steps.map(({from, to}) => ({from: to, to: from}));
	const [onward, backward] = [steps, reversed].map(some => neighboursAlong<number>(some, () => false));
	const circuits = new Map<number, number>();
	for (const track of onward.keys()) {
		if (circuits.has(track)) continue;
		const before = reachable(track, backward);
		const own = [...reachable(track, onward)].filter(other => before.has(other));
		if (own.length > 1) for (const other of own) circuits.set(other, track);
	}
	return circuits;
}

/** The ends of the courses after which a train could not come round to the start again. */
function strandedEnds(tracks: readonly RailwayTrack[], courses: readonly Course[], seen: readonly Seen[]): number[] {
	const circuits = circuitsOf(tracks, seen);
	const stranded = courses.filter(({stations}) => {
		const [first, last] = [1, stations.length - 1].map(k => circuits.get(trackKey(stations[k - 1], stations[k])));
		return first === undefined || first !== last;
	});
	return [...new Set(stranded.flatMap(endsOf))];
}

/** Trips alone may leave a train no way back, because the feed leaves out empty runs. Gives the stations that it frees. */
function freeStranded(tracks: readonly RailwayTrack[], courses: readonly Course[], seen: Seen[]): number[] {
	const freed = strandedEnds(tracks, courses, seen);
	for (const station of freed) seen[station] = {canTurn: true};
	if (freed.length === 0 || strandedEnds(tracks, courses, seen).length === 0) return freed;
	seen.fill({canTurn: true});
	return [...seen.keys()];
}

/** By station: trains turn where a trip starts, ends or reverses, and run through only as some train does. */
export function stationMoves(
	{stations, tracks}: FeedRailway,
	courses: readonly Course[],
	days: readonly Traffic[],
): {moves: StationMoves[]; freed: number[]} {
	const seen = stations.map((): Seen => ({canTurn: false, through: new Set()}));
	const made = [
		...courses.flatMap(({stations: way}) => way.slice(1, -1).map((at, k) => ({from: way[k], at, to: way[k + 2]}))),
		...days.flatMap(({layovers}) => layovers.filter(({isKnown}) => isKnown).map(wayThroughLayover)),
		...onwardMoves(courses),
	];
	for (const {from, at, to} of made) {
		if (from === to) seen[at].canTurn = true;
		else seen[at].through?.add(pairKey(from, to));
	}
	for (const station of courses.flatMap(endsOf)) seen[station].canTurn = true;
	const freed = freeStranded(tracks, courses, seen);

	const [entering, leaving] = [groupedBy(tracks, ({to}) => to), groupedBy(tracks, ({from}) => from)];
	const moves = seen.map((own, g): StationMoves => {
		const possible = (entering.get(g) ?? []).flatMap(({from}) =>
			(leaving.get(g) ?? []).map(({to}) => [from, to] as const),
		);
		const ways = possible.filter(([from, to]) => from !== to);
		const taken = ways.filter(([from, to]) => allows(own, from, to));
		const once = [...groupedBy(taken, ([from, to]) => pairKey(from, to)).values()].map(([way]) => way);
		return {
			canTurn: own.canTurn || ways.length === possible.length,
			through: taken.length < ways.length ? once : undefined,
		};
	});
	return {moves, freed};
}
