import {canRedraw, clearLine, tell, writeToStderr} from './output.js';

const redrawEvery = 250;
const reportEvery = 1000;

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

/** The same for a long search. Where no line can be redrawn, as in a log, a new status is added at most once a second. */
export async function withReports<Result>(work: Work<Result>): Promise<Result> {
	if (canRedraw()) return withProgress(work);
	const began = performance.now();
	let [status, told] = ['', ''];
	const timer = setInterval(() => {
		if (status !== told) tell(`${status} (${Math.round((performance.now() - began) / 1000)} s)`);
		told = status;
	}, reportEvery);
	try {
		return await work(text => {
			status = text;
		});
	} finally {
		clearInterval(timer);
	}
}
