import {operatingViolations} from '../model/checker.js';
import {allDemands, type Demand, type DemandRange, rangeOf} from '../model/demands.js';
import {missedDemands} from '../model/journeys.js';
import type {Model} from '../model/model.js';
import type {Timetable} from '../model/timetable.js';
import {encode} from '../sat/encoding.js';
import type {Style} from '../sat/positions.js';
import {isServiceSmall, movementSize, serviceSize} from '../sat/size.js';
import type {Finding} from './proof.js';
import type {Session} from './session.js';
import type {Task} from './task.js';

const firstBatch = 12;

/** An encoder's fault must never become an answer. */
export function assertOperable(model: Model, timetable: Timetable): void {
	const [violation] = operatingViolations(model, timetable);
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
export function* searchExactly(model: Model, style: Style, session: Session): Task<Finding> {
	const {formula, solver} = session;
	try {
		const eager = style === 'literal' || isServiceSmall(model);
		if (eager) formula.expect(movementSize(model, style) + serviceSize(model, style));
		const {positions, service} = encode(formula, model, {style});
		const asked: Demand[] = [];
		let next = eager ? [...allDemands(model)] : [];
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
			assertOperable(model, timetable);
			const missed = missedDemands(model, timetable);
			if (missed.length === 0) return {status: 'feasible', method: style, timetable};
			if (eager) throw new Error("A solver's timetable misses a demand that was in its formula");
			next = earliestMissed(missed, firstBatch + (asked.length >> 2));
		}
	} finally {
		solver.dispose();
	}
}
