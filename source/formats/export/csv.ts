import {stringify} from 'csv-stringify/sync';
import {modelOf} from '../../model/compile.js';
import {isStation, networkOf, trackAt} from '../../model/network.js';
import {type Solution, staysOf, type Train, writtenOut} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {slotLabel} from '../../timetable/stops.js';
import {gapsOf, placesOf, type Run, runAlong, type StoppingTrain} from '../runs/gap.js';
import {PlainRuns} from '../runs/plain-run.js';
import {runRulesOf} from '../runs/rules.js';
import {runText} from '../runs/run-text.js';
import {fileLimits} from '../text/file-limits.js';
import {InputError, quoted} from '../text/input-error.js';
import {wholeOrInPieces} from '../text/pieces.js';
import {guarded} from '../text/sheet.js';
import {slotsToWrite} from '../timetable/csv-length.js';

type Row = (string | number)[];

/** Rows tell their train only by its name, and a timetable from someone's JSON may have any names. */
function requireUsableNames(trains: readonly Train[]): void {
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
		const guessed = placesOf(plain.of(gap) ?? []);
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
	const network = networkOf(scenario);
	const visited = new Set(timetable.trains.flatMap(({places}) => [...new Set(places)]));
	const stations = [...visited].flatMap(place => {
		const track = trackAt(network, place);
		return track ? [track.from, track.to] : [place];
	});
	const named = [...timetable.trains, ...stations.map(station => scenario.stations[station])];
	return named.some(({name}) => /[^\p{ASCII}]/u.test(name));
}

function* csvParts(solution: Solution): Generator<string> {
	const {scenario, timetable} = solution;
	const {repeats} = modelOf(scenario).clock;
	const slots = slotsToWrite(modelOf(scenario).clock);
	const plain = new PlainRuns(runRulesOf(scenario, slots));
	const trains = (repeats ? writtenOut(timetable, slots) : timetable).trains.map(train =>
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
	];
	// Without the mark Excel garbles accents; plain ASCII is left plain for scripts.
	if (hasAccents(solution)) yield '\ufeff';
	yield stringify([header]);
	for (const [t, train] of trains.entries()) {
		// Trains that stand together for a whole period could not be told apart by their times.
		const next = repeats ? [guarded(timetable.trains[t].next ?? '')] : [];
		const rows = rowsOf(scenario, train, withRuns).map(row => [...row, ...next]);
		// A semicolon is quoted too, because in many countries a spreadsheet would start a new cell at it.
		yield stringify(rows, {quoted_match: /;/});
	}
}

/** A row for each stop: the train's first and last slot in the station, and the clock where the scenario has one. */
export function stopTimesCsv(solution: Solution): string | Iterable<string> {
	requireUsableNames(solution.timetable.trains);
	return wholeOrInPieces(csvParts(solution));
}
