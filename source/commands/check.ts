import {checkTimetable} from '../check/checker.js';
import type {Violation} from '../check/rules/rule.js';
import {counted} from '../common/words.js';
import {type LoadedFile, loadFile} from '../files/load.js';
import {type LoadedTimetable, loadTimetable} from '../files/load-timetable.js';
import {InputError} from '../formats/text/input-error.js';
import {paragraph} from '../formats/text/wrap.js';
import {modelOf} from '../model/compile.js';
import {type DemandRange, demandCount, nothingAsked} from '../model/demands.js';
import {networkOf, placeName} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import {audit, type LetDown, type Shortfall} from '../passengers/audit.js';
import type {Invocation} from './arguments/invocation.js';
import {auditLines, letDownJson, shortfallJson, unreachedLines} from './audit-report.js';
import {warn} from './job.js';
import {journeyTimeJson, journeyTimeLines} from './journey-time-report.js';
import {reading} from './limits.js';
import {type LongList, longList, reportJson} from './long-json.js';
import {noteLines} from './outcome-report.js';
import {exitCodes, print, printLines} from './output.js';

/** Of each rule and of the assumptions, in text; --json has them all. */
const mostShown = 25;

/** The command's TIMETABLE, or else the one that was saved in its FILE. */
export function openTimetable(invocation: Invocation, {scenario, saved}: LoadedFile): LoadedTimetable | undefined {
	const file = invocation.operands.at(1);
	return file === undefined ? saved : reading(invocation, file, () => loadTimetable(file, scenario));
}

function violationJson(scenario: Scenario, violation: Violation, shortfall?: Shortfall): object {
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

function violationsJson(scenario: Scenario, violations: readonly Violation[], letDown: readonly LetDown[]): LongList {
	const byRange = new Map<DemandRange, Shortfall>();
	for (const {shortfalls} of letDown) for (const shortfall of shortfalls) byRange.set(shortfall.demands, shortfall);
	return longList(violations, one => violationJson(scenario, one, one.demands && byRange.get(one.demands)));
}

function ruleLines(violations: readonly Violation[]): string[] {
	return [...new Set(violations.map(({rule}) => rule))].flatMap(rule => {
		const own = violations.filter(violation => violation.rule === rule);
		const more =
			own.length > mostShown ? [`and ${own.length - mostShown} more; "railsat check --json" lists them all`] : [];
		return [...own.slice(0, mostShown).map(({message}) => message), ...more].map(text => `  ${rule}: ${text}`);
	});
}

const verdictLine = (violations: readonly Violation[]): string => `invalid: ${counted(violations.length, 'violation')}`;

export const violationLines = (violations: readonly Violation[]): string[] => [
	verdictLine(violations),
	...ruleLines(violations),
];

/** The operating faults, and then the audit in place of the missed demands. */
function faultLines(scenario: Scenario, violations: readonly Violation[], letDown: readonly LetDown[]): string[] {
	const operating = violations.filter(({demands}) => !demands);
	return [verdictLine(violations), ...ruleLines(operating), ...auditLines(scenario, letDown)];
}

export function assumptionLines(assumptions: readonly string[] = []): string[] {
	if (assumptions.length === 0) return [];
	const more =
		assumptions.length > mostShown
			? [`And ${assumptions.length - mostShown} more; "railsat check --json" lists them.`]
			: [];
	return ['What was assumed:', ...[...assumptions.slice(0, mostShown), ...more].flatMap(text => paragraph(text, '- '))];
}

export async function run(invocation: Invocation): Promise<number> {
	const loaded = reading(invocation, invocation.operands[0], () =>
		loadFile(invocation.operands[0], invocation.overrides),
	);
	// The report says it all, and better.
	warn(loaded.warnings.filter(warning => warning !== loaded.breach));
	const {scenario, path} = loaded;
	const timetable = openTimetable(invocation, loaded);
	if (!timetable)
		throw new InputError({file: path, message: 'holds no timetable; usage: railsat check FILE TIMETABLE'});
	// A script gets its messages in slots, like the `slot` beside them.
	const violations = checkTimetable(invocation.flags.json ? {...scenario, startTime: undefined} : scenario, timetable);
	const valid = violations.length === 0;
	const missed = violations.flatMap(({demands}) => demands ?? []);
	const letDown = audit(modelOf(scenario), timetable, missed);
	const met = `valid: ${counted(timetable.blocks.length, 'train')}, ${counted(demandCount(modelOf(scenario)), 'demand')} met, no rule broken`;
	const json = (): Record<string, unknown> => ({
		status: valid ? 'valid' : 'invalid',
		valid,
		...(valid && journeyTimeJson({scenario, timetable})),
		note: nothingAsked(modelOf(scenario)),
		violations: violationsJson(scenario, violations, letDown),
		letDown: longList(letDown, one => letDownJson(scenario, one)),
		assumptions: timetable.assumptions,
	});
	const lines = (): string[] => [
		...(valid ? [met, ...journeyTimeLines({scenario, timetable})] : faultLines(scenario, violations, letDown)),
		...noteLines(scenario),
		...unreachedLines(scenario, invocation.overrides),
		...assumptionLines(timetable.assumptions),
	];
	await (invocation.flags.json ? print(reportJson(json())) : printLines(lines()));
	return valid ? exitCodes.done : exitCodes.broken;
}
