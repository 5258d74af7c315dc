import {modulo} from '../../common/arithmetic.js';
import {numbersFrom} from '../../common/collections.js';
import {type Clock, inMinutes} from '../../model/clock.js';
import type {Model} from '../../model/model.js';
import {type Network, placeName} from '../../model/network.js';
import {atMoment, momentInWords} from '../../model/time-words.js';
import type {BlamedRule, Fault, LinkedStay, RuleDefinition} from './rule.js';
import {runsByTrack} from './stays.js';

/** Both directions of a single-track segment are one rule, named after the first of its tracks. */
export const singleTrackRule = ({opposite}: Network, track: number): BlamedRule & {rule: 'single-track'} => ({
	rule: 'single-track',
	track: opposite[track] >= 0 ? Math.min(track, opposite[track]) : track,
});

/** The slots of the timetable from `first` to `last`, each once. */
function slotsBetween({repeats, slots}: Clock, first: number, last: number): number[] {
	const [from, to] = repeats
		? [first, Math.min(last, first + slots - 1)]
		: [Math.max(0, first), Math.min(last, slots - 1)];
	return numbersFrom(from, to).map(slot => modulo(slot, slots));
}

function meetings({railway, clock}: Model, runs: readonly LinkedStay[], oncoming: readonly LinkedStay[]): Fault[] {
	const against = new Map<number, LinkedStay>();
	for (const run of oncoming) for (const slot of slotsBetween(clock, run.first, run.last)) against.set(slot, run);
	return runs.flatMap(({train, place, first, last}) => {
		const slot = slotsBetween(clock, first - 1, last + 1).find(near => against.has(near));
		const other = slot === undefined ? undefined : against.get(slot);
		if (slot === undefined || !other) return [];
		const own = `${train.name} is on ${placeName(railway, place)} from ${momentInWords(clock, first)}`;
		const theirs = `${other.train.name} is on ${placeName(railway, other.place)} ${atMoment(clock, slot)}`;
		const message = `${own}, and ${theirs}; single track must be clear for ${clock.start === undefined ? 'a slot' : inMinutes(clock, 1)} between trains in opposite directions.`;
		return [{message, trains: [...new Set([train.name, other.train.name])], place, slot}];
	});
}

/** While a train is on single track, and for a slot before and after, none is on it in the other direction. */
export const singleTrack: RuleDefinition = {
	scope: 'traffic',
	check(model, positions) {
		const {opposite} = model.railway;
		const runs = runsByTrack(model, positions, track => model.railway.singleTrack[track]);
		return [...runs].flatMap(([track, own]) =>
			track < opposite[track] ? meetings(model, own, runs.get(opposite[track]) ?? []) : [],
		);
	},
	inForce: ({railway}) =>
		[...railway.tracks.keys()]
			.filter(track => railway.singleTrack[track] && singleTrackRule(railway, track).track === track)
			.map(track => singleTrackRule(railway, track)),
};
