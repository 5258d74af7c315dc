import type {Conflict} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import {type BlamedRule, ruleKey} from '../check/rules/rule.js';
import {isTimingRule, rulesInForce} from '../check/rules/rules.js';
import {type Task, within} from '../common/task.js';
import {type Demand, demandsIn} from '../model/demands.js';
import type {Model} from '../model/model.js';
import {type Place, placeOfTrack} from '../model/network.js';
import {type Railway, railsOf} from '../model/railway.js';
import {boundsCost} from '../proofs/bounds.js';
import {cannotPass} from '../proofs/passing/passing.js';
import type {Context} from '../sat/engines/session.js';
import {stationsWithoutPassing} from './cause-words.js';
import {conflictInWords} from './conflict-words.js';
import {type Core, Oracle} from './oracle.js';

/** Milliseconds for the first question. It doubles whenever it is not enough. */
const firstBudget = 150;
/** Lists up to this long lose their members one by one; longer ones, in ever smaller batches. */
const mostTriedSingly = 12;
/** Milliseconds. Where trains wait on single track, the conflict is two demands already, and SAT on a real line seldom adds to it. */
const patienceAfterPassing = 1500;

function coreOf(model: Model, proof: Proof): Core {
	const used = proof.rules && new Set(proof.rules.map(ruleKey));
	return {
		demands: demandsIn(model, proof.demands).sort((a, b) => a.window - b.window),
		rules: rulesInForce(model).filter(rule => !used || used.has(ruleKey(rule))),
	};
}

function placesOfRule(railway: Railway, rule: BlamedRule): Place[] {
	if ('station' in rule) return [rule.station];
	return 'track' in rule ? railsOf(railway, placeOfTrack(railway, rule.track)) : [];
}

/** The places that a conflict is about. Until it is minimal its rules may be anywhere, and only the proof can say. */
function placesAtFault(model: Model, {cause}: Proof, {rules}: Core, minimal: boolean): Place[] {
	const {railway} = model;
	if (cause.kind === 'passing') return cause.stretch.flatMap(place => railsOf(railway, place));
	if (cause.kind === 'throughput') return [cause.place];
	if (minimal) return [...new Set(rules.flatMap(rule => placesOfRule(railway, rule)))];
	return cause.kind === 'round-trip' ? stationsWithoutPassing(model, cause) : [];
}

const conflictOf = (model: Model, proof: Proof, core: Core, minimal: boolean): Conflict => ({
	...core,
	minimal,
	places: placesAtFault(model, proof, core, minimal),
	text: conflictInWords(model, proof, core, minimal),
});

/** The conflict as the proof left it. */
export const firstConflict = (model: Model, proof: Proof): Conflict =>
	conflictOf(model, proof, coreOf(model, proof), false);

/** Tries a list without some members: what is left if that still conflicts, `met`, out of time, or beyond any method. */
type Trial<Member> = (rest: readonly Member[]) => Task<readonly Member[] | 'met' | 'unsure' | 'stuck'>;

/** Drops members, the last first, until each that remains is proved necessary. Returns false if no method can tell. */
function* minimise<Member>(start: readonly Member[], trial: Trial<Member>): Task<boolean> {
	let members = start;
	const necessary = new Set<Member>();
	const open = (): Member[] => members.filter(member => !necessary.has(member));
	while (open().length > 0) {
		let undecidable = true;
		for (let batch = open().length > mostTriedSingly ? open().length >> 1 : 1; batch > 0; batch >>= 1) {
			const queue = open();
			while (queue.length > 0) {
				const dropped = queue.splice(-batch).filter(member => members.includes(member));
				if (dropped.length === 0) continue;
				const answer = yield* trial(members.filter(member => !dropped.includes(member)));
				if (typeof answer !== 'string') members = answer;
				else if (answer === 'met' && dropped.length === 1) necessary.add(dropped[0]);
				undecidable &&= answer === 'stuck';
			}
		}
		if (undecidable) return false;
	}
	return true;
}

/** Narrows the demands to the earliest windows, and then to the fewest stations, that still conflict. */
function* narrow(start: readonly Demand[], trial: Trial<Demand>): Task<void> {
	let pool = start;
	const windows = [...new Set(pool.map(({window}) => window))];
	for (let low = 0, high = windows.length - 1; low < high; ) {
		const middle = (low + high) >> 1;
		const early = pool.filter(({window}) => window <= windows[middle]);
		if (typeof (yield* trial(early)) === 'string') low = middle + 1;
		else [pool, high] = [early, middle];
	}
	for (const station of [...new Set(pool.flatMap(({from, to}) => [from, to]))].sort((a, b) => b - a)) {
		const others = pool.filter(({from, to}) => from !== station && to !== station);
		if (others.length < pool.length && typeof (yield* trial(others)) !== 'string') pool = others;
	}
}

/** Shrinks the demands under all the rules, and then the rules for those demands. */
function* shrinkBySat(
	model: Model,
	proof: Proof,
	start: Core,
	context: Context,
	report: (conflict: Conflict) => void,
): Task<void> {
	const oracle = new Oracle(model, context);
	const allRules = rulesInForce(model);
	let core = start;
	let shown = core;
	let budget = firstBudget;

	function* ask(question: Core): Task<Core | 'met' | 'unsure' | 'stuck'> {
		const answer = (yield* within(budget, oracle.ask(question))) ?? 'unsure';
		// The questions are alike, so each one's fate is the best guess at what the next will take.
		budget = answer === 'unsure' ? 2 * budget : Math.max(firstBudget, 0.9 * budget);
		yield 0.05;
		if (typeof answer === 'string') return answer;
		core = answer;
		if (core.demands.length <= shown.demands.length) {
			shown = core;
			report(conflictOf(model, proof, core, false));
		}
		return answer;
	}
	function* withDemands(demands: readonly Demand[]): ReturnType<Trial<Demand>> {
		const answer = yield* ask({demands, rules: allRules});
		return typeof answer === 'string' ? answer : answer.demands;
	}
	function* withRules(rules: readonly BlamedRule[]): ReturnType<Trial<BlamedRule>> {
		const answer = yield* ask({demands: core.demands, rules});
		return typeof answer === 'string' ? answer : answer.rules;
	}

	try {
		yield* narrow(core.demands, withDemands);
		const minimal = (yield* minimise(core.demands, withDemands)) && (yield* minimise(core.rules, withRules));
		if (minimal) report(conflictOf(model, proof, core, true));
	} finally {
		oracle.dispose();
	}
}

/** Tells of each smaller conflict that it finds within a proof. */
export function* shrinkConflict(
	model: Model,
	proof: Proof,
	context: Context,
	report: (conflict: Conflict) => void,
): Task<void> {
	const {cause} = proof;
	let core = coreOf(model, proof);
	if (cause.kind !== 'passing' && cause.kind !== 'round-trip')
		return yield* shrinkBySat(model, proof, core, context, report);

	for (const rule of core.rules.filter(isTimingRule)) {
		const rules = core.rules.filter(other => other !== rule);
		if (cause.kind === 'passing' && cannotPass(model, cause, rules)) core = {...core, rules};
		yield boundsCost(model);
	}
	report(conflictOf(model, proof, core, false));
	const whenMinimal = (conflict: Conflict): void => void (conflict.minimal && report(conflict));
	yield* within(patienceAfterPassing, shrinkBySat(model, proof, core, context, whenMinimal));
}
