import type {Proof} from '../answers/proof.js';
import {type BlamedRule, type Rule, ruleKey} from '../check/rules/rule.js';
import {counted, listed} from '../common/words.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {byType, type Fleet, fleetSize, type TrainType} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {segmentName} from '../model/network.js';
import {usefulChanges} from '../model/quickest.js';
import {type Scenario, toSlots, withExtensions, withFleet, withStation} from '../model/scenario.js';
import {keepsEveryPromise, type Lever, leverKinds, toggle} from './lever.js';
import {always, coversSmallerFleets, mostTrains} from './ranges.js';
import {horizonLevers, promiseLevers, serviceLevers} from './service.js';
import {possibleWorks, type Work, withWorks, worksInWords} from './works.js';

function moreTrains(scenario: Scenario, type: TrainType): Lever {
	const size = fleetSize(scenario.trains);
	const before = scenario.trains[type];
	return {
		kind: `${type}Trains`,
		first: size + 1,
		last: mostTrains(scenario),
		covers: coversSmallerFleets,
		at: total => withFleet(scenario, {[type]: before + total - size}),
		describe: total => `add ${counted(total - size, `${type} train`)} (${before} → ${before + total - size})`,
	};
}

function fewerTrains(scenario: Scenario): Lever {
	const {trains} = scenario;
	const size = fleetSize(trains);
	// Slow trains go first, because a fast one can do all that a slow one can.
	const split = (removed: number): Fleet => ({
		slow: Math.min(removed, trains.slow),
		fast: Math.max(0, removed - trains.slow),
	});
	return {
		kind: 'fewerTrains',
		first: 1,
		last: size - 1,
		covers: () => false,
		at: removed =>
			withFleet(
				scenario,
				byType(type => trains[type] - split(removed)[type]),
			),
		describe(removed) {
			const kinds = Object.entries(split(removed)).filter(([, count]) => count > 0);
			return `take ${listed(kinds.map(([type, count]) => counted(count, `${type} train`)))} out (${size} → ${counted(size - removed, 'train')})`;
		},
	};
}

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
const dwellLevers = (scenario: Scenario): Lever[] => [
	{
		...shorter(scenario, 'timeWait', 1, 'stops'),
		eases: ({rule}) => rule === 'dwell',
		covers: () => scenario.extensions.detourLimit === undefined,
	},
];

const changeTimeLevers = (scenario: Scenario): Lever[] =>
	usefulChanges(modelOf(scenario)) > 0 ? [shorter(scenario, 'changeTime', 1, 'the time to change trains')] : [];

const turningLevers = (scenario: Scenario): Lever[] => [
	{...shorter(scenario, 'turnRound', 0, 'the turn-round'), eases: ({rule}) => rule === 'turning'},
];

/** Never to 0, which would mean building more tracks. A shorter headway also lets more trains onto a track. */
const headwayLevers = (scenario: Scenario): Lever[] => [
	{...shorter(scenario, 'headway', 1, 'the headway'), eases: ({rule}) => rule === 'headway' || rule === 'segment'},
];

function delayLevers(scenario: Scenario): Lever[] {
	const unlimited = withExtensions(scenario, {delayLimit: null});
	const lever = toggle('delayLimit', scenario.extensions.delayLimit !== null, unlimited, 'switch the delay limit off');
	return [{...lever, eases: ({rule}) => rule === 'delay'}];
}

/** The nearest other periods have a search of their own. */
function periodLevers(scenario: Scenario): Lever[] {
	const {period, ...others} = scenario.extensions;
	const once = {...scenario, extensions: others};
	return [toggle('noPeriod', period !== undefined && keepsEveryPromise(scenario, once), once, 'switch the period off')];
}

const easing =
	(work: Work) =>
	(rule: BlamedRule): boolean =>
		ruleKey(rule) === ruleKey(work);

function platformLevers(scenario: Scenario): Lever[] {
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

function secondTrackLevers(scenario: Scenario): Lever[] {
	const model = modelOf(scenario);
	return possibleWorks(model)
		.filter(work => work.rule === 'single-track')
		.map(work => ({
			...toggle('secondTrack', true, withWorks(scenario, [work]), `lay ${worksInWords(model.railway, [work])}`),
			place: segmentName(model.railway, work.track),
			eases: easing(work),
		}));
}

const none = (): Lever[] => [];

/** What can be changed when a rule is in the way. */
const leversByRule: Readonly<Record<Rule, (scenario: Scenario) => Lever[]>> = {
	fleet: scenario => [moreTrains(scenario, 'slow'), moreTrains(scenario, 'fast'), fewerTrains(scenario)],
	horizon: horizonLevers,
	period: periodLevers,
	continuity: none,
	stopping: none,
	dwell: dwellLevers,
	'running-time': none,
	delay: delayLevers,
	turning: turningLevers,
	junction: none,
	capacity: platformLevers,
	segment: none,
	headway: headwayLevers,
	'single-track': secondTrackLevers,
	service: scenario => [...serviceLevers(scenario), ...changeTimeLevers(scenario), ...promiseLevers(scenario)],
};

/** Every lever that can move in this scenario. */
export const leversOf = (scenario: Scenario): Lever[] =>
	Object.values(leversByRule)
		.flatMap(levers => levers(scenario))
		.filter(({first, last}) => first <= last)
		.sort((a, b) => leverKinds.indexOf(a.kind) - leverKinds.indexOf(b.kind));

/** A proof that did without a rule, or a promise, still holds when that is eased. */
export const isFutile = ({eases, relieves}: Lever, {rules, demands}: Proof): boolean =>
	(eases !== undefined && rules !== undefined && !rules.some(eases)) ||
	(relieves !== undefined && !demands.some(relieves));
