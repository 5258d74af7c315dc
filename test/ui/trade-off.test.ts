import {expect, test} from 'vitest';
import type {TradeOffPoint} from '../../source/answers/outcome.js';
import {withFleet} from '../../source/model/scenario.js';
import {esc, keys, solved} from './harness.js';
import {bunched, eachItsOwn, evenly, regular} from './shuttle.js';

const oneTrain = withFleet(regular, {slow: 1});
const alone = eachItsOwn(oneTrain, '0 01 1 12 2 21 1 10');
const points: TradeOffPoint[] = [
	{scenario: oneTrain, timetable: alone, trains: 1, journeyTime: 37 / 6, lowerBound: 5.509},
	{scenario: regular, timetable: evenly(), trains: 2, journeyTime: 25 / 6, lowerBound: 3.5},
];

async function plotted(found = points, ascii = false) {
	const app = await solved(regular, bunched(), {theme: {colours: 'none', ascii}});
	await app.press('oagainst', keys.enter);
	const job = await app.job('tradeOff');
	job.send({type: 'result', result: {points: found, leastTrains: 1}});
	await app.sees('so far');
	return [app, job] as const;
}

test('the plot has its axes, the bounds, the fleet and the chosen point, in ASCII too', async () => {
	const [app, job] = await plotted(points, true);
	expect(job.request.previous?.timetable).toEqual(bunched());
	job.send({type: 'done'});
	await app.sees('The search ended');
	expect(app.frame().split('\n').slice(5, -2).join('\n')).toMatchInlineSnapshot(`
		"    min  * best found   ^ lower bound   : your fleet, 2   o your timetable
		    6.2+ *...                                                               :
		       |     '''----...                                                     :
		    5.5+ ^...         '''-----..                                            :
		       |    '''---...           '''----...                                  o
		    4.9+             ''----..             '''----...                        :
		       |                     '''---...             '''-----...              :
		    4.4+                             '''----..               '''----...     :
		       |                                      ''----...                '''--@
		    3.9+                                              '''---...             :
		       |                                                      '''----..     :
		    3.5+                                                               ''---^
		       +-+------------------------------------------------------------------+--
		 trains  1                                                                  2
		 @ 2 trains: 4.17 min . waiting 1.50, riding 2.67, changes 0.00
		 lower bound 3.50 . 1.13 less than yours . from 1 it gains 2.00 min a train
		"
	`);
});

test('the chosen point stays chosen as others arrive', async () => {
	const [app, job] = await plotted(points.slice(1));
	await app.press('l');
	job.send({type: 'result', result: {points, leastTrains: 1}});
	await app.sees('2 points so far', '2 trains: 4.17 min');
	await app.press('h');
	await app.sees('1 train: 6.17 min', 'lower bound 5.50', '2 would gain 2.00 min a train');
});

test('Enter applies a point, undo takes it back, and the plot is still there', async () => {
	const [app, job] = await plotted();
	await app.press('h', keys.enter);
	expect(job.cancelled).toBe(true);
	expect(app.session.shown).toMatchObject({scenario: oneTrain, timetable: alone});
	await app.press('u', 'oagainst', keys.enter, 'l', keys.enter);
	expect(app.session.shown).toMatchObject({scenario: regular, timetable: evenly()});
	await app.press('u');
	expect(app.session.shown).toMatchObject({scenario: regular, timetable: bunched()});
	expect(app.jobs.filter(({request}) => request.kind === 'tradeOff')).toHaveLength(1);
});

test('a point that fails the checker is not opened', async () => {
	const [app] = await plotted([{...points[1], timetable: eachItsOwn(regular, '0', '2')}]);
	await app.press(keys.enter);
	await app.sees('The checker refused', 'Journey time against fleet');
	await app.press(esc);
	expect(app.session.shown?.timetable).toEqual(bunched());
});

test('with no period it says what it took, and with no point why', async () => {
	const app = await solved();
	await app.press('oagainst', keys.enter);
	await app.sees('it takes the timeWindow of 8 minutes as the period');
	(await app.job('tradeOff')).send({type: 'result', result: {points: [], leastTrains: 0, impossible: 'Too far.'}});
	await app.sees('There is nothing to plot.', 'Too far.');
});
