import {expect, test} from 'vitest';
import {byStyle} from '../../source/answers/formula-size.js';
import {modelOf} from '../../source/model/compile.js';
import {sampleFormula} from '../../source/sat/samples.js';
import {countFormula} from '../../source/sat/size.js';
import {solverItems} from '../../source/ui/actions/formula.js';
import {slowFast} from '../support/railways.js';
import {esc, feasible, solved, solving} from './harness.js';
import {crossing, shuttle} from './shuttle.js';

const scenario = {...slowFast({slow: 2, fast: 1}), startTime: '07:00'};

/** Answers the next counting job as the solver process would. */
async function count(app, change = sizes => sizes) {
	const job = await app.job('formula');
	const model = modelOf(job.request.scenario);
	const sizes = byStyle(style => change(countFormula(model, style)));
	job.send({type: 'result', result: {sizes, samples: byStyle(style => sampleFormula(model, style))}});
	job.send({type: 'done'});
}

async function counted(options = {}) {
	const [app, job] = await solving(scenario, options);
	await app.press('9');
	await count(app);
	await app.sees('¬at');
	return [app, job];
}

test('while the solver works, it shows each rule in both encodings, and a clause in English and in logic', async () => {
	const [app] = await counted();
	// 3 trains in 26 slots in 7 places; each train and slot has one long clause and 21 pairs.
	await app.sees(/horizon +546 +1,716 +546 +1,716/, 'In every slot, every train is in exactly one place.');
	await app.sees(
		'F1 is not in both A and B at 07:00.',
		'¬at(F1, A, 07:00) ∨ ¬at(F1, B, 07:00)',
		'at(train, place, time)',
	);
	await app.press('Gkl\r');
	await app.sees(
		'Formula: service',
		/exact encoding.*For the journey from A to B, leaving 07:00–07:09/s,
		'… and 4 more',
	);
});

test('in ASCII, the signs of logic have their own forms', async () => {
	const [app] = await solving(scenario, {theme: {colours: 'none', ascii: true}});
	await app.press('9');
	await count(app);
	await app.sees('!at(F1, A, 07:00) | !at(F1, B, 07:00)');
});

test('a toggle shows what it adds, and undoing it what goes', async () => {
	const [app] = await counted();
	await app.press('d');
	await app.sees('counting');
	expect(app.frame()).not.toContain('1,716');
	await count(app);
	await app.sees(/delay +0 +288 +new/, /whole formula.*\+288.*\+288/);
	await app.press('u');
	await app.sees(/delay +0 +0 +-288/);
});

test('beside the editor, one encoding keeps all its columns', async () => {
	const [app] = await counted();
	await app.press('d');
	await count(app);
	await app.press('e');
	await app.sees(/delay +0 +288 +new *┃?│/);
});

test('a toggle made in another view is compared too, and leaving the view stops the count', async () => {
	const [app] = await solving(scenario);
	await app.press('9');
	const first = await app.job('formula');
	await app.press('1d9');
	expect(first.cancelled).toBe(true);
	await count(app);
	await count(app);
	await app.sees(/delay +0 +288 +new/);
});

test('an estimate is marked, and a failed count can be tried again', async () => {
	const [app] = await solving(scenario);
	await app.press('9');
	(await app.job('formula')).send({type: 'failed', cause: 'memory', message: 'out of memory'});
	await app.sees('could not be counted');
	await app.press('r');
	await count(app, sizes => ({...sizes, service: {variables: 123_456, clauses: 7_654_321, estimated: true}}));
	await app.press('G');
	await app.sees(/service +≈1.2e5 +≈7.7e6/, /whole formula +≈/, '≈ marks an estimate');
});

test('the rules of a conflict are marked', async () => {
	const [app, job] = await counted();
	const outcome = {status: 'infeasible', method: 'bounds', reason: '', seconds: 0};
	const conflict = {
		minimal: false,
		demands: [{from: 0, to: 2, window: 0}],
		rules: [{rule: 'dwell'}],
		places: [],
		text: [],
	};
	job.send({type: 'result', result: {outcome, conflict, repairs: []}});
	await app.sees('✗ dwell', 'In the conflict (not proved minimal): dwell, service.');
	expect(app.frame()).not.toContain('✗ stopping');
});

test('a chosen method solves the question afresh and those after it, and undo brings the timetable back', async () => {
	const app = await solved();
	const {timetable} = app.session.shown;
	await app.press('9vliteral\r');
	const {request} = await app.job();
	expect(request).toMatchObject({settings: {method: 'literal', engine: 'auto'}, previous: undefined});
	await app.sees('solving', 'method literal, engine auto');
	await app.press('u');
	expect(app.session.shown.timetable).toBe(timetable);
	await solverItems(app.session)
		.find(({label}) => label === 'Engine: minisat')
		.run();
	await app.job();
	await app.press('s');
	expect((await app.job()).request.settings).toMatchObject({method: 'literal', engine: 'minisat'});
});

test('the methods are timed in turn with the cores to themselves, and only a checked timetable is feasible', async () => {
	const [app, search] = await solving();
	await app.press('9b');
	expect(search.cancelled).toBe(true);
	const answer = async (method, engine, result) => {
		const job = await app.job('solve');
		expect(job.request.settings).toMatchObject({method, engine, timeout: 10});
		job.send({type: 'result', result});
	};
	const good = crossing(shuttle);
	await answer('auto', 'auto', {status: 'unknown', reason: 'no timetable and no proof', seconds: 10});
	await answer('exact', 'cadical', feasible({...good, blocks: good.blocks.slice(1)}).outcome);
	await answer('exact', 'minisat', {status: 'unknown', reason: 'out of memory (a fixed heap)', seconds: 1});
	expect(app.session.shown).toBeUndefined();
	await answer('literal', 'cadical', feasible(good).outcome);
	const last = await app.job('solve');
	await app.press(esc);
	expect(last.cancelled).toBe(true);
	await app.sees(/auto +│ \? undecided/, /cadical +│ \? failed.*checker refused/, /minisat +│ \? too large/);
	await app.sees(/literal │ cadical │ ✓ feasible +│ +0.25 s/, /literal │ minisat │ +stopped/);
	expect(app.session.shown.timetable).toBe(good);
	await app.press(esc);
	expect(app.frame()).not.toContain('Methods and engines');
});

test('leaving the view stops the timing, and the search goes on', async () => {
	const [app] = await solving();
	await app.press('9b');
	const trial = await app.job('solve');
	await app.press('1');
	expect(trial.cancelled).toBe(true);
	expect((await app.job()).request.kind).toBe('explain');
});
