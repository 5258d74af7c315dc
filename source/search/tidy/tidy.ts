import {isValid} from '../../model/checker.js';
import {missedDemands} from '../../model/journeys.js';
import {networkOf} from '../../model/network.js';
import {fleetSize, type Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../model/timetable.js';
import {countDemands} from '../../model/windows.js';
import {finish, type Task, within} from '../task.js';
import {crawlOf, stopCrawling} from './crawling.js';
import {DraftTimetable} from './draft-timetable.js';
import {restsFor} from './shuttling.js';

/** Estimated milliseconds for each of the two kinds of tidying. */
const budget = 60;

/** An estimate, in milliseconds, of one check of the service rule. */
export const checkCost = (scenario: Scenario): number =>
	0.01 +
	(fleetSize(scenario) * scenario.timeSlots * scenario.stations.length * (1 + scenario.extensions.nbChange)) / 2e5;

function* hurryAll(draft: DraftTimetable): Task<void> {
	// One train's hurrying can clear the way for another's.
	for (let before = Number.POSITIVE_INFINITY; ; ) {
		const crawl = draft.trains.reduce((sum, {places}) => sum + crawlOf(draft.network, places), 0);
		if (crawl === 0 || crawl >= before) return;
		before = crawl;
		for (const index of draft.trains.keys()) yield (stopCrawling(draft, index) * draft.scenario.timeSlots) / 5e4;
	}
}

function* restAll(draft: DraftTimetable): Task<void> {
	const {scenario} = draft;
	const missedBy = (timetable: Timetable): number => countDemands(scenario, missedDemands(scenario, timetable));
	const missed = missedBy(draft);
	for (let index = draft.trains.length - 1; index >= 0; index--) {
		for (const {station, first, last} of restsFor(draft.network, draft.trains[index].places)) {
			const {places} = draft.trains[index];
			if (places.slice(first, last + 1).every(place => place === station)) continue;
			let cost = scenario.timeSlots / 5e4;
			draft.attempt(index, [...places].fill(station, first, last + 1), timetable => {
				cost += checkCost(scenario);
				return missedBy(timetable) <= missed;
			});
			yield cost;
		}
	}
}

/**
 * Takes needless crawling out of an operable timetable, and needless trips too unless it `repeats`: a repeating
 * timetable has lost those already, line by line, and its last trips belong to the pattern. Service does not suffer.
 */
export function tidy(scenario: Scenario, timetable: Timetable, repeats: boolean): Timetable {
	if (repeats && timetable.trains.every(({places}) => crawlOf(networkOf(scenario), places) === 0)) return timetable;
	const crawls = (draft: DraftTimetable): Task<unknown> => within(budget, hurryAll(draft));
	const draft = new DraftTimetable(scenario, timetable);
	finish(crawls(draft));
	if (!repeats) {
		finish(within(budget, restAll(draft)));
		finish(crawls(draft));
	}
	return draft.trains.every((train, k) => train === timetable.trains[k]) ? timetable : {trains: draft.trains};
}

/** Tidies a valid timetable and checks it again. */
export function tidyValid(scenario: Scenario, timetable: Timetable, repeats: boolean): Timetable {
	const tidied = tidy(scenario, timetable, repeats);
	return tidied === timetable || isValid(scenario, tidied) ? tidied : timetable;
}
