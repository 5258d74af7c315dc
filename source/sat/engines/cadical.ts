import {EngineGaveUp, type Solver} from '../solver.js';

/** Loads CaDiCaL's WebAssembly, and returns a maker of solvers. */
export async function loadCadical(): Promise<(seed: number) => Solver> {
	const {Cadical, createModule} = await import('cadical-wasm');
	const silence = (): void => {};
	const wasm = await createModule({print: silence, printErr: silence});

	return seed => {
		// Nearly every variable says that a train is somewhere, and nearly all of those are false.
		const cadical = new Cadical(wasm, {quiet: true, phase: false, seed: seed % 2e9});
		return {
			add: clause => cadical.addClause(clause),
			solve(assumptions, conflicts) {
				try {
					return cadical.solve({assumptions, conflicts: Math.min(conflicts, 2e9)});
				} catch (error) {
					// The module aborts when its heap cannot grow.
					if (/Aborted|memory/i.test(String(error))) throw new EngineGaveUp('out of memory');
					throw error;
				}
			},
			// Asked of the variable: for a negative literal, CaDiCaL's answer has another sign than IPASIR's.
			value: literal => cadical.value(Math.abs(literal)) === literal > 0,
			needed: assumption => cadical.failed(assumption),
			prefer: literal => cadical.phase(literal),
			dispose: () => cadical.dispose(),
		};
	};
}
