import {checkTimetable} from '../../check/checker.js';
import {loadRidership} from '../../files/load-ridership.js';
import {sizeFaults} from '../../formats/scenario/consistency.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {InputError, printable} from '../../formats/text/input-error.js';
import {limits} from '../../model/limits.js';
import type {Solution} from '../../timetable/timetable.js';
import type {FeedRun} from '../railway/railway.js';
import type {ImportOptions} from '../railway/read-railway.js';
import {timetableOf} from './blocks.js';
import {type Duty, dutiesOf, dutyOf} from './duties.js';
import {assumptionsOf, exceptionsOf} from './notes.js';
import {operated} from './operating-rules.js';
import {type Outline, outlineOf, withTwoWaySegments} from './outline.js';
import {withPromises} from './promises.js';
import {type Correspondence, correspondenceOf, hoursToProve, periodFor, Repetition} from './repetition.js';
import {rosterOf} from './roster.js';
import {isUnderWay, runsAround, tooLarge} from './runs.js';
import {timingsOf} from './slots.js';
import {readingShare, readSource, type Source} from './source.js';
import {withUsualTimes} from './usual-times.js';
import {dayAndHoursInWords, type When, whenOf} from './when.js';

export {readDate, readHour} from '../../formats/gtfs/dates.js';
export {NoService} from './service-days.js';
export type {When};

export type PublishedOptions = Omit<ImportOptions, 'asRun'> &
	Partial<When> & {
		/** Asks for the repeating form: with so many minutes, or with the least period that the service has. */
		readonly period?: 'auto' | number;
		/** The fewest minutes from an arrival to a departure back, where no block links the two. */
		readonly turnRound?: number;
		/** A spreadsheet of trips. */
		readonly ridership?: string;
	};

export type Published = Solution &
	When & {
		readonly assumptions: readonly string[];
		readonly warnings: readonly string[];
		/** Each published time that is not kept to within a slot. */
		readonly exceptions: readonly string[];
		/** The minutes after which the service repeats, if it does in these hours. */
		readonly repeatsEvery?: number;
		/** How many trips are extra, missing or timed otherwise than that period has them. */
		readonly oddTrips?: number;
	};

/** Minutes. The least that a feed can show, so that no train is added that the operator may not have. */
const defaultTurnRound = 1;

/** Refuses, before any time goes into it, what even the longest slots could not hold. */
function limitSize({file, when: {from, to}}: Source, runs: readonly FeedRun[]): void {
	const seconds = runs.reduce((sum, {start, end}) => sum + Math.min(to, end) - Math.max(from, start), 0);
	if (seconds / 60 > limits.trainSlots || seconds / (to - from) > limits.trains)
		throw tooLarge(file, `${Math.round(seconds / (to - from))} trains run at once`);
}

/** In the best length of slot that stays within the limits of a scenario. */
function outlineWithin(
	source: Source,
	duties: readonly Duty[],
	turnRound: number,
	correspondence?: Correspondence,
): Outline {
	const {file, railway, when} = source;
	// It goes with every timetable that is made for the scenario, so it says nothing of whose they are.
	const description = `The railway as it runs on ${dayAndHoursInWords(when)}, in ${railway.source}. Its fleet, operating rules and promises are worked out from the trips, and are not the operator's figures.`;
	let cause = 'it has too many slots';
	for (const timing of timingsOf(duties, when, correspondence)) {
		const outline = outlineOf(
			railway,
			rosterOf(timing, turnRound * 60, correspondence?.period),
			printable(description),
		);
		const [fault] = sizeFaults(outline.scenario);
		if (!fault) return outline;
		cause = fault.message;
	}
	throw tooLarge(file, cause);
}

function checked(file: string, {scenario, timetable}: Solution): Solution {
	const [fault] = validateScenario(scenario);
	if (fault) throw new InputError({file, message: `no scenario holds this timetable: ${fault}`});
	const [broken] = checkTimetable(scenario, timetable);
	if (broken) throw new Error(`the imported timetable breaks a rule: ${broken.message}`);
	return {scenario, timetable};
}

/** The date and hours that an import with these options takes. Throws as `importPublished` does. */
export const defaultWhen = async (file: string, options: PublishedOptions = {}): Promise<When> =>
	whenOf((await readSource(file, options, options.period !== undefined)).when);

/** The operator's own timetable, checked. Throws `RoutesNeeded`, `SeveralParts`, `NoService` or another `InputError`. */
export async function importPublished(file: string, options: PublishedOptions = {}): Promise<Published> {
	const {turnRound = defaultTurnRound, onProgress} = options;
	const source = await readSource(file, options, options.period !== undefined);
	const {railway, days, when} = source;

	onProgress?.(readingShare, 'Giving the trips to trains');
	const around = runsAround(days, when.day, hoursToProve(when, when.to - when.from));
	const runs = around.filter(run => isUnderWay(run, when));
	limitSize(source, runs);
	const repetition = new Repetition(around, when);
	const fit = options.period === undefined ? undefined : periodFor(options.period, repetition, railway, file);
	const correspondence = fit && correspondenceOf(fit, runs, when);
	const {duties, brokenBlocks} = fit
		? {duties: fit.models.map(run => dutyOf([run])), brokenBlocks: []}
		: dutiesOf(around, when);
	const outline = outlineWithin(source, duties, turnRound, correspondence);
	const timetable = timetableOf(railway, outline, correspondence);
	const running = withUsualTimes(operated(outline, timetable, source.mayBeSingle), outline, runs);

	onProgress?.((1 + readingShare) / 2, 'Finding the promises that it keeps');
	const {ridership, warnings = []} = options.ridership ? loadRidership(options.ridership, running) : {};
	const {scenario, pairs} = withPromises({scenario: {...running, ...(ridership && {ridership})}, timetable});
	const solution = checked(file, {scenario: withTwoWaySegments(scenario), timetable});
	const facts = {railway, roster: outline.roster, scenario: solution.scenario, pairs, brokenBlocks, turnRound};
	const repeats = fit ?? repetition.least();
	onProgress?.(1, 'Done');
	const report = {
		...whenOf(when),
		repeatsEvery: repeats && repeats.period / 60,
		assumptions: [...railway.assumptions, ...assumptionsOf(facts)].map(printable),
		exceptions: exceptionsOf(railway, outline.roster, correspondence).map(printable),
		warnings: [...railway.warnings, ...source.warnings, ...warnings].map(printable),
	};
	const published = {...report, repeatsEvery: report.repeatsEvery ?? null};
	return {scenario: solution.scenario, timetable: {...timetable, published}, ...report, oddTrips: repeats?.odd};
}
