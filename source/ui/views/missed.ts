import {remember} from '../../common/collections.js';
import {counted} from '../../common/words.js';
import {modelOf} from '../../model/compile.js';
import {countDemands, type DemandRange} from '../../model/demands.js';
import type {Place} from '../../model/network.js';
import type {Scenario} from '../../model/scenario.js';
import {slotsOf} from '../../passengers/audit-words.js';
import type {Shown} from '../state/answers.js';
import {bad, divider, faint, type Line, span} from '../text/line.js';
import type {Times} from '../text/time.js';
import {periodOf} from '../timetable/horizon.js';
import {stationOf} from '../timetable/line-order.js';
import type {Scene} from './scene.js';

/** The missed demands, by origin. */
export const missedFrom = remember(({scenario, missed = []}: Shown): DemandRange[][] => {
	const byOrigin = scenario.stations.map((): DemandRange[] => []);
	for (const range of missed) byOrigin[range.from].push(range);
	return byOrigin;
});

/** The last slot of the range's last window. */
const endOf = (scenario: Scenario, range: DemandRange): number => slotsOf(modelOf(scenario), range)[1];

/** Whether any of the range's windows touches these slots, in whichever period. */
export function isMissedDuring(scenario: Scenario, range: DemandRange, first: number, last: number): boolean {
	const period = periodOf(scenario);
	const later = period ? period * Math.floor((last - range.first) / period) : 0;
	return range.first + later <= last && endOf(scenario, range) + later >= first;
}

/** The missed demands from a place whose windows touch these slots. */
export const missedDuring = (shown: Shown, place: Place, first: number, last: number): DemandRange[] =>
	(missedFrom(shown)[place] ?? []).filter(range => isMissedDuring(shown.scenario, range, first, last));

export const pairName = ({stations}: Scenario, from: number, to: number): string =>
	`${stations[from].name} → ${stations[to].name}`;

export const missedWhen = (scenario: Scenario, times: Times, range: DemandRange): string =>
	`leaving ${times.between(range.first, endOf(scenario, range))} (${counted(countDemands(modelOf(scenario), [range]), 'window')}${periodOf(scenario) ? ' a period' : ''})`;

export const missedCount = remember(({scenario, missed = []}: Shown): number =>
	countDemands(modelOf(scenario), missed),
);

/** So many of the missed demands, beginning with those from the cursor's station as far as that leaves enough. */
export function missedNear(shown: Shown, place: Place, count: number): DemandRange[] {
	const {missed = []} = shown;
	const earlier = missedFrom(shown).slice(0, stationOf(shown.scenario, place));
	const start = Math.max(
		0,
		Math.min(
			earlier.reduce((sum, own) => sum + own.length, 0),
			missed.length - count,
		),
	);
	return missed.slice(start, start + count);
}

export function missedLines({shown, state, times, size}: Scene, room: number): Line[] {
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
