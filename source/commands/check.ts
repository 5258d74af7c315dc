import {sum} from '../common/arithmetic.js';
import {groupedBy} from '../common/collections.js';
import {counted, listed, withCommas} from '../common/words.js';
import {loadFile} from '../files/load.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {InputError} from '../formats/text/input-error.js';
import {flagName} from '../formats/text/spelling.js';
import {paragraph} from '../formats/text/wrap.js';
import {checkJson, faultsOf} from '../library/check.js';
import {toMinutes} from '../model/clock.js';
import {modelOf, slotLabel} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import type {Scenario} from '../model/scenario.js';
import type {LetDown, Shortfall} from '../passengers/audit.js';
import {pairCount, promisedPairCount, shortfallInWords, whenOf} from '../passengers/audit-words.js';
import type {Invocation} from './arguments/invocation.js';
import {givenTimetable} from './input.js';
import {reading} from './limits.js';
import {assumptionLines, noteLines} from './notes.js';
import {exitCodes, print, printLines, warn} from './output.js';
import {tableLines} from './table.js';
import {violationLines} from './timetable-at-hand.js';
import {journeyTimeLines} from './timetable-text.js';

/** In text; --json has them all. */
const [mostRows, mostOrigins] = [20, 5];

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
	return [...groupedBy(worst, ({cause}) => cause)].map(([cause, own]) => {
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
	const worded = letDown.map(pair => {
		const [worst] = pair.shortfalls;
		const times = whenOf(model, worst).map(slot => slotLabel(scenario, slot));
		return {when: times.join('–'), howMuch: shortfallInWords(model, worst), pair};
	});
	const groups = groupedBy(worded, ({pair, when, howMuch}) => [pair.from, when, howMuch].join());
	return [...groups.values()].map(own => ({...own[0], pairs: own.map(({pair}) => pair)}));
}

/** Destinations in one row, which must fit on a line. */
const mostNamed = 2;

function rowOf(scenario: Scenario, {when, howMuch, pairs}: Alike): string[] {
	const [first] = pairs;
	const names = [...new Set(pairs.map(({to}) => scenario.stations[to].name))];
	const destinations = names.length > mostNamed ? [names[0], counted(names.length - 1, 'other')] : names;
	const windows = `${first.missedWindows} of ${modelOf(scenario).promises.of(first).windows.count}`;
	return [when, howMuch, windows, `${scenario.stations[first.from].name} → ${listed(destinations)}`];
}

/** Who is let down, when and by how much: a summary, and then the worst pairs. */
function auditLines(scenario: Scenario, letDown: readonly LetDown[]): string[] {
	if (letDown.length === 0) return [];
	const model = modelOf(scenario);
	const missed = sum(letDown.map(({missedWindows}) => missedWindows));
	const pairs = `${withCommas(pairCount(letDown))} of ${counted(promisedPairCount(model), 'pair')} let down`;
	const demands = `${withCommas(missed)} of ${counted(demandCount(model), 'demand')} missed`;
	const titles = [scenario.startTime === undefined ? 'Slots' : 'When', 'By how much', 'Windows missed', 'Pairs'];
	const groups = alikeAmong(scenario, letDown);
	const rows = groups.slice(0, mostRows).map(group => rowOf(scenario, group));
	const more = sum(groups.slice(mostRows).map(group => group.pairs.length));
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
function unreachedLines({promises = [], everyPair = true}: Scenario, overrides: Overrides): string[] {
	if (everyPair) return [];
	return (['timeWindow', 'travelDuration', 'nbChange'] as const).flatMap(key => {
		const own = promises.filter(entry => entry[key] !== undefined).length;
		if (overrides[key] === undefined || own === 0) return [];
		const unreached = `${flagName(key)} does not apply to the ${counted(own, 'promise')} with a ${key} of ${own === 1 ? 'its' : 'their'} own.`;
		return paragraph(`${unreached} Add --every-pair to hold every pair to it.`);
	});
}

/** Characters. A piece this short is gone before the garbage collector has had to move it. */
const pieceLength = 2 ** 16;

function* listPieces(entries: Iterable<unknown>): Generator<string> {
	let [piece, isEmpty] = ['[', true];
	for (const entry of entries) {
		piece += `${isEmpty ? '' : ','}\n    ${JSON.stringify(entry)}`;
		isEmpty = false;
		if (piece.length < pieceLength) continue;
		yield piece;
		piece = '';
	}
	yield `${piece}${isEmpty ? '' : '\n  '}]`;
}

/** The JSON has each entry of its two long lists on a line, and never all of them in memory. */
function* jsonPieces(answer: object): Generator<string> {
	const given = Object.entries(answer).filter(([, value]) => value !== undefined);
	for (const [k, [key, value]] of given.entries()) {
		yield `${k === 0 ? '{' : ','}\n  "${key}": `;
		if (key === 'violations' || key === 'letDown') yield* listPieces(value);
		else yield JSON.stringify(value, undefined, 2).replaceAll('\n', '\n  ');
	}
	yield '\n}\n';
}

export async function check(invocation: Invocation): Promise<number> {
	const {operands, overrides, flags} = invocation;
	const loaded = reading(invocation, operands[0], () => loadFile(operands[0], overrides));
	// The report says it all, and better.
	warn(loaded.warnings.filter(warning => warning !== loaded.breach));
	const {scenario, path: file} = loaded;
	const timetable = givenTimetable(invocation, loaded);
	if (!timetable) throw new InputError({file, message: 'holds no timetable; usage: railsat check FILE TIMETABLE'});
	if (flags.json) {
		const answer = checkJson({scenario, timetable});
		await print(jsonPieces({...answer, assumptions: timetable.assumptions}));
		return exitCodes[answer.valid ? 'done' : 'invalid'];
	}
	const {violations, letDown} = faultsOf({scenario, timetable});
	// The audit takes the place of the missed demands.
	const operating = violations.filter(({demands}) => !demands);
	const met = `valid: ${counted(timetable.blocks.length, 'train')}, ${counted(demandCount(modelOf(scenario)), 'demand')} met, no rule broken`;
	await printLines([
		...(violations.length === 0
			? [met, ...journeyTimeLines({scenario, timetable})]
			: [...violationLines(violations, operating), ...auditLines(scenario, letDown)]),
		...noteLines(scenario),
		...unreachedLines(scenario, overrides),
		...assumptionLines(timetable.assumptions),
	]);
	return exitCodes[violations.length === 0 ? 'done' : 'invalid'];
}
