import {readFileSync} from 'node:fs';
import process from 'node:process';
import {errorCode} from '../formats/text/input-error.js';

/** The running copies of the app, each known by a mark of digits and dots. */
export type Processes = {readonly own: string; readonly isRunning: (mark: string) => boolean};

/** Ids are used again, so where the system tells when a process started, that is part of its mark. */
function markOf(id: number): string | undefined {
	try {
		process.kill(id, 0);
	} catch (error) {
		if (errorCode(error) !== 'EPERM') return undefined;
	}
	try {
		const [state, ...fields] = readFileSync(`/proc/${id}/stat`, 'utf8')
			.replace(/^.*\) /s, '')
			.split(' ');
		const [isDead, started] = [state === 'Z', fields[18]];
		return isDead ? undefined : `${id}.${started}`;
	} catch {
		return String(id);
	}
}

export const systemProcesses = (): Processes => ({
	own: markOf(process.pid) ?? String(process.pid),
	isRunning: mark => markOf(Number.parseInt(mark, 10)) === mark,
});
