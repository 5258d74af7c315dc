import {operatingViolations} from '../model/checker.js';
import {missedDemands} from '../model/journeys.js';
import type {Scenario} from '../model/scenario.js';
import type {Timetable} from '../model/timetable.js';
import type {Demand, DemandRange} from '../model/windows.js';
import {allDemands, encode} from '../sat/encoding.js';
import type {Style} from '../sat/positions.js';
import {isServiceSmall, movementSize, serviceSize} from '../sat/size.js';
import {type Finding, rangeOf} from './proof.js';
import type {Session} from './session.js';
import type {Task} from './task.js';

const firstBatch = 12;

/** An encoder's fault must never become an answer. */
export function assertOperable(scenario: Scenario, timetable: Timetable): void {
	const [violation] = operatingViolations(scenario, timetable);
	if (violation) throw new Error(`A solver's timetable breaks the ${violation.rule} rule: ${violation.message}`);
}

/** The first and the last demand of each run of missed windows, the earliest first. */
function earliestMissed(missed: readonly DemandRange[], most: number): Demand[] {
	return missed
		.flatMap(({from, to, first, last}) => [...new Set([first, last])].map(window => ({from, to, window})))
		.sort((a, b) => a.window - b.window)
		.slice(0, most);
}

/** The whole model in CNF: complete, given the time. Large service rules are added only as timetables miss them. */
export function* searchExactly(scenario: Scenario, style: Style, session: Session): Task<Finding> {
	const {formula, solver} = session;
	try {
		const eager = style === 'literal' || isServiceSmall(scenario);
		if (eager) formula.expect(movementSize(scenario, style) + serviceSize(scenario, style));
		const {positions, service} = encode(formula, scenario, {style});
		const asked: Demand[] = [];
		let next = eager ? [...allDemands(scenario)] : [];
		for (;;) {
			for (const demand of next) {
				formula.add(service(demand));
				asked.push(demand);
				yield session.building();
			}
			if (!(yield* session.isSatisfiable())) {
				return {status: 'infeasible', method: style, proof: {cause: {kind: 'search'}, demands: asked.map(rangeOf)}};
			}
			const timetable = positions.decode(solver.value);
			assertOperable(scenario, timetable);
			const missed = missedDemands(scenario, timetable);
			if (missed.length === 0) return {status: 'feasible', method: style, timetable};
			if (eager) throw new Error("A solver's timetable misses a demand that was in its formula");
			next = earliestMissed(missed, firstBatch + (asked.length >> 2));
		}
	} finally {
		solver.dispose();
	}
}
