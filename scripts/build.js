import {chmodSync, rmSync} from 'node:fs';
import {build} from 'esbuild';
import {writeNotices} from './write-notices.js';
import {writeSchema} from './write-schema.js';
import {writeTypes} from './write-types.js';

// A bundle, because ink-table is CommonJS and cannot require Ink otherwise; it also starts three times as fast.
const shared = {
	bundle: true,
	platform: 'node',
	format: 'esm',
	target: 'node20',
	outdir: 'dist',
	splitting: true,
	metafile: true,
	logLevel: 'warning',
	// React's development build leaks.
	define: {'process.env.NODE_ENV': '"production"'},
	// cadical-wasm loads its .wasm from beside itself; logic-solver's compiled MiniSat is not strict-mode code.
	external: ['cadical-wasm', 'logic-solver', './devtools.js'],
	// Its main entry is UMD, whose requires a bundler cannot follow.
	alias: {'jsonc-parser': 'jsonc-parser/lib/esm/main.js'},
	banner: {
		js: "import {createRequire as bundleRequire} from 'node:module'; const require = bundleRequire(import.meta.url);",
	},
};

rmSync('dist', {recursive: true, force: true});
const app = await build({
	...shared,
	minify: true,
	// Node prints the whole line on which an uncaught error was thrown, and a script may well leave one uncaught.
	lineLimit: 200,
	entryPoints: {cli: 'source/cli.tsx', index: 'source/library/index.ts'},
});
const solver = await build({
	...shared,
	// CommonJS, which Node starts sooner.
	format: 'cjs',
	outExtension: {'.js': '.cjs'},
	banner: {},
	define: {'import.meta.url': '__filename'},
	splitting: false,
	entryPoints: ['source/jobs/solver-process.ts', 'source/jobs/lane-thread.ts', 'source/jobs/watchdog-thread.ts'],
});
await writeSchema('dist/scenario.schema.json');
writeTypes('source/library/index.ts', 'dist/types');
writeNotices('dist/third-party-notices.txt', [app.metafile, solver.metafile]);
chmodSync('dist/cli.js', 0o755);
