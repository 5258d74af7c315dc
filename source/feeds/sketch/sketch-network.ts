import {type Ends, neighbourCounts} from '../../common/links.js';
import {counted} from '../../common/words.js';
import {slotLengths} from '../../formats/scenario/slot-length.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {quoted} from '../../formats/text/input-error.js';
import {branchesOf} from '../../model/branches.js';
import {limits} from '../../model/limits.js';
import type {Scenario, Segment, SlotSeconds, Station} from '../../model/scenario.js';
import {type Layout, withGenerousService} from './service.js';
import type {Link, Sketch} from './sketch.js';

/** Sorts segments whose ends are numbered in the order of the line. */
export const inSegmentOrder = (a: Ends, b: Ends): number =>
	Math.max(a.from, a.to) - Math.max(b.from, b.to) || Math.min(a.from, a.to) - Math.min(b.from, b.to) || a.from - b.from;

/** At an end or a junction, two platforms for each track that meets there. */
export function withSparePlatforms(layout: Layout): Layout {
	const neighbours = neighbourCounts(layout.segments);
	const spare = (tracks: number): number => (tracks === 2 ? 2 : Math.min(limits.capacity, Math.max(4, 2 * tracks)));
	const stations = layout.stations.map(
		(station): Station => ({...station, capacity: Math.max(station.capacity, spare(neighbours(station.name)))}),
	);
	return {...layout, stations};
}

/** Stations and segments in the order of the line. Junctions and ends are big. */
function layoutOfSketch({name, stations, links}: Sketch): Layout {
	const order = [...new Set(branchesOf(stations.length, links).flat())];
	const rank = new Map(order.map((station, k) => [station, k]));
	const ranked = links.map((link): Link => {
		const [from = 0, to = 0] = [rank.get(link.from), rank.get(link.to)];
		return link.oneWay || from < to ? {...link, from, to} : {...link, from: to, to: from};
	});
	const neighbours = neighbourCounts(ranked);
	const names = order.map(station => stations[station].name);
	return withSparePlatforms({
		name,
		stations: names.map((own, g) => ({name: own, size: neighbours(g) === 2 ? 'small' : 'big', capacity: 1})),
		segments: ranked.sort(inSegmentOrder).map(
			({from, to, minutes, oneWay}): Segment => ({
				from: names[from],
				to: names[to],
				minutes,
				...(oneWay && {oneWay}),
			}),
		),
		timeWait: 1,
	});
}

/** Up, so that no train is given less time than the sheet says. */
const inWholeSlots = (minutes: number, slotSeconds: SlotSeconds): number =>
	(Math.ceil((minutes * 60) / slotSeconds) * slotSeconds) / 60;

const segmentsIn = ({segments}: Layout, slotSeconds: SlotSeconds): Layout['segments'] =>
	segments.map(segment => ({...segment, minutes: inWholeSlots(segment.minutes, slotSeconds)}));

/** The longest slot that gives the times as well as the shortest does. */
function fittingSlot({segments}: Layout): SlotSeconds {
	const fits = (slotSeconds: SlotSeconds): boolean =>
		segments.every(({minutes}) => inWholeSlots(minutes, slotSeconds) === inWholeSlots(minutes, slotLengths[0]));
	return slotLengths.findLast(fits) ?? slotLengths[0];
}

function roundingWarnings({segments}: Layout, slotSeconds: SlotSeconds, why: string): string[] {
	const rounded = segments.filter(({minutes}) => inWholeSlots(minutes, slotSeconds) !== minutes);
	if (rounded.length === 0) return [];
	const [{from, to, minutes}] = rounded;
	const example = `${quoted(from)} to ${quoted(to)} takes ${inWholeSlots(minutes, slotSeconds)} minutes for ${Number(minutes.toFixed(2))}`;
	const times = `${counted(rounded.length, 'time')} ${rounded.length === 1 ? 'is' : 'are'}`;
	return [`${times} rounded up to a multiple of ${slotSeconds} seconds, because ${why}: ${example}.`];
}

/** A scenario in the longest slots that fit the sketch's times, and within the limits. */
export function scenarioOfSketch(sketch: Sketch): {scenario: Scenario; assumptions: string[]; warnings: string[]} {
	const layout = layoutOfSketch(sketch);
	// The service is worked out in whole minutes. Shorter runs only leave it more room.
	const inMinutes = withGenerousService({...layout, segments: segmentsIn(layout, 60)});
	const fitting = fittingSlot(layout);
	const scenario =
		slotLengths
			.filter(slotSeconds => slotSeconds >= fitting && slotSeconds < 60)
			.map((slotSeconds): Scenario => ({...inMinutes, slotSeconds, segments: segmentsIn(layout, slotSeconds)}))
			.find(candidate => validateScenario(candidate).length === 0) ?? inMinutes;
	const {slotSeconds = 60} = scenario;
	const why =
		slotSeconds === fitting ? 'no length of slot fits' : 'shorter slots would be past the limits of a scenario';
	return {
		scenario,
		assumptions: slotSeconds < 60 ? [`A slot is ${slotSeconds} seconds, because not all times are whole minutes.`] : [],
		warnings: roundingWarnings(layout, slotSeconds, why),
	};
}
