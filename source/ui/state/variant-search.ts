import type {Outcome} from '../../answers/outcome.js';
import {sameExtensions} from '../../answers/variants.js';
import {allVariantsOf, VariantComparison, type VariantRow} from '../../jobs/variants.js';
import type {Extensions, Scenario} from '../../model/scenario.js';
import {clamp} from '../text/rows.js';
import {familyOf, questionOf} from './answers.js';
import type {Solver} from './solver.js';

const inferred = 'inferred';

/** Runs the comparison behind the Variants view, and trades answers with the solver both ways. */
export class VariantSearch {
	comparison: VariantComparison | undefined;
	paused = false;
	/** The question whose variants the comparison has. */
	#question: string | undefined;
	#choice: {readonly question: string; readonly row: number} | undefined;
	#taught = new WeakSet<Outcome>();
	#filed = new WeakSet<VariantRow>();

	constructor(readonly solver: Solver) {}

	/** The row of these settings, or -1: the open ones have none while the rows are being changed. */
	rowOf(wanted: Extensions): number {
		return this.comparison?.rows.findIndex(({extensions}) => sameExtensions(extensions, wanted)) ?? -1;
	}

	/** The cursor's row. After a toggle or an edit it is back on the open settings. */
	chosenRow(scenario: Scenario): number {
		const chosen = this.#choice?.question === questionOf(scenario) ? this.#choice.row : this.rowOf(scenario.extensions);
		return clamp(chosen, 0, (this.comparison?.rows.length ?? 1) - 1);
	}

	choose(scenario: Scenario, row: number): void {
		this.#choice = {question: questionOf(scenario), row};
		this.solver.onChange();
	}

	get isAtWork(): boolean {
		return !this.paused && this.comparison?.finished === false;
	}

	/** It begins when the view is first opened, and goes on behind other views whenever the cores are `free`. */
	attend(scenario: Scenario | undefined, visible: boolean, free: boolean): void {
		if (this.comparison && !(scenario && familyOf(this.comparison.scenario) === familyOf(scenario))) this.reset();
		if (!scenario) return;
		const {settings, startJob, answers} = this.solver;
		if (this.comparison && this.#question !== questionOf(scenario)) this.comparison.changeRows(allVariantsOf(scenario));
		if (visible)
			this.comparison ??= new VariantComparison(
				scenario,
				settings,
				() => this.#file(),
				startJob,
				allVariantsOf(scenario),
			);
		if (!this.comparison) return;
		if (this.#question !== questionOf(scenario)) this.#choice = undefined;
		this.#question = questionOf(scenario);
		for (const {outcome, source, scenario: answered} of answers.inFamily(scenario)) {
			// What was inferred is inferred again, so that each row can say whose answer it has.
			if (!outcome || outcome.status === 'unknown' || source === inferred || this.#taught.has(outcome)) continue;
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
			this.solver.recordChecked(variant, row.outcome, row.inferredFrom && inferred);
		}
		this.solver.onChange();
	}
}
