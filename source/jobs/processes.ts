import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {constants, setPriority} from 'node:os';

type Process = {readonly pid: number; readonly parent: number; readonly session?: number};

function fromProc(name: string): Process[] {
	try {
		// After the program's name, which may hold anything: its state, parent, group and session.
		const stat = readFileSync(`/proc/${name}/stat`, 'latin1');
		const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
		return [{pid: Number(name), parent: Number(parent), session: Number(session)}];
	} catch {
		// It ended while the list was being read.
		return [];
	}
}

function everyProcess(): Process[] {
	if (existsSync('/proc/self/stat')) {
		return readdirSync('/proc')
			.filter(name => /^\d+$/.test(name))
			.flatMap(fromProc);
	}
	try {
		const listing = execFileSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], {encoding: 'latin1'});
		return [...listing.matchAll(/(\d+) +(\d+)/g)].map(([, pid, parent]) => ({
			pid: Number(pid),
			parent: Number(parent),
		}));
	} catch {
		// Without `ps`, the solver's process group is all that can be reached.
		return [];
	}
}

export function kill(pid: number, signal: NodeJS.Signals = 'SIGKILL'): void {
	try {
		process.kill(pid, signal);
	} catch {
		// Already gone.
	}
}

/**
 * A solver process and whatever it has started. Its process group is not enough, because a wrapper such as `timeout`
 * makes a group of its own. The solver leads a session, which still marks its offspring after their parents have died.
 */
export function familyOf(solver: number): Set<number> {
	const all = everyProcess();
	const family = new Set([solver, ...all.filter(({session}) => session === solver).map(({pid}) => pid)]);
	for (const member of family) {
		for (const {pid, parent} of all) if (parent === member) family.add(pid);
	}
	return family;
}

export function killDescendants(solver: number): void {
	for (const pid of familyOf(solver)) if (pid !== solver) kill(pid);
}

/** Not the lowest, so that a search still gets on beside other programs. */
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
