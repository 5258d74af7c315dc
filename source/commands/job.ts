import type {Outcome} from '../answers/outcome.js';
import {type Settings, undecidedWithin} from '../answers/settings.js';
import {firstViolation} from '../check/checker.js';
import {type LoadedFile, loadFile} from '../files/load.js';
import {InputError} from '../formats/text/input-error.js';
import {afterAwake, secondsAwake} from '../jobs/awake.js';
import {startJob} from '../jobs/client.js';
import type {JobKind, Request, Results} from '../jobs/messages.js';
import {hasUsualTimes, type Scenario} from '../model/scenario.js';
import type {Solution} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {searching, secondsLeft} from './deadline.js';
import {reading} from './limits.js';
import {tell} from './output.js';

export const warn = (warnings: readonly string[]): void => tell(...warnings.map(warning => `warning: ${warning}`));

/** The command's FILE with its flags applied. Warnings go to standard error. */
export function openFile(invocation: Invocation, file = invocation.operands[0]): LoadedFile {
	const loaded = reading(invocation, file, () => loadFile(file, invocation.overrides));
	warn(loaded.warnings);
	return loaded;
}

/**
 * The file's own timetable, where that may be quicker than any that a search makes. A search is told of it, so that it never
 * calls a scenario infeasible whose file holds a valid timetable.
 */
export const quickerThanUsual = ({scenario, timetable}: LoadedFile): Solution | undefined =>
	timetable && hasUsualTimes(scenario) ? {scenario, timetable} : undefined;

/** The last gate before a timetable is printed. */
export function verify({scenario, timetable}: Solution): void {
	const broken = firstViolation(scenario, timetable);
	if (broken) throw new Error(`the solver's timetable breaks a rule: ${broken.message}`);
}

/** `cutShort` says why the job ended, for when its result is not the last word. */
export type Ending<Kind extends JobKind> = {result?: Results[Kind]; cutShort: string; seconds: number};

const outOfTime = 'out of time';
export const outOfMemory = 'out of memory';

/** Seconds that a job gets after the deadline to send its last word. */
const grace = 0.25;

function awaitJob<Kind extends JobKind>(
	request: Request & {readonly kind: Kind},
	onResult?: (result: Results[Kind]) => void,
): Promise<Ending<Kind>> {
	const began = secondsAwake();
	const signals = onResult ? ['SIGINT', 'SIGTERM'] : [];
	let result: Results[Kind] | undefined;
	return new Promise((resolve, reject) => {
		const end = (cutShort: string, error?: Error): void => {
			job.cancel();
			cancelDeadline();
			for (const signal of signals) process.off(signal, interrupt);
			if (error) reject(error);
			else resolve({result, cutShort, seconds: secondsAwake() - began});
		};
		const interrupt = (): void => end('interrupted');
		// The job's own clock starts only now, after the file was read.
		const timeout = secondsLeft(request.settings);
		const cancelDeadline = afterAwake(timeout + grace, () => end(outOfTime));
		const job = startJob<Kind>({...request, settings: {...request.settings, timeout}}, event => {
			if (event.type === 'result') {
				result = event.result;
				onResult?.(result);
			} else if (event.type === 'done') {
				if (event.ranOut === 'effort') end('out of effort');
				else end(secondsLeft(request.settings) === 0 ? outOfTime : 'no method could go further');
			} else if (event.type === 'failed') {
				if (event.cause === 'memory') end(outOfMemory);
				else end(event.cause, event.cause === 'usage' ? new InputError(event.message) : new Error(event.message));
			}
		});
		for (const signal of signals) process.on(signal, interrupt);
	});
}

/** Runs a job to its end. With `onResult` it is one that improves as it goes, so Ctrl-C ends it and keeps what there is. */
export const runJob: typeof awaitJob = (request, onResult) =>
	searching(request.settings, () => awaitJob(request, onResult));

/** What the job reported, if anything. Running out of time is told by the command's clock, which started first. */
export function finalOutcome(
	reported: Outcome | undefined,
	{cutShort, seconds}: Omit<Ending<JobKind>, 'result'>,
	settings: Settings,
): Outcome {
	if (reported && reported.status !== 'unknown') return reported;
	if (cutShort !== outOfTime) return reported ?? {status: 'unknown', reason: cutShort, seconds};
	return {...reported, status: 'unknown', reason: undecidedWithin(settings, 'timeout'), seconds: secondsAwake()};
}

export async function solve(scenario: Scenario, settings: Settings): Promise<Outcome> {
	const ending = await runJob({kind: 'solve', scenario, settings});
	const outcome = finalOutcome(ending.result, ending, settings);
	if (outcome.status === 'feasible') verify({scenario, timetable: outcome.timetable});
	return outcome;
}
