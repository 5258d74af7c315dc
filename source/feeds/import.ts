import {stat} from 'node:fs/promises';
import {openFeed} from '../formats/gtfs/feed.js';
import {validateScenario} from '../formats/scenario/validate.js';
import {commentLines, yamlText} from '../formats/scenario/yaml-text.js';
import {fileLimits} from '../formats/text/file-limits.js';
import {fileError, InputError, printable} from '../formats/text/input-error.js';
import {readBytes, refuseWorkbook} from '../formats/text/read-file.js';
import {paragraph} from '../formats/text/wrap.js';
import type {Scenario} from '../model/scenario.js';
import {feedScenario} from './operation/feed-scenario.js';
import {readSampleDays} from './operation/sample-days.js';
import {type ImportOptions, readRailway} from './railway/read-railway.js';
import {serviceAssumption} from './sketch/service.js';
import {scenarioOfSketch} from './sketch/sketch-network.js';
import {sketchSpreadsheet} from './sketch/spreadsheet.js';

export {RoutesNeeded} from '../formats/gtfs/routes.js';
export type {ImportOptions} from './railway/read-railway.js';
export {SeveralParts} from './sketch/sketch.js';

/** `warnings` say what was left out as faulty, or came out unlike the source. */
export type Imported = {scenario: Scenario; text: string; assumptions: string[]; warnings: string[]};

type Made = Omit<Imported, 'text'> & {source: string};

/** Undefined for a feed. */
async function spreadsheetBytes(file: string): Promise<Buffer | undefined> {
	const stats = await (file === '-' ? undefined : stat(file))?.catch(error =>
		Promise.reject(fileError(error, file, 'read')),
	);
	if (stats?.isDirectory() || /\.zip$/i.test(file)) return undefined;
	const isZip = (head: Buffer): boolean => head.toString('latin1', 0, 4) === 'PK\x03\x04';
	const bytes = readBytes(file, head =>
		isZip(head) ? undefined : {bytes: fileLimits.scenarioBytes, of: 'a spreadsheet'},
	);
	refuseWorkbook(file, 'import');
	if (!isZip(bytes)) return bytes;
	if (!stats?.isFile()) throw new InputError({file, message: 'a zip cannot be read from a pipe; give its path'});
	return undefined;
}

/** The app asks for `asRun` before it knows what a file is, so a spreadsheet takes it, and says that it cannot follow it. */
function importSpreadsheet(bytes: Buffer, file: string, {routes, part, asRun, singleTrack}: ImportOptions): Made {
	const flag = routes?.length ? '--routes' : singleTrack && '--single-track';
	if (flag) throw new InputError({file, message: `${flag} is for a GTFS feed, not a spreadsheet`});
	const sketch = sketchSpreadsheet(bytes, file, part);
	const noService = asRun ? ['A spreadsheet has no service to follow.'] : [];
	const {scenario, assumptions, warnings} = scenarioOfSketch(sketch);
	return {
		scenario,
		source: sketch.source,
		assumptions: [...sketch.assumptions, ...assumptions, ...noService, serviceAssumption(scenario)],
		warnings,
	};
}

async function importFeed(file: string, options: ImportOptions): Promise<Made> {
	const feed = await openFeed(file);
	try {
		const railway = await readRailway(feed, options);
		options.onProgress?.(0.9, 'Working out the service');
		return {...feedScenario(railway, await readSampleDays(feed, railway.trips), options), source: railway.source};
	} finally {
		feed.close();
	}
}

/** Makes a scenario, and its commented YAML, from a GTFS zip or folder or from a spreadsheet of from, to and minutes. */
export async function importNetwork(file: string, options: ImportOptions = {}): Promise<Imported> {
	const sheet = await spreadsheetBytes(file);
	const {scenario, source, ...said} = sheet ? importSpreadsheet(sheet, file, options) : await importFeed(file, options);
	const problems = validateScenario(scenario);
	if (problems.length > 0)
		throw new InputError(problems.map(cause => ({file, message: `too large to make a scenario of: ${cause}`})));
	const [assumptions, warnings] = [said.assumptions.map(printable), said.warnings.map(printable)];
	const section = (heading: string, items: readonly string[]): string[] =>
		items.length === 0 ? [] : ['', heading, ...items.flatMap(text => paragraph(text, '- '))];
	const comments = [
		...paragraph(`Imported from ${source}.`),
		...section('What was assumed:', assumptions),
		...section('Warnings:', warnings),
	];
	options.onProgress?.(1, 'Done');
	return {scenario, assumptions, warnings, text: [...commentLines(comments), '', yamlText(scenario, true)].join('\n')};
}
