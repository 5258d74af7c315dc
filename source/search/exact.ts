import type {Style} from '../answers/formula-size.js';
import type {Finding} from '../answers/proof.js';
import {operatingViolations} from '../check/checker.js';
import {missedDemands} from '../check/rules/journeys.js';
import {leastMultiple} from '../common/arithmetic.js';
import type {Task} from '../common/task.js';
import {allDemands, type Demand, type DemandRange, demandCount, demandOf, rangeOf} from '../model/demands.js';
import type {Model} from '../model/model.js';
import type {Positions} from '../model/positions.js';
import {type Promised, promisedOf, promiseKey, termsInForce} from '../model/promises.js';
import {Quickest} from '../model/quickest.js';
import {encode} from '../sat/encoding.js';
import type {Session} from '../sat/engines/session.js';
import type {Asked} from '../sat/service/service.js';
import {isServiceSmall, roughSize} from '../sat/size.js';
import {tripsFrom} from '../timetable/from-positions.js';

/** Demands added in the first round: few, since a timetable that meets some mostly meets their neighbours. */
const firstBatch = 12;

/** An encoder's fault must never become an answer. */
export function assertOperable(model: Model, positions: Positions): void {
	const [violation] = operatingViolations(model, positions);
	if (violation) throw new Error(`A solver's timetable breaks the ${violation.rule} rule: ${violation.message}`);
}

/** The first and the last demand of each run of missed windows, the earliest first. */
function earliestMissed(missed: readonly DemandRange[], most: number): Demand[] {
	return missed
		.flatMap(range => [...new Set([range.first, range.last])].map(window => demandOf(range, window)))
		.sort((a, b) => a.window - b.window)
		.slice(0, most);
}

/**
 * A repeating timetable stays valid when it is shifted by a step that all windows share. So nothing is lost by asking that the
 * longest journey leave within the first step, and SAT is spared every shifted copy of each dead end.
 */
function anchorOf(model: Model): Asked | undefined {
	if (!model.clock.repeats || demandCount(model) === 0) return undefined;
	const shared = termsInForce(model.promises).reduce((step, {windows}) => leastMultiple(step, windows.step), 1);
	const farthest = new Quickest(model).farthestPromise();
	return shared <= model.promises.of(farthest).windows.length ? {...demandOf(farthest, 0), slots: shared} : undefined;
}

/** After a shift, any window of a promise may be the one that was asked for. */
function inEveryWindow({promises}: Model, asked: readonly Promised[]): DemandRange[] {
	const distinct = new Map(asked.map(promised => [promiseKey(promised), promisedOf(promised)]));
	return [...distinct.values()].map(promised => ({...promised, first: 0, last: promises.of(promised).windows.last}));
}

/** The whole model in CNF: complete, given the time. Large service rules are added only as timetables miss them. */
export function* searchExactly(model: Model, style: Style, session: Session): Task<Finding> {
	const {formula, solver} = session;
	try {
		const eager = style === 'literal' || isServiceSmall(model);
		if (eager) formula.expect(roughSize(model, style));
		const {positions: variables, service} = encode(formula, model, {style});
		const anchor = style === 'exact' ? anchorOf(model) : undefined;
		if (anchor) formula.add(service(anchor));
		const asked: Demand[] = [];
		let next = eager ? [...allDemands(model)] : [];
		for (;;) {
			for (const demand of next) {
				formula.add(service(demand));
				asked.push(demand);
				yield session.building();
			}
			if (!(yield* session.isSatisfiable())) {
				const demands = anchor ? inEveryWindow(model, [anchor, ...asked]) : asked.map(rangeOf);
				return {status: 'infeasible', method: style, proof: {cause: {kind: 'search'}, demands}};
			}
			const positions = variables.decode(solver.value);
			assertOperable(model, positions);
			const missed = missedDemands(model, positions);
			if (missed.length === 0) return {status: 'feasible', method: style, timetable: tripsFrom(model, positions)};
			if (eager) throw new Error("A solver's timetable misses a demand that was in its formula");
			next = earliestMissed(missed, firstBatch + (asked.length >> 2));
		}
	} finally {
		solver.dispose();
	}
}
