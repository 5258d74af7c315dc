import {counted, withCommas} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {countDemands, type DemandRange} from '../../model/demands.js';
import {placesAround} from '../../model/places.js';
import type {Scenario} from '../../model/scenario.js';
import {periodOf} from '../../model/windows.js';
import {promisedPairCount, shortfallInWords, whenOf} from '../../passengers/audit-words.js';
import {
	brokenDuring,
	type Checked,
	type Fault,
	faultsOf,
	isMissedDuring,
	isShortfall,
	lastSlotOf,
	missedNear,
	pairsLetDown,
	shortfallsFrom,
} from '../../passengers/faults.js';
import {choice, divider} from '../text/rows.js';
import {fit, type Spans, span, widest} from '../text/spans.js';
import {bad, faint} from '../text/styles.js';
import type {Times} from '../text/time.js';
import {pairCell} from '../text/words.js';
import {type Scene, stationName} from './scene.js';

/** "3 operating faults, 12 of 90 pairs let down". */
export function faultsText(checked: Checked): string {
	const {scenario, broken = []} = checked;
	const pairs = pairsLetDown(checked);
	const promised = counted(promisedPairCount(modelOf(scenario)), 'pair');
	return [
		...(broken.length > 0 ? [counted(broken.length, 'operating fault')] : []),
		...(pairs > 0 ? [`${withCommas(pairs)} of ${promised} let down`] : []),
	].join(', ');
}

/** A fault in three parts: the pair or the rule, the time, and what is wrong. */
export type FaultWords = {readonly subject: string; readonly when: string; readonly what: string};

export function faultWords(scenario: Scenario, times: Times, fault: Fault): FaultWords {
	if (!isShortfall(fault))
		return {subject: fault.rule, when: fault.slot === undefined ? '' : times.at(fault.slot), what: fault.message};
	const model = modelOf(scenario);
	return {
		subject: pairName(scenario, fault.demands.from, fault.demands.to),
		when: times.between(...whenOf(model, fault)),
		what: shortfallInWords(model, fault),
	};
}

/** The fault at the cursor's place in these slots, in words: the one that the user went to, or else the worst. */
export function faultHere(scene: Scene, first: number, last: number): string | undefined {
	const {shown, state} = scene;
	const {scenario} = shown;
	if (!shown.broken) return undefined;
	const {place} = state.cursor;
	const places = placesAround(scenario, place, state.view === 'Diagram' || state.folded);
	const here = [
		...brokenDuring(shown, places, first, last),
		...(shortfallsFrom(shown)[place] ?? []).filter(({demands}) => isMissedDuring(scenario, demands, first, last)),
	];
	const fault = here.find(one => one === faultsOf(shown)[state.fault ?? -1]) ?? here.at(0);
	if (!fault) return undefined;
	const text = isShortfall(fault)
		? `to ${stationName(scene, fault.demands.to)}: ${shortfallInWords(modelOf(scenario), fault)}`
		: fault.message;
	return `✗ ${text}${here.length > 1 ? ` (and ${withCommas(here.length - 1)} more)` : ''}`;
}

/** The list under the grid, which follows the fault that the user went to. */
export function faultRows(scene: Scene, room: number): Spans[] {
	const {shown, state, times, size, scroll} = scene;
	const faults = faultsOf(shown);
	const top = scroll('faults', state.fault ?? 0, room, faults.length);
	const rows = faults.slice(top, top + room).map(fault => ({fault, ...faultWords(shown.scenario, times, fault)}));
	const pairs = rows.filter(({fault}) => isShortfall(fault));
	const figures = widest(pairs.map(({when, what}) => `  ${when}  ${what}`));
	const pairWidth = Math.max(12, Math.min(widest(pairs.map(({subject}) => subject)), size.columns - 5 - figures));
	const lines = rows.map(({fault, subject, when, what}, k) => {
		const name = isShortfall(fault)
			? pairCell(stationName(scene, fault.demands.from), stationName(scene, fault.demands.to), pairWidth)
			: subject;
		const time = span(`  ${fit(when, widest(rows.map(row => row.when)))}  `, faint);
		return choice([span('✗ ', bad), span(name), time, span(what)], top + k === state.fault, size.columns);
	});
	const count =
		state.fault === undefined
			? counted(faults.length, 'fault')
			: `${withCommas(state.fault + 1)} of ${withCommas(faults.length)}`;
	return [divider('Faults, worst first', size.columns, count), ...lines];
}

export const pairName = ({stations}: Scenario, from: number, to: number): string =>
	`${stations[from].name} → ${stations[to].name}`;

export const missedWhen = (scenario: Scenario, times: Times, range: DemandRange): string =>
	`leaving ${times.between(range.first, lastSlotOf(scenario, range))} (${counted(countDemands(modelOf(scenario), [range]), 'window')}${periodOf(scenario) ? ' a period' : ''})`;

export function missedRows({shown, state, times, size}: Scene, room: number): Spans[] {
	const {scenario, missed} = shown;
	if (!missed) return [];
	const some = missedNear(shown, state.cursor.place, room);
	const more = missed.length > some.length ? `and ${missed.length - some.length} more` : '';
	return [
		divider('Missed demands', size.columns, more),
		...some.map(range => [
			span(' ✗ ', bad),
			span(pairName(scenario, range.from, range.to)),
			span(`  ${missedWhen(scenario, times, range)}`, faint),
		]),
	];
}
