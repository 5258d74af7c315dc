import {type ChildProcess, execFile} from 'node:child_process';
import path from 'node:path';
import {effortFlags} from '../support/effort.js';

// Node would read these certificates at every start, and no test connects to anything.
delete process.env.NODE_EXTRA_CA_CERTS;

export const cli = path.resolve('dist/cli.js');

export type Ran = {code: number | string | null; stdout: string; stderr: string};

/** Runs a program to its end; `meddle` gets the process while it runs. */
export const ran = (program: string, words: string[], meddle?: (child: ChildProcess) => void): Promise<Ran> =>
	new Promise(resolve => {
		const child = execFile(program, words, {maxBuffer: 2 ** 28}, (error, stdout, stderr) =>
			resolve({code: error ? (error.code ?? error.signal ?? null) : 0, stdout, stderr}),
		);
		meddle?.(child);
	});

export const railsat = (...words: string[]): Promise<Ran> => ran(process.execPath, [cli, ...words]);

/** A shell line in which `railsat` is the built command. */
export const shell = (line: string): Promise<Ran> =>
	ran('bash', ['-c', `set -o pipefail; railsat() { "${process.execPath}" "${cli}" "$@"; }; ${line}`]);

/** The exit code, with the one JSON value that standard output must hold. */
export async function railsatJson(...words: string[]) {
	const {code, stdout} = await railsat(...words, '--json');
	return {code, ...JSON.parse(stdout)};
}

/** For a command that searches: its effort ends it, and never the clock. Flags among the words have the last say. */
export const search = (command: string, ...words: string[]): Promise<Ran> => railsat(command, ...effortFlags, ...words);

export const searchJson = (command: string, ...words: string[]) => railsatJson(command, ...effortFlags, ...words);
