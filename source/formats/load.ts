import {existsSync, readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import {checkTimetable} from '../model/checker.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../model/timetable.js';
import {bundledFolder, bundledScenarios} from './catalogue.js';
import {InputError, problemText} from './input-error.js';
import type {Overrides} from './scenario/overrides.js';
import {type Reading, readScenario} from './scenario/read.js';
import {decodeText} from './text/decode.js';
import {readBytes, scenarioSize, timetableSize} from './text/read-file.js';
import {didYouMean} from './text/spelling.js';
import {mayEmbedScenario, parseTimetableJson, timetableFrom} from './timetable-file.js';

export {MissingParameters} from './scenario/read.js';
export {validateScenario} from './scenario/validate.js';
export type {Overrides};

export type LoadedFile = Reading & {
	path: string;
	bundled: boolean;
	text: string;
	/** The saved timetable, if it obeys every rule. */
	timetable?: Timetable;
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
		throw new InputError({file: name, message});
	}
	const hint = didYouMean(name, [...neighbours(name), ...bundled.map(entry => entry.name)]);
	throw new InputError({file: name, message: `no such file or bundled scenario${hint}`});
}

/** Reads a scenario, a course map or a saved timetable, by path or by bundled name; `-` is standard input. */
export function loadFile(pathOrBundledName: string, overrides: Overrides = {}): LoadedFile {
	const file = locate(pathOrBundledName);
	const bytes = readBytes(file, head => (mayEmbedScenario(head.toString()) ? timetableSize : scenarioSize));
	const {text, warnings} = decodeText(bytes, file);
	const reading = readScenario(text, file, overrides);
	const bundled = path.dirname(path.resolve(file)) === bundledFolder;
	const [broken] = reading.saved ? checkTimetable(reading.scenario, reading.saved) : [];
	if (broken) warnings.push({file, message: `the saved timetable breaks a rule: ${broken.message}`});
	const timetable = broken ? undefined : reading.saved;
	return {
		...reading,
		path: file,
		bundled,
		text,
		timetable,
		warnings: [...warnings.map(problemText), ...reading.warnings],
	};
}

/** Reads a timetable for a scenario that is already loaded. It is not yet checked against the rules. */
export function loadTimetable(file: string, scenario: Scenario): Timetable {
	const {text} = decodeText(
		readBytes(file, () => timetableSize),
		file,
	);
	return timetableFrom(parseTimetableJson(text, file), scenario, file);
}
