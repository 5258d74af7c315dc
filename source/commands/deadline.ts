import {runInNewContext} from 'node:vm';
import {errorCode} from '../formats/input-error.js';
import {secondsAwake} from '../jobs/awake.js';
import {type Settings, timerDelay} from '../model/settings.js';

/** --timeout ran out before there was anything to search. */
export class OutOfTime extends Error {}

/** Seconds. However short the timeout, an ordinary file is read, so that its faults are named as such. */
const leastReadingTime = 1;

/** --timeout counts from the start of the process. */
export const secondsLeft = ({timeout}: Settings): number => Math.max(0, timeout - secondsAwake());

/** Ends `read` when the time is up, wherever it is. No timer could: the readers never return to the event loop. */
export function readInTime<Result>(file: string, settings: Settings, read: () => Result): Result {
	const timeout = Math.ceil(timerDelay(Math.max(leastReadingTime, secondsLeft(settings))));
	try {
		return runInNewContext('read()', {read}, {timeout, displayErrors: false});
	} catch (error) {
		if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
		throw new OutOfTime(
			`--timeout ${settings.timeout} ran out while reading ${file === '-' ? 'standard input' : file}`,
		);
	}
}
