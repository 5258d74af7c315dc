export type Problem = {file?: string; line?: number; message: string};

/** More than anyone reads; a file of the wrong kind can have a fault on every line. */
export const mostShown = 100;

/** Characters that a terminal obeys instead of showing, and halves of characters. */
export const unprintable = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** One line that a terminal only shows. */
export const printable = (text: string): string =>
	text.replace(unprintable, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Someone's own words, quoted in a message. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;

export function problemText({file, line, message}: Problem): string {
	const place = file === undefined ? line && `line ${line}` : `${file}${line ? `:${line}` : ''}`;
	return printable(place ? `${place}: ${message}` : message);
}

/** The user's to mend: a file, a flag or a destination. The message has one problem a line. */
export class InputError extends Error {
	readonly problems: Problem[];

	constructor(problems: string | Problem | readonly Problem[]) {
		const all = typeof problems === 'string' ? [{message: problems}] : [problems].flat();
		const shown = all.slice(0, mostShown).map(problem => ({...problem, message: printable(problem.message)}));
		if (all.length > mostShown) shown.push({file: all[0].file, message: `and ${all.length - mostShown} more problems`});
		super(shown.map(problemText).join('\n'));
		this.problems = shown;
	}

	/** Adds what was passed over on the way here, which may be the real cause. */
	addWarnings(warnings: readonly string[]): void {
		this.problems.push(...warnings.slice(0, mostShown).map(warning => ({message: printable(`warning: ${warning}`)})));
		this.message = this.problems.map(problemText).join('\n');
	}
}

const systemCauses: Record<string, string> = {
	ENOENT: 'no such file or folder',
	ENOTDIR: 'part of the path is not a folder',
	EISDIR: 'this is a folder, not a file',
	EACCES: 'permission denied',
	EPERM: 'permission denied',
	EROFS: 'the disk is read-only',
	ENOSPC: 'the disk is full',
	EDQUOT: 'the disk quota is used up',
	EFBIG: 'the file would be larger than the system allows',
	ELOOP: 'the symbolic links go round in a circle',
	ENAMETOOLONG: 'the name is too long',
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A refusal by the operating system, in plain words. Any other error comes back as it is. */
export function fileError(error: unknown, file: string, verb: 'read' | 'write'): unknown {
	if (!(error instanceof Error && 'syscall' in error)) return error;
	return new InputError({file, message: `cannot ${verb}: ${systemCauses[errorCode(error) ?? ''] ?? error.message}`});
}
