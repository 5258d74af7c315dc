import {counted} from '../common/words.js';
import {importPublished, type Published} from '../feeds/published/published.js';
import {InputError} from '../formats/text/input-error.js';
import {jsonContent} from '../formats/text/json-text.js';
import {paragraph} from '../formats/text/wrap.js';
import {timetableJson, trainsJson} from '../formats/timetable/json.js';
import type {Invocation} from './arguments/invocation.js';
import {openDestination} from './destination.js';
import {importing, listLines} from './import-options.js';
import {warn} from './job.js';
import {answer, exitCodes, tell} from './output.js';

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
	const more = exceptions.length - mostExceptions;
	const shown = [...exceptions.slice(0, mostExceptions), ...(more > 0 ? [`The JSON lists ${more} more.`] : [])];
	return [
		...paragraph(`${opening} ${size}, on ${date} from ${from} to ${to}.`),
		...paragraph(periodInWords(published)),
		...(exceptions.length === 0 ? ['Every published time is kept to within a slot.'] : []),
		...listLines('Every published time is kept to within a slot, except these:', shown),
		...listLines('What was assumed:', assumptions),
	];
}

export async function run({operands: [feed], flags}: Invocation): Promise<number> {
	if (flags.asRun) throw new InputError('--as-run makes a scenario and --published a timetable; give one of them');
	if (/\.ya?ml$/i.test(flags.out ?? ''))
		throw new InputError({file: flags.out, message: 'a saved timetable is JSON; give it a name that ends in .json'});
	const {file, write} = await openDestination(flags);
	const published = await importing(flags, options =>
		importPublished(feed, {
			...options,
			date: flags.date,
			from: flags.from,
			to: flags.to,
			period: flags.period === 'timeWindow' ? 'auto' : (flags.period ?? undefined),
			turnRound: flags.turnRound === null ? 0 : flags.turnRound,
			ridership: flags.ridership ?? undefined,
		}),
	);
	const {scenario, timetable, warnings} = published;
	warn(warnings);
	await write(jsonContent(timetableJson(published)));
	if (file === undefined) tell(...reportLines('Imported', published));
	else {
		await answer(
			flags.json,
			() => ({status: 'done', file, published: timetable.published, scenario, trains: trainsJson(published)}),
			() => reportLines(`Wrote ${file}:`, published),
		);
	}
	return exitCodes.done;
}
