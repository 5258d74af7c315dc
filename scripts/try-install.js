import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';

// Installs the package outside the checkout, locally and with -g, and uses it there.
// From the packed tarball; with --git, from the last commit.

const project = path.resolve(fileURLToPath(import.meta.url), '../..');
const scratch = mkdtempSync(path.join(tmpdir(), 'railsat-install-'));
const run = (program, words, cwd) =>
	execFileSync(program, words, {cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']});

function pack(source) {
	const name = run('npm', ['pack', '--silent', source], scratch).trim().split('\n').at(-1);
	return path.join(scratch, name);
}

function use(command, installed, folder) {
	const railsat = (...words) => run(command, words, folder);
	const verdict = (...words) => JSON.parse(railsat('solve', ...words, '--json')).status;
	assert.equal(verdict('caltrain'), 'feasible');
	for (const engine of ['minisat', 'cadical']) {
		assert.equal(verdict('slow-fast', '--method', 'exact', '--engine', engine), 'feasible');
	}
	// Windows-1252 needs iconv-lite, and a time zone needs tzdata. Like the engines, they are outside the bundle.
	writeFileSync(path.join(folder, 'tracks.csv'), 'from,to,minutes\nLiège,Huy,9\n', 'latin1');
	assert.match(railsat('import', 'tracks.csv', '--out', 'tracks.yaml'), /2 stations/);
	assert.match(railsat('export', 'tracks.yaml', '--format', 'svg'), /Liège/);
	railsat('export', 'caltrain', '--out', 'feed.zip', '--timezone', 'America/Los_Angeles');
	assert.match(readFileSync(path.join(installed, 'dist/third-party-notices.txt'), 'utf8'), /MiniSat/);
	for (const modules of [path.dirname(installed), path.join(installed, 'node_modules')])
		assert.ok(!existsSync(path.join(modules, 'esbuild')), 'What only the build needs is installed.');
	assert.equal(JSON.parse(readFileSync(path.join(installed, 'dist/scenario.schema.json'))).type, 'object');
}

try {
	const repository = process.argv.includes('--git') ? `git+${pathToFileURL(project)}` : undefined;
	const source = repository ?? pack(project);
	const install = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
	const [local, global] = ['local', 'global'].map(name => path.join(scratch, name));
	for (const folder of [local, global]) mkdirSync(folder);

	writeFileSync(path.join(local, 'package.json'), '{"private": true}');
	run('npm', [...install, source], local);
	use(path.join(local, 'node_modules/.bin/railsat'), path.join(local, 'node_modules/railsat'), local);
	console.log('A local install works.');

	run('npm', [...install, source, '--global', ...(repository ? ['--install-links'] : []), '--prefix', global], global);
	use(path.join(global, 'bin/railsat'), path.join(global, 'lib/node_modules/railsat'), global);
	console.log('A global install works.');
} finally {
	rmSync(scratch, {recursive: true, force: true});
}
