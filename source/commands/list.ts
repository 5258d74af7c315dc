import {bundledScenarios} from '../files/catalogue.js';
import {loadFile} from '../files/load.js';
import {fleetSize} from '../model/fleet.js';
import type {Invocation} from './arguments/invocation.js';
import {answer, exitCodes} from './output.js';
import {tableLines} from './table.js';

export async function run({flags}: Invocation): Promise<number> {
	const rows = bundledScenarios().map(({name, path}) => {
		const {scenario} = loadFile(path);
		const {name: title = '', description} = scenario;
		return {name, title, description, stations: scenario.stations.length, trains: fleetSize(scenario.trains), path};
	});
	const cells = rows.map(({name, title, stations, trains}) => [name, stations, trains, title]);
	await answer(
		flags.json,
		() => ({scenarios: rows}),
		() => tableLines([['name', 'stations', 'trains', 'title'], ...cells]),
	);
	return exitCodes.done;
}
