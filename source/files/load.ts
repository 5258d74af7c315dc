import {existsSync, readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import {firstViolation} from '../check/checker.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {InputError, problemText} from '../formats/text/input-error.js';
import {type FileText, readText, scenarioSize, tooLarge} from '../formats/text/read-file.js';
import {didYouMean} from '../formats/text/spelling.js';
import {mayEmbedScenario, readTimetableJson, startsAsJson} from '../formats/timetable/json.js';
import type {Timetable} from '../timetable/timetable.js';
import {bundledFolder, bundledScenarios} from './catalogue.js';
import {type Reading, readSavedTimetable, readScenario} from './read-content.js';

export {validateScenario} from '../formats/scenario/validate.js';
export {MissingParameters} from './read-content.js';

export type LoadedFile = Reading & {
	path: string;
	bundled: boolean;
	/** Empty for a saved timetable that is larger than a scenario may be. */
	text: string;
	/** The saved timetable, if it obeys every rule. */
	timetable?: Timetable;
	/** Among the warnings, the one that says that it does not. */
	breach?: string;
};

function neighbours(file: string): string[] {
	try {
		return readdirSync(path.dirname(file)).map(name => path.join(path.dirname(file), name));
	} catch {
		return [];
	}
}

/** A file of that name comes before the bundled scenario of that name; a folder does not. */
function locate(name: string): string {
	const exists = name === '-' || existsSync(name);
	const isFolder = exists && name !== '-' && statSync(name).isDirectory();
	if (exists && !isFolder && !/\.(zip|[ct]sv)$/i.test(name)) return name;
	const bundled = bundledScenarios();
	const match = bundled.find(entry => entry.name === name.toLowerCase());
	if (match) return match.path;
	if (exists) {
		const what = isFolder ? 'a folder' : /zip$/i.test(name) ? 'a zip file' : 'a spreadsheet';
		const message = `this is ${what}, not a scenario; "railsat import" makes one from a GTFS feed or a CSV file`;
		const stopTimes = what === 'a spreadsheet' ? ', and "railsat check SCENARIO FILE" reads stop times' : '';
		throw new InputError({file: name, message: message + stopTimes});
	}
	const hint = didYouMean(name, [...neighbours(name), ...bundled.map(entry => entry.name)]);
	throw new InputError({file: name, message: `no such file or bundled scenario${hint}`});
}

function readContent(content: FileText, file: string, overrides: Overrides): Reading {
	const {head, isWhole} = content;
	if (isWhole) return readScenario(head, file, overrides);
	const isTimetable = startsAsJson(content) && (mayEmbedScenario(head) || head.includes('"positions"'));
	if (!isTimetable) throw tooLarge(file, scenarioSize);
	return readSavedTimetable(readTimetableJson(content, file), file, overrides);
}

/** Reads a scenario, a course map or a saved timetable, by path or by bundled name; `-` is standard input. */
export function loadFile(pathOrBundledName: string, overrides: Overrides = {}): LoadedFile {
	const file = locate(pathOrBundledName);
	const {reading, text, warnings} = readText(file, content => ({
		reading: readContent(content, file, overrides),
		text: content.isWhole ? content.head : '',
		warnings: [...content.warnings],
	}));
	const bundled = path.dirname(path.resolve(file)) === bundledFolder;
	const broken = reading.saved && firstViolation(reading.scenario, reading.saved);
	const breach = broken && problemText({file, message: `the saved timetable breaks a rule: ${broken.message}`});
	const timetable = broken ? undefined : reading.saved;
	return {
		...reading,
		path: file,
		bundled,
		text,
		timetable,
		breach,
		warnings: [...warnings.map(problemText), ...(breach ? [breach] : []), ...reading.warnings],
	};
}
