import {often} from '../../common/random.js';
import type {Moves} from './annealing.js';
import {type Line, pairOfIndex} from './line.js';
import {close, shuttle} from './rerouting.js';
import {type Move, pad, replacing, shift, shiftAll} from './retiming.js';

const turnsOf = ({circuit}: Line): number[] => circuit.stops.filter(({turns}) => turns).map(({station}) => station);

/** Moves standing time from one end of a line to the other, so that the way back runs earlier or later. */
const shiftReturn: Move = (workshop, lines) => {
	const {random} = workshop;
	const line = random.pick(lines);
	const {steps} = line.circuit;
	const ends = workshop.restingPlaces(steps);
	const [giver, taker] = [random.pick(ends), random.pick(ends)];
	const spare = steps[giver].wait - steps[giver].leastWait;
	if (giver === taker || spare === 0) return undefined;
	const slots = 1 + random.below(spare);
	const moved = steps.map((step, k) =>
		k === giver || k === taker ? {...step, wait: step.wait + (k === taker ? slots : -slots)} : step,
	);
	return replacing([line], workshop.asIs({steps: moved, offset: line.offset + (random.chance(0.5) ? slots : 0)}));
};

/** The moves that keep every line a shuttle between natural ends, which stands only there. */
export function shuttleMoves(ends: readonly number[]): Moves {
	const moveEnd: Move = (workshop, lines) => {
		const {random} = workshop;
		const line = random.pick(lines);
		const turns = turnsOf(line);
		if (turns.length === 0) return undefined;
		return replacing(
			[line],
			shuttle(workshop, {from: random.pick(turns), to: random.pick(ends)}, line.circuit.express),
		);
	};
	const swapEnds: Move = (workshop, lines) => {
		const {random} = workshop;
		const [one, other] = [random.pick(lines), random.pick(lines)];
		const [ours, theirs] = [turnsOf(one), random.chance(0.5) ? turnsOf(other) : turnsOf(other).reverse()];
		if (one === other || ours.length !== 2 || theirs.length !== 2) return undefined;
		const swapped = [one, other].map((line, k) =>
			shuttle(workshop, {from: ours[k], to: theirs[k]}, line.circuit.express),
		);
		return replacing([one, other], ...swapped);
	};
	const openShuttle: Move = (workshop, _, {pairs}) => {
		const {random, railway, model} = workshop;
		const wanted = pairs.length > 0 ? pairOfIndex(railway, random.pick(pairs)) : undefined;
		const endFor = (station: number | undefined): number =>
			station !== undefined && ends.includes(station) ? station : random.pick(ends);
		return replacing(
			[],
			shuttle(
				workshop,
				{from: endFor(wanted?.from), to: endFor(wanted?.to)},
				model.fleet.fast > 0 && random.chance(0.5),
			),
		);
	};
	const retimings = [shift, shiftReturn];
	return {
		first: openShuttle,
		retimings,
		all: [
			...often(3, shift),
			...often(3, shiftReturn),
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
