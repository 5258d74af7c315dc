import {neighbourCounts} from '../../common/links.js';
import {toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import {byType} from '../../model/fleet.js';
import {placeBetween} from '../../model/network.js';
import {isSkippedByFast, leastDwell} from '../../model/railway.js';
import type {Scenario, Segment} from '../../model/scenario.js';
import {slotAfter} from '../../timetable/timetable.js';
import {roundTrips, stretchesOf} from '../operation/hop-means.js';
import {type Conditions, UsualRuns} from '../operation/usual-runs.js';
import {dwellSeconds, type FeedRun} from '../railway/railway.js';
import type {Ride} from '../railway/running-times.js';
import {dutyOf} from './duties.js';
import type {Outline} from './outline.js';
import {type SlotGrid, timed} from './slots.js';

/**
 * A run as the timetable has it, which rounding may have made slower than the feed says. It keeps the feed's stops, since
 * the median of rounded ones would be up to a slot off.
 */
function rideInSlots(run: FeedRun, grid: SlotGrid): Ride {
	const {stands} = timed(dutyOf([run]), grid);
	const offsets = stands.flatMap((call, k) => {
		const last = slotAfter(call) - 1;
		const stop = k === 0 || k === stands.length - 1 ? 0 : dwellSeconds(run.trip, k);
		return [last * grid.slotSeconds - stop, last * grid.slotSeconds];
	});
	return {course: run.trip.course, offsets, runs: 1};
}

/**
 * The scenario's running times are the quickest that the operator has, so that all its trains keep them. This adds the times
 * that they usually take, for new trains. Every segment here is one-way, so segments and tracks have the same numbers.
 */
export function withUsualTimes(scenario: Scenario, {roster, placeOf}: Outline, runs: readonly FeedRun[]): Scenario {
	const {railway, clock} = modelOf(scenario);
	const inFeed = [...placeOf.keys()];
	const place = (station: number): number => placeOf.get(station) ?? 0;
	const neighbours = neighbourCounts(railway.tracks);
	const conditions: Conditions = {
		slotSeconds: clock.slotSeconds,
		dwellAt: station => leastDwell(railway, place(station)),
		isSkippable: station => isSkippedByFast(railway, place(station)),
		leastRun: (from, to) => railway.leastStay.slow[placeBetween(railway, place(from), place(to)) ?? 0],
	};
	// In the repeating form these stand for the others, some of which may be left out.
	const kept = roster.duties.flatMap(duty => duty.runs);
	const onRailway = [...new Set([...runs, ...kept])].filter(({trip}) =>
		trip.course.stations.every(station => placeOf.has(station)),
	);
	const published = stretchesOf(onRailway.map(({trip}) => ({course: trip.course, offsets: trip.offsets, runs: 1})));
	const rounded = stretchesOf(kept.map(run => rideInSlots(run, roster.grid)));
	const isFork = (station: number): boolean =>
		Number.isFinite(railway.turnRound[place(station)]) || neighbours(place(station)) > 2;
	// A search for journey time finds any stretch on which rounding helps it, so there must be none.
	const alsoKept = [...published, ...roundTrips(published, isFork), ...roundTrips(rounded, isFork)];
	const usualRuns = new UsualRuns(conditions, rounded, alsoKept);

	const segments = scenario.segments.map((segment, track): Segment => {
		const [from, to] = [inFeed[railway.tracks[track].from], inFeed[railway.tracks[track].to]];
		const {minutes, fastMinutes = minutes} = segment;
		const usual = byType(type => toMinutes(clock, usualRuns.over(type, from, to)));
		if (usual.slow === fastMinutes && usual.fast === fastMinutes) return segment;
		return {
			...segment,
			// An express leaves its stop in a stopping train's time, and has to make that up further on.
			...(usual.fast < fastMinutes && {fastMinutes: usual.fast}),
			usualMinutes: usual.slow,
			...(usual.fast < usual.slow && {usualFastMinutes: usual.fast}),
		};
	});
	return {...scenario, segments};
}
