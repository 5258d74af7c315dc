import {sampled} from '../../common/words.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {modelOf} from '../../model/compile.js';
import {limits} from '../../model/limits.js';
import type {Scenario} from '../../model/scenario.js';
import type {FeedRailway} from '../railway/railway.js';
import type {ImportOptions} from '../railway/read-railway.js';
import {bareScenario, type Cover, type Layout, serviceAssumption, withGenerousService} from '../sketch/service.js';
import {withSparePlatforms} from '../sketch/sketch-network.js';
import {withOwnService} from './as-run.js';
import {Circuits, changesNeeded, covering, sureTimes} from './circuits.js';
import {linesOff, measure} from './fidelity.js';
import {layoutOf, longestMargin} from './layout.js';
import {singleTrackNote} from './margins.js';
import {type Operation, operationOf, timesOf} from './operation.js';
import type {SampleDays} from './sample-days.js';
import type {SlotTimes} from './slot-times.js';

export type FeedScenario = {readonly scenario: Scenario; readonly assumptions: string[]; readonly warnings: string[]};

/** The operator's lines that reach every station. Undefined if a journey on them takes more changes than may be allowed. */
function coverOf(layout: Layout, {lines}: Operation): Cover | undefined {
	const courses = lines.map(({course}) => course);
	const circuits = new Circuits(modelOf(bareScenario(layout)), courses);
	const services = covering([], circuits).map(circuit => ({circuit, interval: 1}));
	const stationCount = layout.stations.length;
	const changes = changesNeeded(stationCount, services, limits.nbChange);
	if (changes > limits.nbChange) return undefined;
	const express = courses.find(({isExpress}) => isExpress);
	return {
		roundTrips: services.map(({circuit}) => circuit.slots),
		changes,
		longestJourney: Math.max(
			...layout.stations.map((_, from) => Math.max(...sureTimes(from, stationCount, services, changes))),
		),
		expressRoundTrip: express && circuits.of(express, 'fast').slots,
	};
}

function withGuessedService(layout: Layout, operation: Operation): {scenario: Scenario; notes: string[]} {
	const roomy = withSparePlatforms(layout);
	const cover = coverOf(roomy, operation);
	const noted = (scenario: Scenario, ...notes: string[]): {scenario: Scenario; notes: string[]} => ({
		scenario,
		notes: [...notes, serviceAssumption(scenario)],
	});
	if (cover) return noted(withGenerousService(roomy, cover));
	const stations = roomy.stations.map(({through: _, canTurn: __, ...station}) => station);
	const freed = `Trains may turn and run through everywhere: on the operator's lines a journey takes more than ${limits.nbChange} changes.`;
	return noted(withGenerousService({...roomy, stations}), freed);
}

function layoutNotes({railway, lines, freed, unmet}: Operation, singleTrack: boolean): string[] {
	const freedNames = sampled(freed.map(station => railway.stations[station].name));
	return [
		"Each direction has its mean running time and each station its usual dwell. A segment's minutes leave out the slot of arrival. Rounding is carried along the line, and makes no line quicker than the mean.",
		lines.some(({course}) => course.isExpress)
			? 'Expresses are the fast trains. A station is small if one runs through it, and only running through saves time.'
			: 'There are no expresses, so junctions and ends are the big stations.',
		'Trains turn only where a trip starts, ends or reverses, and run through a junction only as some train does.',
		freed.length > 0 && `Every move is allowed where a train would have no way back otherwise: at ${freedNames}.`,
		`Headways and turn-round times are the closest that the operator runs, up to ${longestMargin / 60} minutes. A station has platforms for the most trains that stand there at once, and one for each line of track.`,
		singleTrackNote(railway, unmet, singleTrack),
	].filter(text => text !== false);
}

/** The scenario of a feed's railway: with the operator's own service if that is asked for and fits the limits. */
export function feedScenario(
	railway: FeedRailway,
	sample: SampleDays,
	{asRun, singleTrack = false}: ImportOptions,
): FeedScenario {
	const operation = operationOf(railway, sample.days);
	const choices = ([60, 30, 15] as const).map(slotSeconds => timesOf(operation, slotSeconds, true));
	const [minutes, finest] = [timesOf(operation, 60, false), choices[2]];
	// The longest slot that puts as many lines right as any does.
	const ranked = choices.toSorted((a, b) => linesOff(operation.main, a).length - linesOff(operation.main, b).length);
	const finish = (times: SlotTimes, {scenario, notes}: {scenario: Scenario; notes: string[]}, more: string[] = []) => {
		const {note, warnings} = measure(operation.main, times, asRun ? times : finest);
		return {
			scenario,
			assumptions: [...railway.assumptions, note, ...layoutNotes(operation, singleTrack), ...notes],
			warnings: [...railway.warnings, ...sample.warnings, ...warnings, ...more],
		};
	};
	for (const times of asRun ? ranked : []) {
		const own = withOwnService(layoutOf(operation, times, singleTrack), operation);
		if (own && validateScenario(own.scenario).length === 0) return finish(times, own);
	}
	const beyond = asRun
		? ["The operator's own service is beyond the limits of a scenario, so the targets are guessed."]
		: [];
	return finish(minutes, withGuessedService(layoutOf(operation, minutes, singleTrack), operation), beyond);
}
