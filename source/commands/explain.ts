import type {Conflict, Explanation, Repair} from '../answers/outcome.js';
import type {BlamedRule} from '../check/rules/rule.js';
import {counted} from '../common/words.js';
import {paragraph} from '../formats/text/wrap.js';
import {networkOf} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import type {Invocation} from './arguments/invocation.js';
import {finalOutcome, openFile, quickerThanUsual, runJob, verify} from './job.js';
import {solutionJson} from './optimum-report.js';
import {outcomeJson, verdictLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';
import {withProgress} from './progress.js';

function conflictJson(scenario: Scenario, {minimal, demands, rules, text}: Conflict): object {
	const nameOf = (station: number): string => scenario.stations[station].name;
	const ruleJson = (blamed: BlamedRule): object => {
		if ('station' in blamed) return {rule: blamed.rule, station: nameOf(blamed.station)};
		if (!('track' in blamed)) return blamed;
		const {from, to} = networkOf(scenario).tracks[blamed.track];
		return {rule: blamed.rule, from: nameOf(from), to: nameOf(to)};
	};
	const named = demands.map(({from, to, window, promise}) => ({from: nameOf(from), to: nameOf(to), window, promise}));
	return {minimal, demands: named, rules: rules.map(ruleJson), text};
}

function repairJson(repair: Repair): object {
	const {lever, summary, least} = repair;
	return {lever, summary, least, ...solutionJson(repair)};
}

function explanationLines(reason: string, {conflict, repairs}: Explanation, cutShort: string): string[] {
	const argument = (conflict?.text ?? [reason]).flatMap(text =>
		text.startsWith('• ') ? paragraph(text.slice(2), '  • ') : ['', ...paragraph(text)],
	);
	const doubt = conflict && !conflict.minimal ? ['', `This conflict is not proved minimal (${cutShort}).`] : [];
	const changes = repairs.flatMap(({summary, least}) =>
		paragraph(`${summary} (${least ? 'proved least' : 'not proved least'})`, '  • '),
	);
	const heading = repairs.length > 0 ? 'Each of these changes has a checked timetable:' : 'No repair was found.';
	return [...argument, ...doubt, '', heading, ...changes];
}

function status({outcome, conflict, repairs}: Explanation): string {
	if (!outcome) return 'searching';
	const found = conflict ? `a conflict of ${counted(conflict.demands.length, 'demand')}, ` : '';
	return `${outcome.status}: ${found}${counted(repairs.length, 'repair')}; Ctrl-C prints them`;
}

export async function run(invocation: Invocation): Promise<number> {
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	const {settings, flags} = invocation;
	const ending = await withProgress(show =>
		runJob({kind: 'explain', scenario, settings, previous: quickerThanUsual(loaded)}, soFar => show(status(soFar))),
	);
	const explanation: Explanation = ending.result ?? {repairs: []};
	const {conflict, repairs, trustedEngine} = explanation;
	const outcome = finalOutcome(explanation.outcome, ending, settings);
	if (outcome.status === 'feasible') verify({scenario, timetable: outcome.timetable});
	for (const repair of repairs) verify(repair);
	const json = (): object => ({
		...outcomeJson(scenario, outcome),
		...(outcome.status === 'infeasible' && {
			conflict: conflict ? conflictJson(scenario, conflict) : null,
			repairs: repairs.map(repairJson),
			trustedEngine,
		}),
	});
	const lines = (): string[] => [
		...verdictLines(scenario, {...outcome, trustedEngine}),
		...(outcome.status === 'feasible' ? ['There is nothing to explain; "railsat solve" prints the timetable.'] : []),
		...(outcome.status === 'infeasible' ? explanationLines(outcome.reason, explanation, ending.cutShort) : []),
	];
	await answer(flags.json, json, lines);
	return exitCodes[outcome.status];
}
