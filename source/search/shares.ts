import type {Style} from '../answers/formula-size.js';
import type {Model} from '../model/model.js';
import {movementSize, roughSize} from '../sat/size.js';

/** How much of a thread each method gets; none if absent. */
export type Shares = Partial<Readonly<Record<'lines' | 'repair' | 'relaxation' | 'exact', number>>> & {
	/** Whether the exact search may keep the thread until it has an answer. */
	readonly mayBlock?: boolean;
};

export const boundsOnly: Shares = {};
export const everyMethod: Shares = {lines: 3, repair: 1, relaxation: 2, exact: 3};
export const forFinding: Shares = {lines: 6, repair: 1, exact: 1};
export const forProving: Shares = {lines: 0.3, relaxation: 2, exact: 3};

/** Below this range MiniSat's start-up outweighs its speed, and above it its heap runs short. */
const minisatClauses = {least: 30_000, most: 120_000};

export function suitsMinisat(model: Model, style: Style): boolean {
	const clauses = roughSize(model, style);
	return clauses >= minisatClauses.least && clauses <= minisatClauses.most;
}

/** Up to this many clauses for the trains' moves, one period is a smaller problem than the relaxation's many. */
const smallPeriodClauses = 30_000;

const hasSmallPeriod = (model: Model): boolean =>
	model.clock.repeats && movementSize(model, 'exact') <= smallPeriodClauses;

/** What one of several threads does. Each also searches lines from its own seed, so that none is ever idle. */
export function sharesFor(model: Model, lane: number, lanes: number): Shares {
	if (lanes === 1) return everyMethod;
	const finding: Shares = {lines: 3, repair: 1};
	const exact: Shares = {lines: 0.5, exact: 3, mayBlock: true};
	if (lanes > 2) return [finding, exact, {lines: 0.5, relaxation: 3}, {lines: 1, exact: 1}][lane] ?? finding;
	// Here the exact search is the likelier proof, and has a thread nearly to itself.
	if (suitsMinisat(model, 'exact') || hasSmallPeriod(model)) return lane === 0 ? {...finding, relaxation: 2} : exact;
	// On a large model the relaxation is the likelier proof, and has a thread nearly to itself.
	if (roughSize(model, 'exact') > minisatClauses.most)
		return lane === 0 ? {...finding, exact: 2} : {lines: 0.5, relaxation: 3};
	return lane === 0 ? finding : {...exact, relaxation: 2};
}
