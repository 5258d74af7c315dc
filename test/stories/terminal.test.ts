import {readFileSync} from 'node:fs';
import {constants} from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {describe, expect, onTestFinished, test} from 'vitest';
import {cli, Emulator} from '../../scripts/emulator.js';
import {exploring, folderWith, keys, railsat} from './story.js';

test('follow a resize without debris, down past the least size and back', async () => {
	const app = await exploring('caltrain');
	const small = (await app.sees('journey time')).text;
	await app.resize(250, 70).until(({lines}) => lines[69].endsWith('q quit') && lines[69].length > 240);
	expect(app.text.match(/railsat|q quit/g)).toEqual(['railsat', 'q quit']);
	await app.resize(50, 10).sees('too small');
	expect(app.text.trim().split('\n')).toEqual(['The terminal is too small.', ' It is 50×10; railsat needs 80×24.']);
	await app.resize(80, 24).sees('q quit');
	expect(app.text).toBe(small);
});

test('a key redraws only the rows that change, and nothing is ever erased', async () => {
	const app = await exploring('slow-fast');
	const before = app.output.length;
	await app.press('j').sees('Slot 0 · A → B');
	expect(app.output.slice(before).match(/\[\d+H/g)?.length).toBeLessThanOrEqual(4);
	expect(app.output).not.toMatch(/\[\d?[JK]/);
});

test('NO_COLOR and --ascii', async () => {
	const app = await railsat(['slow-fast', '--ascii'], {env: {NO_COLOR: '1'}}).sees('Extensions');
	await app.press(keys.enter).sees('+ feasible');
	await app.press('2').sees('[2 Diagram]', /[/\\]/, '==', 'F1');
	expect(app.output).not.toMatch(/[\u0080-\uffff]|\[(3|4|9|10)\d[;m]/);
});

test('a click lands on what is drawn, and the mouse can be given back or never taken', async () => {
	const app = await exploring('slow-fast');
	await app.click('Trains').sees('[4 Trains]');
	await app.press('M').until(({terminal}) => terminal.modes.mouseTrackingMode === 'none');
	await app.press('M').until(({terminal}) => terminal.modes.mouseTrackingMode === 'vt200');
	expect(await app.click('quit').exit()).toBe(0);

	for (const other of [railsat(['slow-fast', '--no-mouse']), railsat(['slow-fast'], {env: {RAILSAT_MOUSE: 'off'}})])
		expect((await other.sees('Extensions')).output).not.toContain('[?1000h');
});

test('a file that does not load never opens the screen', async () => {
	const app = railsat(['bad.yaml'], {cwd: folderWith({'bad.yaml': 'stations: 3\n'})});
	expect(await app.exit()).toBe(2);
	expect(app.output).toContain('bad.yaml:1');
	expect(app.output).not.toContain('[?1049h');
});

/** Loaded into the app: tells its process id, and throws on a signal. */
const probe = `import {writeFileSync} from 'node:fs';
writeFileSync('pid', String(process.pid));
process.on('SIGUSR2', () => { throw new Error('derailed'); });`;

/** The app, started from a shell with job control that has filled more than a screen. */
async function inShell(): Promise<{shell: Emulator; pid: number}> {
	const cwd = folderWith({'probe.mjs': probe});
	const env = {PS1: 'ready> ', HISTFILE: '', NODE: process.execPath, CLI: cli, RAILSAT_IMPROVE: 'off'};
	// Without line editing, which would put the terminal's modes right by itself.
	const shell = new Emulator('bash', ['--norc', '--noprofile', '--noediting', '-i'], {cwd, env});
	onTestFinished(() => shell.stop());
	await shell.sees('ready>');
	await shell
		.press('seq 1001 1040; stty -g > before; "$NODE" --import ./probe.mjs "$CLI" slow-fast\r')
		.sees('Extensions');
	await shell.press(keys.enter).sees('✓ feasible');
	expect(shell.terminal.buffer.active.type).toBe('alternate');
	expect(shell.terminal.modes).toMatchObject({bracketedPasteMode: true, mouseTrackingMode: 'vt200'});
	return {shell, pid: Number(readFileSync(path.join(cwd, 'pid'), 'utf8'))};
}

const hasLeft = ({terminal}: Emulator): boolean => terminal.buffer.active.type === 'normal';

async function expectRestored(shell: Emulator, status: number): Promise<void> {
	await shell.until(
		({text, terminal}) => terminal.buffer.active.type === 'normal' && text.trimEnd().endsWith('ready>'),
	);
	await shell.press('code=$?; stty -g | cmp -s - before; echo "status $code, modes $?"\r').sees(/status \d+, modes \d/);
	expect(shell.text).toContain(`status ${status}, modes 0`);
	const {normal} = shell.terminal.buffer;
	const history = Array.from({length: normal.length}, (_, y) => normal.getLine(y)?.translateToString(true)).join('\n');
	expect(history).toMatch(/1001\n1002[\s\S]*1040/);
	expect(history).not.toContain('feasible');
	expect(shell.terminal.modes.wraparoundMode).toBe(true);
	expect(shell.terminal.modes).toMatchObject({bracketedPasteMode: false, mouseTrackingMode: 'none'});
	expect(shell.output.lastIndexOf('[?25h')).toBeGreaterThan(shell.output.lastIndexOf('[?25l'));
}

describe.skipIf(process.platform === 'win32')('the terminal is restored, scrollback and all, after', () => {
	test.each([
		['quit', 'q', 0],
		['Ctrl-C', keys.ctrlC, 130],
	])('%s', async (_, key, status) => {
		const {shell} = await inShell();
		await expectRestored(await shell.insist(key, hasLeft), status);
	});

	test('SIGTERM', async () => {
		const {shell, pid} = await inShell();
		process.kill(pid, 'SIGTERM');
		await expectRestored(shell, 143);
	});

	test('a crash', async () => {
		const {shell, pid} = await inShell();
		process.kill(pid, 'SIGUSR2');
		await expectRestored(shell, 1);
		expect(shell.text).toContain('derailed');
	});

	test('Ctrl-Z, and fg takes it again at its new size', async () => {
		const {shell} = await inShell();
		await expectRestored(shell.press(keys.ctrlZ), 128 + constants.signals.SIGTSTP);
		shell.resize(100, 30).press('fg\r');
		await shell.until(({lines}) => lines[29].endsWith('q quit'));
		await shell.press('l').sees('Slot 1 · A', '✓ feasible');
		expect(shell.terminal.buffer.active.type).toBe('alternate');
		expect(shell.terminal.modes).toMatchObject({bracketedPasteMode: true, mouseTrackingMode: 'vt200'});
		await shell.insist('q', hasLeft);
	});
});
