import {type Settings, undecidedWithin} from '../answers/settings.js';
import {firstViolation} from '../check/checker.js';
import {InputError} from '../formats/text/input-error.js';
import {launchJob} from '../jobs/client.js';
import type {JobEvent, JobKind, Request, Results} from '../jobs/messages.js';
import {afterAwake, secondsAwake} from '../jobs/suspension.js';
import type {Solution} from '../timetable/timetable.js';
import type {Options, Progress} from './types.js';

/** `cutShort` says why the job ended, for when its result is not the last word. */
export type Ending<Kind extends JobKind = JobKind> = {
	readonly result?: Results[Kind];
	readonly cutShort: string;
	readonly seconds: number;
	/** Running out of time is told by the caller's clock, which started before the job's. */
	readonly late?: {readonly reason: string; readonly seconds: number};
};

/** A request whose settings are left to the runner. */
type Question<Each = Request> = Each extends Request ? Omit<Each, 'settings'> : never;

/** Runs a job to its end. `newsOf` is for one that improves as it goes. */
export type Runner = <Kind extends JobKind>(
	question: Question & {readonly kind: Kind},
	newsOf?: (result: Results[Kind]) => Partial<Progress>,
) => Promise<Ending<Kind>>;

type Control = Pick<Options, 'signal' | 'onProgress'> & {
	/** When the timeout began, in `secondsAwake`. */
	readonly began: number;
	/** Unlike `signal`, it ends the job with what has been found. */
	readonly interrupt?: AbortSignal;
};

export const outOfMemory = 'out of memory';

/** Seconds that a job gets after the deadline to send its last word. */
const grace = 0.25;

export const failureError = ({cause, message}: JobEvent & {type: 'failed'}): Error =>
	cause === 'usage' ? new InputError(message) : new Error(message);

export const runnerFor =
	(settings: Settings, {began, signal, interrupt, onProgress}: Control): Runner =>
	(question, newsOf) =>
		new Promise((resolve, reject) => {
			signal?.throwIfAborted();
			const started = secondsAwake();
			const elapsed = (): number => secondsAwake() - began;
			const timeout = Math.max(0, settings.timeout - elapsed());
			// A signal of its own, since Node prints a warning when many calls listen to one.
			const stop = AbortSignal.any([signal ?? [], interrupt ?? []].flat());
			let result: Results[typeof question.kind] | undefined;
			let progress: Progress = {seconds: 0, methods: []};

			const close = (): void => {
				job.cancel();
				cancelDeadline();
				stop.onabort = null;
			};
			const end = (cutShort: string, late?: Ending['late']): void => {
				close();
				resolve({result, cutShort, seconds: secondsAwake() - started, late});
			};
			const fail = (error: unknown): void => {
				close();
				void job.gone().finally(() => reject(error));
			};
			const endLate = (): void =>
				end('out of time', {reason: undecidedWithin(settings, 'timeout'), seconds: elapsed()});
			const tell = (news?: Partial<Progress>): void => {
				progress = {...progress, ...news, seconds: elapsed()};
				try {
					onProgress?.(progress);
				} catch (error) {
					fail(error);
				}
			};

			const job = launchJob<typeof question.kind>({...question, settings: {...settings, timeout}}, event => {
				if (event.type === 'working') tell({methods: event.methods});
				else if (event.type === 'result') {
					result = event.result;
					tell(newsOf?.(result));
				} else if (event.type === 'failed') {
					if (event.cause === 'memory') end(outOfMemory);
					else fail(failureError(event));
				} else if (event.type === 'done') {
					if (event.ranOut === 'effort') end('out of effort');
					else if (elapsed() >= settings.timeout) endLate();
					else end('no method could go further');
				}
			});
			const cancelDeadline = afterAwake(timeout + grace, endLate);
			stop.onabort = () => (signal?.aborted ? fail(signal.reason) : end('interrupted'));
			tell();
		});

/** The last gate before a timetable is handed over. */
export function verify({scenario, timetable}: Solution): void {
	const broken = firstViolation(scenario, timetable);
	if (broken) throw new Error(`the solver's timetable breaks a rule: ${broken.message}`);
}
