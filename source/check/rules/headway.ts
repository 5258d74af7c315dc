import {type Clock, lastSlot} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import {placeName, trackOfPlace} from '../../model/network.js';
import {atMoment, lengthInWords, settingInWords} from '../../model/time-words.js';
import type {Fault, LinkedStay, RuleDefinition} from './rule.js';
import {runsByTrack} from './stays.js';

/** Each run with the one that enters next. In a repeating timetable, the first of the next period follows the last. */
function inSuccession(runs: readonly LinkedStay[], clock: Clock): [ahead: LinkedStay, behind: LinkedStay][] {
	const isEndless = ({last}: LinkedStay): boolean => !Number.isFinite(last);
	const passing = runs.filter(run => !isEndless(run)).sort((a, b) => a.first - b.first || a.last - b.last);
	const [first] = passing;
	if (!first) return [];
	const again = clock.repeats ? [{...first, first: first.first + clock.slots, last: first.last + clock.slots}] : [];
	// A train that never leaves is ahead of them all.
	const queue = [...runs.filter(isEndless).slice(0, 1), ...passing, ...again];
	return queue.slice(1).map((behind, k) => [queue[k], behind]);
}

function faultBetween({railway, clock}: Model, ahead: LinkedStay, behind: LinkedStay): Fault | undefined {
	const {place} = behind;
	const least = railway.headway[trackOfPlace(railway, place)];
	const [follower, leader, track] = [behind.train.name, ahead.train.name, placeName(railway, place)];
	const fault = (when: number, text: (slot: number) => string): Fault => {
		const slot = clock.repeats ? when % clock.slots : when;
		return {message: `${text(slot)}.`, trains: [...new Set([leader, follower])], place, slot};
	};
	const tooClose = (verb: string, when: number, apart: number): Fault =>
		fault(
			when,
			slot =>
				`${follower} ${verb} ${track} ${atMoment(clock, slot)}, ${lengthInWords(clock, apart)} after ${leader}; the headway is ${settingInWords(clock, least)}`,
		);

	// The horizon hides when a train in its first slot entered, and when one in its last leaves.
	const seesEntries = clock.repeats ? Number.isFinite(ahead.last) : ahead.first > 0;
	if (seesEntries && behind.first - ahead.first < least)
		return tooClose('enters', behind.first, behind.first - ahead.first);
	if (behind.last === lastSlot(clock) || behind.last - ahead.last >= least) return undefined;
	if (behind.last >= ahead.last) return tooClose('leaves', behind.last + 1, behind.last - ahead.last);
	return fault(behind.last, slot => `${follower} overtakes ${leader} on ${track}, ${atMoment(clock, slot)} or before`);
}

/** On a track with a headway, trains leave in the order they entered, and both enter and leave at least that far apart. */
export const headway: RuleDefinition = {
	scope: 'traffic',
	check: (model, positions) =>
		[...runsByTrack(model, positions, track => model.railway.headway[track] > 0).values()]
			.flatMap(runs => inSuccession(runs, model.clock))
			.flatMap(([ahead, behind]) => faultBetween(model, ahead, behind) ?? []),
	inForce: ({railway}) =>
		[...railway.tracks.keys()].filter(track => railway.headway[track] > 0).map(track => ({rule: 'headway', track})),
};
