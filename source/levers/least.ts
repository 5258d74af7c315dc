import type {Rated} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {type Task, within} from '../common/task.js';
import {modelOf} from '../model/compile.js';
import type {Scenario} from '../model/scenario.js';
import {boundsCost} from '../proofs/bounds.js';
import type {Context} from '../sat/engines/session.js';
import type {Notes} from '../search/lines/lines.js';
import {boundsOnly, type Shares} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import type {Solution} from '../timetable/timetable.js';

/** A scenario for each whole value from `first` to `last`. */
export type Range = {
	readonly first: number;
	readonly last: number;
	readonly at: (value: number) => Scenario;
	/** Whether this proof for one value also refutes every lower one. Otherwise each needs its own. */
	readonly covers: (proof: Proof) => boolean;
	/** Set where the values that work lie scattered, so that none can be skipped. */
	readonly scattered?: boolean;
};

/** The search for the least value of a range that has a timetable, closing in from both sides. */
export class LeastSearch {
	/** Every lower value is refuted. */
	lowerBound: number;
	best: Rated | undefined;
	/** By value. */
	readonly proofs = new Map<number, Proof>();
	readonly #notes: Notes = {};
	/** The values that the bounds have failed to refute. */
	readonly #pastBounds = new Set<number>();
	#probes = 0;

	constructor(
		private readonly range: Range,
		private readonly context: Context,
		private readonly onProgress?: (search: LeastSearch) => void,
		private readonly previous?: Solution,
	) {
		this.lowerBound = range.first;
	}

	/** The highest value still in question. */
	get #ceiling(): number {
		return this.best ? this.best.value - 1 : this.range.last;
	}

	get settled(): boolean {
		return this.lowerBound > this.#ceiling;
	}

	*probe(value: number, budget: number, shares?: Shares): Task<'feasible' | 'infeasible' | undefined> {
		if (value < this.lowerBound || this.proofs.has(value)) return 'infeasible';
		const scenario = this.range.at(value);
		const context = {...this.context, seed: this.context.seed + this.#probes++};
		const pastBounds = this.#pastBounds.has(value);
		const onPastBounds = (): void => void this.#pastBounds.add(value);
		const approach = {shares, notes: this.#notes, previous: this.best ?? this.previous, pastBounds, onPastBounds};
		const finding = yield* within(budget, decide(modelOf(scenario), context, approach));
		if (finding?.status === 'feasible') {
			this.best = {scenario, timetable: finding.timetable, value};
		} else if (finding) {
			this.proofs.set(value, finding.proof);
			if (this.range.covers(finding.proof)) this.lowerBound = value + 1;
			while (this.proofs.has(this.lowerBound)) this.lowerBound++;
		}
		if (finding) this.onProgress?.(this);
		yield boundsCost(modelOf(scenario));
		return finding?.status;
	}

	/** Raises the lower bound until a value takes more than the budget. */
	*prove(budget: number, shares?: Shares): Task<void> {
		for (let leap = 0; !this.settled; ) {
			const value = Math.min(this.lowerBound + leap, this.#ceiling);
			const status = yield* this.probe(value, budget, shares);
			if (!status && value === this.lowerBound) return;
			const proof = this.proofs.get(value);
			leap = proof && this.range.covers(proof) ? 2 * leap + 1 : 0;
		}
	}

	/** Looks for any timetable: at `hint`, then well above the lower bound, because a failure costs more than a descent. */
	*findAny(budget: number, shares?: Shares, hint?: number): Task<void> {
		const above = [2.5, 4, 1.4, 1, 10].map(factor => Math.round(this.lowerBound * factor));
		const values = [hint ?? above[0], ...above].map(value => Math.min(value, this.range.last));
		for (const value of new Set(values)) if (!this.best) yield* this.probe(value, budget, shares);
	}

	/** Tries every value that is still open, from the lowest up to `reach`, until one works. */
	*sweep(budget: number, reach: number, shares?: Shares): Task<void> {
		for (let value = this.lowerBound; value <= Math.min(reach, this.#ceiling); value++)
			yield* this.probe(value, budget, shares);
	}

	/** Lowers the best value until the next takes more than the budget. */
	*descend(budget: number, shares?: Shares): Task<void> {
		for (let leap = 0; this.best && !this.settled; ) {
			const value = Math.max(this.#ceiling - leap, this.lowerBound);
			const status = yield* this.probe(value, leap > 0 ? budget / 2 : budget, shares);
			if (status !== 'feasible' && leap === 0) break;
			leap = status === 'feasible' ? 2 * leap + 1 : 0;
		}
		// A lower value can be easier than its neighbour, so look a little further.
		for (let below = 1; this.best && below <= 2 && this.#ceiling - below > this.lowerBound; below++) {
			if ((yield* this.probe(this.#ceiling - below, budget / 8, shares)) === 'feasible') below = -1;
		}
	}
}

/** The least value of a range that the bounds alone do not refute. */
export function* leastByBounds(range: Range, context: Context): Task<number> {
	const search = new LeastSearch(range, context);
	yield* search.prove(Number.POSITIVE_INFINITY, boundsOnly);
	return search.lowerBound;
}

/** Budgets are set for a handful of stations; a search over more takes longer to get anywhere. */
export const scaleOf = ({stations}: Scenario): number => Math.max(1, stations.length / 8);
