import {createHash} from 'node:crypto';
import {realpathSync} from 'node:fs';
import path from 'node:path';
import {timetableFrom} from '../formats/timetable/json.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../timetable/timetable.js';
import {jsonIfThere} from './kept-timetables.js';

type Whose = {
	readonly cacheFolder: string;
	readonly scenarioFile: string;
	/** A text that changes when the scenario asks for something else. */
	readonly question: string;
};

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The timetable that railsat 0.1 put in the user's cache when it saved this file. It is not yet checked. */
export function cachedTimetable(
	{cacheFolder, scenarioFile, question}: Whose,
	scenario: Scenario,
): Timetable | undefined {
	const file = path.join(cacheFolder, 'timetables', `${digest(realpathSync(scenarioFile))}.json`);
	const json = jsonIfThere(file);
	return json?.question === digest(question) ? timetableFrom(json, scenario, file) : undefined;
}
