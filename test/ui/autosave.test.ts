import fs from 'node:fs';
import path from 'node:path';
import {describe, expect, test} from 'vitest';
import {daysKept} from '../../source/files/autosave-folder.js';
import {timetableJson} from '../../source/formats/timetable/json.js';
import {esc, type Harness, improved, keys, solved, start} from './harness.js';
import {crossing, evenly, halves, shuttle} from './shuttle.js';

const folderOf = ({host}: Harness): string => path.join(host.stateFolder(), 'autosaves');

const autosaves = (app: Harness): string[] =>
	fs.existsSync(folderOf(app)) ? fs.readdirSync(folderOf(app)).map(name => path.join(folderOf(app), name)) : [];

/** With a third train, unsaved. */
async function edited(): Promise<Harness> {
	const app = await solved(shuttle, crossing(), {
		files: {'shuttle.json': shuttle, 'other.json': {...shuttle, name: 'Other'}},
	});
	await app.press('e+', esc);
	return app;
}

async function killed(): Promise<Harness> {
	const app = await edited();
	app.kill();
	return app;
}

const reopened = (after: Harness, open = 'shuttle.json'): Harness => start({after, open});

const longAgo = new Date(Date.now() - (daysKept + 1) * 24 * 3600 * 1000);

const offer = /Unsaved work on Shuttle is left from/;

describe('quitting asks after', () => {
	test.each<[string, (app: Harness) => unknown, string]>([
		['a period is typed', app => app.press('A8', keys.enter, 's'), 'Save the changes to Shuttle?'],
		['the file is deleted', app => fs.rmSync(app.file('shuttle.json')), 'The file of Shuttle is gone'],
		['the file is spoilt', app => app.write('shuttle.json', '{'), 'The file no longer holds Shuttle'],
		[
			'an optimum is applied, even one with the saved timetable',
			async app => {
				await app.press('w');
				await app.sees('kept its timetable');
				await app.press('o', keys.enter);
				(await app.job('optimize')).send({type: 'done'});
				await app.press(keys.enter);
			},
			'Save the timetable that you chose',
		],
	])('%s', async (_, act, question) => {
		const app = await solved();
		await act(app);
		await app.press('q');
		await app.sees(question, '• unsaved');
		expect(app.host.exit).not.toHaveBeenCalled();
	});
});

test('toggles alone are neither asked about nor autosaved', async () => {
	const app = await solved();
	await app.press('scdamy');
	expect(autosaves(app)).toEqual([]);
	await app.press('q');
	expect(app.host.exit).toHaveBeenCalledWith(0);
});

describe('an autosave', () => {
	test('is offered when its file is opened, and is gone once the work is saved', async () => {
		const first = await improved();
		first.kill();
		const app = reopened(first);
		await app.sees(offer);
		await app.press('y');
		await app.sees('Brought back', '• unsaved', 'improved');
		expect(app.session.shown?.timetable).toEqual(evenly());
		expect(autosaves(app)).toHaveLength(1);
		await app.press('w');
		await app.sees('kept its timetable');
		expect(autosaves(app)).toEqual([]);
	});

	test('has the opened timetable, and the promises that it was held against', async () => {
		const first = start({files: {'t.json': timetableJson({scenario: shuttle, timetable: halves()})}, open: 't.json'});
		await first.press('ejjjj+');
		first.end();
		const app = reopened(first, 't.json');
		await app.press('y');
		await app.sees('NOT VALID');
		expect(app.session.shown).toMatchObject({scenario: {timeWindow: 9}, timetable: halves()});
	});

	test('is offered when the file is gone', async () => {
		const first = await killed();
		fs.rmSync(first.file('shuttle.json'));
		const app = reopened(first);
		await app.sees(offer, 'Not opened');
		await app.press('y');
		await app.sees('The file is gone from the disk');
		expect(app.session.scenario.trains.slow).toBe(3);
	});

	test('does not go over a file that has changed since', async () => {
		const first = await killed();
		first.write('shuttle.json', {...shuttle, timeWait: 2});
		const app = reopened(first);
		await app.press('y', 'w');
		await app.sees('shuttle.json has changed on disk');
	});

	test('takes no key from someone who opens another scenario', async () => {
		const app = reopened(await killed(), 'other.json');
		await app.sees('Unsaved work on Shuttle was autosaved. p lists it.');
		expect(app.session.state.dialog).toBeUndefined();
		await app.press('p', 'shuttle');
		await app.sees('▸ shuttle.json', 'Unsaved: Shuttle');
	});

	test('that was declined is not offered again, but stays in the list', async () => {
		const first = await killed();
		fs.utimesSync(autosaves(first)[0], longAgo, longAgo);
		await reopened(first).press('n', 'q');
		const app = reopened(first);
		expect(app.frame()).not.toContain('Unsaved');
		await app.press('p', 'unsaved');
		await app.sees('It belongs to shuttle.json.');
		await app.press(keys.enter);
		expect(app.session.scenario.trains.slow).toBe(3);
	});

	test('goes with "quit without saving", but not with Ctrl-C at the question', async () => {
		const first = await edited();
		await first.press('pother', keys.enter, keys.ctrlC);
		await first.sees('n quit without saving');
		await first.press(keys.ctrlC);
		const app = reopened(first);
		await app.press('y', 'q', 'n');
		expect(app.host.exit).toHaveBeenCalledWith(0);
		expect(autosaves(app)).toEqual([]);
	});

	test('holds the stations of a new network', async () => {
		const first = start();
		await first.press(keys.enter, 'Ash', keys.enter, 'Birch');
		first.kill();
		const app = start({after: first});
		await app.sees('Unsaved work on a new network was autosaved');
		await app.press(keys.down, keys.enter);
		await app.sees('Ash', 'Birch', 'step 1 of 3');
	});

	test("is pruned when it is old, unless it is a running app's", async () => {
		const first = await edited();
		const [file] = autosaves(first);
		const notes = path.join(folderOf(first), 'notes.txt');
		fs.writeFileSync(notes, 'mine');
		for (const old of [file, notes]) fs.utimesSync(old, longAgo, longAgo);
		const second = reopened(first);
		expect(second.frame()).not.toContain('Unsaved');
		second.end();
		expect(autosaves(first)).toEqual([file, notes]);
		first.kill();
		const third = reopened(first);
		await third.sees(offer);
		third.end();
		expect(autosaves(first)).toEqual([notes]);
	});

	test.each<[string, (text: string) => string]>([
		['emptied', () => ''],
		['cut short', text => text.slice(0, -40)],
		['short of a line', text => text.split('\n').slice(0, -2).join('\n')],
		['naming no station', text => text.replace('"to":"B"', '"to":"Z"')],
		['short of positions', text => text.replace('"positions":[', '"positions":[99,')],
	])('that is %s says so, and the file opens', async (_, damage) => {
		const first = await improved();
		first.kill();
		const [file] = autosaves(first);
		fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
		const app = reopened(first);
		if (app.session.state.dialog) await app.press('y');
		expect(app.session.state.notice?.text).toMatch(/^Not brought back: .*autosaves.*this autosave is damaged/);
		await app.sees('Extensions');
		expect(autosaves(app)).toHaveLength(1);
		expect(reopened(first).frame()).not.toMatch(/Unsaved|Not brought/);
	});

	test('that cannot be written says so until it can', async () => {
		const app = await solved();
		fs.writeFileSync(app.host.stateFolder(), 'mine');
		await app.press('e+');
		await app.sees(/Not autosaved: .*state/);
		fs.rmSync(app.host.stateFolder());
		await app.press('+');
		expect(app.frame()).not.toContain('Not autosaved');
		expect(autosaves(app)).toHaveLength(1);
	});
});
