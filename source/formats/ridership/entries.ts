import type {RidershipEntry, Scenario} from '../../model/scenario.js';
import {counted, withCommas} from '../../model/words.js';
import {fileLimits} from '../file-limits.js';
import {mostShown, type Problem, quoted} from '../input-error.js';
import {unguarded} from '../text/sheet.js';
import {nearest} from '../text/spelling.js';
import {stationMatcher} from '../timetable/station-names.js';
import {countReader, isBlank} from './counts.js';
import {isTotal} from './headings.js';
import type {TypedFlow} from './layout.js';

export type Stations = Pick<Scenario, 'stations'>;

/** A name whose trips are left out, and the line where it first stands. */
type LeftOut = {readonly line: number; trips: number};

function leftOutNotes({stations}: Stations, leftOut: ReadonlyMap<string, LeftOut>): Problem[] {
	const match = stationMatcher(stations);
	const served = stations.filter(({passengers = true}) => passengers).map(({name}) => name);
	const notes = [...leftOut].slice(0, mostShown).map(([name, {line, trips}]): Problem => {
		const fate = `so its ${counted(Number(trips.toFixed(2)), 'trip')} ${trips === 1 ? 'is' : 'are'} left out`;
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

/** One entry for each pair of stations that has trips. */
export function entriesOf(
	flows: readonly TypedFlow[],
	{stations}: Stations,
): {entries: RidershipEntry[]; notes: Problem[]; problems: Problem[]} {
	const match = stationMatcher(stations);
	const stationOf = (name: string): number | undefined => match(name) ?? match(unguarded(name));
	const isSum = (name: string): boolean => stationOf(name) === undefined && isTotal(name);
	const wanted = flows.filter(
		({from, to, trips}) => !isSum(from) && !isSum(to) && !isBlank(trips) && (from !== to || !from),
	);
	const {read, guess} = countReader(wanted.map(({trips}) => trips));
	const entries = new Map<number, RidershipEntry>();
	const leftOut = new Map<string, LeftOut>();
	const problems: Problem[] = [];
	for (const flow of wanted) {
		const [trips, line] = [read(flow.trips), flow.lines.trips];
		if (typeof trips !== 'number') problems.push({line, message: trips.cause});
		else if (trips < 0 || trips > fileLimits.trips)
			problems.push({
				line,
				message: `trips must be from 0 to the limit of ${withCommas(fileLimits.trips)}, not ${quoted(flow.trips)}`,
			});
		else if (!flow.from || !flow.to)
			problems.push({line, message: `${quoted(flow.trips)} has no station for ${flow.from ? 'to' : 'from'}`});
		else {
			const [from, to] = (['from', 'to'] as const).map(end => {
				const station = stationOf(flow[end]);
				if (station !== undefined && stations[station].passengers !== false) return station;
				const lost = leftOut.get(flow[end]) ?? {line: flow.lines[end], trips: 0};
				lost.trips += trips;
				leftOut.set(flow[end], lost);
				return undefined;
			});
			if (from === undefined || to === undefined || from === to || trips === 0) continue;
			const pair = from * stations.length + to;
			entries.set(pair, {
				from: stations[from].name,
				to: stations[to].name,
				trips: trips + (entries.get(pair)?.trips ?? 0),
			});
		}
	}
	return {
		entries: [...entries.values()],
		notes: [...(guess ? [{message: guess}] : []), ...leftOutNotes({stations}, leftOut)],
		problems,
	};
}
