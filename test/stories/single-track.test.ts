import {expect, test} from 'vitest';
import {exploring, keys} from './story.js';

test('read why SMART cannot run every 30 minutes, build what it needs, and find the new passing place', async () => {
	const app = await exploring('smart-30');
	await app.sees('✗ infeasible', 'must pass every 15 minutes', /■2─+◇2═+■2/, '^^^', 'Changes that work');

	// Repairs come in any order, so go down the list until the chosen one builds.
	const chosen = (): string => app.lines.find(line => line.startsWith('▸')) ?? '';
	await app.sees(/^▸ /m);
	while (!chosen().startsWith('▸ Build')) {
		const before = chosen();
		await app.until(() => {
			if (chosen() === before && app.lines.some(line => /^ {2}\S.*proved least/.test(line))) app.press(keys.down);
			return chosen() !== before;
		});
	}
	await app.press(keys.enter).sees('✓ feasible', '[2 Diagram]', 'Applied: Build', /S\d and S\d pass /);
	expect(app.lines.filter(line => /[│║]\+/.test(line))).not.toEqual([]);
	expect(app.text).toMatch(/new second track|newly built/);
	expect(app.text).toMatch(/[│║][+ ].*X/);

	await app.insist('u', ({text}) => text.includes('Undone: Build'));
	await app.sees('✗ infeasible');
});
