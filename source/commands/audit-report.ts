import {flagName} from '../formats/scenario/flag-name.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {paragraph} from '../formats/text/wrap.js';
import type {LetDown, Shortfall} from '../model/audit.js';
import {pairCount, promisedPairCount, shortfallInWords, whenOf} from '../model/audit-words.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import type {Scenario} from '../model/scenario.js';
import {slotLabel} from '../model/stops.js';
import {counted, withCommas} from '../model/words.js';
import {tableLines} from './table.js';

/** In text; --json has them all. */
const [mostPairs, mostOrigins] = [20, 5];

/** Times are in minutes. */
export function shortfallJson(scenario: Scenario, shortfall: Shortfall): object {
	const model = modelOf(scenario);
	const {cause, excess, gap, quickest, changesNeeded} = shortfall;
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

function pairRow(scenario: Scenario, letDown: LetDown): string[] {
	const model = modelOf(scenario);
	const [worst] = letDown.shortfalls;
	const when = whenOf(model, worst).map(slot => slotLabel(scenario, slot));
	return [
		`${scenario.stations[letDown.from].name} → ${scenario.stations[letDown.to].name}`,
		when.join('–'),
		shortfallInWords(model, worst),
		`${letDown.missedWindows} of ${model.promises.of(letDown).windows.count}`,
	];
}

/** Who is let down, when and by how much: a summary, and then the worst pairs. */
export function auditLines(scenario: Scenario, letDown: readonly LetDown[]): string[] {
	if (letDown.length === 0) return [];
	const model = modelOf(scenario);
	const missed = letDown.reduce((sum, {missedWindows}) => sum + missedWindows, 0);
	const pairs = `${withCommas(pairCount(letDown))} of ${counted(promisedPairCount(model), 'pair')} let down`;
	const demands = `${withCommas(missed)} of ${counted(demandCount(model), 'demand')} missed`;
	const titles = [
		'Pair',
		scenario.startTime === undefined ? 'Worst slots' : 'Worst time',
		'By how much',
		'Windows missed',
	];
	const rows = letDown.slice(0, mostPairs).map(one => pairRow(scenario, one));
	const more = letDown.length - rows.length;
	return [
		`  service: ${pairs}; ${demands}${model.clock.repeats ? ' in each period' : ''}.`,
		'',
		...(more > 0 ? ['By cause:', ...causeLines(scenario, letDown), ...originLines(scenario, letDown), ''] : []),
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
