import {counted, listed, withCommas} from '../common/words.js';
import {flagName} from '../formats/scenario/flag-name.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {paragraph} from '../formats/text/wrap.js';
import {toMinutes} from '../model/clock.js';
import {modelOf, slotLabel} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import type {Scenario} from '../model/scenario.js';
import type {LetDown, Shortfall} from '../passengers/audit.js';
import {pairCount, promisedPairCount, shortfallInWords, whenOf} from '../passengers/audit-words.js';
import {tableLines} from './table.js';

/** In text; --json has them all. */
const [mostRows, mostOrigins] = [20, 5];

/** Times are in minutes. */
export function shortfallJson(scenario: Scenario, shortfall: Shortfall): object {
	const model = modelOf(scenario);
	const {cause, excess, gap, quickest, changesNeeded, atBest} = shortfall;
	const minutes = (slots: number | undefined): number | null =>
		slots !== undefined && Number.isFinite(slots) ? toMinutes(model.clock, slots) : null;
	const slots = whenOf(model, shortfall);
	return {
		cause,
		excess: minutes(excess),
		slots,
		times: scenario.startTime === undefined ? undefined : slots.map(slot => slotLabel(scenario, slot)),
		gap: minutes(gap?.slots),
		gapIsOpen: gap?.open ?? false,
		quickest: minutes(quickest),
		changesNeeded: changesNeeded ?? null,
		atBest: minutes(atBest),
	};
}

export function letDownJson(scenario: Scenario, letDown: LetDown): object {
	const {clock, promises} = modelOf(scenario);
	const {windows, limit, changes} = promises.of(letDown);
	return {
		from: scenario.stations[letDown.from].name,
		to: scenario.stations[letDown.to].name,
		promise: letDown.promise,
		timeWindow: toMinutes(clock, windows.length),
		travelDuration: toMinutes(clock, limit),
		nbChange: changes,
		windows: windows.count,
		missedWindows: letDown.missedWindows,
		worst: shortfallJson(scenario, letDown.shortfalls[0]),
	};
}

const causeNames: Readonly<Record<Shortfall['cause'], string>> = {
	unserved: 'Never served as promised',
	gap: 'Too long a gap',
	slow: 'Too slow a journey',
	changes: 'Too many changes',
};

/** Each pair counts under the cause of its worst shortfall. */
function causeLines(scenario: Scenario, letDown: readonly LetDown[]): string[] {
	const model = modelOf(scenario);
	const worst = letDown.map(({shortfalls}) => shortfalls[0]);
	return [...new Set(worst.map(({cause}) => cause))].map(cause => {
		const own = worst.filter(shortfall => shortfall.cause === cause);
		const [most, median] = [own[0], own[Math.floor(own.length / 2)]].map(({excess}) => toMinutes(model.clock, excess));
		const over = median === most ? `${most} min over` : `${most} min over at worst and ${median} at the median`;
		const pairs = counted(pairCount(own.map(({demands}) => demands)), 'pair');
		return `  ${causeNames[cause]}: ${pairs}${cause === 'gap' || cause === 'slow' ? `, ${over}` : ''}.`;
	});
}

function originLines({stations}: Scenario, letDown: readonly LetDown[]): string[] {
	const missed = stations.map(({name}) => ({name, windows: 0}));
	for (const {from, missedWindows} of letDown) missed[from].windows += missedWindows;
	const rows = missed
		.filter(({windows}) => windows > 0)
		.sort((a, b) => b.windows - a.windows)
		.slice(0, mostOrigins)
		.map(({name, windows}) => [name, counted(windows, 'demand')]);
	return ['', 'The origins that miss most:', ...tableLines(rows, '  ')];
}

/** Pairs from one origin whose worst time and figure are the same: one missing train lets them all down. */
type Alike = {readonly when: string; readonly howMuch: string; readonly pairs: LetDown[]};

function alikeAmong(scenario: Scenario, letDown: readonly LetDown[]): Alike[] {
	const model = modelOf(scenario);
	const groups = new Map<string, Alike>();
	for (const pair of letDown) {
		const [worst] = pair.shortfalls;
		const times = whenOf(model, worst).map(slot => slotLabel(scenario, slot));
		const [when, howMuch] = [times.join('–'), shortfallInWords(model, worst)];
		const key = [pair.from, when, howMuch].join();
		const group = groups.get(key) ?? {when, howMuch, pairs: []};
		group.pairs.push(pair);
		groups.set(key, group);
	}
	return [...groups.values()];
}

const mostNamed = 2;

function rowOf(scenario: Scenario, {when, howMuch, pairs}: Alike): string[] {
	const [first] = pairs;
	const names = [...new Set(pairs.map(({to}) => scenario.stations[to].name))];
	const destinations = names.length > mostNamed ? [names[0], counted(names.length - 1, 'other')] : names;
	const windows = `${first.missedWindows} of ${modelOf(scenario).promises.of(first).windows.count}`;
	return [when, howMuch, windows, `${scenario.stations[first.from].name} → ${listed(destinations)}`];
}

/** Who is let down, when and by how much: a summary, and then the worst pairs. */
export function auditLines(scenario: Scenario, letDown: readonly LetDown[]): string[] {
	if (letDown.length === 0) return [];
	const model = modelOf(scenario);
	const missed = letDown.reduce((sum, {missedWindows}) => sum + missedWindows, 0);
	const pairs = `${withCommas(pairCount(letDown))} of ${counted(promisedPairCount(model), 'pair')} let down`;
	const demands = `${withCommas(missed)} of ${counted(demandCount(model), 'demand')} missed`;
	const titles = [scenario.startTime === undefined ? 'Slots' : 'When', 'By how much', 'Windows missed', 'Pairs'];
	const groups = alikeAmong(scenario, letDown);
	const rows = groups.slice(0, mostRows).map(group => rowOf(scenario, group));
	const more = groups.slice(mostRows).reduce((sum, {pairs: own}) => sum + own.length, 0);
	return [
		`  service: ${pairs}; ${demands}${model.clock.repeats ? ' in each period' : ''}.`,
		'',
		...(letDown.length > mostRows
			? ['By cause:', ...causeLines(scenario, letDown), ...originLines(scenario, letDown), '']
			: []),
		'Worst first:',
		...tableLines([titles, ...rows], '  '),
		...(more > 0 ? [`  and ${withCommas(more)} more; "railsat check --json" lists them all`] : []),
	];
}

/** A flag does not reach a promise that has a value of its own, so an audit may ask less than it seems to. */
export function unreachedLines({promises = [], everyPair = true}: Scenario, overrides: Overrides): string[] {
	if (everyPair) return [];
	return (['timeWindow', 'travelDuration', 'nbChange'] as const).flatMap(key => {
		const own = promises.filter(entry => entry[key] !== undefined).length;
		if (overrides[key] === undefined || own === 0) return [];
		const unreached = `${flagName(key)} does not apply to the ${counted(own, 'promise')} with a ${key} of ${own === 1 ? 'its' : 'their'} own.`;
		return paragraph(`${unreached} Add --every-pair to hold every pair to it.`);
	});
}
