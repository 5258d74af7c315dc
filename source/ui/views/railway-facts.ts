import {counted} from '../../common/words.js';
import {inMinutes, toMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {Model} from '../../model/model.js';
import {placeOfTrack} from '../../model/network.js';
import {leastRun} from '../../model/railway.js';
import {type Scenario, usualTimesInWords} from '../../model/scenario.js';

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
