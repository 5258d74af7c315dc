import type {Proof} from '../answers/proof.js';
import {type BlamedRule, type Rule, ruleKey} from '../check/rules/rule.js';
import {counted, listed} from '../common/words.js';
import {inMinutes, toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import {type Fleet, fleetSize, type TrainType} from '../model/fleet.js';
import {limits} from '../model/limits.js';
import {segmentName} from '../model/network.js';
import {hasWindows, mostOver, type Promised, termsInForce} from '../model/promises.js';
import {Quickest, usefulChanges} from '../model/quickest.js';
import {
	type PromiseEntry,
	type Scenario,
	toSlots,
	withExtensions,
	withFleet,
	withPromise,
	withStation,
} from '../model/scenario.js';
import type {Range} from './least.js';
import {
	always,
	coversSmallerFleets,
	isHeldTo,
	minutesOf,
	mostSlots,
	mostTrains,
	type PromisedTime,
	termsHeldTo,
	timeWindows,
	tourOf,
	travelDurations,
} from './ranges.js';
import {possibleWorks, type Work, withWorks, worksInWords} from './works.js';

/** One thing that can be changed; a higher value is a greater change. */
export type Lever = Range & {
	readonly kind: string;
	/** Tells apart the levers of a kind that has one for each place, or for each promise. */
	readonly place?: string;
	/** For one that only eases rules: which. It cannot help against a proof that did without them. */
	readonly eases?: (rule: BlamedRule) => boolean;
	/** Likewise for one that only asks less of some promises. */
	readonly relieves?: (promised: Promised) => boolean;
	/** In the imperative, without a capital or a full stop. */
	readonly describe: (value: number) => string;
};

/** "timeWait", "capacity:Millbrae". */
export const leverName = ({kind, place}: Lever): string => (place === undefined ? kind : `${kind}:${place}`);

/** A proof that did without a rule, or a promise, still holds when that is eased. */
export const isFutile = ({eases, relieves}: Lever, {rules, demands}: Proof): boolean =>
	(eases !== undefined && rules !== undefined && !rules.some(eases)) ||
	(relieves !== undefined && !demands.some(relieves));

/** A lever with one position, or none where it does not apply. */
const toggle = (kind: string, applies: boolean, changed: Scenario, text: string): Lever => ({
	kind,
	first: 1,
	last: applies ? 1 : 0,
	covers: always,
	at: () => changed,
	describe: () => text,
});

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
	const {slow, fast} = scenario.trains;
	const size = slow + fast;
	// Slow trains go first, because a fast one can do all that a slow one can.
	const split = (removed: number): Fleet => ({slow: Math.min(removed, slow), fast: Math.max(0, removed - slow)});
	return {
		kind: 'fewerTrains',
		first: 1,
		last: size - 1,
		covers: () => false,
		at: removed => withFleet(scenario, {slow: slow - split(removed).slow, fast: fast - split(removed).fast}),
		describe: removed => `take ${fleetInWords(split(removed))} out (${size} → ${counted(size - removed, 'train')})`,
	};
}

/** "2 slow trains and 1 fast train". */
export function fleetInWords(fleet: Fleet): string {
	const types = (['slow', 'fast'] as const).filter(type => fleet[type] > 0);
	return listed(types.map(type => counted(fleet[type], `${type} train`))) || 'no trains';
}

type Setting = 'timeWait' | 'turnRound' | 'changeTime' | 'headway';

/** Shortens a setting's longest values, wherever they are given, a slot at a time down to `least` slots. */
function shorter(scenario: Scenario, key: Setting, least: number, what: string): Lever {
	type Owner = Partial<Record<Setting, number>>;
	const list = key === 'headway' ? 'segments' : 'stations';
	const places: readonly Owner[] = scenario[list];
	const longest = Math.max(...[scenario, ...places].map(owner => owner[key] ?? 0));
	const minutesAfter = (less: number): number => longest - toMinutes(modelOf(scenario).clock, less);
	const capped = <Own extends Owner>(owner: Own, less: number): Own =>
		(owner[key] ?? 0) > minutesAfter(less) ? {...owner, [key]: minutesAfter(less)} : owner;
	return {
		kind: key,
		first: 1,
		last: toSlots(scenario, longest) - least,
		covers: always,
		at: less => capped({...scenario, [list]: places.map(place => capped(place, less))}, less),
		describe: less =>
			`shorten ${what} to ${counted(minutesAfter(less), 'minute')} (${key} ${longest} → ${minutesAfter(less)})`,
	};
}

/** The lever, marked as one that eases only these rules. */
const easing = (lever: Lever, ...rules: Rule[]): Lever => ({...lever, eases: ({rule}) => rules.includes(rule)});

function toBuild(scenario: Scenario, work: Work): Lever {
	const {railway} = modelOf(scenario);
	const eases = (rule: BlamedRule): boolean => ruleKey(rule) === ruleKey(work);
	if (work.rule === 'single-track') {
		const lever = toggle('secondTrack', true, withWorks(scenario, [work]), `lay ${worksInWords(railway, [work])}`);
		return {...lever, place: segmentName(railway, work.track), eases};
	}
	const {name, capacity} = scenario.stations[work.station];
	return {
		kind: 'capacity',
		place: name,
		eases,
		first: 1,
		last: Math.min(fleetSize(scenario.trains), limits.capacity) - capacity,
		covers: always,
		at: added => withStation(scenario, work.station, {capacity: capacity + added}),
		describe: added => `add ${counted(added, 'platform')} at ${name} (${capacity} → ${capacity + added})`,
	};
}

/** " between A and B" and "that promise's " for an entry of `promises`; nothing for the scenario's own terms. */
function promiseWords({promises = []}: Scenario, promise: number | undefined): {ends: string; whose: string} {
	if (promise === undefined) return {ends: '', whose: ''};
	const {from, to, oneWay} = promises[promise];
	return {ends: oneWay ? ` from ${from} to ${to}` : ` between ${from} and ${to}`, whose: "that promise's "};
}

function longerTime(scenario: Scenario, kind: string, time: PromisedTime): Lever {
	const model = modelOf(scenario);
	const {clock} = model;
	const [{key, promise}, before] = [time, minutesOf(scenario, time)];
	const {ends, whose} = promiseWords(scenario, promise);
	const action = key === 'timeWindow' ? `promise a journey${ends} every` : `allow journeys${ends} of`;
	const rangeOf = key === 'timeWindow' ? timeWindows : travelDurations;
	const range = rangeOf(scenario, toSlots(scenario, before) + 1, promise);
	// Further than this it is no longer the same question, and slow to answer.
	const enough = clock.repeats ? tourOf(model) + 2 * clock.slots : Math.max(clock.slots, tourOf(model));
	return {
		...range,
		kind,
		place: promise?.toString(),
		last: termsHeldTo(scenario, time).length > 0 ? Math.min(range.last, enough) : 0,
		relieves: promised => isHeldTo(scenario, time, promised),
		describe: slots => `${action} ${inMinutes(clock, slots)} (${whose}${key} ${before} → ${toMinutes(clock, slots)})`,
	};
}

/** Each change makes the formula larger, and nobody plans for many more. */
const mostExtraChanges = 2;

function moreChanges(scenario: Scenario, promise?: number): Lever {
	const isOwn = promise === undefined;
	const before = (isOwn ? scenario.extensions : scenario.promises?.[promise])?.nbChange ?? 0;
	const {ends, whose} = promiseWords(scenario, promise);
	return {
		kind: isOwn ? 'nbChange' : 'promiseChanges',
		place: promise?.toString(),
		first: before + 1,
		last: fleetSize(scenario.trains) > 1 ? Math.min(before + mostExtraChanges, limits.nbChange) : 0,
		covers: always,
		relieves: promised => isHeldTo(scenario, {key: 'nbChange', promise}, promised),
		at: nbChange => (isOwn ? withExtensions(scenario, {nbChange}) : withPromise(scenario, promise, {nbChange})),
		describe: value => `allow ${counted(value, 'change')} of train${ends} (${whose}nbChange ${before} → ${value})`,
	};
}

/** At `travelDuration` the detour limit no longer cuts anything. */
function longerDetour(scenario: Scenario): Lever {
	const {clock, promises} = modelOf(scenario);
	const {detourLimit = scenario.travelDuration} = scenario.extensions;
	return {
		kind: 'detourLimit',
		first: toSlots(scenario, detourLimit) + 1,
		last: promises.usual.limit,
		covers: always,
		relieves: promised => isHeldTo(scenario, {key: 'travelDuration'}, promised),
		at: slots => withExtensions(scenario, {detourLimit: toMinutes(clock, slots)}),
		describe: slots =>
			`allow detours of ${inMinutes(clock, slots)} (detourLimit ${detourLimit} → ${toMinutes(clock, slots)})`,
	};
}

/** Only where some journey does not fit in the horizon: otherwise a longer one just asks for more. */
function longerHorizon(scenario: Scenario): Lever {
	const model = modelOf(scenario);
	const {clock, promises} = model;
	const time = clock.repeats ? 0 : new Quickest(model).farthestPromise().time;
	const last = 2 * (time + mostOver(promises, ({windows}) => windows.length));
	return {
		kind: 'timeSlots',
		first: clock.slots + 1,
		last: time < clock.slots || last > mostSlots(scenario) ? 0 : last,
		covers: () => false,
		at: slots => ({...scenario, timeSlots: toMinutes(clock, slots)}),
		// A repair's summary tells of the horizon once, whichever levers have lengthened it.
		describe: () => '',
	};
}

/** Each keeps a window for every promise that had one: a repair must not work by asking for nothing. */
function extensionToggles(scenario: Scenario): Lever[] {
	const {period, ...others} = scenario.extensions;
	const termCount = (one: Scenario): number => termsInForce(modelOf(one).promises).length;
	const keepsPromises = (changed: Scenario): boolean => termCount(changed) >= Math.max(1, termCount(scenario));
	const fixed = withExtensions(scenario, {slidingWindows: false});
	const unlimited = withExtensions(scenario, {delayLimit: null});
	const withMargin = withExtensions(scenario, {endMargin: true});
	const marginApplies = !others.endMargin && period === undefined && keepsPromises(withMargin);
	const once = {...scenario, extensions: others};
	return [
		toggle('slidingWindows', others.slidingWindows, fixed, 'switch sliding windows off'),
		easing(toggle('delayLimit', others.delayLimit !== null, unlimited, 'switch the delay limit off'), 'delay'),
		toggle('endMargin', marginApplies, withMargin, 'switch the end margin on'),
		// The nearest other periods have a search of their own.
		toggle('noPeriod', period !== undefined && keepsPromises(once), once, 'switch the period off'),
	];
}

/** The ways to drop promises. None leaves the scenario asking for nothing. */
function promiseToggles(scenario: Scenario): Lever[] {
	const {promises: entries = [], everyPair = true} = scenario;
	const {promises} = modelOf(scenario);
	const dropped = entries.map((_, promise): Lever => {
		const othersAsk =
			(promises.everyPair && promises.usual.windows.count > 0) ||
			promises.listed.some(other => other.promise !== promise && hasWindows(promises, other));
		const without = {...scenario, promises: entries.toSpliced(promise, 1)};
		const lever = toggle('noPromise', othersAsk, without, `drop the promise${promiseWords(scenario, promise).ends}`);
		return {...lever, place: String(promise), relieves: promised => promised.promise === promise};
	});
	const onlyListed = {...scenario, everyPair: false};
	const listedAsk = entries.length > 0 && everyPair && demandCount(modelOf(onlyListed)) > 0;
	const lever = toggle('everyPair', listedAsk, onlyListed, 'keep only the listed promises (everyPair false)');
	return [...dropped, {...lever, relieves: ({promise}) => promise === undefined}];
}

/**
 * Every lever that can move in this scenario, in the order in which they are tried and combined: extensions first, so that
 * a longer time keeps their windows.
 */
export function leversOf(scenario: Scenario): Lever[] {
	const model = modelOf(scenario);
	const {promises = [], extensions} = scenario;
	const withOwn = (key: keyof PromiseEntry): number[] =>
		[...promises.keys()].filter(k => promises[k][key] !== undefined);
	const works = possibleWorks(model);
	return [
		longerHorizon(scenario),
		moreChanges(scenario),
		...extensionToggles(scenario),
		longerDetour(scenario),
		moreTrains(scenario, 'slow'),
		moreTrains(scenario, 'fast'),
		fewerTrains(scenario),
		longerTime(scenario, 'travelDuration', {key: 'travelDuration'}),
		longerTime(scenario, 'timeWindow', {key: 'timeWindow'}),
		...withOwn('nbChange').map(promise => moreChanges(scenario, promise)),
		...withOwn('travelDuration').map(promise =>
			longerTime(scenario, 'promiseDuration', {key: 'travelDuration', promise}),
		),
		...withOwn('timeWindow').map(promise => longerTime(scenario, 'promiseWindow', {key: 'timeWindow', promise})),
		// A detour limit counts from a stopping train's time, so with one, shorter stops also ask for quicker journeys.
		{...easing(shorter(scenario, 'timeWait', 1, 'stops'), 'dwell'), covers: () => extensions.detourLimit === undefined},
		...(usefulChanges(model) > 0 ? [shorter(scenario, 'changeTime', 1, 'the time to change trains')] : []),
		easing(shorter(scenario, 'turnRound', 0, 'the turn-round'), 'turning'),
		// Never to 0, which would mean building more tracks. A shorter headway also lets more trains onto a track.
		easing(shorter(scenario, 'headway', 1, 'the headway'), 'headway', 'segment'),
		...scenario.stations.map((_, station) => toBuild(scenario, {rule: 'capacity', station})),
		...works.filter(({rule}) => rule === 'single-track').map(work => toBuild(scenario, work)),
		...promiseToggles(scenario),
	].filter(({first, last}) => first <= last);
}
