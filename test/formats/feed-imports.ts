import {type Imported, type ImportOptions, importNetwork} from '../../source/feeds/import.js';
import {modelOf} from '../../source/model/compile.js';
import type {TrainType} from '../../source/model/fleet.js';
import {aboard, Quickest} from '../../source/model/quickest.js';
import type {Scenario} from '../../source/model/scenario.js';
import {type FeedPlan, feedFiles} from './feeds.js';
import {folderWith} from './samples.js';

/** The warnings come without the folder in their paths. */
export async function importFiles(files: Record<string, string | Buffer>, options?: ImportOptions): Promise<Imported> {
	const folder = folderWith(files);
	const result = await importNetwork(folder, options);
	return {...result, warnings: result.warnings.map(warning => warning.replace(`${folder}/`, ''))};
}

export const imported = async (plan: FeedPlan, options?: ImportOptions): Promise<Scenario> =>
	(await importFiles(feedFiles(plan), options)).scenario;

export const tracks = ({segments}: Scenario): string[] =>
	segments
		.map(({from, to, minutes, oneWay}) => `${oneWay ? `${from}>${to}` : [from, to].sort().join('-')} ${minutes}`)
		.sort();

/** The least that a train takes, as the model counts it. */
export function minutesBetween(scenario: Scenario, from: string, to: string, type: TrainType = 'slow'): number {
	const model = modelOf(scenario);
	const [origin = -1, destination = -1] = [from, to].map(name => model.railway.stationIndex.get(name));
	return (new Quickest(model, aboard(type)).between(origin, destination) * (scenario.slotSeconds ?? 60)) / 60;
}

/** A trip that calls at these one-letter stations, `hop` minutes apart. */
export const evenTrip = (stations: string, start: number, hop: number): string =>
	[...stations].map((station, k) => `${station} ${start + k * hop}`).join(' ');

/** Trips both ways from each of these minutes. */
export const bothWays = (stations: string, starts: readonly number[], hop: number, route = 'main'): string[] =>
	starts.flatMap(start =>
		[stations, [...stations].reverse().join('')].map(way => `${route}: ${evenTrip(way, start, hop)}`),
	);

/** One-letter stations in a row, two kilometres apart. */
export const inRow = (stations: string): FeedPlan['stations'] =>
	Object.fromEntries([...stations].map((station, k) => [station, 2 * k]));

/** Adds a column to a table, with its cells from the first row on. */
export const withColumn = (table: string, column: string, cells: readonly (string | number)[]): string => {
	const [header, ...rows] = table.trimEnd().split('\n');
	const width = header.split(',').length;
	const filled = rows.map((row, k) => `${row}${','.repeat(width - row.split(',').length)},${cells[k] ?? ''}`);
	return `${[`${header},${column}`, ...filled].join('\n')}\n`;
};
