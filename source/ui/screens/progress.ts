import {counted} from '../../common/words.js';
import type {Scenario} from '../../model/scenario.js';
import type {Session} from '../state/session.js';
import {bold, type Line, span, warn, wrap} from '../text/line.js';
import {secondsText} from '../text/time.js';
import {periodOf} from '../timetable/horizon.js';
import {busyLine, type Setting} from '../views/setting.js';

const endings = {done: 'The search ended', cancelled: 'Stopped', failed: 'The solver failed'};

/** What a search in the foreground is `doing`, or how it ended and what is `kept`. */
export function progressLines(
	setting: Setting,
	{ended, failure, seconds}: NonNullable<Session['foreground']>,
	doing: string,
	kept: string,
): Line[] {
	const {columns} = setting.size;
	if (!ended) return [busyLine(setting, setting.now - 1000 * seconds, span(doing, bold))];
	return [
		...wrap(`${endings[ended]} after ${secondsText(seconds)}. ${kept}`, columns, warn),
		...(failure ? wrap(failure, columns) : []),
	];
}

/** Journey time is searched on timetables that repeat. */
export const periodTaken = (scenario: Scenario): string[] =>
	periodOf(scenario)
		? []
		: [`With no period set, it takes the timeWindow of ${counted(scenario.timeWindow, 'minute')} as the period.`];
