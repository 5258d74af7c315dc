import {expect, test} from 'vitest';
import {exploring, keys} from './story.js';

test('read why SMART cannot run every 30 minutes, build what it needs, and find the new passing place', async () => {
	const app = await exploring('smart-30');
	await app.sees('✗ infeasible', 'must pass every 15 minutes', /■2─+◇2═+■2/, '^^^', 'Changes that work');

	// Repairs come in any order. Keys count in turn, so once the about page has come and gone, the step has been taken.
	await app.sees(/^▸ /m);
	while (!/^▸ Build/m.test(app.text)) {
		await app.press(keys.down, 'i').sees('The timetable repeats every');
		await app.press(keys.enter).sees('Changes that work', /^▸ /m);
	}
	await app.press(keys.enter).sees('✓ feasible', '[2 Diagram]', 'Applied: Build', /S\d and S\d pass /);
	const cursor = app.lines.findIndex(line => line.startsWith('▸'));
	const nearby = app.lines.slice(cursor - 2, cursor + 3).join('\n');
	expect(nearby).toMatch(/[│║]\+/);
	expect(nearby).toMatch(/[│║].*X/);

	await app.insist('u', ({text}) => text.includes('Undone: Build'));
	await app.sees('✗ infeasible');
});
