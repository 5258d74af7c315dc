import {counted} from '../common/words.js';
import {modelOf} from '../model/compile.js';
import {linesOf} from '../timetable/lines.js';
import {countInUse} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './job.js';
import {lineDetails, lineJson} from './line-report.js';
import {answer, exitCodes} from './output.js';
import {answerRefusal, timetableAtHand} from './timetable-at-hand.js';

export async function run(invocation: Invocation): Promise<number> {
	const {json} = invocation.flags;
	const loaded = openFile(invocation);
	const timetable = await timetableAtHand(invocation, loaded);
	if ('code' in timetable) return answerRefusal(json, timetable);
	const model = modelOf(loaded.scenario);
	const solution = {scenario: loaded.scenario, timetable};
	const lines = linesOf(solution);
	const inUse = countInUse(timetable);
	await answer(
		json,
		() => ({status: 'done', trainsInUse: inUse, lines: lines.map(line => lineJson(solution, line))}),
		() => [
			`${counted(lines.length, 'line')}, with ${inUse} of ${counted(timetable.blocks.length, 'train')} in use.`,
			...lines.flatMap(line => ['', ...lineDetails(model, line)]),
		],
	);
	return exitCodes.done;
}
