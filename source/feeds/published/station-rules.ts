import {allStays, passageInto} from '../../check/rules/stays.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {isStation, isTurn} from '../../model/network.js';
import {lengthOf} from '../../model/positions.js';
import type {Scenario, Station} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import type {Way} from './links.js';
import {commonest, type Limits, usualLeast} from './usual.js';

/** In minutes. A quicker turn is that station's feat, and a longer one a layover. */
const usualTurnRound: Limits = {least: 5, most: 15};

/** What trains do at a station. Times are the least that were seen, in minutes, and infinite where none was. */
type Seen = {stay: number; call: number; turn: number; ways: Map<string, [number, number]>};

function observe({scenario, timetable}: Solution, ways: readonly Way[]): Seen[] {
	const {railway, clock} = modelOf(scenario);
	const none = Number.POSITIVE_INFINITY;
	const seen = railway.stations.map((): Seen => ({stay: none, call: none, turn: none, ways: new Map()}));
	const addWay = ([from, station, to]: Way): void => {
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
export function withStationRules(solution: Solution, ways: readonly Way[], ends: ReadonlySet<number>): Scenario {
	const {scenario} = solution;
	const {railway, clock} = modelOf(scenario);
	const seen = observe(solution, ways);
	const timeWait = commonest(seen.map(({call}) => call).filter(Number.isFinite)) ?? toMinutes(clock, 1);
	const turns = seen.map(({turn}) => turn);
	const turnRound = usualLeast(turns, usualTurnRound);
	const stations = scenario.stations.map((station, g): Station => {
		const {stay, call, turn, ways: own} = seen[g];
		const neighbours = new Set([
			...railway.leaving[g].map(track => railway.tracks[track].to),
			...railway.entering[g].map(track => railway.tracks[track].from),
		]).size;
		const dwell = Math.min(stay, Number.isFinite(call) ? call : timeWait);
		const through = [...own.values()].map(([a, b]) => [scenario.stations[a].name, scenario.stations[b].name] as const);
		return {
			...station,
			...(dwell !== timeWait && station.passengers !== false && {timeWait: dwell}),
			...(!Number.isFinite(turn) && !ends.has(g) && {canTurn: false}),
			...(turn < (turnRound ?? 0) && {turnRound: turn}),
			...(through.length < (neighbours * (neighbours - 1)) / 2 && {through}),
		};
	});
	return {...scenario, stations, timeWait, ...(turnRound !== undefined && {turnRound})};
}
