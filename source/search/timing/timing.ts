import {type Task, within} from '../../common/task.js';
import {fleetSize} from '../../model/fleet.js';
import type {Model} from '../../model/model.js';
import type {Railway} from '../../model/railway.js';
import {atMostByCounter} from '../../sat/cnf/cardinality.js';
import {type Formula, type Literal, yes} from '../../sat/cnf/formula.js';
import {buildCost, type Context, openSession} from '../../sat/engines/session.js';
import {type Plan, trainsOn} from '../plan/circuit.js';
import {keepRunsApart, keepWithinRoom} from './conflicts.js';
import {keepRidesInTime} from './rides.js';
import {TimedCircuit} from './timed-circuit.js';

/** Slots that a ride may lose, from the loosest wish to the tightest. They halve, so that there are few to try. */
const allowances = [16, 8, 4, 2];
/** Estimated milliseconds for each wish, once there is a timing that works: a wish is not worth a wait. */
const wishBudget = 15;
/** Platforms that are offered to the spare trains beyond one each: a choice, but a small counter. */
const parkingChoice = 12;

/** Literals for the platforms that spares may take all day, the roomiest stations first, with enough of them true. */
function parkSpares(formula: Formula, railway: Railway, spares: number): Map<number, Literal[]> {
	const parked = new Map<number, Literal[]>();
	const roomiest = [...railway.stations.keys()].sort(
		(a, b) => railway.room[b] - railway.room[a] || railway.leaving[a].length - railway.leaving[b].length,
	);
	const all: Literal[] = [];
	for (const station of spares > 0 ? roomiest : []) {
		if (all.length >= spares + parkingChoice) break;
		const own = Array.from({length: Math.min(spares, railway.room[station])}, () => formula.variable());
		parked.set(station, own);
		all.push(...own);
	}
	const empty = all.map(platform => -platform);
	if (empty.length <= spares) for (const platform of all) formula.add([platform]);
	else atMostByCounter(formula, empty, empty.length - spares, yes);
	return parked;
}

/**
 * Times for these lines under which no train is in another's way and every direct ride is in time; undefined if there
 * are none. With the routes given, this is a periodic event scheduling problem, which is small whatever the horizon.
 */
export function* timeLines(model: Model, {period, circuits}: Plan, context: Context): Task<Plan | undefined> {
	const {railway} = model;
	const session = yield* openSession(context);
	const {formula, solver} = session;
	try {
		const brisk = formula.variable();
		const wishes = allowances.map(slots => ({slots, guard: formula.variable()}));
		// Only the lines' times against each other matter, so the first starts in slot 0.
		const timed = circuits.map(
			(circuit, k) => new TimedCircuit(formula, railway, circuit, {brisk, starts: k === 0 ? 1 : period}),
		);
		const spares = fleetSize(model.fleet) - trainsOn({period, circuits});
		keepRunsApart(formula, railway, timed, period);
		keepWithinRoom(formula, railway, timed, period, parkSpares(formula, railway, spares));
		keepRidesInTime(formula, model, timed, wishes);
		if (!(yield* session.isSatisfiable())) return undefined;

		let found = timed.map(circuit => circuit.decode(solver.value));
		const granted: Literal[] = [];
		for (const wish of [...wishes.map(({guard}) => guard), brisk]) {
			if (!(yield* within(wishBudget + buildCost(formula.clauses), session.isSatisfiable([...granted, wish]))))
				continue;
			granted.push(wish);
			found = timed.map(circuit => circuit.decode(solver.value));
		}
		return {period, circuits: found};
	} finally {
		solver.dispose();
	}
}
