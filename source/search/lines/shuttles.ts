import {often} from '../../common/random.js';
import {replacing} from '../plan/annealing.js';
import {type Circuit, stepsWhere, turnsAt} from '../plan/circuit.js';
import {pairOfIndex} from '../plan/coverage.js';
import type {RouteBuilder} from '../plan/route-builder.js';
import {shuttle} from './fitting.js';
import type {MoveSet} from './line-annealing.js';
import type {LineMove} from './line-plan.js';
import {close} from './rerouting.js';
import {moveSlack, pad, shift, shiftAll} from './retiming.js';

const turnsOf = (builder: RouteBuilder, {steps}: Circuit): number[] =>
	stepsWhere(steps, (_, k) => turnsAt(builder.railway, steps, k)).map(k => builder.stationOf(steps[k]));

/** The moves that keep every line a shuttle between natural ends, which stands only there. */
export function shuttleMoves(ends: readonly number[]): MoveSet {
	const moveEnd: LineMove = (builder, {circuits}) => {
		const {random} = builder;
		const circuit = random.pick(circuits);
		const turns = turnsOf(builder, circuit);
		if (turns.length === 0) return undefined;
		return replacing([circuit], shuttle(builder, {from: random.pick(turns), to: random.pick(ends)}, circuit.express));
	};
	const swapEnds: LineMove = (builder, {circuits}) => {
		const {random} = builder;
		const [one, other] = [random.pick(circuits), random.pick(circuits)];
		const [ours, theirs] = [turnsOf(builder, one), turnsOf(builder, other)];
		if (random.chance(0.5)) theirs.reverse();
		if (one === other || ours.length !== 2 || theirs.length !== 2) return undefined;
		const swapped = [one, other].map((circuit, k) => shuttle(builder, {from: ours[k], to: theirs[k]}, circuit.express));
		return replacing([one, other], ...swapped);
	};
	const openShuttle: LineMove = (builder, {unserved}) => {
		const {random, railway, model} = builder;
		const wanted = unserved.length > 0 ? pairOfIndex(railway, random.pick(unserved)) : undefined;
		const endFor = (station: number | undefined): number =>
			station !== undefined && ends.includes(station) ? station : random.pick(ends);
		const pair = {from: endFor(wanted?.from), to: endFor(wanted?.to)};
		return replacing([], shuttle(builder, pair, model.fleet.fast > 0 && random.chance(0.5)));
	};
	return {
		first: openShuttle,
		all: [
			...often(3, shift),
			...often(3, moveSlack),
			...often(5, moveEnd),
			...often(2, swapEnds),
			openShuttle,
			openShuttle,
			close,
			pad,
			shiftAll,
		],
	};
}
