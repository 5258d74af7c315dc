import {createHash} from 'node:crypto';
import {existsSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {isRecord} from '../common/collections.js';
import {InputError} from '../formats/text/input-error.js';
import {jsonContent} from '../formats/text/json-text.js';
import type {Content} from '../formats/text/pieces.js';
import {readText} from '../formats/text/read-file.js';
import {readTimetableJson, timetableFrom, timetableJson} from '../formats/timetable/json.js';
import {limits} from '../model/limits.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution, Timetable} from '../timetable/timetable.js';
import {readSavedTimetable} from './read-content.js';

/**
 * Why a timetable is kept. One that was `shown` happened to be on screen, and one that was `taken` is the user's choice.
 * One that came with a file or an import is `opened`, or `put aside` once it has given way to others.
 */
export const roles = ['shown', 'taken', 'opened', 'put aside'] as const;

/** `source` says where it came from, in the words of the title. */
export type Kept = Solution & {readonly role: (typeof roles)[number]; readonly source: string};

/** Beside the scenario's file, by whatever link that is opened. Any ending but .yaml stays, so no two files share one. */
export const timetableFileOf = (scenarioFile: string): string =>
	`${(existsSync(scenarioFile) ? realpathSync(scenarioFile) : scenarioFile).replace(/\.yaml$/, '')}.timetable.json`;

/** The first ones, as many as a reader takes from one file. */
export function thoseThatFit(timetables: readonly Kept[]): Kept[] {
	let positions = 0;
	return timetables.filter(({timetable}, k) => {
		positions += timetable.blocks.length * timetable.slots;
		return k === 0 || positions <= limits.trainSlots;
	});
}

/** A saved timetable like any other, of the first. The rest ride along under `others`, which other readers pass over. */
export function keptContent(timetables: readonly Kept[]): Content {
	const [first, ...others] = timetables.map(({role, source, ...solution}) => ({
		...timetableJson(solution),
		kept: {role, source},
	}));
	return jsonContent({...first, ...(others.length > 0 && {others})});
}

export function jsonIfThere(file: string): Record<string, unknown> | undefined {
	if (!existsSync(file)) return undefined;
	// Reading a named pipe would wait for ever.
	if (!statSync(file).isFile()) throw new InputError({file, message: 'this is not a file'});
	return readText(file, content => readTimetableJson(content, file));
}

function keptFrom(json: unknown, file: string): Kept {
	if (!isRecord(json)) throw new InputError({file, message: 'each of "others" must be a saved timetable'});
	const {scenario, saved: timetable} = readSavedTimetable(json, file, {});
	const {role, source} = isRecord(json.kept) ? json.kept : ({} as Record<string, unknown>);
	return {
		scenario,
		timetable,
		role: roles.find(known => known === role) ?? 'taken',
		source: source === 'as published' ? source : 'as saved',
	};
}

/** They are not yet checked. `isOurs` is false for a timetable that got this name in some other way than by a save. */
export function readKept(file: string): {timetables: Kept[]; isOurs: boolean} {
	const json = jsonIfThere(file);
	const all = json ? [json, ...(Array.isArray(json.others) ? json.others : [])] : [];
	return {timetables: all.map(one => keptFrom(one, file)), isOurs: isRecord(json?.kept)};
}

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
