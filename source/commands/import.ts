import {counted} from '../common/words.js';
import {type Imported, type ImportOptions, importNetwork} from '../feeds/import.js';
import {importPublished, type Published} from '../feeds/published/published.js';
import {loadRidership} from '../files/load-ridership.js';
import {yamlText} from '../formats/scenario/yaml-text.js';
import {InputError} from '../formats/text/input-error.js';
import {jsonContent, jsonText} from '../formats/text/json-text.js';
import {flagName} from '../formats/text/spelling.js';
import {paragraph} from '../formats/text/wrap.js';
import {timetableJson, trainsJson} from '../formats/timetable/json.js';
import type {FlagValues} from './arguments/flags.js';
import type {Invocation} from './arguments/invocation.js';
import {publishing} from './arguments/usages.js';
import {openDestination} from './destination.js';
import {firstFew, listLines} from './notes.js';
import {exitCodes, type Report, tell, warn} from './output.js';
import {withProgress} from './search.js';

/** Runs an import with the flags that every kind shares, and with a line of progress on a terminal. */
function importing<Result>(flags: FlagValues, work: (options: ImportOptions) => Promise<Result>): Promise<Result> {
	const routes = flags.routes
		?.split(',')
		.map(name => name.trim())
		.filter(Boolean);
	return withProgress(show => {
		show('Opening the file');
		const onProgress = (share: number, what: string): void => show(`${what}: ${Math.floor(share * 100)}%`);
		return work({routes, part: flags.part, singleTrack: flags.singleTrack, onProgress});
	});
}

/** In text; the saved timetable has them all. */
const mostExceptions = 20;

function periodInWords({scenario, repeatsEvery, oddTrips}: Published): string {
	if (repeatsEvery === undefined) return 'The service does not repeat in these hours.';
	const form = scenario.extensions.period === undefined ? '--period auto asks for' : 'this is';
	const apart = oddTrips ? ` but for ${counted(oddTrips, 'trip')}` : '';
	return `The service repeats every ${counted(repeatsEvery, 'minute')}${apart}, and ${form} the repeating form.`;
}

function reportLines(opening: string, published: Published): string[] {
	const {scenario, timetable, date, from, to, assumptions, exceptions} = published;
	const size = `${counted(timetable.blocks.length, 'train')} and ${counted(scenario.stations.length, 'station')}`;
	const shown = firstFew(exceptions, mostExceptions, more => `The JSON lists ${more} more.`);
	return [
		...paragraph(`${opening} ${size}, on ${date} from ${from} to ${to}.`),
		...paragraph(periodInWords(published)),
		...(exceptions.length === 0 ? ['Every published time is kept to within a slot.'] : []),
		...listLines('Every published time is kept to within a slot, except these:', shown),
		...listLines('What was assumed:', assumptions),
	];
}

async function importTimetable(invocation: Invocation): Promise<Report | number> {
	const {operands, flags} = invocation;
	const {date, from, to} = flags;
	if (flags.asRun) throw new InputError('--as-run makes a scenario and --published a timetable; give one of them');
	if (/\.ya?ml$/i.test(flags.out ?? ''))
		throw new InputError({file: flags.out, message: 'a saved timetable is JSON; give it a name that ends in .json'});
	const {file, write} = await openDestination(invocation);
	const period = flags.period === 'timeWindow' ? 'auto' : (flags.period ?? undefined);
	const turnRound = flags.turnRound === null ? 0 : flags.turnRound;
	const ridership = flags.ridership ?? undefined;
	const published = await importing(flags, options =>
		importPublished(operands[0], {...options, date, from, to, period, turnRound, ridership}),
	);
	const {scenario, timetable, warnings} = published;
	warn(warnings);
	await write(jsonContent(timetableJson(published)));
	if (file === undefined) {
		tell(...reportLines('Imported', published));
		return exitCodes.done;
	}
	return {
		status: 'done',
		json: () => ({status: 'done', file, published: timetable.published, scenario, trains: trainsJson(published)}),
		lines: () => reportLines(`Wrote ${file}:`, published),
	};
}

function withRidership(imported: Imported, file: string): Imported {
	const {ridership, warnings} = loadRidership(file, imported.scenario);
	const scenario = {...imported.scenario, ridership};
	const [comments] = /^(#.*\n)*\n?/.exec(imported.text) ?? [''];
	const text = comments + yamlText(scenario, true);
	return {...imported, scenario, text, warnings: [...imported.warnings, ...warnings]};
}

export async function importFile(invocation: Invocation): Promise<Report | number> {
	const {operands, flags} = invocation;
	if (flags.published) return importTimetable(invocation);
	const misplaced = publishing.filter(key => flags[key] !== undefined);
	if (misplaced.length > 0)
		throw new InputError(misplaced.map(key => ({message: `${flagName(key)} needs --published`})));
	const {file, write} = await openDestination(invocation);
	const imported = await importing(flags, options => importNetwork(operands[0], {...options, asRun: flags.asRun}));
	const {scenario, text, assumptions, warnings} = flags.ridership ? withRidership(imported, flags.ridership) : imported;
	warn(warnings);
	const asJson = file === undefined ? flags.json : /\.json$/i.test(file);
	await write(asJson ? jsonText(scenario) : text);

	const size = `${counted(scenario.stations.length, 'station')} and ${counted(scenario.segments.length, 'segment')}`;
	const assumed = listLines('What was assumed:', assumptions);
	if (file === undefined) {
		// On a terminal the scenario's own comments have just said it.
		if (asJson || !process.stdout.isTTY) tell(`Imported ${size}.`, ...assumed);
		return exitCodes.done;
	}
	const json = (): object => ({status: 'done', file, assumptions, warnings, scenario});
	return {status: 'done', json, lines: () => [`Wrote ${file}: ${size}.`, ...assumed]};
}
