import {defineConfig} from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.{ts,tsx}'],
		setupFiles: ['test/ink-table-setup.ts'],
		// As in the bundle, the default import of a CommonJS module is its whole `exports`.
		deps: {interopDefault: false},
		testTimeout: 120_000,
		hookTimeout: 120_000,
	},
});
