import type {Violation} from '../check/rules/rule.js';
import {sum} from '../common/arithmetic.js';
import {remember} from '../common/collections.js';
import {modelOf} from '../model/compile.js';
import {countDemands, type DemandRange} from '../model/demands.js';
import type {Place} from '../model/network.js';
import {stationOf} from '../model/places.js';
import type {Scenario} from '../model/scenario.js';
import {periodOf} from '../model/windows.js';
import type {Solution} from '../timetable/timetable.js';
import {audit, type LetDown, type Shortfall, worstFirst} from './audit.js';
import {pairCount, slotsOf} from './audit-words.js';

/** A timetable with what the checker found in it. Only one that was opened, and is not valid, has `broken`: maybe empty. */
export type Checked = Solution & {readonly missed?: readonly DemandRange[]; readonly broken?: readonly Violation[]};

/** A broken operating rule, or a broken promise. */
export type Fault = Violation | Shortfall;

export const isShortfall = (fault: Fault): fault is Shortfall => 'cause' in fault;

const auditOf = remember(({scenario, timetable, missed = []}: Checked) => audit(modelOf(scenario), timetable, missed));

/** A gap across the end of a period misses windows on both sides of it, but is one fault. */
const eachGapOnce = ({shortfalls}: LetDown): Shortfall[] =>
	shortfalls.filter(
		({cause, gap}, k) => cause !== 'gap' || shortfalls.findIndex(other => other.gap?.since === gap?.since) === k,
	);

/** The operating faults in order of time, and then the shortfalls, worst first. */
export const faultsOf = remember((checked: Checked): Fault[] => [
	...(checked.broken ?? []).toSorted((a, b) => (a.slot ?? -1) - (b.slot ?? -1)),
	...auditOf(checked).flatMap(eachGapOnce).sort(worstFirst),
]);

export const pairsLetDown = remember(({missed = []}: Checked): number => pairCount(missed));

/** By origin, worst first. */
export const shortfallsFrom = remember((checked: Checked): Shortfall[][] => {
	const byOrigin = checked.scenario.stations.map((): Shortfall[] => []);
	for (const {from, shortfalls} of auditOf(checked)) byOrigin[from].push(...shortfalls);
	return byOrigin.map(own => own.sort(worstFirst));
});

/** The operating faults that have a place and a slot, by place. */
export const brokenByPlace = remember(({scenario, broken = []}: Checked): Violation[][] => {
	const byPlace = Array.from({length: modelOf(scenario).railway.placeCount}, (): Violation[] => []);
	for (const fault of broken)
		if (fault.place !== undefined && fault.slot !== undefined) byPlace[fault.place].push(fault);
	return byPlace;
});

/** The operating faults at these places in these slots, in whichever period. */
export function brokenDuring(checked: Checked, places: readonly Place[], first: number, last: number): Violation[] {
	const period = periodOf(checked.scenario);
	return places
		.flatMap(place => brokenByPlace(checked)[place])
		.filter(({slot = 0}) => {
			const latest = period ? slot + period * Math.floor((last - slot) / period) : slot;
			return first <= latest && latest <= last;
		});
}

/** The missed demands, by origin. */
export const missedFrom = remember(({scenario, missed = []}: Checked): DemandRange[][] => {
	const byOrigin = scenario.stations.map((): DemandRange[] => []);
	for (const range of missed) byOrigin[range.from].push(range);
	return byOrigin;
});

/** The last slot of the range's last window. */
export const lastSlotOf = (scenario: Scenario, range: DemandRange): number => slotsOf(modelOf(scenario), range)[1];

/** Whether any of the range's windows touches these slots, in whichever period. */
export function isMissedDuring(scenario: Scenario, range: DemandRange, first: number, last: number): boolean {
	const period = periodOf(scenario);
	const later = period ? period * Math.floor((last - range.first) / period) : 0;
	return range.first + later <= last && lastSlotOf(scenario, range) + later >= first;
}

/** The missed demands from a place whose windows touch these slots. */
export const missedDuring = (shown: Checked, place: Place, first: number, last: number): DemandRange[] =>
	(missedFrom(shown)[place] ?? []).filter(range => isMissedDuring(shown.scenario, range, first, last));

export const missedCount = remember(({scenario, missed = []}: Checked): number =>
	countDemands(modelOf(scenario), missed),
);

/** So many of the missed demands, beginning with those from the cursor's station as far as that leaves enough. */
export function missedNear(shown: Checked, place: Place, count: number): DemandRange[] {
	const {missed = []} = shown;
	const earlier = missedFrom(shown).slice(0, stationOf(shown.scenario, place));
	const start = Math.max(0, Math.min(sum(earlier.map(own => own.length)), missed.length - count));
	return missed.slice(start, start + count);
}
