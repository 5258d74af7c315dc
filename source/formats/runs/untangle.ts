import type {Place} from '../../model/network.js';
import {lengthOf, type Stay} from '../../model/positions.js';
import {cheapestRun, type Effort, type Ends, keepsRules} from './clear-run.js';
import type {Gap, Run} from './gap.js';
import type {RunRules} from './rules.js';
import {type Claim, SlotCounts, Traffic} from './traffic.js';

/** A gap with the run that fills it so far. One that the file spelt out is `given`, and never changed. */
export type Filling = {readonly gap: Gap; readonly given: boolean; run: Run};

/** Rounds and steps bound the time that a file takes to read. What is still tangled then goes to the checker. */
const mostRounds = 60;
const mostSteps = 5_000_000;

/** A slot on a full segment costs as much as entering this many segments, so a clear way round is preferred. */
const clashToll = 100;

/** Turning and junctions tie a run to the one before its first stop, and to the one after its last. */
function endsOf(rules: RunRules, {gap}: Filling, earlier?: Filling, later?: Filling): Ends {
	const {train, index} = gap;
	const runInto = (stop: number, other?: Filling): Run | undefined =>
		other?.gap.train === train && other.gap.index === stop ? other.run : undefined;
	const [cameBy, leavesBy] = [runInto(index - 1, earlier)?.at(-1), runInto(index + 1, later)?.at(0)];
	return {
		mayLeaveBy: segment => !cameBy || rules.mayGoOn(cameBy.place, segment, lengthOf(train.stops[index - 1])),
		mayComeBy: segment => !leavesBy || rules.mayGoOn(segment, leavesBy.place, lengthOf(train.stops[index])),
	};
}

/**
 * Changes the guessed runs that break a rule or meet another train, and returns those that still do. Each in turn takes
 * its cheapest way past the others. A slot that is fought over gets dearer every round, until one side gives way.
 */
export function untangle(rules: RunRules, fillings: readonly Filling[], stops: readonly Stay[]): Filling[] {
	const traffic = new Traffic(rules, stops);
	const fights = new SlotCounts(rules.slots);
	const effort: Effort = {stepsLeft: mostSteps};
	const indexes = new Map(fillings.map((filling, k) => [filling, k]));
	const endsFor = (filling: Filling): Ends => {
		const k = indexes.get(filling) ?? 0;
		return endsOf(rules, filling, fillings[k - 1], fillings[k + 1]);
	};
	const lay = ({gap, run}: Filling, change: number): void => traffic.lay(gap, run, change);
	const clashesOf = ({gap, run}: Filling): Claim[] =>
		traffic.claimsOf(gap, run).filter(claim => traffic.isBlocked(claim, 0));
	const isTangled = (filling: Filling): boolean =>
		!keepsRules(rules, filling.gap, filling.run, endsFor(filling)) || clashesOf(filling).length > 0;
	const toll = (place: Place, slot: number): number => {
		const fought = fights.at(place, slot);
		return clashToll * (traffic.isBlocked({place, slot}, 1) ? 1 + fought : fought / 2);
	};

	for (const filling of fillings) lay(filling, 1);
	const guesses = fillings.filter(({given}) => !given);
	let tangled = guesses.filter(isTangled);
	let best = {tangled, runs: guesses.map(({run}) => run)};
	for (let round = 0; round < mostRounds && tangled.length > 0 && effort.stepsLeft > 0; round++) {
		for (const filling of tangled) {
			if (effort.stepsLeft <= 0 || !isTangled(filling)) continue;
			const clashes = clashesOf(filling);
			lay(filling, -1);
			filling.run = cheapestRun(rules, filling.gap, endsFor(filling), toll, effort) ?? filling.run;
			lay(filling, 1);
			for (const {place, slot} of clashes) fights.add(place, slot, 1);
		}
		tangled = guesses.filter(isTangled);
		// A round also costs a look at every run.
		effort.stepsLeft -= guesses.length;
		if (tangled.length < best.tangled.length) best = {tangled, runs: guesses.map(({run}) => run)};
	}
	for (const [k, filling] of guesses.entries()) filling.run = best.runs[k];
	return best.tangled;
}
