import type {Proof} from '../answers/proof.js';
import type {BlamedRule, Rule} from '../check/rules/rule.js';
import {ruleNames} from '../check/rules/rules.js';
import {groupedBy} from '../common/collections.js';
import {capitalised, counted, listed} from '../common/words.js';
import {fleetInWords} from '../levers/levers.js';
import {type Clock, inMinutes, toMinutes, type Windows} from '../model/clock.js';
import type {Demand} from '../model/demands.js';
import type {Model} from '../model/model.js';
import {type Network, type Place, placeName, placeOfTrack, segmentName, trackOfPlace} from '../model/network.js';
import {type Promised, promiseKey} from '../model/promises.js';
import {aboard, Quickest} from '../model/quickest.js';
import {leastDwell} from '../model/railway.js';
import {leastStandInWords, timeInWords} from '../model/time-words.js';
import {proofInWords} from './cause-words.js';
import type {Core} from './oracle.js';
import {bullet, junctionInWords, mostPlacesListed, pairName, repeating, shortList} from './phrases.js';

// More would not fit on a screen beside the repairs.
const mostPairsListed = 8;
const mostWindowsListed = 5;

/** "in slots 0–9", "in every window of 06:00–06:29", for ascending starts. */
function windowsInWords(clock: Clock, {length, step}: Windows, starts: readonly number[]): string {
	const runs: {first: number; last: number}[] = [];
	for (const start of starts) {
		const run = runs.at(-1);
		if (run?.last === start - step) run.last = start;
		else runs.push({first: start, last: start});
	}
	const times = (first: number, last: number): string =>
		[...new Set([first, last + length - 1])].map(slot => timeInWords(clock, slot)).join('–');
	const unit = (name: string): string => (clock.start === undefined ? `${name} ` : '');
	if (starts.length <= mostWindowsListed) {
		const windows = starts.map(start => times(start, start));
		return `in ${unit(length === 1 ? 'slot' : 'slots')}${listed(windows, 'and again in')}`;
	}
	if (runs.length > 2)
		return `in ${counted(starts.length, 'window')} of ${unit('slots')}${times(starts[0], starts[starts.length - 1])}`;
	return `in every window of ${unit('slots')}${listed(runs.map(({first, last}) => times(first, last)))}`;
}

/** What sets a promise apart from the others of a conflict: its limit, and its changes if they are its own. */
function termsInWords(model: Model, promised: Promised, withLimit: boolean): string {
	const {limit, changes} = model.promises.of(promised);
	const time = withLimit ? ` in ${inMinutes(model.clock, limit)} or less` : '';
	if (changes === model.promises.usual.changes) return time;
	return `${time} with ${changes === 0 ? 'no change' : `up to ${counted(changes, 'change')}`}`;
}

function demandsInWords(model: Model, demands: readonly Demand[], withLimits: boolean): string[] {
	const inOrder = demands.toSorted((a, b) => a.window - b.window);
	const lines = [...groupedBy(inOrder, promiseKey).values()].map(own => {
		const [promised, starts] = [own[0], own.map(({window}) => window)];
		const journey = pairName(model, promised) + termsInWords(model, promised, withLimits);
		return bullet(`${journey}, leaving ${windowsInWords(model.clock, model.promises.of(promised).windows, starts)}`);
	});
	if (lines.length <= mostPairsListed) return lines;
	return [
		...lines.slice(0, mostPairsListed - 1),
		bullet(`journeys between ${counted(lines.length - mostPairsListed + 1, 'more pair')} of stations`),
	];
}

/** The times that show how tight the demands are: those of the pair that lies farthest apart. */
function distanceInWords(model: Model, demands: readonly Demand[]): string[] {
	const passenger = new Quickest(model);
	const train = new Quickest(model, aboard(passenger.traveller.type));
	const pair = demands.reduce((far, demand) =>
		passenger.between(demand.from, demand.to) > passenger.between(far.from, far.to) ? demand : far,
	);
	const {from, to} = pair;
	const standAt = (station: number): number => Math.max(leastDwell(model.railway, station), train.standBefore(station));
	const standing = standAt(from) - 1 + standAt(to) - 1;
	const round = train.between(from, to) + train.between(to, from) + standing;
	if (round > 2 * (Math.max(model.clock.slots, model.clock.shown) + model.promises.of(pair).limit)) return [];
	return [
		`${pairName(model, pair)} takes at least ${inMinutes(model.clock, passenger.between(from, to))}, and a train that calls at both needs ${toMinutes(model.clock, round)} to come round again.`,
	];
}

/** What a rule forbids, without a capital or a full stop, given where a conflict blames it. */
type Words<Name extends Rule> = (model: Model, blamed: readonly (BlamedRule & {readonly rule: Name})[]) => string[];

/** A phrase for each value that the rule has somewhere, naming the places that have it. */
function byValue(
	network: Network,
	places: readonly Place[],
	valueAt: (place: Place) => number,
	phrase: (value: number, names: string, several: boolean) => string,
): string[] {
	return [...groupedBy(places, valueAt)].map(([value, own]) => {
		const names = own.map(place => placeName(network, place));
		return phrase(value, shortList(names, mostPlacesListed), names.length > 1);
	});
}

function dwellInWords({railway, promises, clock}: Model): string[] {
	const dwells = promises.stations.map(station => leastDwell(railway, station));
	const [least, most] = [Math.min(...dwells), Math.max(...dwells)];
	if (least === most && least > 1) return [`a stop lasts at least ${leastStandInWords(clock, least, 'timeWait')}`];
	const slow = [...railway.stations.keys()].filter(station => leastDwell(railway, station) > 1);
	const phrase = (dwell: number, names: string): string =>
		`a stop at ${names} lasts at least ${leastStandInWords(clock, dwell, 'timeWait')}`;
	return byValue(railway, slow, station => leastDwell(railway, station), phrase);
}

const placesOfTracks = (network: Network, blamed: readonly {readonly track: number}[]): Place[] =>
	blamed.map(({track}) => placeOfTrack(network, track));

/** The rules that no conflict blames have no words. */
const wordsByRule: {readonly [Name in Rule]: Words<Name> | undefined} = {
	fleet: undefined,
	horizon: undefined,
	period: undefined,
	continuity: undefined,
	stopping: ({fleet}) => [
		listed([
			...(fleet.slow > 0 ? ['slow trains stop everywhere'] : []),
			...(fleet.fast > 0 ? ['fast trains stop at big stations'] : []),
		]),
	],
	dwell: dwellInWords,
	'running-time': undefined,
	delay: ({railway: {delayLimit}}) => [
		delayLimit === 0
			? 'no train may wait or slow down on a track'
			: `no train may take more than ${delayLimit}% longer over a track`,
	],
	turning: ({railway, clock}, blamed) =>
		byValue(
			railway,
			blamed.map(({station}) => station),
			station => railway.turnRound[station],
			(least, names) =>
				Number.isFinite(least)
					? `turning round at ${names} takes ${leastStandInWords(clock, least, 'turnRound')}`
					: `no train can turn at ${names}`,
		),
	junction: (model, blamed) => blamed.slice(0, mostPlacesListed).map(({station}) => junctionInWords(model, station)),
	capacity: ({railway}, blamed) => [
		shortList(
			blamed.map(({station}) => `${placeName(railway, station)} has ${counted(railway.room[station], 'platform')}`),
			mostPlacesListed,
		),
	],
	segment: ({railway}, blamed) =>
		byValue(
			railway,
			placesOfTracks(railway, blamed),
			place => railway.room[place],
			(room, names, several) =>
				`${names} ${several ? 'each hold' : 'holds'} ${room === 1 ? 'one train' : `${room} trains`} at a time`,
		),
	headway: ({railway, clock}, blamed) =>
		byValue(
			railway,
			placesOfTracks(railway, blamed),
			place => railway.headway[trackOfPlace(railway, place)],
			(headway, names) => `trains on ${names} keep their order, at least ${inMinutes(clock, headway)} apart`,
		),
	'single-track'({railway}, blamed) {
		const names = blamed.map(({track}) => segmentName(railway, track));
		return [`${shortList(names, mostPlacesListed)} ${names.length === 1 ? 'is' : 'are'} single track`];
	},
	service: undefined,
};

function ruleInWords<Name extends Rule>(name: Name, model: Model, rules: readonly BlamedRule[]): string[] {
	const blamed = rules.filter((rule): rule is BlamedRule & {readonly rule: Name} => rule.rule === name);
	const words: Words<Name> | undefined = wordsByRule[name];
	return words && blamed.length > 0 ? words(model, blamed) : [];
}

function blameInWords(model: Model, rules: readonly BlamedRule[]): string[] {
	const texts = ruleNames.flatMap(name => ruleInWords(name, model, rules));
	if (texts.length === 0) return ['No operating rule is to blame: the fleet and the running times alone forbid it.'];
	return texts.length === 1 ? [`In the way: ${texts[0]}.`] : ['In the way, together:', ...texts.map(bullet)];
}

/** The argument for a conflict: a bound's arithmetic where one decided, and the demands and rules where they add to it. */
export function conflictInWords(model: Model, proof: Proof, {demands, rules}: Core, minimal: boolean): string[] {
	const {kind} = proof.cause;
	const counts = kind === 'train-minutes' || kind === 'throughput';
	const searched = kind === 'search' || kind === 'relaxation';
	if (!searched && !(counts && minimal)) return proofInWords(model, proof);

	const fleet = fleetInWords(model.fleet);
	const opening = counts ? proofInWords(model, proof) : [];
	if (demands.length === 0) {
		return [
			...opening,
			`${capitalised(fleet)} cannot all stand or run on this network${repeating(model)}, even with no journey to make.`,
			...blameInWords(model, rules),
		];
	}
	const journeys =
		demands.length === 1
			? 'this journey'
			: `${demands.length === 2 ? 'both' : `all ${demands.length}`} of these journeys`;
	const [first, ...others] = new Set(demands.map(demand => model.promises.of(demand).limit));
	const limit = `${others.length > 0 ? 'in time' : `in ${inMinutes(model.clock, first)} or less`}${repeating(model)}`;
	return [
		...opening,
		`${counts ? 'The heart of it: ' : ''}${counts ? fleet : capitalised(fleet)} cannot make ${journeys} ${limit}:`,
		...demandsInWords(model, demands, others.length > 0),
		...(counts ? [] : distanceInWords(model, demands)),
		...blameInWords(model, rules),
	];
}
