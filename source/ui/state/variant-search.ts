import {Comparison, type VariantRow} from '../../jobs/variants.js';
import type {Outcome} from '../../model/outcome.js';
import type {Scenario} from '../../model/scenario.js';
import {sameExtensions, variantsOf} from '../../model/variants.js';
import {familyOf} from './answers.js';
import type {Solver} from './solver.js';

const sameVariants = (comparison: Comparison, scenario: Scenario): boolean =>
	familyOf(comparison.scenario) === familyOf(scenario) &&
	variantsOf(scenario).every((extensions, k) => sameExtensions(extensions, comparison.rows[k].extensions));

/** Runs the comparison behind the Variants view, and trades answers with the solver both ways. */
export class VariantSearch {
	comparison: Comparison | undefined;
	paused = false;
	#taught = new WeakSet<Outcome>();
	#filed = new WeakSet<VariantRow>();

	constructor(readonly solver: Solver) {}

	get isAtWork(): boolean {
		return !this.paused && this.comparison?.finished === false;
	}

	/** It begins when the view is first opened, and goes on behind other views whenever the cores are `free`. */
	attend(scenario: Scenario | undefined, visible: boolean, free: boolean): void {
		if (this.comparison && !(scenario && sameVariants(this.comparison, scenario))) this.reset();
		if (!scenario) return;
		const {settings, startJob, answers} = this.solver;
		if (visible) this.comparison ??= new Comparison(scenario, settings, () => this.#file(), startJob);
		if (!this.comparison) return;
		for (const {outcome, scenario: answered} of answers.inFamily(scenario)) {
			if (!outcome || outcome.status === 'unknown' || this.#taught.has(outcome)) continue;
			this.#taught.add(outcome);
			this.comparison.learn(answered.extensions, outcome);
		}
		if ((visible || free) && !this.paused) this.comparison.start();
		else this.comparison.stop();
	}

	reset(): void {
		this.comparison?.stop();
		this.comparison = undefined;
		this.paused = false;
		this.#taught = new WeakSet();
	}

	#file(): void {
		if (!this.comparison) return;
		for (const row of this.comparison.rows) {
			if (!row.outcome || row.failure || this.#filed.has(row)) continue;
			this.#filed.add(row);
			this.#taught.add(row.outcome);
			const variant = {...this.comparison.scenario, extensions: row.extensions};
			// Giving up here is no reason to stop a longer search for the same answer.
			if (row.outcome.status === 'unknown' && this.solver.isWorkingOn(variant)) continue;
			this.solver.recordChecked(variant, row.outcome, row.inferredFrom && 'inferred');
		}
		this.solver.onChange();
	}
}
