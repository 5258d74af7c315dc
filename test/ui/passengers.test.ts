import {expect, test} from 'vitest';
import {withFleet} from '../../source/model/scenario.js';
import {esc, keys, solved} from './harness.js';
import {bunched, eachItsOwn, regular} from './shuttle.js';

const ridership = [
	{from: 'A', to: 'C', trips: 8},
	{from: 'C', to: 'B', trips: 80},
];

const body = (frame: string): string => frame.split('\n').slice(3, -2).join('\n').trimEnd();

test('journey time is a measure, whose heat shows without colour and in ASCII', async () => {
	const app = await solved({...regular, ridership}, bunched(), {theme: {colours: 'none', ascii: true}});
	await app.press('3vvvl');
	expect(body(app.frame())).toMatchInlineSnapshot(`
		"  worst journey  longest wait  changes [journey time]
		 5 :=%# 7 . mean 4.8 min
		     A  B  C
		> A  .  .  7#
		  B  .  .  .
		  C  .  5: .

		 A > C . journey time 6.6 min . 8 trips"
	`);
	await app.press('zh');
	await app.sees(/1 A \.\*#/, /3 C \.:\./, 'no trips');
});

test('the pairs that lose the most come first, and Enter lists their journeys', async () => {
	const app = await solved({...regular, ridership}, bunched());
	await app.press('3P');
	expect(body(app.frame()).split('\n').slice(0, 4).join('\n')).toMatchInlineSnapshot(`
		" 231 passenger-minutes lost over 2 pairs
		  Pair                                   Trips Journey Quickest     Lost  Share
		▸ C → B                                     80     4.6      2.0      210  90.9%
		  A → C                                      8     6.6      4.0       21   9.1%"
	`);
	await app.press('j', keys.enter);
	await app.sees('A → C · the quickest');
	await app.press(esc);
	await app.sees('▸ A → C');
});

test('the Lines view describes each line, and opens its diagram', async () => {
	const scenario = withFleet(regular, {slow: 3});
	const app = await solved(scenario, eachItsOwn(scenario, '0 01 1 12 2 21 1 10', '21 1 12 2 2 2 2 2', '0'));
	await app.press('7j');
	expect(body(app.frame())).toMatchInlineSnapshot(`
		" 2 lines, worked by 2 of 3 trains
		  #  Line     Stops  Every  Trains  Round trip  Turns
		  1  ━ A – C      3  8 min       1       8 min  0 min at A, 0 min at C
		▸ 2  ━ B – C      2  8 min       1       8 min  0 min at B, 4 min at C
		─ 2  B – C ─────────────────────────────────────────────────────────────────────
		 Every 8 min; non-stop. 1 train, with a round trip of 8 min. Turning takes 0
		 min at B and 4 min at C.
		 B · C"
	`);
	await app.press(keys.enter);
	await app.sees('[2 Diagram]', 'S2 leaves for C');
	expect(app.session.state).toMatchObject({corridor: [1, 2], cursor: {place: 1, slot: 1, train: 1}});
});
