import path from 'node:path';
import {exportTimetable, timetableFormats} from '../formats/export/export.js';
import {requireCoordinates} from '../formats/export/gtfs.js';
import {agencyZone} from '../formats/export/time-zone.js';
import {InputError, quoted} from '../formats/text/input-error.js';
import {jsonText} from '../formats/text/json-text.js';
import {modelOf} from '../model/compile.js';
import type {Scenario} from '../model/scenario.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {dimacsChunks} from '../sat/dimacs.js';
import type {FlagValues} from './arguments/flags.js';
import type {Invocation} from './arguments/invocation.js';
import {openDestination} from './destination.js';
import {openFile} from './job.js';
import {noteLines} from './outcome-report.js';
import {answer, exitCodes, print, tell} from './output.js';
import {type Refusal, timetableAtHand} from './timetable-at-hand.js';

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

function formula(scenario: Scenario, {encoding, method}: FlagValues): Iterable<string> {
	try {
		return dimacsChunks(modelOf(scenario), encoding ?? (method === 'literal' ? 'literal' : 'exact'));
	} catch (error) {
		throw error instanceof FormulaTooLarge ? new InputError(`not exported: ${error.message}`) : error;
	}
}

export async function run(invocation: Invocation): Promise<number> {
	const {flags, operands} = invocation;
	const {file, write} = await openDestination(flags);
	const format = formatOf(flags, file !== undefined);
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	/** Standard output is for the export, so a refusal goes to standard error. */
	const refuse = async ({code, json, lines}: Refusal): Promise<number> => {
		tell(...lines, 'Nothing was exported.');
		if (flags.json) await print(jsonText(json));
		return code;
	};

	if (format === 'dimacs') {
		if (operands.length > 1) throw new InputError('dimacs is made from the scenario alone; leave out the timetable');
		await write(formula(scenario, flags));
	} else {
		// What a feed lacks is said before the search, not after it.
		if (format === 'gtfs') requireCoordinates(scenario);
		if (format === 'gtfs' && !loaded.saved && operands.length === 1) agencyZone(flags.timezone);
		const timetable = await timetableAtHand(invocation, loaded);
		if ('code' in timetable) return refuse(timetable);
		await write(await exportTimetable(format, {scenario, timetable}, {timeZone: flags.timezone}));
	}
	tell(...noteLines(scenario));
	if (file !== undefined)
		await answer(
			flags.json,
			() => ({status: 'done', file, format}),
			() => [`Wrote ${file}.`],
		);
	return exitCodes.done;
}
