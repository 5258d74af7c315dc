import type {Fault} from '../../check/rules/rule.js';
import {rules} from '../../check/rules/rules.js';
import {allStays, passageInto} from '../../check/rules/stays.js';
import {groupedBy} from '../../common/collections.js';
import {neighbourCounts} from '../../common/links.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {isStation, isTurn, trackOfPlace} from '../../model/network.js';
import {lengthOf} from '../../model/positions.js';
import {type Scenario, type Segment, type Station, toSlots} from '../../model/scenario.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {endsOf} from '../railway/railway.js';
import type {Outline} from './outline.js';
import {type WayThrough, waysThrough} from './turns.js';

export type Limits = {readonly least: number; readonly most: number};

/** The figure for a whole railway, from the least that each place has seen. A place with less keeps its own. */
function usualLeast(figures: readonly number[], {least, most}: Limits): number | undefined {
	const seen = figures.filter(Number.isFinite).sort((a, b) => a - b);
	const usual = seen.find(figure => figure >= least) ?? seen.at(-1);
	return usual === undefined ? undefined : Math.min(usual, most);
}

function commonest(figures: readonly number[]): number | undefined {
	const alike = [...groupedBy(figures, figure => figure).values()];
	return alike.sort((a, b) => b.length - a.length || a[0] - b[0]).at(0)?.[0];
}

/** In minutes. A quicker turn is that station's feat, and a longer one a layover. */
const usualTurnRound: Limits = {least: 5, most: 15};

/** What trains do at a station. Times are the least that were seen, in minutes, and infinite where none was. */
type Seen = {stay: number; call: number; turn: number; ways: Map<string, [number, number]>};

function observe({scenario, timetable}: Solution, ways: readonly WayThrough[]): Seen[] {
	const {railway, clock} = modelOf(scenario);
	const none = Number.POSITIVE_INFINITY;
	const seen = railway.stations.map((): Seen => ({stay: none, call: none, turn: none, ways: new Map()}));
	const addWay = ([from, station, to]: WayThrough): void => {
		const ends: [number, number] = [Math.min(from, to), Math.max(from, to)];
		if (from !== to) seen[station].ways.set(ends.join(), ends);
	};
	for (const way of ways) addWay(way);
	for (const stay of allStays(clock, placesOf({scenario, timetable}))) {
		if (stay.whole && isStation(railway, stay.place))
			seen[stay.place].stay = Math.min(seen[stay.place].stay, toMinutes(clock, lengthOf(stay)));
		const passage = passageInto(railway, stay);
		if (!passage) continue;
		const {station, cameBy, leavesBy, stood} = passage;
		const kind = isTurn(railway, cameBy, leavesBy) ? 'turn' : 'call';
		if (stood > 0 || kind === 'turn') seen[station][kind] = Math.min(seen[station][kind], toMinutes(clock, stood));
		addWay([railway.tracks[cameBy].from, station, railway.tracks[leavesBy].to]);
	}
	return seen;
}

/**
 * Dwell, turning and the ways through, from what the trains do. `ways` and `ends` come from whole trips, also where the
 * hours cut them: the ways that they take, and the stations where they start or end.
 */
function withStationRules(solution: Solution, ways: readonly WayThrough[], ends: ReadonlySet<number>): Scenario {
	const {scenario} = solution;
	const {railway, clock} = modelOf(scenario);
	const seen = observe(solution, ways);
	const timeWait = commonest(seen.map(({call}) => call).filter(Number.isFinite)) ?? toMinutes(clock, 1);
	const turns = seen.map(({turn}) => turn);
	const turnRound = usualLeast(turns, usualTurnRound);
	const neighbours = neighbourCounts(railway.tracks);
	const stations = scenario.stations.map((station, g): Station => {
		const {stay, call, turn, ways: own} = seen[g];
		const dwell = Math.min(stay, Number.isFinite(call) ? call : timeWait);
		const through = [...own.values()].map(([a, b]) => [scenario.stations[a].name, scenario.stations[b].name] as const);
		return {
			...station,
			...(dwell !== timeWait && station.passengers !== false && {timeWait: dwell}),
			...(!Number.isFinite(turn) && !ends.has(g) && {canTurn: false}),
			...(turn < (turnRound ?? 0) && {turnRound: turn}),
			...(through.length < (neighbours(g) * (neighbours(g) - 1)) / 2 && {through}),
		};
	});
	return {...scenario, stations, timeWait, ...(turnRound !== undefined && {turnRound})};
}

// The rules' own checks do the measuring. Every segment here is one-way, so segments and tracks have the same numbers.

/** In minutes. Closer trains are mostly the work of rounding, and a wider gap says nothing about the signals. */
const usualHeadway: Limits = {least: 2, most: 5};

type TrafficRule = 'capacity' | 'segment' | 'headway' | 'single-track';

function faultsOf(rule: TrafficRule, {scenario, timetable}: Solution): Fault[] {
	const definition = rules[rule];
	return definition.scope === 'traffic' ? definition.check(modelOf(scenario), placesOf({scenario, timetable})) : [];
}

function tracksAtFault(names: readonly TrafficRule[], solution: Solution): Set<number> {
	const {railway} = modelOf(solution.scenario);
	return new Set(names.flatMap(rule => faultsOf(rule, solution)).map(({place = 0}) => trackOfPlace(railway, place)));
}

const withEach = (scenario: Scenario, change: (track: number) => Partial<Segment> | false): Scenario => ({
	...scenario,
	segments: scenario.segments.map((segment, track) => ({...segment, ...change(track)})),
});

/** The widest headway that the trains keep on each track, found by halving on all tracks at once. */
function withHeadways({scenario, timetable}: Solution): Scenario {
	const {clock} = modelOf(scenario);
	const kept = scenario.segments.map(() => 0);
	const broken = scenario.segments.map(() => toSlots(scenario, usualHeadway.most) + 1);
	while (kept.some((slots, track) => slots + 1 < broken[track])) {
		const tried = kept.map((slots, track) => Math.floor((slots + broken[track]) / 2));
		const trial = withEach(scenario, track => ({headway: toMinutes(clock, tried[track])}));
		const atFault = tracksAtFault(['headway', 'segment'], {scenario: trial, timetable});
		for (const [track, slots] of tried.entries()) (atFault.has(track) ? broken : kept)[track] = slots;
	}
	const widest = kept.map(slots => toMinutes(clock, slots));
	const headway = usualLeast(widest, usualHeadway) ?? 0;
	return {...withEach(scenario, track => widest[track] < headway && {headway: widest[track]}), headway};
}

/** Marks those of the candidates on which the timetable keeps opposing trains apart. */
function withSingleTracks({scenario, timetable}: Solution, isCandidate: (track: Segment) => boolean): Scenario {
	const {opposite} = modelOf(scenario).railway;
	const wanted = scenario.segments.map((segment, track) => opposite[track] >= 0 && isCandidate(segment));
	const trial = withEach(scenario, track => wanted[track] && {singleTrack: true});
	const atFault = tracksAtFault(['single-track'], {scenario: trial, timetable});
	const isClear = (track: number): boolean => !atFault.has(track) && !atFault.has(opposite[track]);
	return withEach(scenario, track => wanted[track] && isClear(track) && {singleTrack: true});
}

/** As many platforms as are ever taken at once, and one for each direction beside double track. */
function withPlatforms({scenario, timetable}: Solution): Scenario {
	const {railway} = modelOf(scenario);
	const isDouble = (track: number): boolean => railway.opposite[track] >= 0 && !railway.singleTrack[track];
	const platforms = railway.leaving.map((tracks): number => (tracks.some(isDouble) ? 2 : 1));
	const built = (): Scenario => ({
		...scenario,
		stations: scenario.stations.map((station, g) => ({...station, capacity: platforms[g]})),
	});
	for (const {place = 0, trains} of faultsOf('capacity', {scenario: built(), timetable}))
		platforms[place] = Math.max(platforms[place], trains.length);
	return built();
}

/** The scenario with the operating rules that the timetable just keeps. */
export function operated(outline: Outline, timetable: Timetable, mayBeSingle: (track: Segment) => boolean): Scenario {
	const place = (station: number): number => outline.placeOf.get(station) ?? -1;
	const {duties} = outline.roster;
	const ways = duties
		.flatMap(waysThrough)
		.map(([from, station, to]): WayThrough => [place(from), place(station), place(to)]);
	const ends = new Set(duties.flatMap(({runs}) => runs.flatMap(({trip}) => endsOf(trip.course))).map(place));
	const steps: ((solution: Solution) => Scenario)[] = [
		solution => withStationRules(solution, ways, ends),
		withHeadways,
		solution => withSingleTracks(solution, mayBeSingle),
		withPlatforms,
	];
	return steps.reduce((scenario, step) => step({scenario, timetable}), outline.scenario);
}
