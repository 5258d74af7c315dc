import {counted} from '../common/words.js';
import {type Imported, importNetwork} from '../feeds/import.js';
import {loadRidership} from '../files/load-ridership.js';
import {flagName} from '../formats/scenario/flag-name.js';
import {yamlText} from '../formats/scenario/yaml-text.js';
import {InputError} from '../formats/text/input-error.js';
import {jsonText} from '../formats/text/json-text.js';
import type {Invocation} from './arguments/invocation.js';
import {publishing} from './arguments/usages.js';
import {openDestination} from './destination.js';
import {importing, listLines} from './import-options.js';
import {run as importPublished} from './import-published.js';
import {warn} from './job.js';
import {answer, exitCodes, tell} from './output.js';

function withRidership(imported: Imported, file: string): Imported {
	const {ridership, warnings} = loadRidership(file, imported.scenario);
	const scenario = {...imported.scenario, ridership};
	const [comments] = /^(#.*\n)*\n?/.exec(imported.text) ?? [''];
	return {
		...imported,
		scenario,
		text: comments + yamlText(scenario, true),
		warnings: [...imported.warnings, ...warnings],
	};
}

export async function run(invocation: Invocation): Promise<number> {
	const {operands, flags} = invocation;
	if (flags.published) return importPublished(invocation);
	const misplaced = publishing.filter(key => flags[key] !== undefined);
	if (misplaced.length > 0)
		throw new InputError(misplaced.map(key => ({message: `${flagName(key)} needs --published`})));
	const {file, write} = await openDestination(flags);
	const imported = await importing(flags, options => importNetwork(operands[0], {...options, asRun: flags.asRun}));
	const {scenario, text, assumptions, warnings} = flags.ridership ? withRidership(imported, flags.ridership) : imported;
	warn(warnings);
	const asJson = file === undefined ? flags.json : /\.json$/i.test(file);
	await write(asJson ? jsonText(scenario) : text);

	const size = `${counted(scenario.stations.length, 'station')} and ${counted(scenario.segments.length, 'segment')}`;
	const assumed = listLines('What was assumed:', assumptions);
	if (file !== undefined) {
		await answer(
			flags.json,
			() => ({status: 'done', file, assumptions, warnings, scenario}),
			() => [`Wrote ${file}: ${size}.`, ...assumed],
		);
	} else if (asJson || !process.stdout.isTTY) {
		// On a terminal the scenario's own comments have just said it.
		tell(`Imported ${size}.`, ...assumed);
	}
	return exitCodes.done;
}
