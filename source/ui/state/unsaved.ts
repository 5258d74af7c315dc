import type {Kept} from '../../files/kept-timetables.js';
import type {Scenario} from '../../model/scenario.js';
import type {Timetable} from '../../timetable/timetable.js';
import {questionOf} from './answers.js';
import type {Document} from './document.js';
import {isTaken, keptIn, openedAsKept, sameRules, sameTimetable} from './kept.js';

/** Toggles alone are exploring, not work: they are saved with the rest, but nobody is asked about them. */
export function hasUnsavedEdits({scenario, beforeToggles = scenario, saved}: Document): boolean {
	const differs = (one: Scenario): boolean => questionOf(one) !== questionOf(saved) || one.name !== saved.name;
	return differs(scenario) && differs(beforeToggles);
}

export const lacksOpened = ({opened, stored}: Document): boolean =>
	opened !== undefined && !stored.timetables.some(({timetable}) => sameTimetable(timetable, opened.timetable));

function hasUnsavedTimetable({scenario, chosen, stored: {timetables}}: Document): boolean {
	const differs = (kept: Kept): boolean => {
		const saved = keptIn(timetables, kept.scenario);
		const isSame = saved !== undefined && sameTimetable(saved.timetable, kept.timetable);
		// Saved as merely shown, it would not outlast a save of other settings.
		if (isTaken(kept)) return !(isSame && isTaken(saved));
		// One that undo has put back on screen matters only if it hides a saved one.
		return saved !== undefined && !isSame && sameRules(kept.scenario, scenario);
	};
	return chosen.some(differs);
}

/** Whether anything that the user has made or chosen differs from the disk. */
export const isUnsaved = (document: Document): boolean =>
	document.path === undefined ||
	document.disk !== undefined ||
	hasUnsavedEdits(document) ||
	hasUnsavedTimetable(document) ||
	lacksOpened(document);

/**
 * What a save writes, the scenario's own timetable first. The one on screen only fills a gap, and lasts until another
 * scenario is saved. One that was taken stays until the user takes another for the same scenario.
 */
export function timetablesToSave({scenario, chosen, opened, stored}: Document, onScreen?: Timetable): Kept[] {
	const taken = chosen.filter(isTaken);
	const isReplaced = (old: Kept): boolean =>
		taken.some(kept => sameRules(kept.scenario, old.scenario) || sameTimetable(kept.timetable, old.timetable));
	const saved = keptIn(stored.timetables, scenario);
	const earlier = stored.timetables.filter(old => isTaken(old) && !isReplaced(old));
	const all = [...taken, ...earlier, ...openedAsKept(opened)];
	const shown =
		onScreen &&
		(all.find(kept => kept.timetable === onScreen && sameRules(kept.scenario, scenario)) ??
			({scenario, timetable: onScreen, role: 'shown', source: 'as saved'} as const));
	const own = keptIn(taken, scenario) ?? saved ?? shown;
	return own ? [{...own, scenario}, ...all.filter(kept => kept !== own)] : all;
}
