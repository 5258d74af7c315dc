import type {Invocation} from './arguments/invocation.js';
import {openFile, solve} from './job.js';
import {outcomeJson, outcomeLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	const outcome = await solve(scenario, invocation.settings);
	await answer(
		invocation.flags.json,
		() => outcomeJson(scenario, outcome),
		() => outcomeLines(scenario, outcome),
	);
	return exitCodes[outcome.status];
}
