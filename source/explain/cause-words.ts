import type {Cause, Need, Proof, Span} from '../answers/proof.js';
import {timedBy} from '../check/rules/rules.js';
import {never, sum} from '../common/arithmetic.js';
import {capitalised, counted, listed} from '../common/words.js';
import {fleetInWords} from '../levers/levers.js';
import {type Clock, inMinutes, lastSlot, toMinutes} from '../model/clock.js';
import type {Demand} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {isStation, isTurn, type Network, type Place, placeName, trackAt} from '../model/network.js';
import type {Pair, Promised} from '../model/promises.js';
import {luckiestFor, Quickest} from '../model/quickest.js';
import type {Hop} from '../model/quickest-routes.js';
import {isBarredByJunction, isSkippedByFast, totalRoom} from '../model/railway.js';
import {atMoment, duringStretch, stretchInWords, timeInWords} from '../model/time-words.js';
import {bullet, junctionInWords, pairName, repeating, shortList, stationNames} from './phrases.js';

/** The largest needs make the point; the rest are summed up. */
const mostNeedsListed = 4;

const pairNames = (model: Model, pairs: readonly Pair[]): string[] => pairs.map(pair => pairName(model, pair));
const spanLength = ({first, last}: Span): number => last - first + 1;
const totalOf = (needs: readonly Need[]): number => sum(needs.map(({minutes}) => minutes));

/** "in slots 0 to 59", "from 06:00 to 06:59", or "in each period of 30 minutes". */
const duringSpan = (clock: Clock, {first, last}: Span): string =>
	clock.repeats ? `in each period of ${inMinutes(clock, clock.slots)}` : duringStretch(clock, first, last);

function crowded({railway, fleet}: Model): string {
	const room = totalRoom(railway);
	const platforms = sum(railway.stations.map((_, station) => railway.room[station]));
	const taken = room - platforms === railway.tracks.length ? 'one train each' : `${room - platforms} in all`;
	return `${counted(fleetSize(fleet), 'train')} do not fit: the network holds ${room}, with ${counted(platforms, 'platform')} and ${counted(railway.tracks.length, 'track')} that take ${taken}. A train that is not needed still stands somewhere.`;
}

/** For a destination that the tracks lead to, but by no way that a train may take. */
function barred(model: Model, pair: Promised, way: readonly Hop[]): string {
	const {railway} = model;
	const blocked = way.slice(1).filter(({track}, k) => isBarredByJunction(railway, way[k].track, track));
	const junctions = blocked.map(({track}) => junctionInWords(model, railway.tracks[track].from));
	const {changes} = luckiestFor(model, pair);
	const allowed = changes === 0 ? 'without a change' : `with ${counted(changes, 'change')}`;
	return `Nobody can go from ${pairName(model, pair)} ${allowed}: ${shortList(junctions, 3)}, and there is no way round.`;
}

function unreachable(model: Model, demand: Demand): string {
	const {from, to} = demand;
	const {stations, leaving, entering} = model.railway;
	const [origin, destination] = [stations[from].name, stations[to].name];
	const {time, hopsTo} = new Quickest(timedBy(model, [])).from(from);
	if (time[to] < never) return barred(model, demand, hopsTo(to));
	const reached = [...time.keys()].filter(station => station !== from && time[station] < never);
	let why = `from ${origin} the tracks lead only to ${stationNames(model, reached)}`;
	if (entering[to].length === 0) why = `no track leads into ${destination}`;
	if (leaving[from].length === 0) why = `no track leaves ${origin}`;
	return `${destination} cannot be reached from ${origin}: ${why}.`;
}

/** Says whose limit it is, unless it is simply the scenario's. */
function limitInWords({promises, clock}: Model, promised: Promised): string {
	const {limit} = promises.of(promised);
	const minutes = toMinutes(clock, limit);
	if (promised.promise !== undefined) return `The limit of its own promise is ${minutes}`;
	return limit < promises.usual.limit ? `The detour limit leaves it ${minutes}` : `The limit is ${minutes}`;
}

function cutOff(model: Model, demand: Demand): string {
	const {windows} = model.promises.of(demand);
	const time = new Quickest(model, luckiestFor(model, demand)).between(demand.from, demand.to);
	const {clock} = model;
	const window = stretchInWords(clock, demand.window, demand.window + windows.length - 1);
	const [leaves, arrives] = [demand.window, demand.window + time].map(slot => atMoment(clock, slot));
	return `The horizon cuts off the window of ${window}. ${quickestInWords(model, demand)}. Leaving ${leaves}, that arrives ${arrives}, and the last slot is ${timeInWords(clock, lastSlot(clock))}.`;
}

function needInWords(model: Model, quickest: Quickest, need: Need): string {
	const {from, to, spacing, runs, stretch} = need;
	const count = `${counted(runs, 'run')}${runs * stretch === need.minutes ? '' : ' or more'}`;
	const slack = `takes ${toMinutes(model.clock, quickest.between(from, to))} of the ${inMinutes(model.clock, model.promises.of(need).limit)} allowed`;
	return `${toMinutes(model.clock, need.minutes)} for ${pairName(model, need)}, which ${slack}, so a train must run it every ${inMinutes(model.clock, spacing)}: ${count} over ${inMinutes(model.clock, stretch)} of its way.`;
}

function tooFewTrains(model: Model, {span, needs, calls}: Extract<Cause, {kind: 'train-minutes'}>): string[] {
	const quickest = new Quickest(model);
	const trains = fleetSize(model.fleet);
	const minutes = (slots: number): number => toMinutes(model.clock, slots);
	const length = minutes(spanLength(span));
	const rest = needs.slice(mostNeedsListed);
	const items = needs.slice(0, mostNeedsListed).map(need => needInWords(model, quickest, need));
	if (rest.length > 0)
		items.push(`${minutes(totalOf(rest))} likewise for ${counted(rest.length, 'other pair')}, on other runs.`);
	if (calls.minutes > 0) {
		const {listed, usual} = model.promises;
		const windows =
			listed.length > 0 ? 'window that is promised there' : `${minutes(usual.windows.length)}-minute window`;
		items.push(
			`${minutes(calls.minutes)} to bring a train to ${counted(calls.stations, 'station')} in every ${windows}.`,
		);
	}
	const needed = minutes(totalOf(needs) + calls.minutes);
	const supply = `${counted(trains, 'train')} ${trains === 1 ? 'has' : 'have'} ${trains} × ${length} = ${trains * length}`;
	return [
		`Too few trains. ${capitalised(duringSpan(model.clock, span))} the promise needs at least ${needed} train-minutes, the work of ${Math.ceil((10 * needed) / length) / 10} trains; ${supply}.`,
		...items.map(bullet),
	];
}

function tooLongRound(model: Model, slots: number | undefined, demands: readonly Promised[]): string {
	const {clock, fleet} = model;
	const pairs = shortList([...new Set(pairNames(model, demands))], 3);
	if (slots === undefined)
		return `No timetable can repeat: the journeys ${pairs} need a track from which no train can come round again.`;
	const [trains, period] = [fleetSize(fleet), toMinutes(clock, clock.slots)];
	return `Too few trains. Every train must come round again, keeping to the junctions and turning only where it can. With that, the journeys ${pairs} take at least ${toMinutes(clock, slots)} train-minutes in each period of ${inMinutes(clock, clock.slots)}, the work of ${counted(Math.ceil(slots / clock.slots), 'train')}; the fleet has ${trains} × ${period} = ${trains * period}.`;
}

function tooFarApart(model: Model, calls: readonly Promised[]): string {
	const lengths = new Set(calls.map(call => model.promises.of(call).windows.length));
	const windows =
		lengths.size > 1
			? 'window that is promised there'
			: `${toMinutes(model.clock, Math.min(...lengths))}-minute window`;
	const origins = calls.map(({from}) => from);
	return `Too few trains. ${stationNames(model, origins, 10)} each need a train in every ${windows}. A train that must be back in time cannot stray far, and they lie so far apart that this takes ${counted(calls.length, 'train')}, however the work is shared. The fleet has ${fleetSize(model.fleet)}.`;
}

function overloaded(model: Model, {place, each, span, needs}: Extract<Cause, {kind: 'throughput'}>): string {
	const {railway, clock} = model;
	const track = trackAt(railway, place);
	const [name, room] = [placeName(railway, place), railway.room[place]];
	const [length, total] = [spanLength(span), totalOf(needs)].map(slots => toMinutes(clock, slots));
	const pairs = shortList(pairNames(model, needs), 3);
	const uses = `trains must ${track ? 'use it' : 'stop there'} ${counted(totalOf(needs) / each, 'time')} ${duringSpan(clock, span)}`;
	const holds =
		room === 1
			? `one train at a time, so it has ${length}`
			: `${room} trains at a time, so it has ${room} × ${length} = ${room * length}`;
	const needed = `For the journeys ${pairs}, ${uses}, for ${inMinutes(model.clock, each)} each time: ${total} in all.`;
	return track
		? `The track ${name} cannot carry enough trains. ${needed} It holds ${holds}.`
		: `${name} has too few platforms. ${needed} With ${counted(room, 'platform')} it has ${room} × ${length} = ${room * length}.`;
}

type Passing = Extract<Cause, {kind: 'passing'}>;

/** The stations at the two ends of some places that follow each other. */
function endsOf(network: Network, places: readonly Place[]): string[] {
	const [first, last] = [places[0], places[places.length - 1]];
	return [trackAt(network, first)?.from ?? first, trackAt(network, last)?.to ?? last].map(end =>
		placeName(network, end),
	);
}

/** "at Cotati", "between A and B". */
function whereInWords(network: Network, places: readonly Place[]): string {
	const [start, end] = endsOf(network, places);
	return start === end ? `at ${start}` : `between ${start} and ${end}`;
}

function clashInWords({railway, clock}: Model, {stretch, thereAndBack, meeting}: Passing): string {
	if (!meeting) {
		return `There is nowhere to pass ${whereInWords(railway, stretch)}, and that stretch takes ${inMinutes(clock, thereAndBack)} there and back.`;
	}
	const {passesAt, meetsAt} = meeting;
	const why = isStation(railway, meetsAt) ? 'which has one platform' : 'which is single track';
	return `Passing ${whereInWords(railway, passesAt)} puts the next meeting ${whereInWords(railway, [meetsAt])}, ${why}.`;
}

/** Why the two trains of a pair cannot pass each other; the first paragraph can stand alone. */
function passingInWords(model: Model, cause: Passing, promised: readonly Promised[]): string[] {
	const {railway, fleet, clock, promises} = model;
	const {from, to, waiting, slack} = cause;
	const trains = `The trains to ${placeName(railway, to)} and to ${placeName(railway, from)}`;
	const limits = new Set(promised.map(one => inMinutes(clock, promises.of(one).limit)));
	const cost =
		waiting >= never
			? `That leaves no time to clear it between the trains in a period of ${toMinutes(clock, clock.slots)}, however long they wait.`
			: `Wherever they pass, they wait at least ${inMinutes(clock, waiting)} between them, and journeys of at most ${listed([...limits])} leave them ${toMinutes(clock, slack)}.`;
	return [
		`${trains} must pass every ${inMinutes(clock, clock.slots / 2)}. ${clashInWords(model, cause)}`,
		`${cost} More ${fleet.fast > 0 ? '' : 'slow '}trains would change nothing.`,
	];
}

/** Why the fleet is too small for a line on which the trains must wait for each other. */
function roundTripInWords(model: Model, cause: Extract<Cause, {kind: 'round-trip'}>): string[] {
	const {railway, fleet, clock} = model;
	const {from, to, unhindered, trains} = cause;
	const ends = `${placeName(railway, from)} to ${placeName(railway, to)} and back`;
	const narrow = stationsWithoutPassing(model, cause);
	const which = `${stationNames(model, narrow, 4)}, which ${narrow.length > 1 ? 'have one platform each' : 'has one platform'}`;
	return [
		`Too few trains for single track. ${ends} takes ${inMinutes(clock, unhindered)} with the line clear, but waiting for the oncoming trains, on the way and at the ends, makes it the work of ${counted(trains, 'train')} every ${inMinutes(clock, clock.slots)}. The fleet has ${fleetSize(fleet)}.`,
		...(narrow.length > 0 ? [`Trains cannot pass each other at ${which}.`] : []),
	];
}

/** Longer routes are summed up by kind. */
const mostHopsSpelt = 4;

/** Why a train stops before these hops. */
function whyItStops({fleet, railway}: Model, hops: readonly Hop[]): string {
	const small = hops.some(({track}) => isSkippedByFast(railway, railway.tracks[track].from));
	return small && fleet.fast === 0 ? 'slow trains stop everywhere' : 'every train stops at a big station';
}

/** Some hops' time in the stations before them. The last slot of a stay is spent leaving, as between two printed times. */
function minutesBefore({clock}: Model, hops: readonly Hop[]): {standing: number; leaving: number} {
	const slots = sum(hops.map(({before}) => before));
	return {standing: toMinutes(clock, slots - hops.length), leaving: toMinutes(clock, hops.length)};
}

function stopsInWords(model: Model, hops: readonly Hop[], where: string, because: string): string {
	const {standing, leaving} = minutesBefore(model, hops);
	if (standing === 0) return `${leaving} to call at ${where}${because}`;
	return `${standing} standing at ${where}${because}, ${leaving} to leave`;
}

function spelt(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const {stations, tracks} = model.railway;
	const reasonsGiven = new Set<string>();
	return hops.flatMap((hop, k) => {
		const {track, before, change} = hop;
		const {name} = stations[tracks[track].from];
		const run = `${toMinutes(model.clock, quickest.over(track))} to ${stations[tracks[track].to].name}`;
		if (before === 0) return [run];
		if (change || isTurn(model.railway, hops[k - 1].track, track)) {
			const {standing, leaving} = minutesBefore(model, [hop]);
			return [`${standing} to ${change ? 'change trains' : 'turn round'} at ${name}`, `${leaving} to leave`, run];
		}
		const why = whyItStops(model, [hop]);
		const because = reasonsGiven.has(why) ? '' : ` because ${why}`;
		reasonsGiven.add(why);
		return [stopsInWords(model, [hop], name, because), run];
	});
}

function summed(quickest: Quickest, hops: readonly Hop[]): string[] {
	const {model} = quickest;
	const running = sum(hops.map(({track}) => quickest.over(track)));
	const stops = hops.filter(({before, change}) => before > 0 && !change);
	const changes = hops.filter(({change}) => change);
	const why = whyItStops(model, stops);
	const {standing, leaving} = minutesBefore(model, changes);
	return [
		`${toMinutes(model.clock, running)} running over ${counted(hops.length, 'segment')}`,
		...(stops.length > 0 ? [stopsInWords(model, stops, counted(stops.length, 'station'), ` because ${why}`)] : []),
		...(changes.length > 0
			? [`${standing} for ${counted(changes.length, 'change')} of train, ${leaving} to leave`]
			: []),
	];
}

/** "A to C takes at least 6 minutes: 1 to leave A, 1 to B, …", with no full stop. */
function quickestInWords(model: Model, pair: Promised): string {
	const quickest = new Quickest(model, luckiestFor(model, pair));
	const routes = quickest.from(pair.from);
	const hops = routes.hopsTo(pair.to);
	const parts = hops.length <= mostHopsSpelt ? spelt(quickest, hops) : summed(quickest, hops);
	return `${pairName(model, pair)} takes at least ${inMinutes(model.clock, routes.time[pair.to])}: ${toMinutes(model.clock, 1)} to leave ${model.railway.stations[pair.from].name}, ${parts.join(', ')}`;
}

/** On the pair's way, the stations that have single track on both sides and no room for a second train. */
export function stationsWithoutPassing(model: Model, {from, to}: Pair): number[] {
	const {tracks, singleTrack, room} = model.railway;
	const hops = new Quickest(model).from(from).hopsTo(to);
	return hops.slice(1).flatMap(({track}, k) => {
		const station = tracks[track].from;
		return singleTrack[hops[k].track] && singleTrack[track] && room[station] < 2 ? [station] : [];
	});
}

/** Why no timetable exists, a paragraph each; the first can stand alone. */
export function proofInWords(model: Model, {cause, demands}: Proof): string[] {
	switch (cause.kind) {
		case 'crowded':
			return [crowded(model)];
		case 'no-trains':
			return [`There are no trains, so nobody can go from ${pairName(model, cause.demand)}, or anywhere else.`];
		case 'unreachable':
			return [unreachable(model, cause.demand)];
		case 'too-slow':
			return [`${quickestInWords(model, cause.demand)}. ${limitInWords(model, cause.demand)}.`];
		case 'horizon':
			return [cutOff(model, cause.demand)];
		case 'train-minutes':
			return tooFewTrains(model, cause);
		case 'throughput':
			return [overloaded(model, cause)];
		case 'passing':
			return passingInWords(model, cause, demands);
		case 'round-trip':
			return roundTripInWords(model, cause);
		case 'circulation':
			return [tooLongRound(model, cause.slots, demands)];
		case 'patrol':
			return [tooFarApart(model, demands)];
		case 'relaxation': {
			const stations = [...new Set(demands.flatMap(({from, to}) => [from, to]))].sort((a, b) => a - b);
			return [
				`${capitalised(fleetInWords(model.fleet))} cannot serve even ${stationNames(model, stations)} often enough, with the rest of the network ignored and no train in another's way.`,
			];
		}
		case 'search':
			return [
				`Every way of running ${fleetInWords(model.fleet)}${repeating(model)} has been ruled out: each breaks a rule or misses a journey.`,
			];
	}
}
