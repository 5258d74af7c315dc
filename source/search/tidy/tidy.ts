import {checkCost, keepsEveryRule} from '../../check/checker.js';
import {missedDemands} from '../../check/rules/journeys.js';
import {finish, type Task, within} from '../../common/task.js';
import {countDemands} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import type {Positions} from '../../model/positions.js';
import {crawlOf, stopCrawling} from './crawling.js';
import {type DraftTimetable, draftFor} from './draft-timetable.js';
import {restsFor} from './shuttling.js';

/** Estimated milliseconds for each of the two kinds of tidying. */
const budget = 60;

function* hurryAll(draft: DraftTimetable): Task<void> {
	// One train's hurrying can clear the way for another's.
	for (let before = Number.POSITIVE_INFINITY; ; ) {
		const crawl = draft.rows.reduce((sum, train) => sum + crawlOf(draft.model.railway, train), 0);
		if (crawl === 0 || crawl >= before) return;
		before = crawl;
		for (const index of draft.rows.keys()) yield stopCrawling(draft, index) * draft.cost;
	}
}

function* restAll(draft: DraftTimetable): Task<void> {
	const {model} = draft;
	const missedBy = (timetable: Positions): number => countDemands(model, missedDemands(model, timetable));
	const missed = missedBy(draft.timetable);
	for (let index = draft.rows.length - 1; index >= 0; index--) {
		for (const {station, first, last} of restsFor(draft.model.railway, draft.rows[index].places)) {
			const {places} = draft.rows[index];
			if (places.slice(first, last + 1).every(place => place === station)) continue;
			let {cost} = draft;
			draft.attempt(index, [...places].fill(station, first, last + 1), timetable => {
				cost += checkCost(model);
				return missedBy(timetable) <= missed;
			});
			yield cost;
		}
	}
}

/**
 * Takes needless crawling out of an operable timetable, and needless trips too unless it is `fromLines`: a plan
 * of lines has lost those already, line by line, and its last trips belong to the pattern. Service does not suffer.
 */
export function tidy(model: Model, timetable: Positions, fromLines: boolean): Positions {
	if (fromLines && !model.clock.repeats && timetable.trains.every(train => crawlOf(model.railway, train) === 0))
		return timetable;
	const crawls = (draft: DraftTimetable): Task<unknown> => within(budget, hurryAll(draft));
	const draft = draftFor(model, timetable);
	finish(crawls(draft));
	if (!fromLines) {
		finish(within(budget, restAll(draft)));
		finish(crawls(draft));
	}
	return draft.timetable;
}

/** Tidies a valid timetable and checks it again. */
export function tidyValid(model: Model, timetable: Positions, fromLines: boolean): Positions {
	const tidied = tidy(model, timetable, fromLines);
	return tidied === timetable || keepsEveryRule(model, tidied) ? tidied : timetable;
}
