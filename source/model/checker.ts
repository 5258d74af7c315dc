import {missedDemands} from './journeys.js';
import {isStation, networkOf, type Place, placeName, roomAt, trackAt} from './network.js';
import {longestRun, type Scenario} from './scenario.js';
import {type Stay, staysOf, type Timetable, type Train} from './timetable.js';
import type {DemandRange} from './windows.js';
import {counted, listed} from './words.js';

export type Rule =
	| 'fleet'
	| 'horizon'
	| 'continuity'
	| 'stopping'
	| 'dwell'
	| 'running-time'
	| 'segment'
	| 'capacity'
	| 'delay'
	| 'service';

export type Violation = {
	readonly rule: Rule;
	readonly message: string;
	readonly trains: readonly string[];
	readonly place?: Place;
	readonly slot?: number;
	/** For `service`. */
	readonly demands?: DemandRange;
};

function shapeViolations(scenario: Scenario, {trains}: Timetable): Violation[] {
	const {placeCount} = networkOf(scenario);
	const violations: Violation[] = [];
	for (const type of ['slow', 'fast'] as const) {
		const count = trains.filter(train => train.type === type).length;
		if (count === scenario.trains[type]) continue;
		const message = `The timetable has ${counted(count, `${type} train`)}; the scenario has ${scenario.trains[type]}.`;
		violations.push({rule: 'fleet', message, trains: []});
	}
	for (const {name, places} of trains) {
		const slot = places.findIndex(place => !(Number.isInteger(place) && place >= 0 && place < placeCount));
		if (places.length !== scenario.timeSlots) {
			const message = `${name} has ${counted(places.length, 'position')}; the scenario has ${counted(scenario.timeSlots, 'slot')}.`;
			violations.push({rule: 'horizon', message, trains: [name]});
		} else if (slot >= 0) {
			violations.push({rule: 'horizon', message: `${name} is nowhere in slot ${slot}.`, trains: [name], slot});
		}
	}
	return violations;
}

/** What one train breaks, whatever the others do. */
export function movementViolations(scenario: Scenario, train: Train): Violation[] {
	const network = networkOf(scenario);
	const violations: Violation[] = [];
	const report = (rule: Rule, place: Place, slot: number, text: string): void => {
		violations.push({rule, message: `${train.name} ${text}.`, trains: [train.name], place, slot});
	};

	const checkLength = ({place, first, last}: Stay): void => {
		const track = trackAt(network, place);
		const length = last - first + 1;
		const whole = first > 0 && last < scenario.timeSlots - 1;
		const stay = (): string =>
			`stays ${counted(length, 'slot')} ${track ? 'on' : 'in'} ${placeName(network, place)} from slot ${first}`;
		if (!track) {
			if (whole && length < scenario.timeWait)
				report('dwell', place, first, `${stay()}; timeWait is ${scenario.timeWait}`);
			return;
		}
		const most = longestRun(scenario, track.minutes);
		if (whole && length < track.minutes)
			report('running-time', place, first, `${stay()}; the run takes ${track.minutes}`);
		if (length > most) report('delay', place, first, `${stay()}; the delay limit allows ${most}`);
	};

	const checkMove = (before: Place, {place, first}: Stay): void => {
		const left = trackAt(network, before);
		const entered = trackAt(network, place);
		const junction = left ? left.to : before;
		if (junction !== (entered ? entered.from : place)) {
			const jump = `from ${placeName(network, before)} to ${placeName(network, place)}`;
			report('continuity', place, first, `jumps ${jump} in slot ${first}`);
		} else if (left && entered && (train.type === 'slow' || network.stations[junction].size === 'big')) {
			const why = train.type === 'slow' ? 'slow trains stop everywhere' : 'every train stops at a big station';
			report('stopping', junction, first, `runs through ${placeName(network, junction)} in slot ${first}; ${why}`);
		}
	};

	const stays = staysOf(train.places);
	for (const [k, stay] of stays.entries()) {
		if (k > 0) checkMove(stays[k - 1].place, stay);
		checkLength(stay);
	}
	return violations;
}

/** One violation for each slot in which a train comes into a place that then holds too many. */
function crowdingViolations(scenario: Scenario, {trains}: Timetable): Violation[] {
	const network = networkOf(scenario);
	const violations: Violation[] = [];
	const present = new Int32Array(network.placeCount);
	for (let slot = 0; slot < scenario.timeSlots; slot++) {
		const entered = new Set<Place>();
		for (const {places} of trains) {
			if (slot > 0 && places[slot] === places[slot - 1]) continue;
			if (slot > 0) present[places[slot - 1]]--;
			present[places[slot]]++;
			entered.add(places[slot]);
		}
		for (const place of entered) {
			const room = roomAt(network, place);
			if (present[place] <= room) continue;
			const names = trains.filter(train => train.places[slot] === place).map(train => train.name);
			const [rule, at] = isStation(network, place) ? (['capacity', 'in'] as const) : (['segment', 'on'] as const);
			const message = `${listed(names)} are ${at} ${placeName(network, place)} in slot ${slot}; it holds ${counted(room, 'train')}.`;
			violations.push({rule, message, trains: names, place, slot});
		}
	}
	return violations;
}

function serviceViolation({stations, timeWindow, travelDuration}: Scenario, demands: DemandRange): Violation {
	const {from, to, first, last} = demands;
	const pair = `from ${stations[from].name} to ${stations[to].name}`;
	const message = `No journey ${pair} of at most ${counted(travelDuration, 'minute')} leaves in slots ${first} to ${last + timeWindow - 1}.`;
	return {rule: 'service', message, trains: [], place: from, slot: first, demands};
}

const isMisshapen = (violations: readonly Violation[]): boolean => violations.some(({rule}) => rule === 'horizon');

/** Every broken rule but service: what a near miss must still obey. */
export function operatingViolations(scenario: Scenario, timetable: Timetable): Violation[] {
	const shape = shapeViolations(scenario, timetable);
	if (isMisshapen(shape)) return shape;
	const movement = timetable.trains.flatMap(train => movementViolations(scenario, train));
	return [...shape, ...movement, ...crowdingViolations(scenario, timetable)];
}

/** Every broken rule; none for a valid timetable. */
export function checkTimetable(scenario: Scenario, timetable: Timetable): Violation[] {
	const operating = operatingViolations(scenario, timetable);
	if (isMisshapen(operating)) return operating;
	return [...operating, ...missedDemands(scenario, timetable).map(demands => serviceViolation(scenario, demands))];
}

export const isValid = (scenario: Scenario, timetable: Timetable): boolean =>
	operatingViolations(scenario, timetable).length === 0 && missedDemands(scenario, timetable).length === 0;
