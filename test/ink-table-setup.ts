import {createRequire, Module} from 'node:module';
import {expect} from 'vitest';

// ink-table is CommonJS and cannot require Ink, which has a top-level await; it is handed the loaded module instead.
if (/[/\\]test[/\\]ui[/\\]/.test(expect.getState().testPath ?? '')) {
	const require = createRequire(import.meta.url);
	const file = require.resolve('ink');
	require.cache[file] = Object.assign(new Module(file), {exports: await import('ink'), loaded: true});
}
