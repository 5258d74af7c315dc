import {importNetwork} from '../formats/import.js';
import {jsonText} from '../formats/text/json-text.js';
import {paragraph} from '../formats/text/wrap.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openDestination} from './destination.js';
import {answer, exitCodes, tell} from './output.js';

export async function run({operands, flags}: Invocation): Promise<number> {
	const {file, write} = await openDestination(flags);
	const routes = flags.routes
		?.split(',')
		.map(name => name.trim())
		.filter(Boolean);
	const {scenario, text, assumptions} = await importNetwork(operands[0], {routes, part: flags.part});
	const asJson = file === undefined ? flags.json : /\.json$/i.test(file);
	await write(asJson ? jsonText(scenario) : text);

	const size = `${counted(scenario.stations.length, 'station')} and ${counted(scenario.segments.length, 'segment')}`;
	const assumed = ['What was assumed:', ...assumptions.flatMap(assumption => paragraph(assumption, '- '))];
	if (file !== undefined) {
		await answer(
			flags.json,
			() => ({status: 'done', file, assumptions, scenario}),
			() => [`Wrote ${file}: ${size}.`, ...assumed],
		);
	} else if (asJson || !process.stdout.isTTY) {
		// On a terminal the scenario's own comments have just said it.
		tell(`Imported ${size}.`, ...assumed);
	}
	return exitCodes.done;
}
