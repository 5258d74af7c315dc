import {keepsEveryRule} from '../../model/checker.js';
import {countDemands} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import {missedDemands} from '../../model/journeys.js';
import type {Model} from '../../model/model.js';
import type {Timetable} from '../../model/timetable.js';
import {finish, type Task, within} from '../task.js';
import {crawlOf, stopCrawling} from './crawling.js';
import {DraftTimetable} from './draft-timetable.js';
import {restsFor} from './shuttling.js';

/** Estimated milliseconds for each of the two kinds of tidying. */
const budget = 60;

/** An estimate, in milliseconds, of one check of the service rule. */
export const checkCost = ({railway, fleet, promises, clock}: Model): number =>
	0.01 + (fleetSize(fleet) * clock.slots * railway.stations.length * (1 + promises.mostChanges)) / 2e5;

function* hurryAll(draft: DraftTimetable): Task<void> {
	// One train's hurrying can clear the way for another's.
	for (let before = Number.POSITIVE_INFINITY; ; ) {
		const crawl = draft.trains.reduce((sum, train) => sum + crawlOf(draft.model.railway, train), 0);
		if (crawl === 0 || crawl >= before) return;
		before = crawl;
		for (const index of draft.trains.keys()) yield (stopCrawling(draft, index) * draft.model.clock.slots) / 5e4;
	}
}

function* restAll(draft: DraftTimetable): Task<void> {
	const {model} = draft;
	const missedBy = (timetable: Timetable): number => countDemands(model, missedDemands(model, timetable));
	const missed = missedBy(draft);
	for (let index = draft.trains.length - 1; index >= 0; index--) {
		for (const {station, first, last} of restsFor(draft.model.railway, draft.trains[index].places)) {
			const {places} = draft.trains[index];
			if (places.slice(first, last + 1).every(place => place === station)) continue;
			let cost = model.clock.slots / 5e4;
			draft.attempt(index, [...places].fill(station, first, last + 1), timetable => {
				cost += checkCost(model);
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
export function tidy(model: Model, timetable: Timetable, repeats: boolean): Timetable {
	if (repeats && timetable.trains.every(train => crawlOf(model.railway, train) === 0)) return timetable;
	const crawls = (draft: DraftTimetable): Task<unknown> => within(budget, hurryAll(draft));
	const draft = new DraftTimetable(model, timetable);
	finish(crawls(draft));
	if (!repeats) {
		finish(within(budget, restAll(draft)));
		finish(crawls(draft));
	}
	return draft.trains.every((train, k) => train === timetable.trains[k]) ? timetable : {trains: draft.trains};
}

/** Tidies a valid timetable and checks it again. */
export function tidyValid(model: Model, timetable: Timetable, repeats: boolean): Timetable {
	const tidied = tidy(model, timetable, repeats);
	return tidied === timetable || keepsEveryRule(model, tidied) ? tidied : timetable;
}
