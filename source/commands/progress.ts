import {writeToStderr} from './output.js';

const redrawEvery = 250;

/** Keeps one line of status, with the time so far, on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(work: (show: (status: string) => void) => Promise<Result>): Promise<Result> {
	if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(() => {});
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
		writeToStderr('\r\x1b[K');
	}
}
