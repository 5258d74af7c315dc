import type {Scenario} from '../../model/scenario.js';
import {countDemands, type DemandRange} from '../../model/windows.js';
import {counted} from '../../model/words.js';
import {bad, divider, faint, type Line, span} from '../text/line.js';
import type {Times} from '../text/time.js';
import type {Scene} from './scene.js';

export const pairName = ({stations}: Scenario, from: number, to: number): string =>
	`${stations[from].name} → ${stations[to].name}`;

export const missedWhen = (scenario: Scenario, times: Times, range: DemandRange): string =>
	`leaving ${times.between(range.first, range.last + scenario.timeWindow - 1)} (${counted(countDemands(scenario, [range]), 'window')})`;

/** The first of a near miss's missed demands, beginning with those from the cursor's station. */
export function missedLines({shown: {scenario, missed}, state, times, size}: Scene, room: number): Line[] {
	if (!missed) return [];
	const start = Math.max(
		0,
		Math.min(
			missed.findIndex(({from}) => from >= state.cursor.place),
			missed.length - room,
		),
	);
	const some = missed.slice(start, start + room);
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
