import type {Settings} from '../answers/settings.js';
import {type Runner, runnerFor} from '../library/run-job.js';
import type {Progress} from '../library/types.js';
import {searching} from './limits.js';
import {canRedraw, clearLine, tell, writeToStderr} from './output.js';

/** Milliseconds: often enough to look alive in a terminal, and seldom enough not to flood a log. */
const [redrawEvery, logEvery] = [250, 1000];

/**
 * Keeps one line of status, with the time so far, on standard error while `work` runs, if that is a terminal. If it is
 * not, and the work is `logged`, each new status gets a line.
 */
export async function withProgress<Result>(work: (show: (status: string) => void) => Promise<Result>, logged = false) {
	const redraws = canRedraw();
	const began = performance.now();
	let status = 'searching';
	let told = status;
	const draw = (): void => {
		const line = `${status} (${Math.round((performance.now() - began) / 1000)} s)`;
		if (redraws) writeToStderr(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
		else if (logged && status !== told) tell(line);
		told = status;
	};
	const timer = setInterval(draw, redraws ? redrawEvery : logEvery);
	try {
		return await work(text => {
			status = text;
			if (redraws) draw();
		});
	} finally {
		clearInterval(timer);
		if (redraws) writeToStderr(clearLine);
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
		withProgress(async show => {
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
		}, logged);
