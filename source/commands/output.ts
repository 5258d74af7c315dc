import {fstatSync, writeFileSync} from 'node:fs';
import {errorCode, fileError, InputError, printable, problemText} from '../formats/text/input-error.js';
import {jsonContent, jsonText} from '../formats/text/json-text.js';
import {type Content, wholeOrInPieces} from '../formats/text/pieces.js';
import {withoutDeadline} from '../jobs/watchdog.js';
import {allowsUnicode} from '../ui/text/locale.js';

export const exitCodes = {done: 0, feasible: 0, failure: 1, usage: 2, infeasible: 3, invalid: 3, unknown: 4} as const;

// Loaded only where it is needed, because measuring text takes long to set up.
const ascii = allowsUnicode(process.env) ? undefined : await import('../ui/text/ascii.js');

/** Text for a person, as the locale can show it. Files and JSON are UTF-8 in any locale. */
const legible = (text: string): string => (ascii ? text.replace(/\P{Cc}+/gu, ascii.toAscii) : text);

/** The clock stands still for a slow reader of the output, such as a pager. */
export const waitingForReader = (write: () => Promise<void>): Promise<void> =>
	withoutDeadline(write, (before, waited) => before + waited);

let printed = false;

function write(chunk: string | Uint8Array): Promise<void> {
	printed = true;
	// Node's stream for a file ignores a short write, which is how a disk that fills up first shows.
	if (fstatSync(1).isFile()) return Promise.resolve(writeFileSync(1, chunk));
	// The callback gets the error too; unheard, the event would end the process.
	if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
	return waitingForReader(
		() => new Promise((resolve, reject) => process.stdout.write(chunk, error => (error ? reject(error) : resolve()))),
	);
}

/** Resolves once everything is written, or once the reader has gone. */
export async function print(content: Content): Promise<void> {
	try {
		if (typeof content === 'string' || content instanceof Uint8Array) await write(content);
		else for await (const chunk of content) await write(chunk);
	} catch (error) {
		const gone = ['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(errorCode(error) ?? '');
		if (!gone) throw fileError(error, 'standard output', 'write');
	}
}

export const printLines = (lines: readonly string[]): Promise<void> =>
	print(wholeOrInPieces(lines.map(line => `${legible(printable(line))}\n`)));

/** A command's answer in its two forms. Only the one that is printed is worked out. */
export type Report = {
	readonly status: keyof typeof exitCodes;
	readonly json: () => unknown;
	readonly lines: () => readonly string[];
};

/** Gives the exit code. */
export async function printReport({status, json, lines}: Report, asJson: boolean | undefined): Promise<number> {
	await (asJson ? print(jsonContent(json())) : printLines(lines()));
	return exitCodes[status];
}

export function writeToStderr(text: string): void {
	if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
	process.stderr.write(legible(text));
}

export const canRedraw = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb';

export const clearLine = '\r\x1b[K';

/** For the person, not for the script that reads standard output. */
export function tell(...lines: readonly string[]): void {
	if (lines.length > 0) writeToStderr(`${lines.map(printable).join('\n')}\n`);
}

export const warn = (warnings: readonly string[]): void => tell(...warnings.map(warning => `warning: ${warning}`));

const asksForJson = (argv: readonly string[]): boolean => argv.some(word => /^--json(=(true|on|yes|1))?$/.test(word));

/** Says which limit ended the command, and gives the exit code. It is done at once, since the process may be about to end. */
export function reportLimit(cause: string, asJson: boolean | undefined): number {
	const reason = `undecided: ${cause}`;
	if (canRedraw()) writeToStderr(clearLine);
	tell(reason);
	const json = {status: 'unknown', method: null, seconds: Number(process.uptime().toFixed(3)), reason};
	if (asJson && !printed) void print(jsonText(json)).catch(() => {});
	return exitCodes.unknown;
}

/** Any error as a message and an exit code. With --json it is also the one value on standard output. */
export async function reportFailure(error: unknown, argv: readonly string[]): Promise<number> {
	const isInput = error instanceof InputError;
	const cause = printable(error instanceof Error ? error.message : String(error));
	const problems = isInput ? error.problems : [{message: `failed: ${cause}`}];
	tell(...problems.map(problem => problemText({...problem, file: problem.file ?? 'railsat'})));
	if (!isInput && error instanceof Error && process.env.RAILSAT_DEBUG) writeToStderr(`${error.stack}\n`);
	if (!printed && asksForJson(argv)) {
		const json = {status: 'error', error: isInput ? error.message : cause, problems};
		await print(jsonText(json)).catch(() => {});
	}
	return isInput ? exitCodes.usage : exitCodes.failure;
}
