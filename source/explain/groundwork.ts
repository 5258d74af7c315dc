import {never} from '../model/journeys.js';
import {limits} from '../model/limits.js';
import {networkOf} from '../model/network.js';
import {Quickest} from '../model/quickest.js';
import {fleetSize, leastDwell, type Scenario, type Segment} from '../model/scenario.js';
import {counted} from '../model/words.js';
import {farthestPair, totalRoom} from '../search/bounds/simple.js';
import {shortList} from './phrases.js';

/** A scenario with some changes made, and their descriptions. */
export type Altered = {readonly scenario: Scenario; readonly changes: readonly string[]};

/** Makes one-way segments two-way, or else lays new ones, until every station can reach every other. */
export function connected(start: Scenario): Altered {
	let scenario = start;
	const opened: string[] = [];
	const laid: string[] = [];
	for (;;) {
		const quickest = new Quickest(scenario);
		const {from, to, time} = farthestPair(quickest);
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
				segments: scenario.segments.map(segment =>
					segment === deadEnd ? {from: segment.from, to: segment.to, minutes: segment.minutes} : segment,
				),
			};
		} else {
			// Nothing says how long it would be, so it is as long as a middling one.
			const minutes = tracks.map(track => track.minutes).sort((a, b) => a - b)[tracks.length >> 1] ?? 1;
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
	const {tracks} = networkOf(scenario);
	const platforms = totalRoom(scenario) - tracks.length;
	const size = Math.min(Math.max(1, fleetSize(scenario)), platforms);
	const fast = Math.min(size, scenario.trains.fast);
	const tour = tracks.reduce((sum, {minutes}) => sum + minutes + leastDwell(scenario), 0);
	const travelDuration = Math.max(scenario.travelDuration, Math.ceil((tour * ease) / 2));
	const timeWindow = Math.max(scenario.timeWindow, Math.ceil((tour * ease) / 2));
	const timeSlots = Math.max(scenario.timeSlots, timeWindow + travelDuration);
	if (timeSlots > limits.timeSlots || timeSlots * size > limits.trainSlots) return undefined;

	const after = {
		...scenario,
		trains: {slow: size - fast, fast},
		travelDuration,
		timeWindow,
		timeSlots,
		extensions: {...scenario.extensions, endMargin: true},
	};
	const numbers = (['travelDuration', 'timeWindow', 'timeSlots'] as const).filter(key => after[key] !== scenario[key]);
	return {
		scenario: after,
		changes: [
			...changes,
			...(size === fleetSize(scenario) ? [] : [`run ${counted(size, 'train')}`]),
			...numbers.map(key => `raise ${key} to ${after[key]}`),
			...(scenario.extensions.endMargin ? [] : ['switch the end margin on']),
		],
	};
}
