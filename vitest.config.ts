import {defineConfig} from 'vitest/config';

/** These tests change no module and no global, so they can share what a worker has already loaded. */
const sharing = 'test/{model,timetable,sat,search,levers,explain}/*.test.ts';

export default defineConfig({
	test: {
		// The default leaves one core idle, which is half of a small machine.
		maxWorkers: '100%',
		// As in the bundle, the default import of a CommonJS module is its whole `exports`.
		deps: {interopDefault: false},
		// The commands' text follows the locale.
		env: {LC_ALL: 'C.UTF-8'},
		// Only to end a test that hangs, so far beyond what any takes on a busy machine.
		testTimeout: 900_000,
		hookTimeout: 900_000,
		projects: [
			{extends: true, test: {name: 'solvers', include: [sharing], isolate: false}},
			{
				extends: true,
				test: {
					name: 'product',
					include: ['test/**/*.test.{ts,tsx}'],
					exclude: [sharing],
					setupFiles: ['test/ink-table-setup.ts'],
				},
			},
		],
	},
});
