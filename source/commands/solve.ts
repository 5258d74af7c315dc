import type {Outcome} from '../answers/outcome.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, quickerThanUsual, solve} from './job.js';
import {outcomeJson, outcomeLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';

export async function run(invocation: Invocation): Promise<number> {
	const loaded = openFile(invocation);
	const {scenario} = loaded;
	const searched = await solve(scenario, invocation.settings);
	const own = searched.status === 'feasible' ? undefined : quickerThanUsual(loaded);
	const outcome: Outcome = own
		? {status: 'feasible', method: 'previous', timetable: own.timetable, seconds: searched.seconds}
		: searched;
	await answer(
		invocation.flags.json,
		() => outcomeJson(scenario, outcome),
		() => outcomeLines(scenario, outcome),
	);
	return exitCodes[outcome.status];
}
