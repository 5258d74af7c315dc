import path from 'node:path';
import {exportTimetable, timetableFormats} from '../formats/export/export.js';
import {requireCoordinates} from '../formats/export/gtfs.js';
import {agencyZone} from '../formats/export/time-zone.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {modelOf} from '../model/compile.js';
import type {Scenario} from '../model/scenario.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {dimacsChunks} from '../sat/dimacs.js';
import type {FlagValues} from './arguments/flags.js';
import type {Invocation} from './arguments/invocation.js';
import {openDestination} from './destination.js';
import {openFile} from './input.js';
import {noteLines} from './notes.js';
import {exitCodes, type Report, tell} from './output.js';
import {timetableAtHand} from './timetable-at-hand.js';

type Format = NonNullable<FlagValues['format']>;

const byExtension: Record<string, Format | undefined> = {
	...Object.fromEntries(timetableFormats.map(({format, extension}) => [extension, format])),
	'.htm': 'html',
	'.cnf': 'dimacs',
	'.dimacs': 'dimacs',
};

function formatOf({format, out = '', encoding, timezone, json}: FlagValues, toFile: boolean): Format {
	const extension = path.extname(out).toLowerCase();
	const chosen = format ?? (extension ? byExtension[extension] : encoding ? 'dimacs' : 'json');
	if (!chosen)
		throw new InputError(
			`${quoted(extension)} is no format that railsat writes; give --format json, csv, svg, html, gtfs or dimacs`,
		);
	if (encoding && chosen !== 'dimacs') throw new InputError(`--encoding is for dimacs, not ${chosen}`);
	if (timezone && chosen !== 'gtfs') throw new InputError(`--timezone is for gtfs, not ${chosen}`);
	if (!toFile && json && chosen !== 'json') throw new InputError(`with --json, ${chosen} needs --out`);
	if (!toFile && chosen === 'gtfs' && process.stdout.isTTY)
		throw new InputError('gtfs is a zip file, so it needs --out');
	return chosen;
}

function dimacsOf(scenario: Scenario, {encoding, method}: FlagValues): Iterable<string> {
	try {
		return dimacsChunks(modelOf(scenario), encoding ?? (method === 'literal' ? 'literal' : 'exact'));
	} catch (error) {
		throw error instanceof FormulaTooLarge ? new InputError(`not exported: ${error.message}`) : error;
	}
}

export async function exportFile(invocation: Invocation): Promise<Report | number> {
	const {flags, operands} = invocation;
	const {file, write} = await openDestination(invocation);
	const format = formatOf(flags, file !== undefined);
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	if (format === 'dimacs') {
		if (operands.length > 1) throw new InputError('dimacs is made from the scenario alone; leave out the timetable');
		await write(dimacsOf(scenario, flags));
	} else {
		// What a feed lacks is said before the search, not after it.
		if (format === 'gtfs') requireCoordinates(scenario);
		if (format === 'gtfs' && !loaded.saved && operands.length === 1) agencyZone(flags.timezone);
		const found = await timetableAtHand(invocation, loaded);
		if ('status' in found) {
			// Standard output is for the export, so the words of a refusal go to standard error.
			tell(...found.lines(), 'Nothing was exported.');
			return flags.json ? found : exitCodes[found.status];
		}
		await write(await exportTimetable(format, {scenario, timetable: found}, {timeZone: flags.timezone}));
	}
	tell(...noteLines(scenario));
	if (file === undefined) return exitCodes.done;
	return {status: 'done', json: () => ({status: 'done', file, format}), lines: () => [`Wrote ${file}.`]};
}
