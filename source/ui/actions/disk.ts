import {createHash} from 'node:crypto';
import {existsSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import {timetableFileOf} from '../../files/kept-timetables.js';
import {fileError, InputError} from '../../formats/text/input-error.js';
import type {Action, Prompt} from '../state/dialog.js';
import type {Session} from '../state/session.js';
import {firstOf} from '../text/words.js';

/** Hashing more than this would hold up the keys. Only a saved timetable is larger, and the app asks before it replaces one. */
const mostBytes = 256 * 2 ** 20;

/** Tells whether a file has changed, which its time stamp cannot; undefined when it cannot be read. */
export function fingerprintOf(file: string): string | undefined {
	try {
		const stats = statSync(file);
		if (!stats.isFile() || stats.size > mostBytes) return undefined;
		return createHash('sha256').update(readFileSync(file)).digest('hex');
	} catch {
		return undefined;
	}
}

export const resolvePath = ({host}: Session, typed: string): string =>
	path.resolve(host.folder, typed.replace(/^~(?=$|[/\\])/, homedir()));

/** Without the current folder in front, wherever a text names a file in it. */
export const shortened = ({host}: Session, text: string): string =>
	host.folder === path.parse(host.folder).root ? text : text.replaceAll(host.folder + path.sep, '');

/** One line for each problem. No fault in a file ends the app. */
export function problemsOf(session: Session, error: unknown): string[] {
	const known = fileError(error, (error as NodeJS.ErrnoException | undefined)?.path ?? 'the file', 'read');
	const text = known instanceof Error ? known.message : String(known);
	return (known instanceof InputError ? text.split('\n') : [text]).map(line => shortened(session, line));
}

export const tellProblems = (session: Session, lead: string, error: unknown): void =>
	session.tell(`${lead}: ${firstOf(problemsOf(session, error))}`, 'bad');

export function askToReplace(session: Session, text: string, replace: Action, otherName: Action): void {
	const yes = {label: 'replace it', run: replace};
	session.ask({title: 'Replace the file?', text, yes, no: {label: 'choose another name', run: otherName}});
}

/** What is lost if a file that exists is replaced. */
function whatIsThere({state: {document}}: Session, file: string): string {
	const isSame = (own: string): boolean => existsSync(own) && realpathSync(own) === realpathSync(file);
	if (document?.path && isSame(document.path)) return 'is the open file';
	if (document?.path && isSame(timetableFileOf(document.path))) return 'holds the saved timetables of the open file';
	return 'exists already';
}

type Destination = {readonly title: string; readonly help: string; readonly suggestion: string};

/** Asks for a file's name, and asks again before it lets `write` replace one. */
export function askForFile(
	session: Session,
	destination: Destination,
	write: (file: string, overwrite: boolean) => void | Promise<void>,
): void {
	const accept = (typed: string): void | Promise<void> => {
		const file = resolvePath(session, typed);
		if (!existsSync(file)) return write(file, false);
		const again = (): void => askForFile(session, destination, write);
		askToReplace(session, `${shortened(session, file)} ${whatIsThere(session, file)}.`, () => write(file, true), again);
	};
	session.prompt({...destination, accept, risky: true});
}

/** Asks for the path of something that is there. */
export function askForExistingFile(
	session: Session,
	asking: Pick<Prompt, 'title' | 'help' | 'risky'>,
	read: (file: string) => void | Promise<void>,
): void {
	const check = (typed: string): string | undefined =>
		typed && existsSync(resolvePath(session, typed)) ? undefined : 'There is no such file or folder.';
	session.prompt({...asking, check, accept: typed => read(resolvePath(session, typed))});
}
