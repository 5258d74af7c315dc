import {stat} from 'node:fs/promises';
import type {Scenario} from '../model/scenario.js';
import {isWorkbook} from './catalogue.js';
import {fileLimits} from './file-limits.js';
import {openFeed} from './gtfs/feed.js';
import {type ImportOptions, readRailway} from './gtfs/network.js';
import {sketchOfRailway} from './gtfs/scenario-network.js';
import {serviceAssumption, withGenerousService} from './importing/service.js';
import type {Sketch} from './importing/sketch.js';
import {networkOfSketch} from './importing/sketch-network.js';
import {sketchSpreadsheet} from './importing/spreadsheet.js';
import {fileError, InputError, printable} from './input-error.js';
import {validateScenario} from './scenario/validate.js';
import {commentLines, yamlText} from './scenario/yaml-text.js';
import {readBytes} from './text/read-file.js';
import {paragraph} from './text/wrap.js';

export type {ImportOptions} from './gtfs/network.js';
export {RoutesNeeded} from './gtfs/routes.js';
export {SeveralParts} from './importing/sketch.js';

/** `warnings` say what was left out as faulty, or came out unlike the source. */
export type Imported = {scenario: Scenario; text: string; assumptions: string[]; warnings: string[]};

async function sketchOf(file: string, options: ImportOptions): Promise<Sketch> {
	const stats = await (file === '-' ? undefined : stat(file))?.catch(error =>
		Promise.reject(fileError(error, file, 'read')),
	);
	if (!stats?.isDirectory() && !/\.zip$/i.test(file)) {
		const isZip = (head: Buffer): boolean => head.toString('latin1', 0, 4) === 'PK\x03\x04';
		const bytes = readBytes(file, head =>
			isZip(head) ? undefined : {bytes: fileLimits.scenarioBytes, of: 'a spreadsheet'},
		);
		if (isWorkbook(file)) throw new InputError({file, message: 'save the sheet as CSV, and import that'});
		if (!isZip(bytes)) {
			if (options.routes?.length)
				throw new InputError({file, message: '--routes is for a GTFS feed, not a spreadsheet'});
			return sketchSpreadsheet(bytes, file, options.part);
		}
		if (!stats?.isFile()) throw new InputError({file, message: 'a zip cannot be read from a pipe; give its path'});
	}
	const feed = await openFeed(file);
	try {
		return sketchOfRailway(await readRailway(feed, options));
	} finally {
		feed.close();
	}
}

/** Makes a scenario, and its commented YAML, from a GTFS zip or folder or from a spreadsheet of from, to and minutes. */
export async function importNetwork(file: string, options: ImportOptions = {}): Promise<Imported> {
	const sketch = await sketchOf(file, options);
	const scenario = withGenerousService(networkOfSketch(sketch));
	const problems = validateScenario(scenario);
	if (problems.length > 0)
		throw new InputError(problems.map(cause => ({file, message: `too large to make a scenario of: ${cause}`})));
	const assumptions = [...sketch.assumptions, serviceAssumption].map(printable);
	const comments = [
		...paragraph(`Imported from ${sketch.source}.`),
		'',
		'What was assumed:',
		...assumptions.flatMap(text => paragraph(text, '- ')),
	];
	return {
		scenario,
		assumptions,
		warnings: [],
		text: [...commentLines(comments), '', yamlText(scenario, true)].join('\n'),
	};
}
