import {modelOf} from '../../model/compile.js';
import {fleetSize} from '../../model/fleet.js';
import type {Place} from '../../model/network.js';
import type {Positions} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {atMoment} from '../../model/time-words.js';
import {InputError, quoted} from '../text/input-error.js';
import {cutTo, type Gap, gapsOf, placesAlong, type Run, type StoppingTrain, slotsIn, slotsOf} from './gap.js';
import {PlainRuns} from './plain-run.js';
import {type RunRules, runRulesOf} from './rules.js';
import {type Filling, untangle} from './untangle.js';

export type FilledIn = {
	readonly positions: Positions;
	/** Every gap with its run, train by train. */
	readonly fillings: readonly Filling[];
	/** The guesses for which nothing was found that keeps the rules. */
	readonly tangled: readonly Filling[];
};

/** After an edit of the stops, a run that the file spells out may no longer join them. */
function fits(rules: RunRules, gap: Gap, run: Run): boolean {
	const {from} = rules.endsOf(run[0].place);
	const {to} = rules.endsOf(run[run.length - 1].place);
	return slotsIn(run) === slotsOf(gap) && from === (gap.from ?? from) && to === (gap.to ?? to);
}

/** The run that the file spells out. With a period, the last may go on past the slots that are read. */
function givenRun({extensions}: Scenario, gap: Gap): Run | undefined {
	const run = gap.train.runs?.get(gap.index);
	const goesOn = extensions.period !== undefined && gap.to === undefined;
	return run && goesOn ? cutTo(run, slotsOf(gap)) : run;
}

function noWay(scenario: Scenario, {train, from, to, first}: Gap): string {
	const {stations} = scenario;
	const end = (word: string, station?: number): string =>
		station === undefined ? '' : ` ${word} ${quoted(stations[station].name)}`;
	return `${train.name} is at no stop ${atMoment(modelOf(scenario).clock, first)}, but no track leads${end('from', from)}${end('to', to)}`;
}

/** The trains of the fleet that have no row. Stop times leave out a train that never stops. */
function unlistedTrains(scenario: Scenario, listed: readonly StoppingTrain[]): StoppingTrain[] {
	const names = new Set(listed.map(({name}) => name));
	return (['fast', 'slow'] as const).flatMap(type => {
		const missing = scenario.trains[type] - listed.filter(train => train.type === type).length;
		const trains: StoppingTrain[] = [];
		for (let number = 1; trains.length < missing; number++) {
			const name = `${type[0].toUpperCase()}${number}`;
			if (!names.has(name)) trains.push({name, type, stops: []});
		}
		return trains;
	});
}

function fill(scenario: Scenario, rules: RunRules, trains: readonly StoppingTrain[], file: string): FilledIn {
	const plain = new PlainRuns(rules);
	const firstGuess = (gap: Gap, t: number): Run => {
		const anywhere = rules.segments.at(t % rules.segments.length);
		if (gap.train.stops.length === 0 && anywhere !== undefined) return [{place: anywhere, slots: slotsOf(gap)}];
		const run = plain.of(gap);
		if (!run) throw new InputError({file, message: noWay(scenario, gap)});
		return run;
	};
	const byTrain = trains.map((train, t) =>
		gapsOf(rules.slots, train).map((gap): Filling => {
			const run = givenRun(scenario, gap);
			return run && fits(rules, gap, run) ? {gap, given: true, run} : {gap, given: false, run: firstGuess(gap, t)};
		}),
	);
	const fillings = byTrain.flat();
	const tangled = untangle(
		rules,
		fillings,
		trains.flatMap(({stops}) => stops),
	);
	const whole = trains.map(({name, type, stops}, t) => {
		const places = new Array<Place>(rules.slots).fill(0);
		for (const {place, first, last} of stops) places.fill(place, first, last + 1);
		for (const {gap, run} of byTrain[t])
			for (const [k, place] of placesAlong(run).entries()) places[gap.first + k] = place;
		return {name, type, places};
	});
	return {positions: {trains: whole}, fillings, tangled};
}

/**
 * Makes a timetable of stop times, which it never changes. Each gap gets the run that the file spells out, or else the
 * plain one, or else one that keeps clear of the other trains. The result is not yet checked against the rules.
 */
export function fillInRuns(
	scenario: Scenario,
	listed: readonly StoppingTrain[],
	slots: number,
	file: string,
): FilledIn {
	const rules = runRulesOf(scenario, slots);
	const unlisted = unlistedTrains(scenario, listed);
	if (
		unlisted.length > 0 &&
		listed.length + unlisted.length <= fleetSize(scenario.trains) &&
		rules.segments.length > 0
	) {
		const withThem = fill(scenario, rules, [...listed, ...unlisted], file);
		// With no room for them out on the line, the checker says that the fleet is short.
		if (!withThem.tangled.some(({gap}) => unlisted.includes(gap.train))) return withThem;
	}
	return fill(scenario, rules, listed, file);
}
