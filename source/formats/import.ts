import {stat} from 'node:fs/promises';
import {branchesOf} from '../model/branches.js';
import {limits} from '../model/limits.js';
import type {Scenario, Segment, Station} from '../model/scenario.js';
import {isWorkbook} from './catalogue.js';
import {fileLimits} from './file-limits.js';
import {openFeed} from './gtfs/feed.js';
import {type ImportOptions, sketchFeed} from './gtfs/network.js';
import {serviceAssumption, withGenerousService} from './importing/service.js';
import type {Sketch} from './importing/sketch.js';
import {sketchSpreadsheet} from './importing/spreadsheet.js';
import {fileError, InputError, printable} from './input-error.js';
import {validateScenario} from './scenario/validate.js';
import {commentLines, yamlText} from './scenario/yaml-text.js';
import {readBytes} from './text/read-file.js';
import {paragraph} from './text/wrap.js';

export {RoutesNeeded} from './gtfs/routes.js';
export {SeveralParts} from './importing/sketch.js';

export type Imported = {scenario: Scenario; text: string; assumptions: string[]};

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
		return await sketchFeed(feed, options);
	} finally {
		feed.close();
	}
}

/** Stations and segments in the order of the line, with two platforms for each track that meets there. */
function networkOfSketch({name, stations, links}: Sketch): Pick<Scenario, 'name' | 'stations' | 'segments'> {
	const order = [...new Set(branchesOf(stations.length, links).flat())];
	const rank = new Map(order.map((station, k) => [station, k]));
	const rankOf = (station: number): number => rank.get(station) ?? 0;
	const neighbours = stations.map(() => new Set<number>());
	for (const {from, to} of links) {
		neighbours[from].add(to);
		neighbours[to].add(from);
	}
	const stationOf = (index: number): Station => {
		const {name, size, lat, lon} = stations[index];
		const plain = neighbours[index].size === 2;
		const capacity = plain ? 2 : Math.min(limits.capacity, Math.max(4, 2 * neighbours[index].size));
		return {name, size: size ?? (plain ? 'small' : 'big'), capacity, ...(lat !== undefined && {lat, lon})};
	};
	const segments = links
		.map(link => (link.oneWay || rankOf(link.from) < rankOf(link.to) ? link : {...link, from: link.to, to: link.from}))
		.sort(
			(a, b) =>
				Math.max(rankOf(a.from), rankOf(a.to)) - Math.max(rankOf(b.from), rankOf(b.to)) ||
				rankOf(a.from) - rankOf(b.from),
		)
		.map(
			({from, to, minutes, oneWay}): Segment => ({
				from: stations[from].name,
				to: stations[to].name,
				minutes,
				...(oneWay && {oneWay}),
			}),
		);
	return {name, stations: order.map(stationOf), segments};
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
	return {scenario, assumptions, text: [...commentLines(comments), '', yamlText(scenario, true)].join('\n')};
}
