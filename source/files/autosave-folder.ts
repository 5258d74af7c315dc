import {randomBytes} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {z} from 'zod';
import {errorCode, fileError, InputError} from '../formats/text/input-error.js';
import type {Processes} from './processes.js';

const summarySchema = z.object({
	version: z.literal(1),
	/** Milliseconds since 1970. */
	written: z.number(),
	title: z.string(),
	/** The file that the work belongs to, if it has one. */
	path: z.string().optional(),
	isDraft: z.boolean(),
});

type Summary = z.infer<typeof summarySchema>;

/** What an autosave is of. */
export type Subject = Omit<Summary, 'version' | 'written'>;

/** Unsaved work of an app that has ended. A damaged one has no summary. */
export type Autosave = {
	readonly file: string;
	/** The user has been offered it, and said no. */
	readonly isDeclined: boolean;
	readonly summary?: Summary;
};

/** The mark of the process that wrote it, and how far it has come. Files with other names are left alone. */
const ownName = /^([\d.]+)-[\da-f]{12}\.(jsonl|declined|tmp)$/;

/** Long enough to come back from a holiday. */
export const daysKept = 30;

/** The first line is all that the list needs, and it holds little more than a path and a name. */
const mostSummaryBytes = 64 * 1024;

const withEnding = (file: string, ending: string): string => file.replace(/\w+$/, ending);

/** Reads the first line alone, so that a large autosave does not hold up the start. */
function summaryOf(file: string): Summary | undefined {
	try {
		const [head, descriptor] = [Buffer.alloc(mostSummaryBytes), fs.openSync(file, 'r')];
		const length = fs.readSync(descriptor, head);
		fs.closeSync(descriptor);
		return summarySchema.parse(JSON.parse(head.toString('utf8', 0, length).split('\n', 1)[0]));
	} catch {
		return undefined;
	}
}

/**
 * Each autosave is a file with one JSON value on each line, the summary first. Nothing here waits, so the last write
 * of an app that is ending cannot be cut short, nor overtaken by an earlier one.
 */
export class AutosaveFolder {
	constructor(
		/** Throws when the user has none. */
		readonly stateFolder: () => string,
		readonly processes: Processes,
	) {}

	get #folder(): string {
		return path.join(this.stateFolder(), 'autosaves');
	}

	newFile(): string {
		return path.join(this.#folder, `${this.processes.own}-${randomBytes(6).toString('hex')}.jsonl`);
	}

	/** The file ends up either whole or as it was. */
	write(file: string, subject: Subject, lines: readonly (string | Uint8Array)[]): void {
		const temporary = withEnding(file, 'tmp');
		try {
			fs.mkdirSync(this.#folder, {recursive: true, mode: 0o700});
			const descriptor = fs.openSync(temporary, 'w', 0o600);
			try {
				for (const line of [JSON.stringify({version: 1, written: Date.now(), ...subject}), ...lines]) {
					fs.writeFileSync(descriptor, line);
					fs.writeFileSync(descriptor, '\n');
				}
			} finally {
				// Keys do not wait for the disk: what the system has taken outlives the process.
				fs.fsync(descriptor, () => fs.close(descriptor, () => {}));
			}
			fs.renameSync(temporary, file);
		} catch (error) {
			this.remove(temporary);
			throw fileError(error, this.#folder, 'write');
		}
	}

	/** The values after the summary. */
	read(file: string): unknown[] {
		try {
			const [, ...lines] = fs.readFileSync(file, 'utf8').trimEnd().split('\n');
			return lines.map(line => JSON.parse(line));
		} catch (error) {
			throw error instanceof SyntaxError ? damaged(file) : fileError(error, file, 'read');
		}
	}

	/** The newest first. */
	list(): Autosave[] {
		return this.#leftBehind()
			.filter(({file}) => !file.endsWith('.tmp'))
			.map(({file}) => ({file, isDeclined: file.endsWith('.declined'), summary: summaryOf(file)}))
			.sort((a, b) => (b.summary?.written ?? 0) - (a.summary?.written ?? 0));
	}

	/** Its days count from now, so that a slip of the finger costs nothing. */
	decline(file: string): void {
		try {
			fs.utimesSync(file, new Date(), new Date());
			fs.renameSync(file, withEnding(file, 'declined'));
		} catch {
			// It is offered once more.
		}
	}

	remove(file: string): void {
		try {
			fs.unlinkSync(file);
		} catch {
			// It is gone already, or stays until it is pruned.
		}
	}

	/** Removes the old ones, and what a killed app had half written. */
	prune(): void {
		const oldest = Date.now() - daysKept * 24 * 3600 * 1000;
		for (const {file, touched} of this.#leftBehind()) if (touched < oldest || file.endsWith('.tmp')) this.remove(file);
	}

	/** The files of apps that have ended. */
	#leftBehind(): {file: string; touched: number}[] {
		try {
			return fs.readdirSync(this.#folder).flatMap(name => {
				const [file, mark] = [path.join(this.#folder, name), ownName.exec(name)?.[1]];
				if (!mark || this.processes.isRunning(mark)) return [];
				const stats = fs.lstatSync(file, {throwIfNoEntry: false});
				return stats?.isFile() ? [{file, touched: stats.mtimeMs}] : [];
			});
		} catch (error) {
			// A folder that cannot be used is reported when there is something to write in it.
			if (error instanceof InputError || errorCode(error)) return [];
			throw error;
		}
	}
}

export const damaged = (file: string): InputError =>
	new InputError({file, message: 'this autosave is damaged, or from a newer railsat'});
