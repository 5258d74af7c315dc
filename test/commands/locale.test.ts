import {describe, expect, test} from 'vitest';
import {fileWith, valleyYaml} from '../formats/samples.js';
import {cli, railsat, ran} from './railsat.js';

const inC = (...words: string[]) => ran('env', ['LC_ALL=C', process.execPath, cli, ...words]);

describe.skipIf(process.platform === 'win32')('in a locale that is not UTF-8', () => {
	test.each([
		[['lines', 'slow-fast'], '1. A - C'],
		[['explain', 'slow-fast', '--slow', '3', '--fast', '0'], 'A to C'],
		[['show', 'slow-fast'], /A += {2}B/],
		[['show', 'nowhere-é.yaml'], 'nowhere-e.yaml'],
		[['solve', '--help'], '--timeout'],
	])('%j speaks ASCII', async (words, wanted) => {
		const {stdout, stderr} = await inC(...words);
		expect(stdout + stderr).toMatch(wanted);
		expect(stdout + stderr).toMatch(/^[\n -~]+$/);
	});

	test('JSON and files are the same as in any other', async () => {
		const sheet = fileWith('tracks.csv', 'Liège,Huy,9\n');
		for (const words of [
			['show', fileWith('valley.yaml', valleyYaml), '--json'],
			['import', sheet],
		]) {
			const {stdout} = await inC(...words);
			expect(stdout).toContain('Liège');
			expect(stdout).toBe((await railsat(...words)).stdout);
		}
	});
});
