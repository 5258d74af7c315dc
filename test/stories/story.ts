import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {onTestFinished} from 'vitest';
import {Emulator, keys} from '../../scripts/emulator.js';
import {effortFlags} from '../support/effort.js';

export {keys};

export type Options = {columns?: number; rows?: number; env?: Record<string, string>; cwd?: string};

export function folderWith(files: Record<string, string> = {}): string {
	const folder = mkdtempSync(path.join(tmpdir(), 'railsat-story-'));
	for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
	onTestFinished(() => rmSync(folder, {recursive: true, force: true}));
	return folder;
}

/**
 * The built app in a terminal, under CI=true, where Ink by itself would draw nothing. It improves only when asked, and its
 * searches end by their effort.
 */
export function railsat(args: string[], {env, cwd = folderWith(), ...size}: Options = {}): Emulator {
	const app = Emulator.railsat([...effortFlags, ...args], {
		...size,
		cwd,
		env: {CI: 'true', RAILSAT_IMPROVE: 'off', ...env},
	});
	onTestFinished(() => app.stop());
	return app;
}

/** Opened and solved. */
export async function exploring(scenario: string, options?: Options): Promise<Emulator> {
	const app = railsat([scenario], options);
	await app.sees('Extensions');
	return app.press(keys.enter).sees(/[✓✗] (in)?feasible/);
}
