import {rangeOf} from '../../model/demands.js';
import type {Model} from '../../model/model.js';
import {isStation, type Network} from '../../model/network.js';
import type {Quickest} from '../../model/quickest.js';
import {hasSingleTrack} from '../../model/railway.js';
import {type BlamedRule, ruleKey} from '../../model/rules/rule.js';
import {timingRules} from '../../model/rules/rules.js';
import {outermostPairs} from '../bounds/pairs.js';
import type {Proof} from '../proof.js';
import {clashOn} from './clash.js';
import {type Stretch, stretchOf} from './stretch.js';
import {leastWaiting, type Obstacle} from './waiting.js';

/** Cells of the tables of waiting: over all pairs, and to find out which of one pair's rules its proof needs. */
const mostCells = 20_000_000;

function obstaclesOf(network: Network, {sections}: Stretch, holds: (rule: BlamedRule) => boolean): Obstacle[] {
	return sections.map(({place, length, blockedBy}) => {
		const isBlocked = blockedBy.some(rules => rules.every(holds));
		return {length, passing: isBlocked ? (isStation(network, place) ? 'platform' : 'single') : 'free'};
	});
}

/** Drops each rule of the stretch without which the trains still cannot pass. */
function rulesNeeded({railway, clock}: Model, stretch: Stretch): BlamedRule[] {
	const needed = new Map(
		stretch.sections.flatMap(({blockedBy}) => blockedBy.flat()).map(rule => [ruleKey(rule), rule]),
	);
	if (needed.size * stretch.sections.length * clock.slots > mostCells) return [...needed.values()];
	for (const [key, rule] of [...needed]) {
		needed.delete(key);
		const obstacles = obstaclesOf(railway, stretch, other => needed.has(ruleKey(other)));
		if (leastWaiting(obstacles, clock.slots) <= stretch.slack) needed.set(key, rule);
	}
	return [...needed.values()];
}

/**
 * In a timetable that repeats, one journey each way between two stations means two trains that meet every half period.
 * On single track they must wait for each other at the loops, and if that takes longer than the two journeys have to
 * spare, no fleet helps.
 */
export function passingBound(quickest: Quickest): Proof | undefined {
	const {model} = quickest;
	const {railway, clock} = model;
	if (!clock.repeats || !hasSingleTrack(railway)) return undefined;
	let cells = 0;
	for (const pair of outermostPairs(quickest).filter(({from, to}) => from < to)) {
		const stretch = cells < mostCells ? stretchOf(quickest, pair) : undefined;
		if (!stretch) continue;
		cells += stretch.sections.length * clock.slots;
		const obstacles = obstaclesOf(railway, stretch, () => true);
		const waiting = leastWaiting(obstacles, clock.slots);
		if (waiting <= stretch.slack) continue;
		const {from, to, slack, sections} = stretch;
		return {
			cause: {kind: 'passing', from, to, waiting, slack, ...clashOn(sections, obstacles, clock.slots)},
			demands: [rangeOf({from, to, window: 0}), rangeOf({from: to, to: from, window: 0})],
			rules: [...timingRules(model), ...rulesNeeded(model, stretch)],
		};
	}
	return undefined;
}
