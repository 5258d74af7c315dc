import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {demandCount, nothingAsked} from '../model/demands.js';
import type {Scenario} from '../model/scenario.js';
import {variantInWords} from '../model/variants.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './job.js';
import {noteLines} from './outcome-report.js';
import {answer, exitCodes, tell} from './output.js';
import {tableLines} from './table.js';

function scenarioLines(scenario: Scenario): string[] {
	const {name, description, startTime, stations, segments, trains, extensions} = scenario;
	const heading = [...paragraph(name ?? ''), ...paragraph(description ?? '')];
	const parameters = [
		['trains', `${trains.slow} slow, ${trains.fast} fast`],
		['timeSlots', `${scenario.timeSlots}${startTime ? `, from ${startTime}` : ''}`],
		['timeWait', scenario.timeWait],
		['timeWindow', scenario.timeWindow],
		['travelDuration', scenario.travelDuration],
		['extensions', variantInWords(extensions)],
		['endMargin', extensions.endMargin ? 'on' : 'off'],
		[
			'asks for',
			`${counted(demandCount(modelOf(scenario)), 'journey')} in ${counted(modelOf(scenario).promises.usual.windows.count, 'window')}`,
		],
	];
	const stationRows = stations.map(({name, size, capacity}) => [name, size, capacity]);
	const segmentRows = segments.map(({from, to, minutes, oneWay}) => [from, oneWay ? '→' : '↔', to, minutes]);
	return [
		...(heading.length > 0 ? [...heading, ''] : []),
		...tableLines([[counted(stations.length, 'station'), 'size', 'capacity'], ...stationRows]),
		'',
		...tableLines([[counted(segments.length, 'segment'), '', '', 'minutes'], ...segmentRows]),
		'',
		...tableLines(parameters),
		...noteLines(scenario),
	];
}

export async function run(invocation: Invocation): Promise<number> {
	const {scenario} = openFile(invocation);
	// The JSON is a scenario and nothing more, so that it loads again.
	const note = nothingAsked(modelOf(scenario));
	if (note && invocation.flags.json) tell(note);
	await answer(
		invocation.flags.json,
		() => scenario,
		() => scenarioLines(scenario),
	);
	return exitCodes.done;
}
