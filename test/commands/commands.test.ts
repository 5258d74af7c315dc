import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {version} from '../../package.json';
import type {Station} from '../../source/model/scenario.js';
import {feedFiles} from '../formats/feeds.js';
import {fileWith, folderWith, valleyYaml} from '../formats/samples.js';
import {railsat, railsatJson, search, searchJson, shell} from './railsat.js';

test('what solve prints, check accepts; under other rules it names what breaks', async () => {
	const solved = await search('solve', 'slow-fast', '--json');
	const {trains} = JSON.parse(solved.stdout);
	const bare = fileWith('t.json', JSON.stringify({trains: trains.map(({name: _, ...train}: {name: string}) => train)}));
	expect(await railsat('check', 'slow-fast', bare)).toMatchObject({
		code: 0,
		stdout: expect.stringMatching(/^valid: 3 trains, 12 demands met, no rule broken\nJourney time: \d+\.\d\d min/),
	});
	const broken = await railsatJson('check', fileWith('saved.json', solved.stdout), '--time-wait', '9');
	expect(broken).toMatchObject({code: 3, status: 'invalid'});
	expect(broken.violations[0]).toMatchObject({rule: 'dwell', trains: ['F1'], place: expect.stringMatching(/^[AC]$/)});
});

test('without a terminal a file alone is solved, and asking for nothing is said', async () => {
	const {code, stdout} = await railsat('cycle', '--time-window', '26');
	expect([code, stdout]).toEqual([0, expect.stringMatching(/^feasible.*\nThis scenario asks for nothing/)]);
	expect(await railsat()).toMatchObject({code: 2, stderr: expect.stringContaining('needs a terminal')});
});

test('bad input exits 2 with file, line and cause, also as JSON', async () => {
	const file = fileWith('s.yaml', valleyYaml.replace('timeWait: 1', 'timeWait: soon'));
	const {code, stdout, stderr} = await search('solve', file, '--json');
	const message = 'timeWait must be a number of minutes, not "soon"';
	expect([code, stderr]).toEqual([2, `${file}:9: ${message}\n`]);
	expect(JSON.parse(stdout)).toMatchObject({status: 'error', problems: [{file, line: 9, message}]});
});

test('out of memory is undecided, and an engine that does not start is bad usage', async () => {
	const starved = await searchJson('solve', 'bart', '--method', 'exact', '--memory', '1');
	expect(starved).toMatchObject({code: 4, status: 'unknown', reason: expect.stringMatching(/^undecided: .*memory/)});
	const missing = path.join(folderWith(), 'no-solver');
	expect(await searchJson('solve', 'cycle', '--method', 'exact', '--engine', missing)).toMatchObject({
		code: 2,
		status: 'error',
	});
});

test('explain names the rules in the way, and its repairs pass check', async () => {
	const {code, conflict, repairs} = await searchJson('explain', 'one-platform', '--workers=1', '--effort=600');
	expect([code, conflict.minimal]).toEqual([3, true]);
	expect(conflict.rules).toContainEqual({rule: 'capacity', station: 'Bridge'});
	expect(conflict.demands[0]).toEqual({from: expect.any(String), to: expect.any(String), window: expect.any(Number)});
	const repair = repairs.find(({summary}: {summary: string}) => summary.includes('Bridge'));
	expect(await railsat('check', fileWith('repair.json', JSON.stringify(repair)))).toMatchObject({code: 0});
});

test('optimize says optimal when its bounds meet', async () => {
	const optimum = await searchJson('optimize', 'too-few-trains', '--minimize', 'trains');
	expect(optimum).toMatchObject({code: 0, best: 3, lowerBound: 3, optimal: true});
	expect(optimum.timetable.trains).toHaveLength(3);
});

test('compare gives twelve variants', async () => {
	const {code, variants} = await searchJson('compare', 'sliding-windows');
	expect([code, variants.length]).toEqual([0, 12]);
	for (const {extensions, status} of variants)
		expect(status).toBe(extensions.slidingWindows ? 'infeasible' : 'feasible');
});

test('compare --more adds the settings outside the twelve, and each other toggle flipped', async () => {
	const {variants} = await searchJson('compare', 'slow-fast', '--nb-change', '3', '--more');
	expect(variants.slice(12).map(({extensions}) => extensions)).toMatchObject([
		{nbChange: 3, endMargin: false},
		{nbChange: 3, period: 10},
		{nbChange: 3, detourLimit: 10},
		{nbChange: 3, endMargin: true},
	]);
});

test('show prints a scenario that loads again from a pipe; --version prints the version', async () => {
	const {stdout} = await shell('railsat show belgium --fast 2 --json | railsat show - --json');
	expect(JSON.parse(stdout)).toMatchObject({name: 'Belgium', trains: {slow: 2, fast: 2}});
	expect((await railsat('--version')).stdout).toBe(`${version}\n`);
});

test('an imported feed solves as it stands, and its exported feed imports again', async () => {
	const stations = {A: 0, B: 3, C: 6, D: [3, 4] as [number, number]};
	const folder = folderWith(feedFiles({stations, trips: ['A 0 B 4 C 9 B 14 A 18', 'B 0 D 6 B 12']}));
	const [scenario, feed] = ['s.yaml', 'out.zip'].map(name => path.join(folder, name));
	const first = await railsatJson('import', folder, '--out', scenario);
	expect(await search('export', scenario, '--out', feed)).toMatchObject({code: 0});
	const places = (own: Station[]) => own.map(({name, lat, lon}) => [name, lat, lon].join()).sort();
	expect(places((await railsatJson('import', feed)).stations)).toEqual(places(first.scenario.stations));
});

test('export replaces no file unasked, and writes none without a timetable', async () => {
	const file = fileWith('out.cnf', 'mine');
	expect(await railsat('export', 'cycle', '-o', file)).toMatchObject({
		code: 2,
		stderr: `${file}: already exists; --force replaces it\n`,
	});
	expect(await railsat('export', 'cycle', '-o', file, '--force', '--encoding', 'literal')).toMatchObject({code: 0});
	expect(readFileSync(file, 'utf8')).toMatch(/^c railsat, literal.*^p cnf \d+ \d+$/ms);
	expect(await search('export', 'no-express', '-o', `${file}.svg`)).toMatchObject({code: 3, stdout: ''});
	expect(readdirSync(path.dirname(file))).toEqual(['out.cnf']);
});

test('a slow reader gets everything, and one that leaves gets no complaint', async () => {
	const command = 'railsat export belgium --format dimacs --time-slots 60';
	const whole = await shell(`${command} | (sleep 1; cat)`);
	const [, clauses] = /^p cnf \d+ (\d+)$/m.exec(whole.stdout) ?? [];
	expect(whole.stdout.match(/^[^cp].* 0$/gm)).toHaveLength(Number(clauses));
	expect(await shell(`${command} | head -c 1`)).toEqual({code: 0, stdout: 'c', stderr: ''});
});

test.runIf(existsSync('/dev/full'))('a full disk is an error in words', async () => {
	expect(await shell('railsat show cycle > /dev/full')).toMatchObject({
		code: 2,
		stderr: 'standard output: cannot write: the disk is full\n',
	});
});

test('check and export read our own CSV, and say what they assumed', async () => {
	const csv = fileWith('t.csv', (await search('export', 'slow-fast', '--format', 'csv')).stdout);
	expect(await railsatJson('check', 'slow-fast', csv)).toMatchObject({
		code: 0,
		assumptions: expect.arrayContaining([expect.stringMatching(/^F1 runs A \[1\] B \[1\] C/)]),
	});
	expect(await shell(`cat ${csv} | railsat check slow-fast - --time-wait 9`)).toMatchObject({
		code: 3,
		stdout: expect.stringMatching(/dwell: .*What was assumed:/s),
	});
	expect(await railsat('export', 'slow-fast', csv, '--format', 'csv')).toMatchObject({
		stdout: readFileSync(csv, 'utf8'),
		stderr: expect.stringContaining('What was assumed:'),
	});
});

test('a named pipe is read once its writer comes, and an empty pipe is an empty file', async () => {
	const pipe = path.join(folderWith(), 'pipe');
	const late = await shell(
		`mkfifo ${pipe}; (sleep 1; cat scenarios/cycle.yaml > ${pipe}) & railsat show ${pipe} --json`,
	);
	expect(late.stdout).toBe((await railsat('show', 'cycle', '--json')).stdout);
	expect(await shell('railsat show <(true)')).toMatchObject({code: 2, stderr: expect.stringContaining('is empty')});
});
