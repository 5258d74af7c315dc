import {checkTimetable} from '../check/checker.js';
import type {Violation} from '../check/rules/rule.js';
import {toMinutes} from '../model/clock.js';
import {modelOf, slotLabel} from '../model/compile.js';
import {type DemandRange, nothingAsked} from '../model/demands.js';
import {networkOf, placeName} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import {audit, type LetDown, type Shortfall} from '../passengers/audit.js';
import {whenOf} from '../passengers/audit-words.js';
import type {Solution} from '../timetable/timetable.js';
import {journeyTimeJson} from './json.js';

/** Times are in minutes. */
function shortfallJson(scenario: Scenario, shortfall: Shortfall) {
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

function letDownJson(scenario: Scenario, letDown: LetDown) {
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

function violationJson(scenario: Scenario, violation: Violation, shortfall?: Shortfall) {
	const {stations} = scenario;
	const {rule, message, trains, slot, place, demands} = violation;
	return {
		rule,
		message,
		trains,
		slot,
		place: place === undefined ? undefined : placeName(networkOf(scenario), place),
		demands: demands && {...demands, from: stations[demands.from].name, to: stations[demands.to].name},
		shortfall: shortfall && shortfallJson(scenario, shortfall),
	};
}

/** The rules that a timetable breaks, and the promises. */
export function faultsOf({scenario, timetable}: Solution): {violations: Violation[]; letDown: LetDown[]} {
	const violations = checkTimetable(scenario, timetable);
	const missed = violations.flatMap(({demands}) => demands ?? []);
	return {violations, letDown: audit(modelOf(scenario), timetable, missed)};
}

function* mapped<Item, Entry>(items: readonly Item[], entryOf: (item: Item) => Entry): Generator<Entry> {
	for (const item of items) yield entryOf(item);
}

/** Its two lists may have millions of entries, so these are worked out as they are read. */
export function checkJson(solution: Solution) {
	const {scenario, timetable} = solution;
	// A script gets its messages in slots, like the `slot` beside them.
	const {violations, letDown} = faultsOf({scenario: {...scenario, startTime: undefined}, timetable});
	const byRange = new Map<DemandRange, Shortfall>();
	for (const {shortfalls} of letDown) for (const shortfall of shortfalls) byRange.set(shortfall.demands, shortfall);
	const valid = violations.length === 0;
	return {
		status: valid ? 'valid' : 'invalid',
		valid,
		...(valid && journeyTimeJson(solution)),
		note: nothingAsked(modelOf(scenario)),
		violations: mapped(violations, one => violationJson(scenario, one, one.demands && byRange.get(one.demands))),
		letDown: mapped(letDown, one => letDownJson(scenario, one)),
	} as const;
}
