import {writeFileSync} from 'node:fs';
import {constants, setPriority} from 'node:os';

const niceness = constants.priority.PRIORITY_BELOW_NORMAL;

/** Makes a process that has a session of its own give way to others. It still gets all the time that they leave. */
export function lowerPriority(pid: number): void {
	try {
		setPriority(pid, niceness);
		// Linux may share the processor among sessions first, and then a process's niceness counts only inside its own.
		writeFileSync(`/proc/${pid}/autogroup`, String(niceness), {flag: 'r+'});
	} catch {
		// It has ended already, or the system has no such setting.
	}
}
