import assert from 'node:assert/strict';
import {execFile} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {promisify} from 'node:util';

// Installs the package outside the checkout, locally and with -g, and uses it there.
// From the packed tarball; with --git, from the last commit.

const project = path.resolve(fileURLToPath(import.meta.url), '../..');
const scratch = mkdtempSync(path.join(tmpdir(), 'railsat-install-'));
const run = async (program, words, cwd) => (await promisify(execFile)(program, words, {cwd})).stdout;

async function pack(source) {
	const name = (await run('npm', ['pack', '--silent', source], scratch)).trim().split('\n').at(-1);
	return path.join(scratch, name);
}

function checkFiles(installed) {
	assert.match(readFileSync(path.join(installed, 'dist/third-party-notices.txt'), 'utf8'), /MiniSat/);
	for (const modules of [path.dirname(installed), path.join(installed, 'node_modules')])
		assert.ok(!existsSync(path.join(modules, 'esbuild')), 'What only the build needs is installed.');
}

/** Each of the four dependencies, which are outside the bundle, is loaded once. */
async function useCommand(command, folder) {
	const railsat = (...words) => run(command, words, folder);
	for (const engine of ['minisat', 'cadical'])
		assert.match(await railsat('solve', 'slow-fast', '--method', 'exact', '--engine', engine), /^feasible/);
	// Windows-1252 needs iconv-lite, and a time zone needs tzdata.
	writeFileSync(path.join(folder, 'tracks.csv'), 'from,to,minutes\nLiège,Huy,9\n', 'latin1');
	assert.match(await railsat('import', 'tracks.csv'), /Liège/);
	await railsat('export', 'caltrain', '--out', 'feed.zip', '--timezone', 'America/Los_Angeles');
}

const script = `
import {check, explain, optimize, type Progress, readScenario, type ScenarioInput, solve} from 'railsat';

const scenario: ScenarioInput = {...(await readScenario('slow-fast')), extensions: {nbChange: 1}};
const answer = await solve(scenario, {onProgress: ({seconds}: Progress) => seconds});
if (answer.status !== 'feasible') throw new Error(answer.reason);
export const found = [answer.trains.length, (await check(scenario, answer)).valid, typeof explain];
// @ts-expect-error
export const misspelt = () => optimize(scenario, {minimize: 'train'});
`;

/** As a strict TypeScript project that has no types but the language's own. */
async function useLibrary(folder) {
	writeFileSync(path.join(folder, 'use.mts'), script);
	const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2022', '--skipDefaultLibCheck'];
	await run(process.execPath, [path.join(project, 'node_modules/typescript/bin/tsc'), ...flags, 'use.mts'], folder);
	const deepPaths = "require('railsat/package.json').name, require('railsat/dist/scenario.schema.json').type";
	const use = `import('./use.mjs').then(({found}) => console.log(...found, ${deepPaths}))`;
	assert.equal(await run(process.execPath, ['-e', use], folder), '3 true function railsat object\n');
}

const install = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];

async function tryLocal(source) {
	const folder = path.join(scratch, 'local');
	mkdirSync(folder);
	writeFileSync(path.join(folder, 'package.json'), '{"private": true}');
	await run('npm', [...install, source], folder);
	checkFiles(path.join(folder, 'node_modules/railsat'));
	await useCommand(path.join(folder, 'node_modules/.bin/railsat'), folder);
	await useLibrary(folder);
	console.log('A local install works, as a command and as a library.');
}

async function tryGlobal(source, ...flags) {
	const folder = path.join(scratch, 'global');
	mkdirSync(folder);
	await run('npm', [...install, source, '--global', ...flags, '--prefix', folder], folder);
	checkFiles(path.join(folder, 'lib/node_modules/railsat'));
	await useCommand(path.join(folder, 'bin/railsat'), folder);
	console.log('A global install works.');
}

try {
	const fromGit = process.argv.includes('--git');
	const source = fromGit ? `git+${pathToFileURL(project)}` : await pack(project);
	// Both end before the folder is removed, even if one fails.
	const tries = await Promise.allSettled([
		tryLocal(source),
		tryGlobal(source, ...(fromGit ? ['--install-links'] : [])),
	]);
	for (const {status, reason} of tries) if (status === 'rejected') throw reason;
} finally {
	rmSync(scratch, {recursive: true, force: true});
}
