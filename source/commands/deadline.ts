import type {Settings} from '../answers/settings.js';
import {secondsAwake} from '../jobs/awake.js';

/** When the command is stopped, in seconds since the process started. The watchdog's thread reads it too. */
export const deadline = new Float64Array(new SharedArrayBuffer(8)).fill(Number.POSITIVE_INFINITY);

/** --timeout counts from the start of the process. */
export const secondsLeft = ({timeout}: Settings): number => Math.max(0, timeout - secondsAwake());

/** Lifts the deadline during `wait`. `resumed` gives the new one, from the old one and the seconds waited. */
async function lifted<Result>(
	wait: () => Promise<Result>,
	resumed: (before: number, waited: number) => number,
): Promise<Result> {
	const [before, began] = [deadline[0], process.uptime()];
	deadline[0] = Number.POSITIVE_INFINITY;
	try {
		return await wait();
	} finally {
		deadline[0] = resumed(before, process.uptime() - began);
	}
}

/** The clock stands still for a slow reader of the output, such as a pager. */
export const waitingForReader = (write: () => Promise<void>): Promise<void> =>
	lifted(write, (before, waited) => before + waited);

/** Seconds. A search may use the whole timeout, and what it found must still be checked and printed. */
const answerTime = ({timeout}: Settings): number => Math.max(3, timeout / 4);

/** For a search, which keeps to the timeout by itself. */
export const searching = <Result>(settings: Settings, search: () => Promise<Result>): Promise<Result> =>
	lifted(search, before => Math.max(before, process.uptime() + answerTime(settings)));
