import {counted, withCommas} from '../../common/words.js';
import {inMinutes} from '../../model/clock.js';
import {modelOf} from '../../model/compile.js';
import type {TrainType} from '../../model/fleet.js';
import {limits} from '../../model/limits.js';
import type {Model} from '../../model/model.js';
import type {Stay} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {tripsFrom} from '../../timetable/from-positions.js';
import type {Timetable} from '../../timetable/timetable.js';
import {runAssumptions} from '../runs/assumptions.js';
import {fillInRuns} from '../runs/fill-in.js';
import {parseRun, type Run, type StoppingTrain} from '../runs/gap.js';
import {fileLimits} from '../text/file-limits.js';
import {Findings} from '../text/findings.js';
import {InputError, quoted, unprintable} from '../text/input-error.js';
import type {FileText} from '../text/read-file.js';
import {unguarded} from '../text/sheet.js';
import {type StopRow, stopRows} from './csv-rows.js';
import {mostSlotsToRead, StopTimes, slotsListed} from './csv-times.js';
import {foldedPositions, type Listed} from './fold.js';
import {stationFinder} from './station-names.js';

type Stop = Stay & {readonly line: number; readonly before?: Run; readonly after?: Run};

/** A train's rows so far. `nonStop` is the run on a row without a station. */
type Listing = {readonly type: TrainType; readonly line: number; readonly stops: Stop[]; nonStop?: Run; next?: string};

/** Gathers the rows of each train, in any order. */
class Listings {
	readonly byName = new Map<string, Listing>();
	readonly #stationCalled: (name: string) => number;
	readonly #times: StopTimes;
	/** Stops, and segments of the runs that are spelt out. */
	stays = 0;

	constructor(
		readonly scenario: Scenario,
		readonly findings: Findings,
	) {
		this.#stationCalled = stationFinder(scenario, findings);
		this.#times = new StopTimes(scenario, findings);
	}

	/** Throws the cause of a row's first fault. */
	add(row: StopRow): void {
		const listing = this.#listingOf(row);
		if (row.next !== '') this.#addNext(listing, row);
		const [before, after] = [row.run_before, row.run_after].map(cell =>
			cell === '' ? undefined : parseRun(this.scenario, unguarded(cell), this.#stationCalled),
		);
		this.stays += (before?.length ?? 0) + (after?.length ?? 0);
		if ([row.station, row.arrival, row.departure, row.arrival_time, row.departure_time].every(cell => cell === '')) {
			listing.nonStop ??= before ?? after;
			return;
		}
		if (row.station === '') throw new InputError('station is missing');
		const place = this.#stationCalled(unguarded(row.station));
		const first = this.#times.slotOf(row, 'arrival', listing.stops.at(-1)?.last ?? 0);
		const last = this.#times.slotOf(row, 'departure', first);
		if (last < first) throw new InputError(`departure, in slot ${last}, is before arrival, in slot ${first}`);
		listing.stops.push({place, first, last, line: row.line, before, after});
		this.stays++;
	}

	#addNext(listing: Listing, row: StopRow): void {
		if (!modelOf(this.scenario).clock.repeats) {
			this.findings.note('The scenario has no period, so the column "next" is not read.');
			return;
		}
		const next = unguarded(row.next);
		listing.next ??= next;
		if (listing.next !== next)
			throw new InputError(`next is ${quoted(next)} here, but ${quoted(listing.next)} in an earlier row of this train`);
	}

	#listingOf(row: StopRow): Listing {
		const name = unguarded(row.train);
		const known = this.byName.get(name);
		const type = row.type.toLowerCase() || known?.type;
		if (name === '') throw new InputError('train is missing');
		if (type !== 'slow' && type !== 'fast') throw new InputError(`type must be slow or fast, not ${quoted(row.type)}`);
		if (known && known.type !== type)
			throw new InputError(`${name} is ${type} here, but ${known.type} on line ${known.line}`);
		if (known) return known;
		if (name.search(unprintable) >= 0) throw new InputError('train must hold no control characters');
		if ([...name].length > fileLimits.nameLength)
			throw new InputError(`train is past the limit of ${fileLimits.nameLength} characters`);
		const listing: Listing = {type, line: row.line, stops: []};
		this.byName.set(name, listing);
		return listing;
	}
}

function limitListings({byName, stays, scenario}: Listings, file: string, line: number): void {
	const refuse = (message: string): never => {
		throw new InputError({file, line, message});
	};
	const {clock} = modelOf(scenario);
	// A period is written twice.
	const mostStays = (clock.repeats ? 2 : 1) * limits.trainSlots;
	const mostTrains = Math.min(limits.trains, Math.floor(limits.trainSlots / Math.max(clock.slots, clock.shown)));
	if (byName.size > mostTrains)
		refuse(`too many trains: the limit for this scenario is ${counted(mostTrains, 'train')}`);
	if (stays > mostStays) refuse(`too many stops and runs: the limit is ${withCommas(mostStays)}`);
}

function inOrder(
	name: string,
	{type, stops, nonStop}: Listing,
	fault: (line: number, message: string) => void,
): StoppingTrain {
	const runs = new Map<number, Run>(nonStop && [[0, nonStop]]);
	stops.sort((a, b) => a.first - b.first);
	for (const [k, {first, line, before, after}] of stops.entries()) {
		if (k > 0 && first <= stops[k - 1].last)
			fault(
				line,
				`${name} arrives in slot ${first}, but its stop on line ${stops[k - 1].line} lasts until slot ${stops[k - 1].last}`,
			);
		if (before) runs.set(k, before);
		if (after) runs.set(k + 1, after);
	}
	return {name, type, stops, runs};
}

/** With a period, the file itself says how long it is. */
function slotsToRead(model: Model, trains: readonly StoppingTrain[], file: string): number {
	const {clock} = model;
	if (!clock.repeats) return clock.slots;
	const listed = slotsListed(trains);
	if (listed > 0 && listed <= clock.slots) {
		const period = inMinutes(clock, clock.slots);
		const message = `these times end within the first period of ${period}; they must cover two, to show how it repeats`;
		throw new InputError({file, message});
	}
	const slots = Math.min(mostSlotsToRead(model), Math.max(listed, 2 * clock.slots));
	if (trains.length * slots <= 2 * limits.trainSlots) return slots;
	throw new InputError({file, message: `too long: ${counted(trains.length, 'train')} over ${counted(slots, 'slot')}`});
}

const listedOf = ({next, line, stops}: Listing): Listed => ({
	next,
	lineAt: slot => (stops.find(({last}) => last >= slot - 1) ?? stops.at(-1))?.line ?? line,
});

/** Reads stop times, as railsat writes them and spreadsheets save them. What breaks a rule is left for the checker. */
export function readStopTimesCsv(
	text: FileText,
	scenario: Scenario,
	file: string,
): Timetable & {assumptions: string[]} {
	const findings = new Findings();
	const fault = (line: number, message: string): void => findings.problem({file, line, message});
	const listings = new Listings(scenario, findings);
	for (const row of stopRows(text, file, findings)) {
		try {
			listings.add(row);
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			fault(row.line, error.message);
		}
		limitListings(listings, file, row.line);
	}
	const trains = [...listings.byName].map(([name, listing]) => inOrder(name, listing, fault));
	findings.settle();
	const model = modelOf(scenario);
	const filledIn = fillInRuns(scenario, trains, slotsToRead(model, trains, file), file);
	const listed = new Map([...listings.byName].map(([name, listing]) => [name, listedOf(listing)]));
	const positions = model.clock.repeats ? foldedPositions(model, filledIn, listed, findings, file) : filledIn.positions;
	const encoding = text.warnings.map(({message}) => `The file is ${message}.`);
	return {
		...tripsFrom(model, positions),
		assumptions: [...encoding, ...findings.notes, ...runAssumptions(scenario, filledIn)],
	};
}
