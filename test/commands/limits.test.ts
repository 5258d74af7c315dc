import {execFileSync} from 'node:child_process';
import {readdirSync, readFileSync, watch} from 'node:fs';
import path from 'node:path';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {defaultSettings} from '../../source/answers/settings.js';
import {commandNames} from '../../source/commands/arguments/usages.js';
import {searching} from '../../source/commands/limits.js';
import {waitingForReader} from '../../source/commands/output.js';
import {deadline} from '../../source/jobs/watchdog.js';
import {fileWith, folderWith} from '../formats/samples.js';
import {cli, railsat, railsatJson, ran, searchJson} from './railsat.js';

/** A named pipe that nobody writes to, so that no machine is quick enough to read it. */
function silentPipe(): string {
	const pipe = path.join(folderWith(), 'pipe');
	execFileSync('mkfifo', [pipe]);
	return pipe;
}

/** Node, with a module loaded before railsat. */
const after = (module: string, ...words: string[]): string[] => [
	'--import',
	fileWith('before.mjs', module),
	cli,
	...words,
];

/** Never finishes writing a file. With `instead`, that runs in its place and keeps the event loop from turning. */
const stalledWriting = (instead = ''): string => `
	import fs from 'node:fs/promises';
	fs.writeFile = async handle => {
		await handle.write('half');
		${instead}
		await new Promise(() => setInterval(() => {}, 1000));
	};`;

describe('--timeout', () => {
	test('ends every command while it reads', async () => {
		const pipe = silentPipe();
		const ends = async (command: string): Promise<void> => {
			const files = command === 'diff' ? [pipe, pipe] : [pipe];
			const {code, stdout, stderr} = await railsat(command, ...files, '--timeout=0.5', '--json');
			expect([code, stderr], command).toEqual([4, expect.stringMatching(/^undecided: --timeout 0.5 ran out .*\n$/)]);
			expect(JSON.parse(stdout), command).toMatchObject({status: 'unknown', method: null, reason: stderr.trim()});
		};
		await Promise.all(commandNames.filter(name => name !== 'list').map(ends));
	});

	test('ends a wait for standard input, also where a file alone is solved', async () => {
		expect(await railsatJson('-', '--timeout', '0.5')).toMatchObject({
			code: 4,
			reason: 'undecided: --timeout 0.5 ran out while reading standard input',
		});
	});

	test('does not count the time for which a reader holds up the output', async () => {
		deadline[0] = 5;
		const uptime = vi.spyOn(process, 'uptime').mockReturnValueOnce(1).mockReturnValueOnce(101);
		onTestFinished(() => uptime.mockRestore());
		await waitingForReader(async () => expect(deadline[0]).toBe(Number.POSITIVE_INFINITY));
		expect(deadline[0]).toBe(105);
	});

	test('leaves time to print what a search has found by then', async () => {
		deadline[0] = 60;
		const uptime = vi.spyOn(process, 'uptime').mockReturnValue(60);
		onTestFinished(() => uptime.mockRestore());
		await searching(defaultSettings, async () => expect(deadline[0]).toBe(Number.POSITIVE_INFINITY));
		expect(deadline[0]).toBe(75);
	});

	test('ends work that never pauses, and leaves the old file and no other', async () => {
		const file = fileWith('old.cnf', 'mine');
		const words = after(stalledWriting('for (;;);'), 'export', 'cycle', '-o', file, '--force', '--timeout=1');
		expect(await ran(process.execPath, words)).toMatchObject({code: 4, stdout: ''});
		expect([readdirSync(path.dirname(file)), readFileSync(file, 'utf8')]).toEqual([['old.cnf'], 'mine']);
	});
});

describe('--memory', () => {
	test('ends work that outgrows it, and leaves no file', async () => {
		const folder = folderWith();
		const growing = stalledWriting('globalThis.held = Buffer.alloc(2e8, 1); for (;;);');
		const words = after(growing, 'export', 'cycle', '--memory=200', '-o', path.join(folder, 'b.cnf'));
		expect(await ran(process.execPath, words)).toEqual({
			code: 4,
			stdout: '',
			stderr: 'undecided: --memory 200 ran out before the command was done\n',
		});
		expect(readdirSync(folder)).toEqual([]);
	});

	test.each(['check', 'formula', 'import', 'show'])('ends %s', async command => {
		expect(await railsatJson(command, silentPipe(), '--memory=1')).toMatchObject({
			code: 4,
			reason: expect.stringContaining('--memory 1 ran out'),
		});
	});
});

test('the default timeout is for searches, and not for counting a formula', async () => {
	const words = after('process.uptime = () => 1e6;', 'formula', 'cycle');
	expect(await ran(process.execPath, words)).toMatchObject({code: 0, stderr: ''});
});

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('%s leaves no half-written file', async signal => {
	const folder = folderWith();
	const words = after(stalledWriting(), 'export', 'cycle', '-o', path.join(folder, 'new.cnf'));
	const watcher = watch(folder);
	onTestFinished(() => watcher.close());
	const {code} = await ran(process.execPath, words, child => watcher.once('change', () => child.kill(signal)));
	expect([code, readdirSync(folder)]).toEqual([signal, []]);
});

describe('--effort', () => {
	const hard = ['bench/cases/networks/belgium-2.json', '--workers=1', '--effort=5'];

	test.each([
		['solve', 'no timetable and no proof within an effort of 5'],
		['explain', 'no timetable and no proof within an effort of 5'],
		['optimize', 'out of effort'],
	])('leaves %s undecided, and says why', async (command, reason) => {
		expect(await searchJson(command, ...hard)).toMatchObject({code: 4, reason: expect.stringContaining(reason)});
	});

	test('leaves the hard variants undecided', async () => {
		const {variants} = await searchJson('compare', ...hard);
		expect(variants).toContainEqual(
			expect.objectContaining({status: 'unknown', reason: 'no timetable and no proof within an effort of 5'}),
		);
	});

	test.each([[['optimize', '--minimize=journeyTime']], [['tradeoff']]])(
		'ends %s at the same answer in every run',
		async ([command, ...flags]) => {
			const run = async () => ({
				...(await searchJson(command, 'path', ...flags, '--workers=1', '--effort=60')),
				seconds: 0,
			});
			const [first, second] = await Promise.all([run(), run()]);
			expect(first).toMatchObject({code: 0, status: 'feasible'});
			expect(second).toEqual(first);
		},
	);
});
