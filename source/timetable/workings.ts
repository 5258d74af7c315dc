import {modelOf} from '../model/compile.js';
import {lengthOf, rotasOf, type Solution, type Train} from '../model/positions.js';
import {type Visit, visitsOf} from './stops.js';

/** One run of a train from a terminus to the next, or once round a ring. In a timetable that repeats, it leaves in the first period. */
export type Working = {
	readonly train: Train;
	/** Every station on the way. The last is the first of the train's next working. */
	readonly visits: readonly Visit[];
	/** Whether the horizon hides where the train came from, and where it goes on to. */
	readonly cutAtStart: boolean;
	readonly cutAtEnd: boolean;
};

/** All that one train does inside the horizon, or all that the trains of one rota do before it repeats. */
type Tour = {readonly trains: readonly Train[]; readonly visits: readonly Visit[]};

export const shifted = (visit: Visit, slots: number): Visit => ({
	...visit,
	first: visit.first + slots,
	last: visit.last + slots,
});

/** A train that arrives and leaves in one slot still counts for more than one that runs through. */
const slotsStood = (visit: Visit): number => (visit.passes ? 0 : lengthOf(visit));

/** The slot in which a train leaves: its last in the station. */
export const departureOf = ({visits}: Pick<Working, 'visits'>): number => visits[0].last;

function toursOf({scenario, timetable}: Solution): Tour[] {
	if (!modelOf(scenario).clock.repeats)
		return timetable.trains.map(train => ({trains: [train], visits: visitsOf(scenario, train)}));
	return rotasOf(timetable).map(rota => {
		const trains = rota.map(train => timetable.trains[train]);
		const round = trains.flatMap(({places}) => places);
		// Read from a move on, so that no stay is cut in two, and with the slot before it to show where the train came from.
		const move = round.findIndex((place, slot) => place !== round.at(slot - 1));
		const places = move < 0 ? [] : [round.at(move - 1) ?? 0, ...round.slice(move), ...round.slice(0, move)];
		const visits = visitsOf(scenario, {places}).filter(({first}) => first > 0);
		return {trains, visits: visits.map(visit => shifted(visit, move - 1))};
	});
}

/** Each piece ends with the visit that the next starts with. */
function cutWhere(visits: readonly Visit[], isEnd: (index: number) => boolean): Visit[][] {
	const ends = [...visits.keys()].filter(k => k === 0 || k === visits.length - 1 || isEnd(k));
	return ends.slice(1).map((end, k) => visits.slice(ends[k], end + 1));
}

/** The visits from which the train takes a track that it takes again. */
function repeatedIn(visits: readonly Visit[]): Visit[] {
	const seen = new Set<string>();
	return visits.slice(0, -1).filter(({station}, k) => {
		const track = `${station} ${visits[k + 1].station}`;
		const isRepeated = seen.has(track);
		seen.add(track);
		return isRepeated;
	});
}

/** A ring has no terminus, so its laps are counted from where trains stand longest. */
function lapStarts(tours: readonly Tour[]): (visits: readonly Visit[]) => number {
	const longest: number[] = [];
	for (const {visits} of tours) {
		for (const visit of visits.slice(1, -1))
			longest[visit.station] = Math.max(longest[visit.station] ?? 0, slotsStood(visit));
	}
	const precedence = (a: number, b: number): number => (longest[b] ?? 0) - (longest[a] ?? 0) || a - b;
	return visits => visits.map(({station}) => station).sort(precedence)[0];
}

/** By train, or by rota where the timetable repeats, in the order that they are run. For a timetable that keeps the rules. */
export function workingsOf(solution: Solution): Working[][] {
	const {repeats, slots} = modelOf(solution.scenario).clock;
	const tours = toursOf(solution).filter(({visits}) => visits.length > 1);
	const lapStartAmong = lapStarts(tours);

	const lapsOf = (visits: Visit[]): Visit[][] => {
		const repeated = repeatedIn(visits);
		if (repeated.length === 0) return [visits];
		const start = lapStartAmong(repeated);
		return cutWhere(visits, k => visits[k].station === start).flatMap(lapsOf);
	};

	/** A rota's visits from a terminus round to the same one. */
	const closed = ({trains, visits}: Tour): Visit[] => {
		const turn = visits.findIndex((_, k) => visits.at(k - 1)?.station === visits[(k + 1) % visits.length].station);
		const start = lapStartAmong(visits);
		const first = turn < 0 ? visits.findIndex(({station}) => station === start) : turn;
		return [...visits.slice(first), ...visits.slice(0, first + 1).map(visit => shifted(visit, trains.length * slots))];
	};

	return tours.map(tour => {
		const visits = repeats ? closed(tour) : tour.visits;
		const pieces = cutWhere(visits, k => visits[k - 1].station === visits[k + 1].station).flatMap(lapsOf);
		return pieces.map((piece, k): Working => {
			const periods = repeats ? Math.floor(departureOf({visits: piece}) / slots) : 0;
			return {
				train: tour.trains[periods % tour.trains.length],
				visits: piece.map(visit => shifted(visit, -periods * slots)),
				cutAtStart: !repeats && k === 0,
				cutAtEnd: !repeats && k === pieces.length - 1,
			};
		});
	});
}
