import {counted} from '../../common/words.js';
import {slotLengths} from '../../formats/scenario/slot-length.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {quoted} from '../../formats/text/input-error.js';
import type {Scenario} from '../../model/scenario.js';
import {type Layout, withGenerousService} from './service.js';
import type {Sketch} from './sketch.js';
import {layoutOfSketch} from './sketch-network.js';

type SlotLength = (typeof slotLengths)[number];

/** Up, so that no train is given less time than the sheet says. */
const inWholeSlots = (minutes: number, slotSeconds: SlotLength): number =>
	(Math.ceil((minutes * 60) / slotSeconds) * slotSeconds) / 60;

const segmentsIn = ({segments}: Layout, slotSeconds: SlotLength): Layout['segments'] =>
	segments.map(segment => ({...segment, minutes: inWholeSlots(segment.minutes, slotSeconds)}));

/** The longest slot that gives the times as well as the shortest does. */
function fittingSlot({segments}: Layout): SlotLength {
	const fits = (slotSeconds: SlotLength): boolean =>
		segments.every(({minutes}) => inWholeSlots(minutes, slotSeconds) === inWholeSlots(minutes, slotLengths[0]));
	return slotLengths.findLast(fits) ?? slotLengths[0];
}

function roundingWarnings({segments}: Layout, slotSeconds: SlotLength, why: string): string[] {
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
