import {counted} from '../common/words.js';
import {modelOf} from '../model/compile.js';
import {trainsInUse} from '../model/positions.js';
import {linesOf} from '../timetable/lines.js';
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
	const lines = linesOf({scenario: loaded.scenario, timetable});
	const inUse = trainsInUse(model, timetable).filter(Boolean).length;
	await answer(
		json,
		() => ({status: 'done', trainsInUse: inUse, lines: lines.map(line => lineJson(model, line))}),
		() => [
			`${counted(lines.length, 'line')}, with ${inUse} of ${counted(timetable.trains.length, 'train')} in use.`,
			...lines.flatMap(line => ['', ...lineDetails(model, line)]),
		],
	);
	return exitCodes.done;
}
