import {expect, test} from 'vitest';
import {bundledScenarios} from '../../source/formats/catalogue.js';
import {loadFile} from '../../source/formats/load.js';
import {modelOf} from '../../source/model/compile.js';
import {nothingAsked} from '../../source/model/demands.js';
import {railsatJson} from './railsat.js';

const infeasible = ['no-express', 'one-platform', 'too-few-trains'];

test.each(bundledScenarios().map(({name}) => name))('%s says what it shows, and has its verdict', async name => {
	const {text, scenario, warnings} = loadFile(name);
	expect([text[0], typeof scenario.description, warnings, nothingAsked(modelOf(scenario))]).toEqual([
		'#',
		'string',
		[],
		undefined,
	]);
	const verdict = infeasible.includes(name) ? {code: 3, status: 'infeasible'} : {code: 0, status: 'feasible'};
	expect(await railsatJson('solve', name)).toMatchObject(verdict);
});

test.each([
	['sliding-windows', '--sliding-windows', 'infeasible'],
	['change-trains', '--nb-change=0', 'infeasible'],
	['delay-limit', '--delay-limit', 'infeasible'],
	['end-margin', '--no-end-margin', 'infeasible'],
	['too-few-trains', '--slow=3', 'feasible'],
])('%s with %s is %s', async (name, flag, status) => {
	expect(await railsatJson('solve', name, flag)).toMatchObject({status});
});
