import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {cli, Emulator} from '../../scripts/emulator.js';
import {folderWith, keys} from './story.js';

const patiently = {timeout: 600_000, interval: 25};

const ps = (field: string, pid: number): string => {
	try {
		return execFileSync('ps', ['-o', `${field}=`, '-p', String(pid)], {encoding: 'utf8'}).trim();
	} catch {
		return '';
	}
};

function stateOf(pid: number): string {
	const state = ps('stat', pid);
	if (state === '' || state.startsWith('Z')) return 'gone';
	return state.startsWith('T') ? 'stopped' : 'going';
}

const expectAll = (pids: number[], state: string): Promise<void> =>
	vi.waitFor(() => expect(pids.map(stateOf)).toEqual(pids.map(() => state)), patiently);

/** In a shell with job control, with an engine that never ends, behind a wrapper and outside the solver's group. */
async function searching(words: string) {
	const cwd = folderWith();
	const standIn = path.resolve('test/jobs/dimacs-solver.js');
	const env = {
		PS1: 'ready> ',
		HISTFILE: '',
		NODE: process.execPath,
		CLI: cli,
		ENGINE: `"${process.execPath}" "${standIn}" wrap pids`,
	};
	const shell = new Emulator('bash', ['--norc', '--noprofile', '-i'], {cwd, env});
	onTestFinished(() => shell.stop());
	await shell.sees('ready>');
	shell.press(`"$NODE" "$CLI" ${words} --method exact --engine "$ENGINE"\r`);
	if (words.startsWith('slow-fast')) (await shell.sees('Extensions')).press(keys.enter);
	const note = path.join(cwd, 'pids');
	const found = await vi.waitUntil(
		() => existsSync(note) && /(\d+) (\d+) /.exec(readFileSync(note, 'utf8')),
		patiently,
	);
	const [engine, wrapper] = found.slice(1).map(Number);
	const solver = Number(ps('ppid', wrapper));
	const railsat = Number(ps('ppid', solver));
	onTestFinished(() => {
		if (stateOf(railsat) !== 'gone') process.kill(railsat, 'SIGKILL');
	});
	return {shell, railsat, all: [railsat, solver, wrapper, engine]};
}

describe.skipIf(process.platform === 'win32')('Ctrl-Z', () => {
	test.each([
		['the app', 'slow-fast'],
		['a command', 'solve slow-fast'],
	])('stops the solver and its engine with %s, and leaves neither behind', async (_, words) => {
		const {shell, railsat, all} = await searching(`${words} --timeout 600`);
		shell.press(keys.ctrlZ);
		await expectAll(all, 'stopped');
		(await shell.sees('Stopped')).press('fg\r');
		await expectAll(all, 'going');
		if (words === 'slow-fast') await shell.until(({terminal}) => terminal.buffer.active.type === 'alternate');
		shell.press(keys.ctrlZ);
		await expectAll(all, 'stopped');
		process.kill(railsat, 'SIGKILL');
		await expectAll(all, 'gone');
	});
});
