import {counted} from '../common/words.js';
import {inMinutes, toMinutes} from './clock.js';
import {modelOf} from './compile.js';
import type {Model} from './model.js';
import {placeOfTrack} from './network.js';
import type {Promised} from './promises.js';
import {leastRun} from './railway.js';
import {type Scenario, usualTimesInWords} from './scenario.js';

/** "3 minutes", or "2 to 5 minutes". */
export function rangeInMinutes({clock}: Model, slots: readonly number[]): string {
	const [least, most] = [Math.min(...slots), Math.max(...slots)];
	return least === most ? inMinutes(clock, most) : `${toMinutes(clock, least)} to ${inMinutes(clock, most)}`;
}

function trackFacts(model: Model): (string | false)[] {
	const {railway} = model;
	const tracks = [...railway.tracks.keys()];
	// Both directions are one segment, however the file writes them.
	const segments = (holds: (track: number) => boolean): number =>
		tracks.filter(track => holds(track) && !(railway.opposite[track] > track && holds(railway.opposite[track]))).length;
	const single = segments(track => railway.singleTrack[track]);
	const spaced = segments(track => railway.headway[track] > 0);
	const several = segments(track => railway.room[placeOfTrack(railway, track)] === Number.POSITIVE_INFINITY);
	const quicker = segments(track => leastRun(railway, 'fast', track) < leastRun(railway, 'slow', track));
	const headways = railway.headway.filter(slots => slots > 0);
	return [
		single > 0 &&
			`Single track on ${single} of ${counted(
				segments(() => true),
				'segment',
			)}.`,
		spaced > 0 && `A headway of ${rangeInMinutes(model, headways)} on ${counted(spaced, 'segment')}.`,
		several > 0 && `Several tracks on ${counted(several, 'segment')}.`,
		quicker > 0 && `Fast trains are quicker on ${counted(quicker, 'segment')}.`,
	];
}

function stationFacts(model: Model): (string | false)[] {
	const {passengers, turnRound, changeTime, through} = model.railway;
	const loops = passengers.filter(has => !has).length;
	const turns = turnRound.filter(Number.isFinite).map(slots => Math.max(0, slots - 1));
	const changes = changeTime.filter((_, station) => passengers[station]);
	const junctions = through.filter(ways => ways !== undefined).length;
	return [
		loops > 0 && `${counted(loops, 'loop')} without passengers.`,
		turns.length < turnRound.length && `Trains can turn at ${counted(turns.length, 'station')}.`,
		turns.some(slots => slots > 0) && `Turning takes ${rangeInMinutes(model, turns)}.`,
		changes.some(slots => slots > 1) && `Changing trains takes ${rangeInMinutes(model, changes)}.`,
		junctions > 0 && `Only the listed ways lead through ${counted(junctions, 'junction')}.`,
	];
}

/** A sentence for each optional rule that the scenario uses; empty if it uses none. */
export function railwayFacts(scenario: Scenario): string {
	const model = modelOf(scenario);
	const {clock} = model;
	const facts = [
		clock.repeats && `The timetable repeats every ${inMinutes(clock, clock.slots)}.`,
		...trackFacts(model),
		...usualTimesInWords(scenario),
		...stationFacts(model),
		clock.slotSeconds < 60 && `A slot lasts ${clock.slotSeconds} seconds.`,
	];
	return facts.filter(Boolean).join(' ');
}

/** What journey time counts in this scenario. */
export function journeyTimeFacts(scenario: Scenario): string {
	const {clock, ridership} = modelOf(scenario);
	const pairs = scenario.ridership
		? `the ${counted(scenario.ridership.length, 'pair')} of the ridership, by their trips`
		: 'the promised pairs';
	const penalty = ridership.changes > 0 ? `, plus ${inMinutes(clock, ridership.changePenalty)} a change` : '';
	return `Journey time is waiting and riding${penalty}, averaged over ${pairs}.`;
}

/** What the scenario promises, in a sentence or a few. */
export function promiseText(scenario: Scenario): string {
	const {promises, clock} = modelOf(scenario);
	const {promises: entries = [], extensions} = scenario;
	const {limit, windows} = promises.usual;
	const toEveryPair = `From every station to every other, a journey of at most ${inMinutes(clock, limit)} in each window of ${toMinutes(clock, windows.length)}.`;
	const listed = counted(entries.length, 'listed promise');
	const holds = entries.length === 1 ? 'holds' : 'hold';
	if (!promises.everyPair && entries.length === 0) return 'No journey is promised.';
	const sentences = promises.everyPair ? [toEveryPair] : [`Only the ${listed} ${holds}.`];
	if (promises.everyPair && entries.length > 0) sentences.push(`${listed} ${holds} as well.`);

	const withOwnLimit = entries.filter(({travelDuration}) => travelDuration !== undefined).length;
	if (extensions.detourLimit !== undefined && (promises.everyPair || withOwnLimit < entries.length)) {
		const journey = withOwnLimit > 0 ? 'Unless its promise has its own limit, no journey' : 'No journey';
		sentences.push(`${journey} may take over ${counted(extensions.detourLimit, 'minute')} more than a stopping train.`);
	}
	return sentences.join(' ');
}

/** "at most 25 minutes, direct, in each window of 15". */
export function termsText(scenario: Scenario, promised: Promised): string {
	const {promises, clock} = modelOf(scenario);
	const {limit, changes, windows} = promises.of(promised);
	const how = changes > 0 ? `up to ${counted(changes, 'change')}` : 'direct';
	return `at most ${inMinutes(clock, limit)}, ${how}, in each window of ${toMinutes(clock, windows.length)}`;
}
