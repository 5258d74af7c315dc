import {networkOf, placeName, placeOfTrack} from '../model/network.js';
import type {BlamedRule} from '../model/outcome.js';
import {Quickest} from '../model/quickest.js';
import {leastDwell, type Scenario} from '../model/scenario.js';
import {type Demand, windowsOf} from '../model/windows.js';
import {capitalised, counted, listed} from '../model/words.js';
import type {Proof} from '../search/proof.js';
import {proofInWords} from './cause-words.js';
import type {Core} from './oracle.js';
import {bullet, fleetName, minutes, pairName, shortList} from './phrases.js';

const mostPairsListed = 8;
const mostWindowsListed = 5;

/** "in slots 0–9", "in every window of slots 0–29", for ascending starts. */
function windowsInWords(scenario: Scenario, starts: readonly number[]): string {
	const {step} = windowsOf(scenario);
	const runs: {first: number; last: number}[] = [];
	for (const start of starts) {
		const run = runs.at(-1);
		if (run?.last === start - step) run.last = start;
		else runs.push({first: start, last: start});
	}
	const slots = (first: number, last: number): string =>
		last + scenario.timeWindow - 1 === first ? `${first}` : `${first}–${last + scenario.timeWindow - 1}`;
	if (starts.length <= mostWindowsListed)
		return `in ${scenario.timeWindow === 1 ? 'slot' : 'slots'} ${listed(
			starts.map(start => slots(start, start)),
			'and again in',
		)}`;
	if (runs.length > 2)
		return `in ${counted(starts.length, 'window')} of slots ${slots(starts[0], starts[starts.length - 1])}`;
	return `in every window of slots ${listed(runs.map(({first, last}) => slots(first, last)))}`;
}

function demandsInWords(scenario: Scenario, demands: readonly Demand[]): string[] {
	const pairs = new Map<string, number[]>();
	for (const demand of demands.toSorted((a, b) => a.window - b.window)) {
		const name = pairName(scenario, demand);
		const starts = pairs.get(name) ?? [];
		starts.push(demand.window);
		pairs.set(name, starts);
	}
	const lines = [...pairs].map(([name, starts]) => bullet(`${name}, leaving ${windowsInWords(scenario, starts)}`));
	if (lines.length <= mostPairsListed) return lines;
	return [
		...lines.slice(0, mostPairsListed - 1),
		bullet(`journeys between ${counted(lines.length - mostPairsListed + 1, 'more pair')} of stations`),
	];
}

/** The times that show how tight the demands are: those of the pair that lies farthest apart. */
function distanceInWords(scenario: Scenario, demands: readonly Demand[]): string[] {
	const passenger = new Quickest(scenario);
	const train = new Quickest(scenario, {...passenger.traveller, changes: 0});
	const pair = demands.reduce((far, demand) =>
		passenger.between(demand.from, demand.to) > passenger.between(far.from, far.to) ? demand : far,
	);
	const {from, to} = pair;
	const round = train.between(from, to) + train.between(to, from) + 2 * (leastDwell(scenario) - 1);
	if (round > 2 * (scenario.timeSlots + scenario.travelDuration)) return [];
	return [
		`${pairName(scenario, pair)} takes at least ${minutes(passenger.between(from, to))}, and a train that calls at both needs ${round} to come round again.`,
	];
}

function rulesInWords(scenario: Scenario, rules: readonly BlamedRule[]): string[] {
	const network = networkOf(scenario);
	const {trains, timeWait, extensions} = scenario;
	const platforms = rules.flatMap(rule => (rule.rule === 'capacity' ? [network.stations[rule.station]] : []));
	const tracks = rules.flatMap(rule =>
		rule.rule === 'segment' ? [placeName(network, placeOfTrack(network, rule.track))] : [],
	);
	const has = (name: BlamedRule['rule']): boolean => rules.some(({rule}) => rule === name);
	const stops = [
		...(trains.slow > 0 ? ['slow trains stop everywhere'] : []),
		...(trains.fast > 0 ? ['fast trains stop at big stations'] : []),
	];
	return [
		has('stopping') && listed(stops),
		has('dwell') && `a stop lasts at least ${minutes(timeWait)}`,
		has('delay') &&
			(extensions.delayLimit === 0
				? 'no train may wait or slow down on a track'
				: `no train may take more than ${extensions.delayLimit}% longer over a track`),
		platforms.length > 0 &&
			shortList(
				platforms.map(({name, capacity}) => `${name} has ${counted(capacity, 'platform')}`),
				4,
			),
		tracks.length > 0 && `${shortList(tracks, 4)} ${tracks.length === 1 ? 'holds' : 'each hold'} one train at a time`,
	].filter(text => text !== false);
}

function blameInWords(scenario: Scenario, rules: readonly BlamedRule[]): string[] {
	const texts = rulesInWords(scenario, rules);
	if (texts.length === 0) return ['No operating rule is to blame: the fleet and the running times alone forbid it.'];
	return texts.length === 1 ? [`In the way: ${texts[0]}.`] : ['In the way, together:', ...texts.map(bullet)];
}

/** The argument for a conflict: a bound's arithmetic where one decided, and the demands and rules where they add to it. */
export function conflictInWords(scenario: Scenario, proof: Proof, {demands, rules}: Core, minimal: boolean): string[] {
	const {kind} = proof.cause;
	const counts = kind === 'train-minutes' || kind === 'throughput';
	const searched = kind === 'search' || kind === 'relaxation';
	if (!searched && !(counts && minimal)) return proofInWords(scenario, proof);

	const fleet = fleetName(scenario);
	const opening = counts ? proofInWords(scenario, proof) : [];
	if (demands.length === 0) {
		return [
			...opening,
			`${capitalised(fleet)} cannot all stand or run on this network, even with no journey to make.`,
			...blameInWords(scenario, rules),
		];
	}
	const journeys =
		demands.length === 1
			? 'this journey'
			: `${demands.length === 2 ? 'both' : `all ${demands.length}`} of these journeys`;
	const limit = `in ${minutes(scenario.travelDuration)} or less`;
	return [
		...opening,
		`${counts ? 'The heart of it: ' : ''}${counts ? fleet : capitalised(fleet)} cannot make ${journeys} ${limit}:`,
		...demandsInWords(scenario, demands),
		...(counts ? [] : distanceInWords(scenario, demands)),
		...blameInWords(scenario, rules),
	];
}
