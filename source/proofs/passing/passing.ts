import type {Proof, RoundTrip} from '../../answers/proof.js';
import {type BlamedRule, ruleKey} from '../../check/rules/rule.js';
import {timedBy, timingRules} from '../../check/rules/rules.js';
import {modulo, never} from '../../common/arithmetic.js';
import {type DemandRange, demandOf, rangeOf} from '../../model/demands.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network} from '../../model/network.js';
import type {Pair} from '../../model/promises.js';
import {Quickest} from '../../model/quickest.js';
import {hasSingleTrack} from '../../model/railway.js';
import {outermostPromises} from '../counting/pairs.js';
import {clashOn} from './clash.js';
import {type Stretch, stretchOf} from './stretch.js';
import {leastWaiting, type Obstacle, waitingFrom} from './waiting.js';

/** Cells of the tables of waiting: over all pairs, and to find out which of one pair's rules its proof needs. The bounds run before every search, and must be brief. */
const mostCells = 20_000_000;

function obstaclesOf(network: Network, {sections}: Stretch, holds = (_: BlamedRule): boolean => true): Obstacle[] {
	return sections.map(({place, length, blockedBy}) => {
		const isBlocked = blockedBy.some(rules => rules.every(holds));
		return {length, passing: isBlocked ? (isStation(network, place) ? 'platform' : 'single') : 'free'};
	});
}

const rulesOf = ({sections}: Stretch): Map<string, BlamedRule> =>
	new Map(sections.flatMap(({blockedBy}) => blockedBy.flat()).map(rule => [ruleKey(rule), rule]));

/** Drops each rule of the stretch without which the trains still cannot pass. */
function rulesNeeded({railway, clock}: Model, stretch: Stretch): BlamedRule[] {
	const needed = rulesOf(stretch);
	if (needed.size * stretch.sections.length * clock.slots > mostCells) return [...needed.values()];
	for (const [key, rule] of [...needed]) {
		needed.delete(key);
		const obstacles = obstaclesOf(railway, stretch, other => needed.has(ruleKey(other)));
		if (leastWaiting(obstacles, clock.slots) <= stretch.slack) needed.set(key, rule);
	}
	return [...needed.values()];
}

/** Whether a pair's trains still cannot pass when only these of the blamable rules hold. */
export function cannotPass(model: Model, pair: Pair, rules: readonly BlamedRule[]): boolean {
	const kept = new Set(rules.map(ruleKey));
	const stretch = stretchOf(new Quickest(timedBy(model, rules)), pair);
	if (!stretch) return false;
	const obstacles = obstaclesOf(model.railway, stretch, rule => kept.has(ruleKey(rule)));
	return leastWaiting(obstacles, model.clock.slots) > stretch.slack;
}

const oneJourneyEachWay = ({promised}: Stretch): DemandRange[] => promised.map(one => rangeOf(demandOf(one, 0)));

/** The stretches of single track that the outermost pairs are held to, as many as there is time to work through. */
export function stretchesOf(quickest: Quickest): Stretch[] {
	const {railway, clock} = quickest.model;
	if (!clock.repeats || !hasSingleTrack(railway)) return [];
	const stretches: Stretch[] = [];
	let cells = 0;
	for (const pair of outermostPromises(quickest).filter(({from, to}) => from < to)) {
		const stretch = cells < mostCells ? stretchOf(quickest, pair) : undefined;
		if (!stretch) continue;
		cells += stretch.sections.length * clock.slots;
		stretches.push(stretch);
	}
	return stretches;
}

/**
 * In a timetable that repeats, one journey each way between two stations means two trains that meet every half period.
 * On single track they must wait for each other at the loops, and if that takes longer than the two journeys have to
 * spare, no fleet helps.
 */
export function passingBound(model: Model, stretches: readonly Stretch[]): Proof | undefined {
	const {railway, clock} = model;
	for (const stretch of stretches) {
		const obstacles = obstaclesOf(railway, stretch);
		const waiting = leastWaiting(obstacles, clock.slots);
		if (waiting <= stretch.slack) continue;
		const {from, to, slack, sections} = stretch;
		return {
			cause: {kind: 'passing', from, to, waiting, slack, ...clashOn(sections, obstacles, clock.slots)},
			demands: oneJourneyEachWay(stretch),
			rules: [...timingRules(model), ...rulesNeeded(model, stretch)],
		};
	}
	return undefined;
}

/** Where they can pass, the waiting lengthens their round trip, perhaps beyond the fleet. For journeys on one train. */
export function roundTripBound(quickest: Quickest, stretches: readonly Stretch[]): Proof | undefined {
	const {model} = quickest;
	if (quickest.traveller.changes > 0) return undefined;
	let cells = 0;
	for (const stretch of stretches) {
		cells += stretch.sections.length * model.clock.slots ** 2;
		if (cells > mostCells) break;
		const round = trainsForRoundTrip(quickest, stretch, obstaclesOf(model.railway, stretch));
		if (round.trains <= fleetSize(model.fleet)) continue;
		return {
			cause: {kind: 'round-trip', from: stretch.from, to: stretch.to, ...round},
			demands: oneJourneyEachWay(stretch),
			rules: [...timingRules(model), ...rulesOf(stretch).values()],
		};
	}
	return undefined;
}

/** The shortest stand of at least `least` slots that moves the phase on by so much. */
const standFor = (phase: number, least: number, period: number): number => least + modulo(phase - least, period);

/** The fewest slots from one departure of the train out to its next, if it becomes the train home in between. */
function shortestRound(quickest: Quickest, stretch: Stretch, obstacles: readonly Obstacle[]): number {
	const period = quickest.model.clock.slots;
	const running = obstacles.reduce((sum, {length}) => sum + length, 0);
	const [atStart, atEnd] = [quickest.standBefore(stretch.from), quickest.standBefore(stretch.to)];
	let shortest = never;
	for (let start = 0; start < period; start++) {
		for (const [end, waiting] of waitingFrom(start, obstacles, period).entries()) {
			if (waiting > stretch.slack) continue;
			shortest = Math.min(
				shortest,
				standFor(start, atStart, period) + running + waiting + standFor(-end, atEnd, period),
			);
		}
	}
	return shortest;
}

/**
 * The loops decide when each train reaches the end of the line, and so how long it stands there until it can be the next
 * one back. A round trip of n periods takes n trains. The only alternative is that no train ever makes both journeys,
 * and then each of the two needs a round trip of its own.
 */
function trainsForRoundTrip(quickest: Quickest, stretch: Stretch, obstacles: readonly Obstacle[]): RoundTrip {
	const period = quickest.model.clock.slots;
	const {from, to} = stretch;
	const oneWay = (origin: number, end: number): number =>
		quickest.standBefore(origin) + quickest.between(origin, end) - 1;
	const unhindered = oneWay(from, to) + oneWay(to, from);
	const asOneRound = shortestRound(quickest, stretch, obstacles) / period;
	return {unhindered, trains: Math.min(Math.floor(asOneRound), 2 * Math.ceil(unhindered / period))};
}
