import {isRecord} from '../../common/collections.js';
import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {networkOf, type Place, placeBetween, trackAt} from '../../model/network.js';
import type {Train} from '../../model/positions.js';
import {hasUsualTimes, type Scenario} from '../../model/scenario.js';
import {tripsFrom} from '../../timetable/from-positions.js';
import type {Solution, Timetable} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {checkJsonSyntax} from '../scenario/json-tree.js';
import {fileLimits} from '../text/file-limits.js';
import {InputError, mostShown, type Problem, quoted, unprintable} from '../text/input-error.js';
import type {FileText} from '../text/read-file.js';
import {didYouMean, tidyName} from '../text/spelling.js';
import {identityIn, identityJson} from './json-identity.js';
import {parseLargeJson} from './large-json.js';

const format = 'railsat-timetable';
const knownVersions: readonly unknown[] = [1, 2, 3];
const newestVersion = 3;

/** The oldest version that holds the scenario, so that an older railsat opens all that it understands and no more. */
function versionFor(scenario: Scenario): number {
	if (hasUsualTimes(scenario)) return 3;
	const {stations, segments, extensions, ...shared} = scenario;
	const sinceVersion2 = [
		[shared.slotSeconds, shared.turnRound, shared.headway, shared.changeTime, shared.changePenalty],
		[shared.promises, shared.everyPair, shared.ridership, extensions.period, extensions.detourLimit],
		...stations.map(own => [own.passengers, own.timeWait, own.canTurn, own.turnRound, own.changeTime, own.through]),
		...segments.map(own => [own.fastMinutes, own.singleTrack, own.headway]),
	];
	return sinceVersion2.some(values => values.some(value => value !== undefined)) ? 2 : 1;
}

/** A station, or a segment as the pair of its ends. */
export type Position = string | readonly [string, string];
export type TrainJson = {name: string; type: TrainType; next?: string; positions: Position[]};

export function trainsJson(solution: Solution): TrainJson[] {
	const {scenario} = solution;
	const network = networkOf(scenario);
	const {stations} = scenario;
	const positions = Array.from({length: network.placeCount}, (_, place): Position => {
		const track = trackAt(network, place);
		return track ? [stations[track.from].name, stations[track.to].name] : stations[place].name;
	});
	const repeats = scenario.extensions.period !== undefined;
	return placesOf(solution).trains.map(({name, type, next, places}) => ({
		name,
		type,
		...(repeats && {next}),
		positions: places.map(place => positions[place]),
	}));
}

/** A timetable that carries its scenario, and so opens by itself. */
export const timetableJson = (solution: Solution): Record<string, unknown> => ({
	format,
	version: versionFor(solution.scenario),
	status: 'feasible',
	scenario: solution.scenario,
	trains: trainsJson(solution),
	published: solution.timetable.published,
	...identityJson(solution),
});

export const startsAsJson = ({head}: FileText): boolean => /^\s*[{[]/.test(head);

/** A cheap look at the text, before it is parsed. */
export const mayEmbedScenario = (text: string): boolean => /"scenario"\s*:|"railsat-timetable"/.test(text);

export function parseTimetableJson(text: string, file: string): Record<string, unknown> {
	let json: unknown;
	try {
		json = JSON.parse(text);
	} catch (error) {
		// The search for the line is too slow for a huge file.
		if (text.length <= fileLimits.scenarioBytes) checkJsonSyntax(text, file);
		throw new InputError({file, message: `not valid JSON: ${(error as Error).message}`});
	}
	return knownVersion(json, file);
}

/** The same for a file of any size. */
export function readTimetableJson({head, isWhole, pieces}: FileText, file: string): Record<string, unknown> {
	return isWhole ? parseTimetableJson(head, file) : knownVersion(parseLargeJson(pieces, file), file);
}

function knownVersion(json: unknown, file: string): Record<string, unknown> {
	if (!isRecord(json)) throw new InputError({file, line: 1, message: 'a timetable is a JSON object with "trains"'});
	if (json.format === format && !knownVersions.includes(json.version)) {
		const newer = typeof json.version === 'number' && json.version > newestVersion;
		const cause = newer ? `was saved by a newer railsat, in version ${json.version}` : 'has no known version';
		throw new InputError({
			file,
			message: `this timetable ${cause}; this railsat reads versions up to ${newestVersion}`,
		});
	}
	return json;
}

const nameIn = (value: unknown): string =>
	typeof value === 'string' || typeof value === 'number' ? tidyName(String(value)) : '';

/** Reads `trains`, at the top or under `timetable`. What breaks a rule is left for the checker; what names no place throws. */
export function timetableFrom(json: Record<string, unknown>, scenario: Scenario, file: string): Timetable {
	const {trains} = isRecord(json.timetable) ? json.timetable : json;
	if (!Array.isArray(trains)) {
		const status = typeof json.status === 'string' ? ` (its status is ${quoted(json.status)})` : '';
		throw new InputError({file, message: `there is no list of "trains" with positions in this file${status}`});
	}
	const network = networkOf(scenario);
	const problems = new Map<string, Problem>();
	const report = (cause: string, where: string, hint = (): string => ''): undefined => {
		if (problems.size <= mostShown && !problems.has(cause))
			problems.set(cause, {file, message: `${where}: ${cause}${hint()}`});
	};
	const stationOf = (name: unknown, where: () => string): number | undefined => {
		if (typeof name !== 'string' && typeof name !== 'number') {
			return report('a position is a station, or a segment as a pair of stations', where());
		}
		const g = network.stationIndex.get(String(name)) ?? network.stationIndex.get(tidyName(String(name)));
		const hint = (): string => didYouMean(String(name), network.stationIndex.keys());
		return g ?? report(`unknown station ${quoted(String(name))}`, where(), hint);
	};
	const placeOf = (position: unknown, where: () => string): Place | undefined => {
		if (!Array.isArray(position) || position.length !== 2) return stationOf(position, where);
		const [from, to] = position.map(name => stationOf(name, where));
		if (from === undefined || to === undefined) return undefined;
		const cause = (): string => `there is no segment from ${quoted(`${position[0]}`)} to ${quoted(`${position[1]}`)}`;
		return placeBetween(network, from, to) ?? report(cause(), where());
	};

	const numbers = {fast: 0, slow: 0};
	const read = trains.flatMap((train: unknown, k): Train[] => {
		const {name: given, type: kind, next, positions} = isRecord(train) ? train : ({} as Record<string, unknown>);
		const type = typeof kind === 'string' && kind.trim().toLowerCase();
		if (type !== 'fast' && type !== 'slow') return report('type must be slow or fast', `train ${k + 1}`) ?? [];
		if (!Array.isArray(positions)) return report('positions must be a list', `train ${k + 1}`) ?? [];
		const numbered = `${type[0].toUpperCase()}${++numbers[type]}`;
		const name = nameIn(given) || numbered;
		if (name.search(unprintable) >= 0) report('a name must hold no control characters', `train ${k + 1}`);
		const places = positions.map((position, slot) => placeOf(position, () => `train ${name}, slot ${slot}`) ?? -1);
		return [{name, type, places, ...(nameIn(next) && {next: nameIn(next)})}];
	});
	if (problems.size > 0) throw new InputError([...problems.values()]);
	const {known, feed} = json.format === format ? identityIn(json, network, read, file) : {known: [], feed: undefined};
	return {
		...tripsFrom(modelOf(scenario), {trains: read}, known),
		...(isRecord(json.published) && {published: json.published}),
		...(feed && {feed}),
	};
}
