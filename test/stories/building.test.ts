import {readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {folderWith, keys, railsat} from './story.js';

test.each([
	[80, 24],
	[160, 45],
])('at %i×%i, a newcomer builds a single-track line, breaks it, mends it and exports it', async (columns, rows) => {
	const cwd = folderWith();
	const app = await railsat([], {columns, rows, cwd}).sees('▸ + New network');
	await app.press(keys.enter).sees('step 1 of 3');
	await app.paste('Ash\nBirch\nCedar\nDale\nElm\n').sees('Pasted 5 stations');
	await app.press(keys.enter).sees('step 2 of 3');
	await app.press('7').sees(/Birch +7/);
	await app.press(keys.tab).sees('Single track');
	await app.press('s').sees('✓ feasible', 'Ash to Elm', 'single track');

	await app.press('8').sees(/Ash .*Birch .*Cedar/);
	await app.click('Cedar').sees('Cedar, 2 platforms');
	await app.press('1', ':').sees('Find an action');
	await app.paste('platforms').sees('▸ Edit Station: capacity');
	await app.press(keys.enter).sees('The platforms of Cedar');
	await app.press(keys.left).sees('feasible → infeasible');
	await app.press(keys.escape).sees('Trains cannot pass each other at Cedar', '^', 'Add 1 platform at Cedar');

	await app.press('9').sees(/✗ capacity/, 'S1 is not in both Ash and Birch at 06:00');
	await app.press('1').sees('Add 1 platform at Cedar');
	await app.click('Add 1 platform at Cedar').sees('▸ Add 1 platform at Cedar');
	await app.press(keys.enter).sees('infeasible → feasible', '[2 Diagram]', /Cedar.*pass here/);

	await app.press('x').sees('▸ JSON');
	await app.press(keys.enter).sees('Export JSON to');
	await app.insist(keys.enter, ({text}) => text.includes('Exported ash-to-elm-timetable.json'));
	const {scenario, timetable} = loadFile(path.join(cwd, 'ash-to-elm-timetable.json'));
	expect(scenario.segments.map(({minutes, singleTrack}) => singleTrack && minutes)).toEqual([7, 5, 5, 5]);
	expect(timetable?.blocks).toHaveLength(2);

	await app.insist('w', ({text}) => text.includes('ash-to-elm.yaml'));
	await app.insist(keys.enter, ({text}) => text.includes('Saved'));
	expect(readFileSync(path.join(cwd, 'ash-to-elm.yaml'), 'utf8')).toContain('{name: Cedar, size: big, capacity: 2}');
	expect(await app.quit()).toBe(0);
});
