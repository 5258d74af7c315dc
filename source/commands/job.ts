import {InputError} from '../formats/input-error.js';
import {type LoadedFile, loadFile} from '../formats/load.js';
import {startJob} from '../jobs/client.js';
import type {JobKind, Request, Results} from '../jobs/messages.js';
import {checkTimetable} from '../model/checker.js';
import type {Outcome} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import type {Settings} from '../model/settings.js';
import type {Solution} from '../model/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {tell} from './output.js';

/** The command's FILE with its flags applied. Warnings go to standard error. */
export function openFile({operands, overrides}: Invocation): LoadedFile {
	const loaded = loadFile(operands[0], overrides);
	tell(...loaded.warnings.map(warning => `warning: ${warning}`));
	return loaded;
}

/** The last gate before a timetable is printed. */
export function verify({scenario, timetable}: Solution): void {
	const [broken] = checkTimetable(scenario, timetable);
	if (broken) throw new Error(`the solver's timetable breaks a rule: ${broken.message}`);
}

/** `cutShort` says why the job ended, for when its result is not the last word. */
export type Ending<Kind extends JobKind> = {result?: Results[Kind]; cutShort: string; seconds: number};

/** Runs a job to its end. With `onResult` it is one that improves as it goes, so Ctrl-C ends it and keeps what there is. */
export function runJob<Kind extends JobKind>(
	request: Request & {readonly kind: Kind},
	onResult?: (result: Results[Kind]) => void,
): Promise<Ending<Kind>> {
	const began = performance.now();
	const signals = onResult ? ['SIGINT', 'SIGTERM'] : [];
	let result: Results[Kind] | undefined;
	return new Promise((resolve, reject) => {
		const end = (cutShort: string, error?: Error): void => {
			job.cancel();
			for (const signal of signals) process.off(signal, interrupt);
			if (error) reject(error);
			else resolve({result, cutShort, seconds: (performance.now() - began) / 1000});
		};
		const interrupt = (): void => end('interrupted');
		const job = startJob<Kind>(request, event => {
			if (event.type === 'result') {
				result = event.result;
				onResult?.(result);
			} else if (event.type === 'done') {
				end(process.uptime() >= request.settings.timeout ? 'out of time' : 'no method could go further');
			} else if (event.type === 'failed') {
				if (event.cause === 'memory') end('out of memory');
				else end(event.cause, event.cause === 'usage' ? new InputError(event.message) : new Error(event.message));
			}
		});
		for (const signal of signals) process.on(signal, interrupt);
	});
}

export const undecided = ({cutShort, seconds}: Omit<Ending<JobKind>, 'result'>): Outcome => ({
	status: 'unknown',
	reason: cutShort,
	seconds,
});

export async function solve(scenario: Scenario, settings: Settings): Promise<Outcome> {
	const ending = await runJob({kind: 'solve', scenario, settings});
	const outcome = ending.result ?? undecided(ending);
	if (outcome.status === 'feasible') verify({scenario, timetable: outcome.timetable});
	return outcome;
}
