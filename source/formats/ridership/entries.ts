import {counted, withCommas} from '../../common/words.js';
import type {RidershipEntry, Scenario, Station} from '../../model/scenario.js';
import {fileLimits} from '../text/file-limits.js';
import {mostShown, type Problem, quoted} from '../text/input-error.js';
import {unguarded} from '../text/sheet.js';
import {nearest} from '../text/spelling.js';
import {stationMatcher} from '../timetable/station-names.js';
import {countReader, isBlank} from './counts.js';
import {isTotal, type TypedFlow} from './headings.js';

export type Stations = Pick<Scenario, 'stations'>;

/** A name whose trips are left out, and the line where it first stands. */
type LeftOut = {readonly line: number; readonly trips: number};

function leftOutNotes({stations}: Stations, leftOut: ReadonlyMap<string, LeftOut>): Problem[] {
	const match = stationMatcher(stations);
	const served = stations.filter(({passengers = true}) => passengers).map(({name}) => name);
	const notes = [...leftOut].slice(0, mostShown).map(([name, {line, trips}]): Problem => {
		const lost = `its ${counted(Number(trips.toFixed(2)), 'trip')} ${trips === 1 ? 'is' : 'are'}`;
		const fate = `so ${trips > 0 ? lost : 'it is'} left out`;
		if (match(name) !== undefined) return {line, message: `${quoted(name)} has no passengers, ${fate}`};
		const near = nearest(name, served);
		return {
			line,
			message: `${quoted(name)} matches no station, ${fate}${near ? `; the nearest is ${quoted(near)}` : ''}`,
		};
	});
	const more = leftOut.size - notes.length;
	return more > 0 ? [...notes, {message: `and ${counted(more, 'more name')} left out`}] : notes;
}

/** Why a flow's count is unusable; undefined for a sound one. */
function countFault({from, to, trips: typed}: TypedFlow, trips: number | {cause: string}): string | undefined {
	if (typeof trips !== 'number') return trips.cause;
	if (trips < 0 || trips > fileLimits.trips)
		return `trips must be from 0 to the limit of ${withCommas(fileLimits.trips)}, not ${quoted(typed)}`;
	return from && to ? undefined : `${quoted(typed)} has no station for ${from ? 'to' : 'from'}`;
}

export type Entries = {readonly entries: RidershipEntry[]; readonly notes: Problem[]; readonly problems: Problem[]};

/** One entry for each pair of stations that has trips. */
export function entriesOf(flows: readonly TypedFlow[], {stations}: Stations): Entries {
	const match = stationMatcher(stations);
	const stationOf = (name: string): Station | undefined => stations[match(name) ?? match(unguarded(name)) ?? -1];
	const isServed = (station?: Station): station is Station => station !== undefined && station.passengers !== false;
	const isSum = (name: string): boolean => !stationOf(name) && isTotal(name);
	const isDiagonal = ({from, to}: TypedFlow): boolean =>
		from !== '' && (stationOf(from) ?? from) === (stationOf(to) ?? to);
	const wanted = flows.filter(
		flow => !isBlank(flow.trips) && !isSum(flow.from) && !isSum(flow.to) && !isDiagonal(flow),
	);
	const {read, guess} = countReader(wanted.map(({trips}) => trips));
	const entries = new Map<string, RidershipEntry>();
	const leftOut = new Map<string, LeftOut>();
	const problems: Problem[] = [];
	for (const flow of wanted) {
		const count = read(flow.trips);
		const fault = countFault(flow, count);
		const trips = fault || typeof count !== 'number' ? 0 : count;
		// A row or a column under another name may hold anything, such as remarks.
		const strays = (['from', 'to'] as const).filter(end => flow[end] && !isServed(stationOf(flow[end])));
		for (const end of strays) {
			const before = leftOut.get(flow[end]) ?? {line: flow.lines[end], trips: 0};
			leftOut.set(flow[end], {...before, trips: before.trips + trips});
		}
		if (fault && strays.length === 0)
			problems.push({line: flow.lines.trips, message: flow.cell ? `${flow.cell}: ${fault}` : fault});
		const [from, to] = [stationOf(flow.from), stationOf(flow.to)];
		if (!isServed(from) || !isServed(to) || trips === 0) continue;
		const pair = `${from.name}\n${to.name}`;
		entries.set(pair, {from: from.name, to: to.name, trips: trips + (entries.get(pair)?.trips ?? 0)});
	}
	const notes = [...(guess ? [{message: guess}] : []), ...leftOutNotes({stations}, leftOut)];
	return {entries: [...entries.values()], notes, problems};
}
