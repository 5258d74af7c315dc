import type {EngineChoice} from '../../model/settings.js';
import type {Solver} from '../solver.js';
import {loadCadical} from './cadical.js';
import {createExternal} from './external.js';
import {createMinisat} from './minisat.js';

export type Engines = {
	readonly create: (seed: number) => Solver;
	/** Present when the user left the choice open: MiniSat, for the formulas on which it is the quicker. */
	readonly createMinisat?: () => Solver;
};

/** `scratch` is a folder for an external engine's files, which the caller removes. */
export async function loadEngines(choice: EngineChoice, scratch: string): Promise<Engines> {
	if (choice === 'minisat') return {create: createMinisat};
	if (typeof choice === 'object') return {create: () => createExternal(choice.command, scratch)};
	const create = await loadCadical();
	return choice === 'auto' ? {create, createMinisat} : {create};
}
