import {type BlamedRule, ruleKey} from '../check/rules/rule.js';
import {counted} from '../common/words.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {segmentName} from '../model/network.js';
import {usefulChanges} from '../model/quickest.js';
import {type Scenario, toSlots, withExtensions, withStation} from '../model/scenario.js';
import {keepsEveryPromise, type Lever, toggle} from './lever.js';
import {always} from './ranges.js';
import {possibleWorks, type Work, withWorks, worksInWords} from './works.js';

type Setting = 'timeWait' | 'turnRound' | 'changeTime' | 'headway';

/** The setting's values, in minutes: the scenario's own, and those of its stations or segments. */
function valuesOf(scenario: Scenario, key: Setting): number[] {
	const own =
		key === 'headway' ? scenario.segments.map(segment => segment[key]) : scenario.stations.map(station => station[key]);
	return [scenario[key], ...own].filter(value => value !== undefined);
}

/** The scenario with the setting at most this long, wherever it is given. */
function capped(scenario: Scenario, key: Setting, most: number): Scenario {
	const cap = <Owner extends Partial<Record<Setting, number>>>(owner: Owner): Owner =>
		(owner[key] ?? 0) > most ? {...owner, [key]: most} : owner;
	const places = key === 'headway' ? {segments: scenario.segments.map(cap)} : {stations: scenario.stations.map(cap)};
	return cap({...scenario, ...places});
}

/** Shortens a setting's longest values a slot at a time, down to `least` slots. */
function shorter(scenario: Scenario, key: Setting, least: number, what: string): Lever {
	const longest = Math.max(0, ...valuesOf(scenario, key));
	const minutesAfter = (less: number): number => longest - toMinutes(modelOf(scenario).clock, less);
	return {
		kind: key,
		first: 1,
		last: toSlots(scenario, longest) - least,
		covers: always,
		at: less => capped(scenario, key, minutesAfter(less)),
		describe: less =>
			`shorten ${what} to ${counted(minutesAfter(less), 'minute')} (${key} ${longest} → ${minutesAfter(less)})`,
	};
}

/** A detour limit counts from a stopping train's time, so with one, shorter stops also ask for quicker journeys. */
export const dwellLevers = (scenario: Scenario): Lever[] => [
	{
		...shorter(scenario, 'timeWait', 1, 'stops'),
		eases: ({rule}) => rule === 'dwell',
		covers: () => scenario.extensions.detourLimit === undefined,
	},
];

export const changeTimeLevers = (scenario: Scenario): Lever[] =>
	usefulChanges(modelOf(scenario)) > 0 ? [shorter(scenario, 'changeTime', 1, 'the time to change trains')] : [];

export const turningLevers = (scenario: Scenario): Lever[] => [
	{...shorter(scenario, 'turnRound', 0, 'the turn-round'), eases: ({rule}) => rule === 'turning'},
];

/** Never to 0, which would mean building more tracks. A shorter headway also lets more trains onto a track. */
export const headwayLevers = (scenario: Scenario): Lever[] => [
	{...shorter(scenario, 'headway', 1, 'the headway'), eases: ({rule}) => rule === 'headway' || rule === 'segment'},
];

export function delayLevers(scenario: Scenario): Lever[] {
	const unlimited = withExtensions(scenario, {delayLimit: null});
	const lever = toggle('delayLimit', scenario.extensions.delayLimit !== null, unlimited, 'switch the delay limit off');
	return [{...lever, eases: ({rule}) => rule === 'delay'}];
}

/** The nearest other periods have a search of their own. */
export function periodLevers(scenario: Scenario): Lever[] {
	const {period, ...others} = scenario.extensions;
	const once = {...scenario, extensions: others};
	return [toggle('noPeriod', period !== undefined && keepsEveryPromise(scenario, once), once, 'switch the period off')];
}

const easing =
	(work: Work) =>
	(rule: BlamedRule): boolean =>
		ruleKey(rule) === ruleKey(work);

export function platformLevers(scenario: Scenario): Lever[] {
	return scenario.stations.map(({name, capacity}, station) => ({
		kind: 'capacity',
		place: name,
		eases: easing({rule: 'capacity', station}),
		first: 1,
		last: Math.min(fleetSize(scenario.trains), limits.capacity) - capacity,
		covers: always,
		at: added => withStation(scenario, station, {capacity: capacity + added}),
		describe: added => `add ${counted(added, 'platform')} at ${name} (${capacity} → ${capacity + added})`,
	}));
}

export function secondTrackLevers(scenario: Scenario): Lever[] {
	const model = modelOf(scenario);
	return possibleWorks(model)
		.filter(work => work.rule === 'single-track')
		.map(work => ({
			kind: 'secondTrack',
			place: segmentName(model.railway, work.track),
			eases: easing(work),
			first: 1,
			last: 1,
			covers: always,
			at: () => withWorks(scenario, [work]),
			describe: () => `lay ${worksInWords(model.railway, [work])}`,
		}));
}
