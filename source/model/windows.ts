import type {Scenario} from './scenario.js';

/** The windows start at 0, step, 2 × step … last. With no window, count is 0 and last is negative. */
export type Windows = {readonly step: number; readonly count: number; readonly last: number};

/** A journey is owed from one station (by index) to another, leaving in the window that starts at this slot. */
export type Demand = {readonly from: number; readonly to: number; readonly window: number};

/** The demands of one pair in every window from `first` to `last`, both given by their first slot. */
export type DemandRange = {readonly from: number; readonly to: number; readonly first: number; readonly last: number};

export function windowsOf({timeSlots, timeWindow, travelDuration, extensions}: Scenario): Windows {
	const step = extensions.slidingWindows ? 1 : timeWindow;
	const latest = timeSlots - timeWindow - Math.max(1, extensions.endMargin ? travelDuration : 1);
	const count = latest < 0 ? 0 : Math.floor(latest / step) + 1;
	return {step, count, last: (count - 1) * step};
}

export function windowStarts(scenario: Scenario): number[] {
	const {step, count} = windowsOf(scenario);
	return Array.from({length: count}, (_, k) => k * step);
}

export const demandCount = (scenario: Scenario): number =>
	scenario.stations.length * (scenario.stations.length - 1) * windowsOf(scenario).count;

export function countDemands(scenario: Scenario, ranges: readonly DemandRange[]): number {
	const {step} = windowsOf(scenario);
	return ranges.reduce((sum, {first, last}) => sum + (last - first) / step + 1, 0);
}

/** Says why a scenario promises no journey at all; undefined when it promises one. */
export function nothingAsked(scenario: Scenario): string | undefined {
	const {stations, timeSlots, timeWindow, travelDuration, extensions} = scenario;
	if (stations.length < 2) return 'This scenario asks for nothing: with one station there is no journey to promise.';
	if (windowsOf(scenario).count > 0) return undefined;
	const margin = extensions.endMargin ? ` and its end margin of ${travelDuration}` : '';
	return `This scenario asks for nothing: no window of ${timeWindow} minutes${margin} ends inside its ${timeSlots} slots.`;
}

export function demandsIn(scenario: Scenario, ranges: readonly DemandRange[]): Demand[] {
	const {step} = windowsOf(scenario);
	return ranges.flatMap(({from, to, first, last}) =>
		Array.from({length: (last - first) / step + 1}, (_, k) => ({from, to, window: first + k * step})),
	);
}

export const demandKey = ({from, to, window}: Demand): string => `${from},${to},${window}`;
