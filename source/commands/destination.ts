import {fstatSync, readdirSync, type Stats, statSync} from 'node:fs';
import path from 'node:path';
import {bundledScenarios} from '../files/catalogue.js';
import {checkDestination, FileExists, removeUnfinished, writeAtomic} from '../files/write.js';
import {InputError} from '../formats/text/input-error.js';
import type {Content} from '../formats/text/pieces.js';
import {deadline} from '../jobs/watchdog.js';
import type {Invocation} from './arguments/invocation.js';
import {print, waitingForReader} from './output.js';

/** What cannot be looked at is left for its reader or writer to report. */
function ifPossible<Result>(look: () => Result): Result | undefined {
	try {
		return look();
	} catch {
		return undefined;
	}
}

const statsOf = (file: string): Stats | undefined => ifPossible(() => (file === '-' ? fstatSync(0) : statSync(file)));

const inside = (folder: string): string[] =>
	ifPossible(() => readdirSync(folder))?.map(name => path.join(folder, name)) ?? [];

/** What an input's name stands for: a file, a bundled scenario, or the tables of a feed, which may lie one folder down. */
function filesMeantBy(name: string): string[] {
	if (statsOf(name)?.isFile()) return [name];
	const bundled = bundledScenarios().filter(entry => entry.name === name.toLowerCase());
	const inFolder = inside(name).flatMap(entry => [entry, ...inside(entry)]);
	const feeds = inFolder.filter(file => /^stop_times\.txt$/i.test(path.basename(file))).map(file => path.dirname(file));
	const tables = inFolder.filter(file => /\.txt$/i.test(file) && feeds.includes(path.dirname(file)));
	return [...bundled.map(entry => entry.path), ...tables];
}

/** Refuses an --out that is one of the files that the command reads, by whatever path or link. */
function protectInputs({operands, flags}: Invocation, file: string): void {
	const target = statsOf(file);
	if (!target?.isFile()) return;
	const input = [...operands, ...(flags.ridership ? [flags.ridership] : [])].flatMap(filesMeantBy).find(candidate => {
		const stats = statsOf(candidate);
		return stats?.dev === target.dev && stats.ino === target.ino;
	});
	if (input === undefined) return;
	const alias = input === file ? '' : input === '-' ? ' as standard input' : ` as ${input}`;
	throw new InputError({file, message: `this command reads it${alias}, so --out must name another file`});
}

function withHint(error: unknown): never {
	throw error instanceof FileExists
		? new InputError({file: error.path, message: 'already exists; --force replaces it'})
		: error;
}

const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Signals are caught only here, where there is a file to remove: a caught one has to wait for the event loop. */
async function writeWhole(file: string, content: Content, overwrite: boolean): Promise<void> {
	const end = (signal: NodeJS.Signals): void => {
		removeUnfinished();
		process.kill(process.pid, signal);
	};
	for (const signal of endingSignals) process.once(signal, end);
	try {
		await writeAtomic(file, content, {overwrite}).catch(withHint);
		// With the file in place, it is too late to give up.
		deadline[0] = Number.POSITIVE_INFINITY;
	} finally {
		for (const signal of endingSignals) process.off(signal, end);
	}
}

/** Where --out points, refused at once if it cannot be written. `file` is absent for standard output. */
export async function openDestination(invocation: Invocation): Promise<{file?: string; write: typeof print}> {
	const {out: file = '-', force = false} = invocation.flags;
	if (file === '-' || file === '/dev/stdout') return {write: print};
	protectInputs(invocation, file);
	const old = await checkDestination(file, force).catch(withHint);
	const write = (content: Content): Promise<void> => writeWhole(file, content, force);
	return {file, write: old?.isFIFO() ? content => waitingForReader(() => write(content)) : write};
}
