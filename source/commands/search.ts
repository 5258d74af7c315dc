import type {Settings} from '../answers/settings.js';
import {stopUntilResumed, withSolversStopped} from '../jobs/suspension.js';
import {withoutDeadline} from '../jobs/watchdog.js';
import {type Runner, runnerFor} from '../library/run-job.js';
import type {Progress} from '../library/types.js';
import {canRedraw, clearLine, tell, writeToStderr} from './output.js';

/** Milliseconds: often enough to look alive in a terminal, and seldom enough not to flood a log. */
const [redrawEvery, logEvery] = [250, 1000];

type Work<Result> = (show: (status: string) => void) => Promise<Result>;

/** Keeps one line of status, with the time so far, on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(work: Work<Result>): Promise<Result> {
	if (!canRedraw()) return work(() => {});
	const began = performance.now();
	let status = 'searching';
	const draw = (): void => {
		const line = `${status} (${Math.floor((performance.now() - began) / 1000)} s)`;
		writeToStderr(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
	};
	const timer = setInterval(draw, redrawEvery);
	try {
		return await work(text => {
			status = text;
			draw();
		});
	} finally {
		clearInterval(timer);
		writeToStderr(clearLine);
	}
}

/** The same where no line can be redrawn: each new status is added to the log. */
async function withLog<Result>(work: Work<Result>): Promise<Result> {
	const began = performance.now();
	let [status, told] = ['', ''];
	const timer = setInterval(() => {
		if (status !== told) tell(`${status} (${Math.round((performance.now() - began) / 1000)} s)`);
		told = status;
	}, logEvery);
	try {
		return await work(text => {
			status = text;
		});
	} finally {
		clearInterval(timer);
	}
}

const suspend = (): void => withSolversStopped(() => stopUntilResumed(process.pid));

/** Seconds. A search may use the whole timeout, and what it found must still be checked and printed. */
const answerTime = ({timeout}: Settings): number => Math.max(3, timeout / 4);

/** For a search, which keeps to the timeout by itself, and whose solvers must be told of Ctrl-Z. */
export async function searching<Result>(settings: Settings, search: () => Promise<Result>): Promise<Result> {
	if (process.platform !== 'win32') process.on('SIGTSTP', suspend);
	try {
		return await withoutDeadline(search, before => Math.max(before, process.uptime() + answerTime(settings)));
	} finally {
		process.off('SIGTSTP', suspend);
	}
}

/** --timeout counts from the start of the process. */
export const plainRunner =
	(settings: Settings): Runner =>
	question =>
		searching(settings, () => runnerFor(settings, {began: 0})(question));

/** For a job that improves as it goes: shows its progress and the `hint`, and lets Ctrl-C end it with what there is. */
export const watchedRunner =
	(settings: Settings, hint: string, {logged = false} = {}): Runner =>
	(question, newsOf) =>
		(logged && !canRedraw() ? withLog : withProgress)(async show => {
			const controller = new AbortController();
			const interrupt = (): void => controller.abort();
			const onProgress = ({summary}: Progress): void => void (summary && show(summary + hint));
			const run = runnerFor(settings, {began: 0, interrupt: controller.signal, onProgress});
			process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
			try {
				return await searching(settings, () => run(question, newsOf));
			} finally {
				process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
			}
		});
