import process from 'node:process';
import {expect, onTestFinished, test, vi} from 'vitest';
import {cacheFolder, stateFolder} from '../../source/files/user-folders.js';

test.runIf(process.platform === 'linux').each([
	['XDG_CACHE_HOME', cacheFolder, '.cache'],
	['XDG_STATE_HOME', stateFolder, '.local/state'],
])('the folder under %s is never a relative one', (variable, folder, usual) => {
	onTestFinished(() => void vi.unstubAllEnvs());
	vi.stubEnv('HOME', '/home/driver');
	vi.stubEnv(variable, '/var/depot');
	expect(folder()).toBe('/var/depot/railsat');
	vi.stubEnv(variable, 'depot');
	expect(folder()).toBe(`/home/driver/${usual}/railsat`);
	vi.stubEnv('HOME', 'driver');
	expect(folder).toThrow(`set HOME or ${variable}`);
});
