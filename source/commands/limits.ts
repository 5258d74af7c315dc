import {statSync} from 'node:fs';
import type {Settings} from '../answers/settings.js';
import {megabyte} from '../formats/text/file-limits.js';
import {stopUntilResumed, withSolversStopped} from '../jobs/suspension.js';
import {deadline, type Limit, startWatchdog, withoutDeadline} from '../jobs/watchdog.js';
import type {Invocation} from './arguments/invocation.js';
import {takes} from './arguments/usages.js';
import {reportLimit} from './output.js';

const unlimited = Number.POSITIVE_INFINITY;

/** Seconds. However short the timeout, an ordinary file is read, so that its faults are named as such. */
const leastReadingTime = 1;

let isWatched = false;
let beingRead: string | undefined;

export function limitInWords({settings}: Invocation, limit: Limit): string {
	const during = beingRead === undefined ? 'before the command was done' : `while reading ${beingRead}`;
	return `--${limit} ${settings[limit]} ran out ${during}`;
}

function watch(invocation: Invocation, timeout: number): void {
	const {memory = unlimited} = invocation.flags;
	deadline[0] = Math.max(timeout, process.uptime() + leastReadingTime);
	if (isWatched || (timeout === unlimited && memory === unlimited)) return;
	isWatched = true;
	startWatchdog(memory * megabyte, limit => reportLimit(limitInWords(invocation, limit), invocation.flags.json));
}

/** From here on, the --timeout and --memory that were given end the command wherever it is. Their defaults do not. */
export const holdToLimits = (invocation: Invocation): void => watch(invocation, invocation.flags.timeout ?? unlimited);

/** Whether it is a pipe or a large file. A name that is neither is quickly read or refused. */
function mayTakeLong(file: string): boolean {
	try {
		const stats = statSync(file);
		return !stats.isFile() || stats.size > megabyte;
	} catch {
		return file === '-';
	}
}

/** Names the file if a limit is passed meanwhile. The default timeout of a search also covers reading its input. */
export function reading<Result>(invocation: Invocation, file: string, read: () => Result): Result {
	const {command, flags, settings} = invocation;
	const hasDefault = takes(command, 'effort') && [file, flags.ridership ?? file].some(mayTakeLong);
	watch(invocation, flags.timeout ?? (hasDefault ? settings.timeout : unlimited));
	beingRead = file === '-' ? 'standard input' : file;
	try {
		return read();
	} finally {
		beingRead = undefined;
		if (flags.timeout === undefined) deadline[0] = unlimited;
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
