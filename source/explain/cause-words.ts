import {never} from '../model/journeys.js';
import {networkOf, placeName, roomAt, trackAt} from '../model/network.js';
import {Quickest} from '../model/quickest.js';
import {fleetSize, leastDwell, type Scenario} from '../model/scenario.js';
import type {Demand} from '../model/windows.js';
import {capitalised, counted} from '../model/words.js';
import {totalRoom} from '../search/bounds/simple.js';
import type {Cause, Need, Proof, Span} from '../search/proof.js';
import {quickestInWords} from './journey-words.js';
import {bullet, fleetName, minutes, pairName, shortList, stationNames} from './phrases.js';

const mostNeedsListed = 4;

const lengthOf = ({first, last}: Span): number => last - first + 1;
const totalOf = (needs: readonly Need[]): number => needs.reduce((sum, need) => sum + need.minutes, 0);

function crowded(scenario: Scenario): string {
	const room = totalRoom(scenario);
	const tracks = networkOf(scenario).tracks.length;
	return `${counted(fleetSize(scenario), 'train')} do not fit: the network holds ${room}, with ${counted(room - tracks, 'platform')} and ${counted(tracks, 'track')} that take one train each. A train that is not needed still stands somewhere.`;
}

function unreachable(scenario: Scenario, {from, to}: Demand): string {
	const {stations, leaving, entering} = networkOf(scenario);
	const [origin, destination] = [stations[from].name, stations[to].name];
	const {time} = new Quickest(scenario).from(from);
	const reached = [...time.keys()].filter(station => station !== from && time[station] < never);
	let why = `from ${origin} the tracks lead only to ${stationNames(scenario, reached)}`;
	if (entering[to].length === 0) why = `no track leads into ${destination}`;
	if (leaving[from].length === 0) why = `no track leaves ${origin}`;
	return `${destination} cannot be reached from ${origin}: ${why}.`;
}

function cutOff(scenario: Scenario, demand: Demand): string {
	const {timeSlots, timeWindow} = scenario;
	const time = new Quickest(scenario).between(demand.from, demand.to);
	return `The horizon cuts off the window of slots ${demand.window} to ${demand.window + timeWindow - 1}. ${quickestInWords(scenario, demand)}. Leaving in slot ${demand.window}, that arrives in slot ${demand.window + time}, and the last slot is ${timeSlots - 1}.`;
}

function needInWords(scenario: Scenario, quickest: Quickest, need: Need): string {
	const {from, to, spacing, runs, stretch} = need;
	const count = `${counted(runs, 'run')}${runs * stretch === need.minutes ? '' : ' or more'}`;
	const slack = `takes ${quickest.between(from, to)} of the ${minutes(scenario.travelDuration)} allowed`;
	return `${need.minutes} for ${pairName(scenario, need)}, which ${slack}, so a train must run it every ${minutes(spacing)}: ${count} over ${minutes(stretch)} of its way.`;
}

function tooFewTrains(scenario: Scenario, {span, needs, calls}: Extract<Cause, {kind: 'train-minutes'}>): string[] {
	const quickest = new Quickest(scenario);
	const trains = fleetSize(scenario);
	const length = lengthOf(span);
	const rest = needs.slice(mostNeedsListed);
	const items = needs.slice(0, mostNeedsListed).map(need => needInWords(scenario, quickest, need));
	if (rest.length > 0)
		items.push(`${totalOf(rest)} likewise for ${counted(rest.length, 'other pair')}, on other runs.`);
	if (calls.minutes > 0) {
		items.push(
			`${calls.minutes} to bring a train to ${counted(calls.stations, 'station')} in every ${scenario.timeWindow}-minute window.`,
		);
	}
	const needed = totalOf(needs) + calls.minutes;
	const supply = `${counted(trains, 'train')} ${trains === 1 ? 'has' : 'have'} ${trains} × ${length} = ${trains * length}`;
	return [
		`Too few trains. In slots ${span.first} to ${span.last} the promise needs at least ${needed} train-minutes, the work of ${Math.ceil((10 * needed) / length) / 10} trains; ${supply}.`,
		...items.map(bullet),
	];
}

function overloaded(scenario: Scenario, {place, span, needs}: Extract<Cause, {kind: 'throughput'}>): string {
	const network = networkOf(scenario);
	const track = trackAt(network, place);
	const [name, room, length, total] = [
		placeName(network, place),
		roomAt(network, place),
		lengthOf(span),
		totalOf(needs),
	];
	const each = track ? track.minutes : leastDwell(scenario);
	const pairs = shortList(
		needs.map(need => pairName(scenario, need)),
		3,
	);
	const uses = `${counted(total / each, 'train')} must ${track ? 'use it' : 'stop there'} in slots ${span.first} to ${span.last}`;
	const needed = `For the journeys ${pairs}, ${uses}, for ${minutes(each)} each: ${total} in all.`;
	return track
		? `The track ${name} cannot carry enough trains. ${needed} It holds one train at a time, so it has ${length}.`
		: `${name} has too few platforms. ${needed} With ${counted(room, 'platform')} it has ${room} × ${length} = ${room * length}.`;
}

/** Why no timetable exists, a paragraph each; the first can stand alone. */
export function proofInWords(scenario: Scenario, {cause, demands}: Proof): string[] {
	switch (cause.kind) {
		case 'crowded':
			return [crowded(scenario)];
		case 'no-trains':
			return [`There are no trains, so nobody can go from ${pairName(scenario, cause.demand)}, or anywhere else.`];
		case 'unreachable':
			return [unreachable(scenario, cause.demand)];
		case 'too-slow':
			return [`${quickestInWords(scenario, cause.demand)}. The limit is ${scenario.travelDuration}.`];
		case 'horizon':
			return [cutOff(scenario, cause.demand)];
		case 'train-minutes':
			return tooFewTrains(scenario, cause);
		case 'throughput':
			return [overloaded(scenario, cause)];
		case 'relaxation': {
			const stations = [...new Set(demands.flatMap(({from, to}) => [from, to]))].sort((a, b) => a - b);
			return [
				`${capitalised(fleetName(scenario))} cannot serve even ${stationNames(scenario, stations)} often enough, with the rest of the network ignored and no train in another's way.`,
			];
		}
		case 'search':
			return [
				`Every way of running ${fleetName(scenario)} has been ruled out: each breaks a rule or misses a journey.`,
			];
	}
}
