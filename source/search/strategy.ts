import type {Style} from '../answers/formula-size.js';
import type {Method} from '../answers/outcome.js';
import type {Finding} from '../answers/proof.js';
import type {Strategy} from '../answers/settings.js';
import {keepsEveryRule} from '../check/checker.js';
import {after, clocked, type Entrant, race, standAside, type Task} from '../common/task.js';
import {forGivenTrains} from '../model/compile.js';
import {demandCount} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {hasSingleTrack, spacesTrains} from '../model/railway.js';
import {refuteByBounds} from '../proofs/bounds.js';
import {refuteByRelaxation} from '../proofs/relaxation/relaxation.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {createMinisat} from '../sat/engines/minisat.js';
import {buildCost, type Context, openSession, Session} from '../sat/engines/session.js';
import {EngineGaveUp} from '../sat/engines/solver.js';
import {movementSize} from '../sat/size.js';
import {tripsFrom} from '../timetable/from-positions.js';
import type {Solution, Timetable} from '../timetable/timetable.js';
import {placesOf, placesOn} from '../timetable/to-positions.js';
import {searchExactly} from './exact.js';
import {type KnownPlans, searchLines} from './lines/line-search.js';
import {canMend, mend} from './mending.js';
import {recoverPlan, reusable} from './plan/from-timetable.js';
import {unroll} from './plan/to-timetable.js';
import {everyMethod, type Shares, suitsMinisat} from './shares.js';
import {tidy} from './tidy/tidy.js';
import {searchTimedLines} from './timing/timed-search.js';

/** Runs one method: says when it is at work, and turns a lack of memory into having no answer. */
export function* attempt<Result>(method: Method, context: Context, task: Task<Result>): Task<Result | undefined> {
	context.onWork?.(method, true);
	try {
		return yield* context.repeatable ? task : clocked(task);
	} catch (error) {
		if (!(error instanceof FormulaTooLarge || error instanceof EngineGaveUp)) throw error;
		context.onGiveUp?.(error instanceof FormulaTooLarge ? `out of memory: ${error.message}` : error.message);
		return undefined;
	} finally {
		context.onWork?.(method, false);
	}
}

/** MiniSat cannot pause, so it is chosen only where it `mayBlock` its thread; if its heap fills, CaDiCaL takes over. */
function* wholeModel(model: Model, style: Style, context: Context, mayBlock: boolean): Task<Finding> {
	if (context.engines.choice === 'auto' && mayBlock && !context.mustPause && suitsMinisat(model, style)) {
		try {
			return yield* searchExactly(model, style, new Session(createMinisat(), context.mostClauses));
		} catch (error) {
			if (!(error instanceof EngineGaveUp)) throw error;
		}
	}
	return yield* searchExactly(model, style, yield* openSession(context));
}

function* byLines(search: Task<Timetable>): Task<Finding> {
	return {status: 'feasible', method: 'lines', timetable: yield* search};
}

/** Mends the nearest plan that the lines have found, and then each nearer one. */
function* byRepair(model: Model, context: Context, known: KnownPlans): Task<Finding | undefined> {
	for (let tried: KnownPlans['nearest']; canMend(model); ) {
		while (known.nearest === tried) yield standAside(20);
		tried = known.nearest;
		const start = tried && placesOn(model.railway, unroll(model, tried.plan));
		const positions = start && (yield* attempt('repair', context, mend(model, start, context)));
		if (positions) return {status: 'feasible', method: 'repair', timetable: tripsFrom(model, positions)};
	}
	return undefined;
}

function* byRelaxation(model: Model, context: Context): Task<Finding | undefined> {
	const proof = yield* refuteByRelaxation(model, context);
	return proof && {status: 'infeasible', method: 'relaxation', proof};
}

/** What takes no search: an earlier answer that still holds, a bound, or parked trains when nothing is asked. */
function atOnce(model: Model, previous: Solution | undefined, pastBounds: boolean): Finding | undefined {
	if (previous && keepsEveryRule(forGivenTrains(model), placesOf(previous)))
		return {status: 'feasible', method: 'previous', timetable: previous.timetable};
	const proof = pastBounds ? undefined : refuteByBounds(model);
	if (proof) return {status: 'infeasible', method: 'bounds', proof};
	if (demandCount(model) > 0) return undefined;
	const timetable = unroll(model, {period: 1, circuits: []});
	return keepsEveryRule(model, placesOn(model.railway, timetable))
		? {status: 'feasible', method: 'bounds', timetable}
		: undefined;
}

export type Approach = {
	readonly method?: Strategy;
	readonly shares?: Shares;
	readonly previous?: Solution;
	/** Shared between searches on similar scenarios. */
	readonly knownPlans?: KnownPlans;
	/** Set when the bounds are known to leave this model open, so that they need not run again. */
	readonly pastBounds?: boolean;
	/** Told when they do, before any search. */
	readonly onPastBounds?: () => void;
};

function* sideBySide(
	model: Model,
	context: Context,
	{shares = everyMethod, previous, knownPlans: known = {}, pastBounds = false, onPastBounds}: Approach,
): Task<Finding | undefined> {
	const earlier = reusable(model, previous);
	const immediate = atOnce(model, earlier, pastBounds);
	if (immediate) return immediate;
	onPastBounds?.();
	known.nearest = undefined;
	known.plan ??= earlier && recoverPlan(earlier);

	const entrants: Entrant<Finding>[] = [];
	const enter = (share: number | undefined, delay: number, task: Task<Finding | undefined>): void => {
		if (share) entrants.push({share, task: after(delay, task)});
	};
	if (demandCount(model) > 0) {
		enter(shares.lines, 0, attempt('lines', context, byLines(searchLines(model, context.seed, known))));
		if (spacesTrains(model.railway)) {
			// On single track it is the likeliest to succeed; with headways alone, annealing usually does.
			const [weight, delay] = hasSingleTrack(model.railway) ? [20, 0] : [1, 200];
			enter(weight * (shares.repair ?? 0), delay, attempt('lines', context, byLines(searchTimedLines(model, context))));
		}
		enter(shares.repair, 100, byRepair(model, context, known));
		// Telling many trains apart is a pigeonhole problem, so the larger the fleet, the later.
		enter(
			shares.relaxation,
			4 * fleetSize(model.fleet) ** 2,
			attempt('relaxation', context, byRelaxation(model, context)),
		);
	}
	// Building the whole formula cannot be interrupted, so the others get as long first.
	const size = movementSize(model, 'exact');
	const exact = attempt('exact', context, wholeModel(model, 'exact', context, shares.mayBlock ?? false));
	if (size <= context.mostClauses || entrants.length === 0) enter(shares.exact, 2 * buildCost(size), exact);
	return yield* race(entrants);
}

/** A checked and tidied timetable, or a proof that there is none; undefined when every method has given up. */
export function* decide(model: Model, context: Context, approach: Approach = {}): Task<Finding | undefined> {
	const {method = 'auto'} = approach;
	const finding = yield* method === 'auto'
		? sideBySide(model, context, approach)
		: attempt(method, context, wholeModel(model, method, context, true));
	if (finding?.status !== 'feasible' || finding.method === 'previous') return finding;
	const found = placesOn(model.railway, finding.timetable);
	const tidied = tidy(model, found, finding.method === 'lines');
	return tidied === found || !keepsEveryRule(model, tidied)
		? finding
		: {...finding, timetable: tripsFrom(model, tidied)};
}
