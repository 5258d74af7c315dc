import {readFileSync} from 'node:fs';
import path from 'node:path';
import {expect, test} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {modelOf} from '../../source/model/compile.js';
import {journeyTime} from '../../source/passengers/journey-time.js';
import {bunched, regular} from '../ui/shuttle.js';
import {folderWith, keys, railsat} from './story.js';

test('open a saved timetable, have it improved, take the better one, compare the two and export it', async () => {
	const saved = JSON.stringify(timetableJson({scenario: regular, timetable: bunched()}));
	const cwd = folderWith({'bunched.json': saved});
	const app = await railsat(['bunched.json', '--workers', '1'], {cwd}).sees('journey time 5.3 min', 'from the file');
	await app.press('B').sees('B takes it');
	await app.press('B').sees('Taken: journey time 5.29');
	await app.press('=', keys.enter).sees('quicker than A', 'Who gains most with B');
	await app.press(keys.enter, 'x').sees('type to filter');
	await app.press(keys.enter).sees('Export JSON to');
	await app.insist(keys.enter, ({text}) => text.includes('Exported'));
	await app.insist('q', ({text}) => text.includes('Save the timetable that you chose'));
	await app.insist('n', ({code}) => code === 0);

	const {scenario, timetable} = loadFile(path.join(cwd, 'bunched-timetable.json'));
	expect(timetable && journeyTime(modelOf(scenario), timetable)?.minutes).toBeLessThan(5.29);
	expect(readFileSync(path.join(cwd, 'bunched.json'), 'utf8')).toBe(saved);
});
