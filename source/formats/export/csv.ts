import {stringify} from 'csv-stringify/sync';
import {modelOf, slotLabel} from '../../model/compile.js';
import {isStation, networkOf, trackAt} from '../../model/network.js';
import {type Stay, staysOf, type Train, writtenOut} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {publishedRun, routeName} from '../../timetable/identity.js';
import {tripsUntil} from '../../timetable/rounds.js';
import {type Block, feedRoutesOf, type Solution, type Trip} from '../../timetable/timetable.js';
import {placesOf} from '../../timetable/to-positions.js';
import {gapsOf, placesAlong, type Run, runAlong, runText, type StoppingTrain} from '../runs/gap.js';
import {PlainRuns} from '../runs/plain-run.js';
import {runRulesOf} from '../runs/rules.js';
import {fileLimits} from '../text/file-limits.js';
import {InputError, quoted} from '../text/input-error.js';
import {wholeOrInPieces} from '../text/pieces.js';
import {guarded} from '../text/sheet.js';
import {identityColumns} from '../timetable/csv-rows.js';
import {slotsToWrite} from '../timetable/csv-times.js';

type Row = (string | number)[];

/** Rows tell their train only by its name, and a timetable from someone's JSON may have any names. */
function requireUsableNames(trains: readonly Block[]): void {
	const names = new Set<string>();
	for (const {name} of trains) {
		if (names.has(name)) throw new InputError(`CSV needs a name for each train, and two are called ${quoted(name)}`);
		if ([...name].length > fileLimits.nameLength)
			throw new InputError(`the train's name ${quoted(name)} is past the limit of ${fileLimits.nameLength} characters`);
		names.add(name);
	}
}

/** A train's stops, and those of its runs that a reader would not guess from them. */
function stoppingTrain(scenario: Scenario, plain: PlainRuns, {name, type, places}: Train): StoppingTrain {
	const stops = staysOf(places).filter(({place}) => isStation(networkOf(scenario), place));
	const runs = new Map<number, Run>();
	for (const gap of gapsOf(places.length, {name, type, stops})) {
		const taken = places.slice(gap.first, gap.last + 1);
		const guessed = placesAlong(plain.of(gap) ?? []);
		if (taken.every((place, k) => place === guessed[k])) continue;
		runs.set(gap.index, runAlong(taken));
	}
	return {name, type, stops, runs};
}

function rowsOf(scenario: Scenario, {name, type, stops, runs}: StoppingTrain, withRuns: boolean): Row[] {
	const runCell = (index: number): string => {
		const run = runs?.get(index);
		return run ? guarded(runText(scenario, run)) : '';
	};
	if (stops.length === 0)
		return [[guarded(name), type, '', '', '', ...(scenario.startTime ? ['', ''] : []), runCell(0), '']];
	return stops.map(({place, first, last}, k) => {
		const clock = scenario.startTime ? [slotLabel(scenario, first), slotLabel(scenario, last)] : [];
		const runCells = withRuns ? [runCell(k), k === stops.length - 1 ? runCell(k + 1) : ''] : [];
		return [guarded(name), type, guarded(scenario.stations[place].name), first, last, ...clock, ...runCells];
	});
}

function hasAccents({scenario, timetable}: Solution): boolean {
	const {trains} = placesOf({scenario, timetable});
	const network = networkOf(scenario);
	const visited = new Set(trains.flatMap(({places}) => [...new Set(places)]));
	const stations = [...visited].flatMap(place => {
		const track = trackAt(network, place);
		return track ? [track.from, track.to] : [place];
	});
	const named = [...trains, ...stations.map(station => scenario.stations[station])];
	const ofTrips = timetable.blocks.flatMap(({trips}) => trips.flatMap(identityCells));
	return [...named.map(({name}) => name), ...ofTrips].some(name => /[^\p{ASCII}]/u.test(name));
}

const identityCells = (trip: Trip | undefined): string[] =>
	[trip?.route && routeName(trip.route), trip && publishedRun(trip)?.id, trip?.headsign].map(cell =>
		guarded(cell ?? ''),
	);

/** The trip that a stop is part of; at a terminus, the one that leaves, if any does. */
const tripAt = (trips: readonly Trip[], {last}: Stay): Trip | undefined =>
	trips.findLast(trip => trip.calls[0].arrival <= last);

function* csvParts(solution: Solution): Generator<string> {
	const {scenario, timetable} = solution;
	const {repeats} = modelOf(scenario).clock;
	const slots = slotsToWrite(modelOf(scenario).clock);
	const plain = new PlainRuns(runRulesOf(scenario, slots));
	const positions = placesOf(solution);
	const tripsByTrain = feedRoutesOf(timetable).length > 0 ? tripsUntil(timetable, slots) : undefined;
	const trains = (repeats ? writtenOut(positions, slots) : positions).trains.map(train =>
		stoppingTrain(scenario, plain, train),
	);
	const withRuns = trains.some(({runs}) => runs?.size);
	const clock = scenario.startTime ? ['arrival_time', 'departure_time'] : [];
	const header = [
		'train',
		'type',
		'station',
		'arrival',
		'departure',
		...clock,
		...(withRuns ? ['run_before', 'run_after'] : []),
		...(repeats ? ['next'] : []),
		...(tripsByTrain ? identityColumns : []),
	];
	// Without the mark Excel garbles accents; plain ASCII is left plain for scripts.
	if (hasAccents(solution)) yield '\ufeff';
	yield stringify([header]);
	for (const [t, train] of trains.entries()) {
		// Trains that stand together for a whole period could not be told apart by their times.
		const next = repeats ? [guarded(timetable.blocks[t].next ?? '')] : [];
		const identity = (stop: Stay | undefined): string[] =>
			tripsByTrain ? identityCells(stop && tripAt(tripsByTrain[t], stop)) : [];
		const rows = rowsOf(scenario, train, withRuns).map((row, k) => [...row, ...next, ...identity(train.stops.at(k))]);
		// A semicolon is quoted too, because in many countries a spreadsheet would start a new cell at it.
		yield stringify(rows, {quoted_match: /;/});
	}
}

/** A row for each stop: the train's first and last slot in the station, and the clock where the scenario has one. */
export function stopTimesCsv(solution: Solution): string | Iterable<string> {
	requireUsableNames(solution.timetable.blocks);
	return wholeOrInPieces(csvParts(solution));
}
