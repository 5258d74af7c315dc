import type {Optimum} from '../answers/outcome.js';
import {trainsJson} from '../formats/timetable/json.js';
import type {Scenario} from '../model/scenario.js';
import type {Solution} from '../timetable/timetable.js';
import {proofNote, rounded} from './outcome-report.js';

/** With these two keys, an object opens as a saved timetable. */
export const solutionJson = (solution: Solution): object => ({
	scenario: solution.scenario,
	timetable: {trains: trainsJson(solution)},
});

export function statusOf({
	best,
	impossible,
}: {
	best?: object;
	impossible?: string;
}): 'feasible' | 'infeasible' | 'unknown' {
	if (best) return 'feasible';
	return impossible ? 'infeasible' : 'unknown';
}

export function optimumJson(scenario: Scenario, optimum: Optimum, cutShort: string, seconds: number): object {
	const {objective, best, lowerBound, impossible} = optimum;
	return {
		status: statusOf(optimum),
		minimize: objective,
		best: best?.value ?? null,
		lowerBound,
		optimal: best?.value === lowerBound,
		works: objective === 'works' && best ? (optimum.works ?? []) : undefined,
		trustedEngine: optimum.trustedEngine,
		seconds: rounded(seconds),
		note: proofNote(best?.scenario ?? scenario),
		...(best ? solutionJson(best) : {reason: impossible ?? `undecided: ${cutShort}`}),
	};
}
