import type {EngineChoice} from '../../model/settings.js';
import type {Solver} from '../solver.js';
import {loadCadical} from './cadical.js';
import {createExternal} from './external.js';
import {createMinisat} from './minisat.js';

/** The chosen SAT engine. CaDiCaL is loaded when first wanted, because most scenarios are decided without it. */
export class Engines {
	/** While set, whoever runs the search must await this before going on. */
	loading: Promise<void> | undefined;
	#create: ((seed: number) => Solver) | undefined;

	/** `scratch` is a folder for an external engine's files, which the caller removes. */
	constructor(
		readonly choice: EngineChoice,
		scratch: string,
	) {
		if (choice === 'minisat') this.#create = createMinisat;
		if (typeof choice === 'object') this.#create = () => createExternal(choice.command, scratch);
	}

	/** Undefined until the engine has loaded. */
	create(seed: number): Solver | undefined {
		if (this.#create) return this.#create(seed);
		this.loading ??= loadCadical().then(create => {
			this.#create = create;
			this.loading = undefined;
		});
		return undefined;
	}
}
