import {expect, test} from 'vitest';
import {readCommandLine} from '../../source/commands/arguments/invocation.js';
import {finish, within} from '../../source/common/task.js';
import {bundledScenarios} from '../../source/files/catalogue.js';
import {loadFile} from '../../source/files/load.js';
import {modelOf} from '../../source/model/compile.js';
import {nothingAsked} from '../../source/model/demands.js';
import type {Scenario} from '../../source/model/scenario.js';
import {decide} from '../../source/search/strategy.js';
import {fileWith} from '../formats/samples.js';
import {byEffort} from '../support/effort.js';
import {context} from '../support/searching.js';

const infeasible = [
	'change-time',
	'junction',
	'no-express',
	'no-turning',
	'one-platform',
	'repeating',
	'single-track',
	'smart-30',
	'station-dwell',
	'too-few-trains',
	'turn-round',
];

/** In this process, since the command line is not the point. */
const verdictOf = (scenario: Scenario) => finish(within(byEffort.effort, decide(modelOf(scenario), context)))?.status;

test.each(bundledScenarios().map(({name}) => name))('%s says what it shows, and has its verdict', name => {
	const {text, scenario, warnings} = loadFile(name);
	expect([text[0], typeof scenario.description, warnings, nothingAsked(modelOf(scenario))]).toEqual([
		'#',
		'string',
		[],
		undefined,
	]);
	expect(verdictOf(scenario)).toBe(infeasible.includes(name) ? 'infeasible' : 'feasible');
});

test.each([
	['sliding-windows', '--sliding-windows', 'infeasible'],
	['change-trains', '--nb-change=0', 'infeasible'],
	['delay-limit', '--delay-limit', 'infeasible'],
	['end-margin', '--no-end-margin', 'infeasible'],
	['too-few-trains', '--slow=3', 'feasible'],
	['headway', '--no-headway', 'infeasible'],
	['turn-round', '--turn-round=2', 'feasible'],
	['repeating', '--no-period', 'feasible'],
	['repeating', '--period', 'feasible'],
	['own-promises', '--every-pair', 'infeasible'],
	['detour-limit', '--detour-limit', 'infeasible'],
	['change-time', '--change-time=2', 'feasible'],
])('%s with %s is %s', (name, flag, status) => {
	expect(verdictOf(loadFile(name, readCommandLine(['solve', name, flag]).overrides).scenario)).toBe(status);
});

test.each([
	['single-track', ', singleTrack: true', '', 'feasible'],
	['junction', '[Town, Lake]]', '[Town, Lake], [Hill, Lake]]', 'feasible'],
	['no-turning', ', canTurn: false', '', 'feasible'],
	['passing-loop', 'Loop, capacity: 2', 'Loop, capacity: 1', 'infeasible'],
	['passing-loop', ', passengers: false', '', 'infeasible'],
	['station-dwell', ', timeWait: 4', '', 'feasible'],
	['fast-minutes', ', fastMinutes: 7', '', 'infeasible'],
	['short-slots', 'slotSeconds: 30', '', 'infeasible'],
])('%s with "%s" changed to "%s" is %s', (name, before, after, status) => {
	const file = fileWith('changed.yaml', loadFile(name).text.replace(before, after));
	expect(verdictOf(loadFile(file).scenario)).toBe(status);
});

test.each(['smart-30', 'smart-32'])('%s names its source and its assumptions', name => {
	expect(loadFile(name).scenario.description).toMatch(/JamieRuderman\/smart-trip.*assumptions/);
});
