import {createHash} from 'node:crypto';
import {readFileSync, realpathSync, statSync} from 'node:fs';
import {mkdir, rm} from 'node:fs/promises';
import path from 'node:path';
import {checkTimetable} from '../model/checker.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution, Timetable} from '../model/timetable.js';
import {fileLimits} from './file-limits.js';
import {errorCode, fileError, InputError} from './input-error.js';
import {parseTimetableJson, timetableFrom, trainsJson} from './timetable-file.js';
import {writeAtomic} from './write.js';

/** Which kept timetable is meant. */
export type Keeping = {
	readonly cacheFolder: string;
	readonly scenarioFile: string;
	/** Any text that changes when the scenario asks for something else. */
	readonly question: string;
};

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** One for each scenario file, by whatever link it is opened. */
const fileOf = ({cacheFolder, scenarioFile}: Keeping): string =>
	path.join(cacheFolder, 'timetables', `${digest(realpathSync(scenarioFile))}.json`);

export async function keepTimetable(keeping: Keeping, solution: Solution): Promise<void> {
	const file = fileOf(keeping);
	const text = JSON.stringify({question: digest(keeping.question), trains: trainsJson(solution)});
	try {
		await mkdir(path.dirname(file), {recursive: true, mode: 0o700});
		// A write would go through a link, into a file that is not ours.
		await rm(file, {force: true});
	} catch (error) {
		throw fileError(error, keeping.cacheFolder, 'write');
	}
	await writeAtomic(file, text, {overwrite: true});
}

function readKept(file: string): string | undefined {
	try {
		const stats = statSync(file);
		if (stats.isFile() && stats.size <= fileLimits.timetableBytes) return readFileSync(file, 'utf8');
	} catch (error) {
		if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
		throw fileError(error, file, 'read');
	}
	throw new InputError({file, message: 'this is not a timetable'});
}

/** The checked timetable, or undefined if none was kept for this question. Throws if what was kept is damaged. */
export function keptTimetable(keeping: Keeping, scenario: Scenario): Timetable | undefined {
	// A scenario that came down a pipe was never saved.
	if (!statSync(keeping.scenarioFile, {throwIfNoEntry: false})?.isFile()) return undefined;
	const file = fileOf(keeping);
	const text = readKept(file);
	const json = text === undefined ? undefined : parseTimetableJson(text, file);
	if (json?.question !== digest(keeping.question)) return undefined;
	const timetable = timetableFrom(json, scenario, file);
	const [broken] = checkTimetable(scenario, timetable);
	if (broken) throw new InputError({file, message: `it breaks a rule: ${broken.message}`});
	return timetable;
}
