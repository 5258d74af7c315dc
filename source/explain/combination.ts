import type {Repair} from '../answers/outcome.js';
import {timedBy} from '../check/rules/rules.js';
import {never, sum} from '../common/arithmetic.js';
import {type Task, within} from '../common/task.js';
import {counted} from '../common/words.js';
import {LeastSearch, scaleOf} from '../levers/least.js';
import {type Lever, leverName, leversOf} from '../levers/levers.js';
import {always, mostSlots, tourOf, withPromisedTime} from '../levers/ranges.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {networkOf} from '../model/network.js';
import {Quickest} from '../model/quickest.js';
import {type Scenario, type Segment, toSlots, withExtensions, withFleet} from '../model/scenario.js';
import {boundsCost} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import {boundsOnly} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import type {Solution} from '../timetable/timetable.js';
import {shortList, summaryOf} from './phrases.js';

/** A scenario with some changes made, and their descriptions. */
type Altered = {readonly scenario: Scenario; readonly changes: readonly string[]};

/** Makes one-way segments two-way, or else lays new ones, until every promised journey has a way. */
function connected(start: Scenario): Altered {
	let scenario = start;
	const opened: string[] = [];
	const laid: string[] = [];
	for (;;) {
		// Whether a train may take the way is for other levers to mend.
		const quickest = new Quickest(timedBy(modelOf(scenario), []));
		const {from, to, time} = quickest.farthestPromise();
		if (time < never) break;
		const {stationIndex, stations, tracks} = networkOf(scenario);
		const indexOf = (name: string): number => stationIndex.get(name) ?? 0;
		const deadEnd = scenario.segments.find(
			segment => quickest.between(indexOf(segment.to), indexOf(segment.from)) >= never,
		);
		if (deadEnd) {
			opened.push(`${deadEnd.from}–${deadEnd.to}`);
			const {oneWay: _, ...bothWays} = deadEnd;
			scenario = {...scenario, segments: scenario.segments.map(segment => (segment === deadEnd ? bothWays : segment))};
		} else {
			// Nothing says how long it would be, so it is as long as a middling one.
			const minutes =
				tracks.map(track => scenario.segments[track.segment].minutes).sort((a, b) => a - b)[tracks.length >> 1] ?? 1;
			const segment: Segment = {from: stations[from].name, to: stations[to].name, minutes};
			laid.push(`${segment.from}–${segment.to} (${counted(minutes, 'minute')})`);
			scenario = {...scenario, segments: [...scenario.segments, segment]};
		}
	}
	const changes = [
		opened.length > 0 && `run ${shortList(opened, 4)} both ways`,
		laid.length > 0 && `lay ${shortList(laid, 4)}`,
	];
	return {scenario, changes: changes.filter(change => change !== false)};
}

/**
 * The last resort for a connected network: a fleet that fits, and times so long that it can go everywhere at leisure.
 * `ease` doubles them. Undefined beyond the limits.
 */
function leisurely({scenario, changes}: Altered, ease: number): Altered | undefined {
	const platforms = sum(scenario.stations.map(({capacity}) => capacity));
	const size = Math.min(Math.max(1, fleetSize(scenario.trains)), platforms);
	const fast = Math.min(size, scenario.trains.fast);
	const ample = Math.ceil((tourOf(modelOf(scenario)) * ease) / 2);
	let after = withExtensions(withFleet(scenario, {slow: size - fast, fast}), {
		endMargin: true,
		period: undefined,
		detourLimit: undefined,
	});
	const hasOwnTimes = scenario.promises?.some(entry => (entry.timeWindow ?? entry.travelDuration) !== undefined);
	if (hasOwnTimes)
		after = {...after, promises: after.promises?.map(({timeWindow: _, travelDuration: __, ...entry}) => entry)};
	after = {...after, timeSlots: Math.max(after.timeSlots, after.timeWindow + after.travelDuration)};
	for (const key of ['travelDuration', 'timeWindow'] as const) {
		after = withPromisedTime(after, {key}, Math.max(toSlots(after, after[key]), ample));
	}
	if (modelOf(after).clock.slots > mostSlots(after)) return undefined;

	const numbers = (['travelDuration', 'timeWindow'] as const).filter(key => after[key] !== scenario[key]);
	return {
		scenario: after,
		changes: [
			...changes,
			...(size === fleetSize(scenario.trains) ? [] : [`run ${counted(size, 'train')}`]),
			...numbers.map(key => `raise ${key} to ${after[key]}`),
			...(hasOwnTimes ? ['give every promise those times'] : []),
			...(scenario.extensions.detourLimit === undefined ? [] : ['switch the detour limit off']),
			...(scenario.extensions.period === undefined ? [] : ['switch the period off']),
			...(scenario.extensions.endMargin ? [] : ['switch the end margin on']),
		],
	};
}

/** Levers by name, each with how far it is moved; they apply in order, each to the scenario that the last left. */
type Moves = readonly (readonly [lever: string, value: number])[];

/** Milliseconds for one try in the first round: short, because there are many combinations. */
const firstBudget = 50;
/** With more stations, works are left out of combinations: there would be too many to try. */
const mostStationsForWorks = 6;
/** Likewise for the levers of single promises. */
const mostPromisesForOwnLevers = 4;

function combinable(scenario: Scenario): Lever[] {
	const few = scenario.stations.length <= mostStationsForWorks;
	const fewPromises = (scenario.promises?.length ?? 0) <= mostPromisesForOwnLevers;
	return leversOf(scenario).filter(({place, relieves}) => place === undefined || (relieves ? fewPromises : few));
}

function applied(base: Altered, moves: Moves): Altered | undefined {
	let {scenario, changes} = base;
	for (const [name, value] of moves) {
		const lever = combinable(scenario).find(candidate => leverName(candidate) === name);
		if (!lever || value < lever.first || value > lever.last) return undefined;
		[scenario, changes] = [lever.at(value), [...changes, lever.describe(value)]];
	}
	return {scenario, changes};
}

/** A fair move of a lever, the greatest and the least: generous first, because easing off is cheaper than failing. */
const samples = ({first, last}: Lever): number[] => [...new Set([Math.min(last, 2 * first), last, first])];

/** Every way to move `count` levers by a sample each, with a later lever left to search. */
function* openings(scenario: Scenario, count: number, taken: readonly string[] = []): Generator<[Moves, Lever]> {
	const passed = [...taken];
	for (const lever of combinable(scenario).filter(one => !taken.includes(leverName(one)))) {
		passed.push(leverName(lever));
		if (count === 0) yield [[], lever];
		for (const value of count === 0 ? [] : samples(lever)) {
			for (const [rest, open] of openings(lever.at(value), count - 1, passed))
				yield [[[leverName(lever), value], ...rest], open];
		}
	}
}

function* solved({scenario}: Altered, budget: number, context: Context): Task<Solution | undefined> {
	const finding = yield* within(budget, decide(modelOf(scenario), context));
	yield boundsCost(modelOf(scenario));
	return finding?.status === 'feasible' ? {scenario, timetable: finding.timetable} : undefined;
}

/** Tells of a timetable for the scenario with these changes made. */
type Offer = (altered: Altered, solution: Solution) => void;

/** Moves each lever back as far as a timetable is still found. */
function* easeOff(base: Altered, start: Moves, found: Solution, budget: number, context: Context, offer: Offer) {
	let [moves, previous] = [start, found];
	for (const k of start.keys()) {
		const [name, value] = moves[k];
		const at = (tried: number): Altered | undefined => applied(base, moves.with(k, [name, tried]));
		let first = value;
		while (at(first - 1)) first--;
		const range = {first, last: value, covers: always, at: (tried: number): Scenario => (at(tried) ?? base).scenario};
		const search = new LeastSearch(range, context);
		search.best = {...previous, value};
		yield* search.descend(budget);
		moves = moves.with(k, [name, search.best.value]);
		previous = search.best;
		offer(applied(base, moves) ?? base, previous);
	}
}

/** For when no lever works alone: joins up the network if need be, and moves as few levers as it can. */
export function* combineLevers(scenario: Scenario, context: Context, report: (repair: Repair) => void): Task<void> {
	const offer: Offer = ({changes}, {scenario: changed, timetable}) => {
		const summary = summaryOf(scenario, changed, changes);
		report({scenario: changed, timetable, lever: 'combination', summary, least: false});
	};
	const base = connected(scenario);
	const joined = base.changes.length > 0;
	for (let budget = firstBudget * scaleOf(scenario), ease = 1; ; budget *= 4, ease *= 2) {
		const enough = joined && (yield* solved(base, budget, context));
		if (enough) return offer(base, enough);
		for (const count of joined ? [0, 1] : [1, 2]) {
			for (const [opening, lever] of openings(base.scenario, count)) {
				const search = new LeastSearch(lever, context);
				yield* search.prove(budget, boundsOnly);
				yield* within(2 * budget, search.findAny(budget));
				if (!search.best) continue;
				const moves: Moves = [...opening, [leverName(lever), search.best.value]];
				offer(applied(base, moves) ?? base, search.best);
				return yield* easeOff(base, moves, search.best, 4 * budget, context, offer);
			}
		}
		const last = leisurely(base, ease);
		const found = last && (yield* solved(last, 20 * budget, context));
		if (found) return offer(last, found);
	}
}
