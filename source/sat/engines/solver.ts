import type {Literal} from '../cnf/formula.js';

export type Answer = 'satisfiable' | 'unsatisfiable' | 'unknown';

/** An incremental SAT solver. */
export type Solver = {
	readonly add: (clause: readonly Literal[]) => void;
	/** The assumptions hold for this call only. An engine that can pause answers `unknown` after that many conflicts. */
	readonly solve: (assumptions: readonly Literal[], conflicts: number) => Answer;
	/** After `satisfiable`, and before the next clause. */
	readonly value: (literal: Literal) => boolean;
	/** After `unsatisfiable`: false only if the proof did without this assumption. */
	readonly needed: (assumption: Literal) => boolean;
	/** A hint: try this literal true first. */
	readonly prefer: (literal: Literal) => void;
	readonly dispose: () => void;
};

/** The engine cannot go on, which leaves the question undecided. */
export class EngineGaveUp extends Error {}

/** The user's engine does not start, or does not speak the protocol. */
export class EngineMisbehaved extends Error {}
