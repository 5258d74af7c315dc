import {InputError} from '../formats/input-error.js';
import type {LoadedFile} from '../formats/load.js';
import {type LoadedTimetable, loadTimetable} from '../formats/load-timetable.js';
import {paragraph} from '../formats/text/wrap.js';
import {checkTimetable} from '../model/checker.js';
import {modelOf} from '../model/compile.js';
import {demandCount, nothingAsked} from '../model/demands.js';
import {networkOf, placeName} from '../model/network.js';
import type {Violation} from '../model/rules/rule.js';
import type {Scenario} from '../model/scenario.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile, reading} from './job.js';
import {journeyTimeJson, journeyTimeLines} from './journey-time-report.js';
import {noteLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';

/** Of each rule and of the assumptions, in text; --json has them all. */
const mostShown = 25;

/** The command's TIMETABLE, or else the one that was saved in its FILE. */
export function openTimetable(invocation: Invocation, {scenario, saved}: LoadedFile): LoadedTimetable | undefined {
	const file = invocation.operands.at(1);
	return file === undefined ? saved : reading(invocation, file, () => loadTimetable(file, scenario));
}

function violationJson(scenario: Scenario, {place, demands, ...rest}: Violation): object {
	const {stations} = scenario;
	return {
		...rest,
		place: place === undefined ? undefined : placeName(networkOf(scenario), place),
		demands: demands && {...demands, from: stations[demands.from].name, to: stations[demands.to].name},
	};
}

export function violationLines(violations: readonly Violation[]): string[] {
	const lines = [...new Set(violations.map(({rule}) => rule))].flatMap(rule => {
		const own = violations.filter(violation => violation.rule === rule);
		const more =
			own.length > mostShown ? [`and ${own.length - mostShown} more; "railsat check --json" lists them all`] : [];
		return [...own.slice(0, mostShown).map(({message}) => message), ...more].map(text => `  ${rule}: ${text}`);
	});
	return [`invalid: ${counted(violations.length, 'violation')}`, ...lines];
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
	const loaded = openFile(invocation);
	const {scenario, path} = loaded;
	const timetable = openTimetable(invocation, loaded);
	if (!timetable)
		throw new InputError({file: path, message: 'holds no timetable; usage: railsat check FILE TIMETABLE'});
	const violations = checkTimetable(scenario, timetable);
	const valid = violations.length === 0;
	const met = `valid: ${counted(timetable.trains.length, 'train')}, ${counted(demandCount(modelOf(scenario)), 'demand')} met, no rule broken`;
	await answer(
		invocation.flags.json,
		() => ({
			status: valid ? 'valid' : 'invalid',
			valid,
			...(valid && journeyTimeJson({scenario, timetable})),
			note: nothingAsked(modelOf(scenario)),
			violations: violations.map(violation => violationJson(scenario, violation)),
			assumptions: timetable.assumptions,
		}),
		() => [
			...(valid ? [met, ...journeyTimeLines({scenario, timetable})] : violationLines(violations)),
			...noteLines(scenario),
			...assumptionLines(timetable.assumptions),
		],
	);
	return valid ? exitCodes.done : exitCodes.broken;
}
