import type {EngineChoice} from '../../answers/settings.js';
import {type CadicalModule, loadCadical} from './cadical.js';
import {createExternal} from './external.js';
import {createMinisat} from './minisat.js';
import {EngineGaveUp, type Solver} from './solver.js';

/** What the engines need of the thread that they run on. */
type EngineHost = {
	/** A folder for an external engine's files, which the caller removes. */
	readonly scratch: string;
	/** Told each time that an external engine's "unsatisfiable" is believed. */
	readonly onTrust?: () => void;
	readonly load?: () => Promise<CadicalModule>;
};

/** MiniSat cannot pause, so as a stand-in it gets only formulas too small to keep other methods waiting for long. */
const mostStandInClauses = 120_000;

function standIn(whyNotCadical: string): Solver {
	const minisat = createMinisat();
	let clauses = 0;
	const add: Solver['add'] = clause => {
		if (++clauses > mostStandInClauses) throw new EngineGaveUp(whyNotCadical);
		minisat.add(clause);
	};
	return {...minisat, add};
}

/** The chosen SAT engine. CaDiCaL is loaded when first wanted, because most scenarios are decided without it. */
export class Engines {
	/** While set, whoever runs the search must await this before going on. It never rejects. */
	loading: Promise<void> | undefined;
	#cadical: CadicalModule | undefined;
	#loadFailure: string | undefined;

	constructor(
		readonly choice: EngineChoice,
		private readonly host: EngineHost,
	) {}

	async #load(): Promise<void> {
		try {
			this.#cadical = await (this.host.load ?? loadCadical)();
		} catch (error) {
			const cause = error instanceof Error ? error.message : String(error);
			// WebAssembly reserves about 10 GB of addresses, which a limit on virtual memory refuses.
			this.#loadFailure = /memory/i.test(cause)
				? 'out of memory (the cadical engine could not reserve its heap; is "ulimit -v" set?)'
				: `the cadical engine could not be loaded: ${cause}`;
		}
		this.loading = undefined;
	}

	/** Undefined until the engine has loaded. */
	create(seed: number): Solver | undefined {
		const {choice, host} = this;
		if (choice === 'minisat') return createMinisat();
		if (typeof choice === 'object') return createExternal(choice.command, host.scratch, host.onTrust);
		if (this.#loadFailure !== undefined) {
			if (choice === 'auto') return standIn(this.#loadFailure);
			throw new EngineGaveUp(this.#loadFailure);
		}
		if (this.#cadical && !this.#cadical.isSpent()) return this.#cadical.create(seed);
		this.loading ??= this.#load();
		return undefined;
	}
}
