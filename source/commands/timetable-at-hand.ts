import {checkTimetable} from '../check/checker.js';
import type {LoadedFile} from '../files/load.js';
import type {Solution, Timetable} from '../timetable/timetable.js';
import type {Invocation} from './arguments/invocation.js';
import {assumptionLines, openTimetable, violationLines} from './check.js';
import {solve} from './job.js';
import {outcomeJson, outcomeLines} from './outcome-report.js';
import {answer, exitCodes, tell} from './output.js';

/** Why a command has no timetable to work on: its exit code, and both forms of its answer. */
export type Refusal = {readonly code: number; readonly json: object; readonly lines: readonly string[]};

/** Undefined for a timetable that keeps every rule. */
export function refusalOf({scenario, timetable}: Solution): Refusal | undefined {
	const violations = checkTimetable(scenario, timetable);
	if (violations.length === 0) return undefined;
	return {
		code: exitCodes.broken,
		json: {status: 'invalid', reason: violations[0].message},
		lines: violationLines(violations),
	};
}

/** The command's TIMETABLE, or the one saved in its FILE, or else one that is solved for now. It has passed the checker. */
export async function timetableAtHand(invocation: Invocation, loaded: LoadedFile): Promise<Timetable | Refusal> {
	const {scenario} = loaded;
	const timetable = openTimetable(invocation, loaded);
	if (timetable) {
		tell(...assumptionLines(timetable.assumptions));
		return refusalOf({scenario, timetable}) ?? timetable;
	}
	const outcome = await solve(scenario, invocation.settings);
	if (outcome.status === 'feasible') return outcome.timetable;
	return {
		code: exitCodes[outcome.status],
		json: outcomeJson(scenario, outcome),
		lines: outcomeLines(scenario, outcome),
	};
}

export async function answerRefusal(asJson: boolean | undefined, {code, json, lines}: Refusal): Promise<number> {
	await answer(
		asJson,
		() => json,
		() => lines,
	);
	return code;
}
