import {EngineGaveUp, type Solver} from './solver.js';

/** One instance of CaDiCaL's WebAssembly. Its solvers share a heap, and none of them survives its filling up. */
export type CadicalModule = {readonly create: (seed: number) => Solver; readonly isSpent: () => boolean};

/** The module aborts, wherever it is, when its heap cannot grow. */
const isFullHeap = (error: unknown): boolean => /Aborted|memory/i.test(String(error));

export async function loadCadical(): Promise<CadicalModule> {
	const {Cadical, createModule} = await import('cadical-wasm');
	const silence = (): void => {};
	const wasm = await createModule({print: silence, printErr: silence});
	let spent = false;

	function onHeap<Result>(work: () => Result): Result {
		try {
			if (!spent) return work();
		} catch (error) {
			if (!isFullHeap(error)) throw error;
			spent = true;
		}
		throw new EngineGaveUp('out of memory (the cadical engine has a heap of at most 2 GB)');
	}

	function create(seed: number): Solver {
		// Nearly every variable says that a train is somewhere, and nearly all of those are false.
		const cadical = onHeap(() => new Cadical(wasm, {quiet: true, phase: false, seed: seed % 2e9}));
		return {
			add: clause => onHeap(() => cadical.addClause(clause)),
			solve: (assumptions, conflicts) =>
				onHeap(() => cadical.solve({assumptions, conflicts: Math.min(conflicts, 2e9)})),
			// Asked of the variable: for a negative literal, CaDiCaL's answer has another sign than IPASIR's.
			value: literal => onHeap(() => cadical.value(Math.abs(literal))) === literal > 0,
			needed: assumption => onHeap(() => cadical.failed(assumption)),
			prefer: literal => onHeap(() => cadical.phase(literal)),
			dispose() {
				try {
					cadical.dispose();
				} catch (error) {
					// A solver that was stopped halfway may not free cleanly, and its heap is given up anyway.
					if (!spent) throw error;
				}
			},
		};
	}

	return {create, isSpent: () => spent};
}
