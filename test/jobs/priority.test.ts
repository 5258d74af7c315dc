import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {getPriority} from 'node:os';
import {expect, test} from 'vitest';
import {lowerPriority} from '../../source/jobs/processes.js';

test('a child gives way, its parent stays as it was, and a child that has ended is no error', async () => {
	const own = getPriority();
	const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 900_000)'], {detached: true});
	lowerPriority(child.pid);
	const lowered = getPriority(child.pid);
	child.kill();
	await once(child, 'exit');
	expect(lowered).toBeGreaterThanOrEqual(10);
	expect(getPriority()).toBe(own);
	expect(() => lowerPriority(child.pid)).not.toThrow();
});
