import type {Literal} from './formula.js';

/** Literals in a block: enough that there are few blocks, and few enough to write one as a string. */
const blockLength = 1 << 16;

/** Clauses kept as DIMACS has them, each closed by a 0, at four bytes a literal. */
export class ClauseStore {
	count = 0;
	variables = 0;
	readonly #full: Int32Array[] = [];
	#block = new Int32Array(blockLength);
	#used = 0;

	add(clause: readonly Literal[]): void {
		if (this.#used + clause.length >= this.#block.length) {
			this.#full.push(this.#block.subarray(0, this.#used));
			this.#block = new Int32Array(Math.max(blockLength, clause.length + 1));
			this.#used = 0;
		}
		for (const literal of clause) {
			this.#block[this.#used++] = literal;
			this.variables = Math.max(this.variables, Math.abs(literal));
		}
		this.#used++;
		this.count++;
	}

	#blocks(): Int32Array[] {
		return [...this.#full, this.#block.subarray(0, this.#used)];
	}

	/** The header and the clauses, with one more for each of `units`. */
	*dimacs(units: readonly Literal[] = [], declared = 0): Generator<string> {
		const variables = units.reduce((most, unit) => Math.max(most, Math.abs(unit)), Math.max(declared, this.variables));
		yield `p cnf ${variables} ${this.count + units.length}\n`;
		for (const block of this.#blocks()) {
			if (block.length > 0) yield `${block.join(' ').replaceAll(' 0 ', ' 0\n')}\n`;
		}
		yield units.map(unit => `${unit} 0\n`).join('');
	}

	isSatisfiedBy(value: (literal: Literal) => boolean): boolean {
		for (const block of this.#blocks()) {
			let satisfied = false;
			for (const literal of block) {
				if (literal === 0 && !satisfied) return false;
				satisfied = literal !== 0 && (satisfied || value(literal));
			}
		}
		return true;
	}
}
