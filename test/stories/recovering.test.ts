import {existsSync, readdirSync} from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {expect, test, vi} from 'vitest';
import {folderWith, railsat} from './story.js';

test.skipIf(process.platform === 'win32').each(['SIGHUP', 'SIGTERM', 'SIGKILL'])(
	'type a value, lose the app to %s, and get the value back',
	async signal => {
		const state = folderWith();
		const autosaves = path.join(state, 'railsat', 'autosaves');
		const options = {env: {XDG_STATE_HOME: state}};
		const first = await railsat(['slow-fast'], options).sees('Extensions');
		await first.press('Y').sees('Detour limit, in minutes');
		await first.press('17\r').sees('• unsaved');
		if (signal === 'SIGKILL') {
			await vi.waitFor(() => expect(existsSync(autosaves) && readdirSync(autosaves).join()).toMatch(/jsonl/), 600_000);
			// While the app runs, the autosave is its own.
			const other = await railsat(['slow-fast'], options).sees('Extensions');
			expect(other.text).not.toContain('Unsaved');
		}
		first.child.kill(signal);
		await first.exit();

		const second = await railsat(['slow-fast'], options).sees('Unsaved work on Slow and fast');
		await second.insist('y', ({text}) => text.includes('Brought back'));
		await second.sees(/Detour limit.*17/, '• unsaved');
	},
);
