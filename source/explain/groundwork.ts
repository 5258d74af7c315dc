import {timedBy} from '../check/rules/rules.js';
import {never} from '../common/arithmetic.js';
import {counted} from '../common/words.js';
import {withPromisedTime} from '../levers/promised-times.js';
import {mostSlots} from '../levers/ranges.js';
import {tourOf} from '../levers/service.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {networkOf} from '../model/network.js';
import {Quickest} from '../model/quickest.js';
import {type Scenario, type Segment, toSlots, withExtensions, withFleet} from '../model/scenario.js';
import {shortList} from './phrases.js';

/** A scenario with some changes made, and their descriptions. */
export type Altered = {readonly scenario: Scenario; readonly changes: readonly string[]};

const bothWays = ({oneWay: _, ...segment}: Segment): Segment => segment;

/** Makes one-way segments two-way, or else lays new ones, until every promised journey has a way. */
export function connected(start: Scenario): Altered {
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
			scenario = {
				...scenario,
				segments: scenario.segments.map(segment => (segment === deadEnd ? bothWays(segment) : segment)),
			};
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
export function leisurely({scenario, changes}: Altered, ease: number): Altered | undefined {
	const platforms = scenario.stations.reduce((sum, {capacity}) => sum + capacity, 0);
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
