import type {Random} from '../../common/random.js';
import type {Task} from '../../common/task.js';
import type {RouteBuilder} from './route-builder.js';

/** Parts to take off a plan, and parts to put on it: circuits, or legs. */
export type Change<Part> = {readonly off: readonly Part[]; readonly on: readonly Part[]};

/** Proposes a change to a plan, which it knows by its `State`; undefined when it does not apply. */
export type Move<Part, State> = (builder: RouteBuilder, state: State) => Change<Part> | undefined;

/** Undefined if any of the new parts could not be built. */
export const replacing = <Part>(
	off: readonly Part[],
	...on: (Part | readonly Part[] | undefined)[]
): Change<Part> | undefined =>
	on.every(parts => parts !== undefined) ? {off, on: ([] as Part[]).concat(...on)} : undefined;

export const changed = <Part>(parts: readonly Part[], {off, on}: Change<Part>): Part[] =>
	parts.filter(part => !off.includes(part)).concat(on);

/** A plan with its moves and its cost. */
export type Annealable<Part> = {
	readonly propose: () => Change<Part> | undefined;
	/** Makes the change, and takes it back if it raises the cost by more than the allowance. Returns true to end the run. */
	readonly tryOut: (change: Change<Part>, allowance: number, temperature: number) => boolean;
	/** Told after every few moves. Returns an estimate, in milliseconds, of what they took. */
	readonly afterMoves: (count: number) => number;
};

/** One run: in so many moves, the temperature falls from `hot` to `cold`. */
export type Cooling = {readonly moves: number; readonly hot: number; readonly cold: number};

/** Few enough that other tasks soon get their turn, and enough that pausing costs little. */
const movesASlice = 40;

/** Simulated annealing: a move is always kept when it gains, and the hotter, the likelier when it loses. */
export function* anneal<Part>(plan: Annealable<Part>, {moves, hot, cold}: Cooling, random: Random): Task<void> {
	for (let made = 0; made < moves; made += movesASlice) {
		const temperature = hot * (cold / hot) ** (made / moves);
		for (let k = 0; k < movesASlice; k++) {
			const change = plan.propose();
			if (change && plan.tryOut(change, -temperature * Math.log(random.next()), temperature)) return;
		}
		yield plan.afterMoves(movesASlice);
	}
}
