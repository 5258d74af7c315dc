import {InputError} from '../formats/input-error.js';
import {loadTimetable} from '../formats/load.js';
import {checkTimetable, type Violation} from '../model/checker.js';
import {networkOf, placeName} from '../model/network.js';
import type {Scenario} from '../model/scenario.js';
import {demandCount, nothingAsked} from '../model/windows.js';
import {counted} from '../model/words.js';
import type {Invocation} from './arguments/invocation.js';
import {openFile} from './job.js';
import {noteLines} from './outcome-report.js';
import {answer, exitCodes} from './output.js';

/** Of each rule, in text; --json has them all. */
const mostShown = 25;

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

export async function run(invocation: Invocation): Promise<number> {
	const {scenario, saved, path} = openFile(invocation);
	const file = invocation.operands.at(1);
	const timetable = file === undefined ? saved : loadTimetable(file, scenario);
	if (!timetable)
		throw new InputError({file: path, message: 'holds no timetable; usage: railsat check FILE TIMETABLE'});
	const violations = checkTimetable(scenario, timetable);
	const valid = violations.length === 0;
	const met = `valid: ${counted(timetable.trains.length, 'train')}, ${counted(demandCount(scenario), 'demand')} met, no rule broken`;
	await answer(
		invocation.flags.json,
		() => ({
			status: valid ? 'valid' : 'invalid',
			valid,
			note: nothingAsked(scenario),
			violations: violations.map(violation => violationJson(scenario, violation)),
		}),
		() => [...(valid ? [met] : violationLines(violations)), ...noteLines(scenario)],
	);
	return valid ? exitCodes.done : exitCodes.broken;
}
