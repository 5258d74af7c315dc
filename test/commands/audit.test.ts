import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {timetableJson} from '../../source/formats/timetable/json.js';
import type {Scenario} from '../../source/model/scenario.js';
import {bunched, regular} from '../ui/shuttle.js';
import {railsat, railsatJson} from './railsat.js';

function saved(scenario: Scenario): string {
	const folder = mkdtempSync(path.join(tmpdir(), 'railsat-audit-'));
	onTestFinished(() => rmSync(folder, {recursive: true}));
	const file = path.join(folder, 'saved.json');
	writeFileSync(file, JSON.stringify(timetableJson({scenario, timetable: bunched()})));
	return file;
}

test('check audits a saved timetable against a promise given by flags', async () => {
	const words = ['check', saved({...regular, startTime: '07:00'}), '--time-window', '5', '--sliding-windows'];
	const [text, json] = await Promise.all([railsat(...words), railsatJson(...words)]);

	expect(text.code).toBe(3);
	expect(text.stdout).toContain('service: 6 of 6 pairs let down; 12 of 48 demands missed in each period.');
	expect(text.stdout).toMatch(/07:01–07:08 +gap of 7 min, window 5 +2 of 8 +A → B and C/);
	const shortfall = {cause: 'gap', excess: 2, gap: 7, slots: [1, 8], times: ['07:01', '07:08']};
	expect(json).toMatchObject({code: 3, status: 'invalid', valid: false});
	expect(json.letDown[0]).toMatchObject({from: 'A', to: 'B', timeWindow: 5, missedWindows: 2, worst: shortfall});
	expect(json.violations[0]).toMatchObject({
		rule: 'service',
		demands: {from: 'A', to: 'B', first: 2, last: 3},
		shortfall,
	});
});

test('it says so when a flag does not reach the promises', async () => {
	const file = saved({...regular, everyPair: false, promises: [{from: 'A', to: 'C', timeWindow: 8}]});
	const {code, stdout} = await railsat('check', file, '--time-window', '5');
	expect(code).toBe(0);
	expect(stdout).toContain('--time-window does not apply to the 1 promise with a timeWindow of its own.');
});
