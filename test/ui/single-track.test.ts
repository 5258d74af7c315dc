import {expect, test} from 'vitest';
import type {Conflict} from '../../source/answers/outcome.js';
import {type Scenario, withSingleTrack, withStation} from '../../source/model/scenario.js';
import {passingsOf} from '../../source/timetable/passings.js';
import {keys, solved, solving, start} from './harness.js';
import {branchLine, inTurn, passingAtB, shuttle} from './shuttle.js';

const bare = {theme: {colours: 'none', ascii: true}} as const;

test('single track is one row with the way of each train, also in ASCII without colour', async () => {
	const app = await solved(branchLine, passingAtB(), bare);
	await app.sees(/\| single track 1' .* vS1 +\^S2/, /% B/);
	await app.press('jlll', keys.enter);
	await app.sees('Slot 3 . A-B, 1 min, single track . S2 reaches A at 4', '- S2');
	await app.press('j');
	await app.sees('B, no passengers, 0 of 2 platforms');
});

test('the diagram marks each passing, and a key goes to it', async () => {
	const app = await solved(branchLine, passingAtB(), bare);
	await app.press('2}}');
	await app.sees('Slot 6', /S\d and S\d pass here at 6/);
	expect(/> +B %\|.*/.exec(app.frame())?.[0].match(/X/g)).toHaveLength(3);
	await app.press('}}');
	await app.sees('No trains pass each other later.');
});

test('trains pass in a loop that they run through, and on double track; following is no passing', () => {
	const firstOf = (scenario: Scenario, ...trains: string[]) =>
		passingsOf({scenario, timetable: inTurn(scenario, ...trains)}).at(0);
	expect(firstOf(branchLine, '0 01 12 2', '2 21 10 0')).toMatchObject({place: 1, first: 2});
	const doubled = withSingleTrack(branchLine, branchLine.segments[1], false);
	expect(firstOf(doubled, '1 12 2 2', '2 21 1 1')).toMatchObject({place: 5, first: 1, along: 0.5});
	expect(firstOf(branchLine, '01 1 1 12', '0 01 1 1')).toBeUndefined();
	expect(firstOf({...branchLine, segments: shuttle.segments}, '0 01 1 12', '2 21 1 10')).toBeUndefined();
});

test('a loop is not in the matrix, nor a stop or a destination', async () => {
	const app = await solved(branchLine, passingAtB());
	const withoutHeader = (): string => app.frame().split('\n').slice(3).join('\n');
	await app.press('j', 'j', '3');
	await app.sees('C → A');
	expect(withoutHeader()).not.toMatch(/\bB\b/);
	await app.press('k');
	await app.sees('▸ A');
	await app.press('4');
	await app.sees('3 stops');
	expect(withoutHeader()).not.toMatch(/\bB\b/);
	await app.press('5');
	await app.sees(/ 8 +8 +S1 +C +C/);
});

test('trains that follow each other on a segment have a lane each', async () => {
	const scenario: Scenario = {
		...branchLine,
		stations: shuttle.stations.slice(0, 2),
		segments: [{from: 'A', to: 'B', minutes: 3, headway: 2}],
		trains: {slow: 4, fast: 0},
		timeWindow: 2,
		extensions: {...branchLine.extensions, period: 2},
	};
	const app = await solved(scenario, inTurn(scenario, '0 01', '01 01', '1 10', '10 10'));
	expect(app.frame().split('\n').slice(5, 11).join('\n')).toMatchInlineSnapshot(`
		"▸■ A     2  ┃S1 · ┃S4 · ┃S3 · ┃S2 · ┃S1 · ┃S4 ·
		   A → B 3′ ┃S2 S2┃   S4┃S4 S4┃   S2┃S2 S2┃   S4
		            ┃   S1┃S1 S1┃   S3┃S3 S3┃   S1┃S1 S1
		   B → A 3′ ┃S4 S4┃   S2┃S2 S2┃   S4┃S4 S4┃   S2
		            ┃   S3┃S3 S3┃   S1┃S1 S1┃   S3┃S3 S3
		 ○ B     2  ┃S3 · ┃S2 · ┃S1 · ┃S4 · ┃S3 · ┃S2 ·"
	`);
	await app.press('jl');
	await app.sees('S2 reaches B at 2', 'S1 reaches B at 4');
	await app.press('j');
	await app.sees('Slot 1 · B → A');
});

test('a repair that builds opens the diagram at the new passing place, and undo takes it down', async () => {
	const [app, job] = await solving(withStation(branchLine, 1, {capacity: 1}));
	const outcome = {status: 'infeasible', method: 'bounds', reason: 'Nowhere to pass.', seconds: 0} as const;
	const conflict: Conflict = {minimal: true, demands: [], rules: [], places: [1], text: [outcome.reason]};
	const repair = {scenario: branchLine, timetable: passingAtB(), lever: 'works', summary: 'Build it', least: true};
	job.send({type: 'result', result: {outcome, conflict, repairs: [repair]}});
	await app.sees('Nowhere to pass.', '^ B', 'Build it');
	await app.press(keys.enter);
	await app.sees('[2 Diagram]', /▸ +B ◇│\+.*X/, 'newly built', 'pass here at 2');
	await app.press('1');
	await app.sees(/◇ B +2 \+/);
	await app.press('u');
	await app.sees('Nowhere to pass.');
});

test("the picker's preview tells of single track and loops", async () => {
	const app = start({files: {'my-branch.json': branchLine}});
	await app.press('my-branch');
	await app.sees('repeats every 4 minutes', /B +│ loop/);
});
