import {checkCost, operatingViolations} from '../check/checker.js';
import {missedDemands} from '../check/rules/journeys.js';
import {type Task, within} from '../common/task.js';
import {type Demand, type DemandRange, demandKey, demandOf, demandsIn} from '../model/demands.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import type {Place} from '../model/network.js';
import type {Positions} from '../model/positions.js';
import {mostOver, shortestWindow} from '../model/promises.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {encode} from '../sat/encoding.js';
import {type Context, openSession} from '../sat/engines/session.js';
import {assertOperable} from './exact.js';

/** How far trains may stray from a timetable around a missed window: `drift` slots along their own routes, or anywhere. */
type Freedom = {readonly drift: number; readonly lookBack: number; readonly budget: number};

const anywhere = Number.POSITIVE_INFINITY;
/** The smallest formulas first, with more milliseconds for the larger. */
const freedoms: readonly Freedom[] = [
	{drift: 3, lookBack: 1, budget: 150},
	{drift: anywhere, lookBack: 1, budget: 300},
	{drift: 10, lookBack: 3, budget: 600},
	{drift: anywhere, lookBack: 3, budget: 1200},
];

/** (train, slot, place) cells: every step walks them all, and one that lets trains go anywhere makes each a variable. */
const mostCells = 1_000_000;
const mostFreeCells = 40_000;
/** Few, since meeting some demands mostly meets their neighbours. */
const demandsARound = 24;

const cellsOver = (model: Model, slots: number): number => fleetSize(model.fleet) * slots * model.railway.placeCount;

/** Mending holds the trains still outside a stretch of time, and a period has no outside. */
export const canMend = (model: Model): boolean =>
	!model.clock.repeats && cellsOver(model, model.clock.slots) <= mostCells;

/** The timetable, altered around one window, so that it misses nothing that `owed` picks from what it misses. */
function* reworked(
	model: Model,
	positions: Positions,
	{window, drift, lookBack}: Freedom & {readonly window: number},
	owed: (missed: readonly DemandRange[]) => Demand[],
	context: Context,
): Task<Positions | undefined> {
	const {slots} = model.clock;
	const reach = mostOver(model.promises, ({windows, limit}) => windows.length + Math.min(limit, slots));
	const [first, last] = [window - lookBack * reach, window + 2 * reach];
	if (drift === anywhere && cellsOver(model, Math.min(last, slots) - Math.max(0, first)) > mostFreeCells)
		return undefined;
	const allowed = (train: number, slot: number): readonly Place[] | undefined => {
		const {places} = positions.trains[train];
		if (slot < first || slot > last) return [places[slot]];
		return drift === anywhere ? undefined : [...new Set(places.slice(Math.max(0, slot - drift), slot + drift + 1))];
	};

	const session = yield* openSession(context);
	try {
		const {positions: variables, service} = encode(session.formula, model, {style: 'exact', allowed});
		variables.forEachSlot((train, slot) =>
			session.solver.prefer(variables.at(train, slot, positions.trains[train].places[slot])),
		);
		yield cellsOver(model, slots) / 2e4;
		for (let current = positions; ; ) {
			const demands = owed(missedDemands(model, current)).slice(0, demandsARound);
			if (demands.length === 0) return current;
			for (const demand of demands) {
				session.formula.add(service(demand));
				yield session.building() + 0.05;
			}
			if (!(yield* session.isSatisfiable())) return undefined;
			current = variables.decode(session.solver.value);
			assertOperable(model, current);
			yield checkCost(model);
		}
	} catch (error) {
		if (error instanceof FormulaTooLarge) return undefined;
		throw error;
	} finally {
		session.solver.dispose();
	}
}

function* reworkedSomehow(
	model: Model,
	positions: Positions,
	window: number,
	owed: (missed: readonly DemandRange[]) => Demand[],
	context: Context,
): Task<Positions | undefined> {
	for (const freedom of freedoms) {
		const result = yield* within(freedom.budget, reworked(model, positions, {...freedom, window}, owed, context));
		if (result) return result;
	}
	return undefined;
}

const byWindow = (demands: Demand[]): Demand[] => demands.sort((a, b) => a.window - b.window);

/** Mends an operable timetable from the first missed window onwards; each step may spoil later windows, never earlier. */
export function* mend(model: Model, start: Positions, context: Context): Task<Positions | undefined> {
	if (operatingViolations(model, start).length > 0) return undefined;
	for (let positions: Positions | undefined = start; positions; ) {
		const missed = missedDemands(model, positions);
		if (missed.length === 0) return positions;
		const window = missed.reduce((least, {first}) => Math.min(least, first), model.clock.slots);
		const upTo = window + shortestWindow(model.promises);
		const owed = (ranges: readonly DemandRange[]): Demand[] =>
			byWindow(ranges.filter(({first}) => first <= upTo).map(range => demandOf(range, range.first)));
		positions = yield* reworkedSomehow(model, positions, window, owed, context);
	}
	return undefined;
}

/** Wins missed demands one at a time without losing any, and tells of each better timetable. */
export function* winDemands(
	model: Model,
	start: Positions,
	context: Context,
	onBetter: (positions: Positions) => void,
): Task<void> {
	const missedBy = (positions: Positions): Demand[] => demandsIn(model, missedDemands(model, positions));
	let positions = start;
	let excused = new Set(missedBy(start).map(demandKey));
	for (const target of byWindow(missedBy(start))) {
		if (!excused.delete(demandKey(target))) continue;
		const owed = (ranges: readonly DemandRange[]): Demand[] =>
			demandsIn(model, ranges).filter(demand => !excused.has(demandKey(demand)));
		const better = yield* reworkedSomehow(model, positions, target.window, owed, context);
		excused.add(demandKey(target));
		if (!better) continue;
		positions = better;
		excused = new Set(missedBy(better).map(demandKey));
		onBetter(better);
	}
}
