import type {Fault} from '../../check/rules/rule.js';
import {rules} from '../../check/rules/rules.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {trackOfPlace} from '../../model/network.js';
import {type Scenario, type Segment, toSlots} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {type Limits, usualLeast} from './usual.js';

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
export function withHeadways({scenario, timetable}: Solution): Scenario {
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
export function withSingleTracks({scenario, timetable}: Solution, isCandidate: (track: Segment) => boolean): Scenario {
	const {opposite} = modelOf(scenario).railway;
	const wanted = scenario.segments.map((segment, track) => opposite[track] >= 0 && isCandidate(segment));
	const trial = withEach(scenario, track => wanted[track] && {singleTrack: true});
	const atFault = tracksAtFault(['single-track'], {scenario: trial, timetable});
	const isClear = (track: number): boolean => !atFault.has(track) && !atFault.has(opposite[track]);
	return withEach(scenario, track => wanted[track] && isClear(track) && {singleTrack: true});
}

/** As many platforms as are ever taken at once, and one for each direction beside double track. */
export function withPlatforms({scenario, timetable}: Solution): Scenario {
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
