import {readdirSync, readFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import {build} from 'esbuild';
import {expect, test} from 'vitest';
import manifest from '../package.json';

const read = (file: string): string => readFileSync(file, 'utf8');

/** By package: its part of the notices. */
function notices(): Map<string, string> {
	const [, ...parts] = read('dist/third-party-notices.txt').split(/^={80}\n(\S+) .*\n={80}$/m);
	return new Map(parts.flatMap((name, k) => (k % 2 === 0 ? [[name, parts[k + 1]] as const] : [])));
}

test('every package that is bundled or installed has its notice', async () => {
	// Unminified, a bundle names the file that each part of it came from.
	const {outputFiles} = await build({
		entryPoints: ['source/cli.tsx'],
		bundle: true,
		platform: 'node',
		format: 'esm',
		write: false,
		external: ['./devtools.js'],
	});
	const built = readdirSync('dist').filter(name => name.endsWith('.cjs'));
	const code = [outputFiles[0].text, ...built.map(name => read(`dist/${name}`))].join('\n');
	const bundled = Array.from(code.matchAll(/^\/\/ .*node_modules\/((?:@[^/]+\/)?[^/]+)/gm), ([, name]) => name);
	expect(bundled).toEqual(expect.arrayContaining(['ink', 'react', 'yoga-layout', 'zod']));

	const byName = notices();
	for (const name of new Set([...bundled, ...Object.keys(manifest.dependencies), 'underscore', 'safer-buffer']))
		expect(byName.get(name), name).toMatch(/copyright|\(c\)|©/i);
	expect(byName.get('cadical-wasm')).toMatch(/CaDiCaL.*\s+Armin Biere/);
	expect(byName.get('logic-solver')).toMatch(/MiniSat.*\s+.*Niklas Een/);
	expect(byName.get('meow')).toContain('yargs-parser');
	expect(byName.has('esbuild')).toBe(false);
});

test('the dependencies are just what the built code loads from outside', () => {
	const code = readdirSync('dist')
		.filter(name => /\.c?js$/.test(name))
		.map(name => read(`dist/${name}`));
	// By `import(…)`, or by `createRequire(…)(…)`.
	const loads = /(?:\bimport|\((?:import\.meta\.url|__filename)\))\("([^".][^"]*)"\)/g;
	const loaded = Array.from(code.join('\n').matchAll(loads), ([, name]) => name).filter(name => !isBuiltin(name));
	expect([...new Set(loaded)].sort()).toEqual(Object.keys(manifest.dependencies));
});

test('what the package exports is built, and its types import no other package', () => {
	for (const file of Object.values(manifest.exports['.'])) expect(read(file)).toContain('readScenario');
	const files = readdirSync('dist/types', {recursive: true, encoding: 'utf8'}).filter(name => name.endsWith('.d.ts'));
	for (const name of files) expect(read(`dist/types/${name}`), name).not.toMatch(/(from |import\()['"][^.]|<reference/);
});

test('the lock file names no registry', () => {
	expect(read('package-lock.json')).not.toContain('"resolved"');
});
