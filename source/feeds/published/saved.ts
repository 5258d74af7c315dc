import {hourText} from '../../formats/gtfs/dates.js';
import {byType, type Fleet} from '../../model/fleet.js';
import type {Scenario, Segment} from '../../model/scenario.js';
import {secondsInDay} from '../../model/time-words.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import type {FeedRailway} from '../railway/railway.js';
import {type Layout, layoutOf} from './layout.js';
import {type Way, waysOf} from './links.js';
import {type Plan, typeOfChain} from './plan.js';
import {withStationRules} from './station-rules.js';
import {withHeadways, withPlatforms, withSingleTracks} from './track-rules.js';

/** A plan's railway, fleet and clock, before any rule or promise is drawn from its timetable. */
export type Outline = {readonly plan: Plan; readonly scenario: Scenario; readonly placeOf: Layout['placeOf']};

function fleetOfPlan(plan: Plan): Fleet {
	const sizes = plan.period === undefined ? plan.chains.map(() => 1) : plan.chains.map(({trains}) => trains);
	return byType(type =>
		sizes.reduce((sum, size, k) => sum + (typeOfChain(plan, plan.chains[k]) === type ? size : 0), 0),
	);
}

export function outlineOf(railway: FeedRailway, plan: Plan, description: string): Outline {
	const {from, to, slotSeconds} = plan.grid;
	const {stations, segments, placeOf} = layoutOf(railway, plan.duties, slotSeconds);
	const period = plan.period === undefined ? undefined : (plan.period * slotSeconds) / 60;
	const scenario: Scenario = {
		name: railway.name,
		description,
		startTime: hourText(from % secondsInDay),
		...(slotSeconds !== 60 && {slotSeconds}),
		stations,
		segments,
		trains: fleetOfPlan(plan),
		timeSlots: (to - from) / 60,
		timeWait: 0,
		timeWindow: 1,
		travelDuration: 1,
		extensions: {slidingWindows: true, nbChange: 0, delayLimit: null, endMargin: true, ...(period && {period})},
	};
	return {plan, scenario, placeOf};
}

/** The scenario with the operating rules that the timetable just keeps. */
export function operated(outline: Outline, timetable: Timetable, mayBeSingle: (track: Segment) => boolean): Scenario {
	const place = (station: number): number => outline.placeOf.get(station) ?? -1;
	const {duties} = outline.plan;
	const ways = duties.flatMap(waysOf).map(([from, station, to]): Way => [place(from), place(station), place(to)]);
	const trips = duties.flatMap(({runs}) => runs.map(({trip}) => trip.course.stations));
	const ends = new Set(trips.flatMap(stations => [stations[0], stations[stations.length - 1]]).map(place));
	const steps: ((solution: Solution) => Scenario)[] = [
		solution => withStationRules(solution, ways, ends),
		withHeadways,
		solution => withSingleTracks(solution, mayBeSingle),
		withPlatforms,
	];
	return steps.reduce((scenario, step) => step({scenario, timetable}), outline.scenario);
}
