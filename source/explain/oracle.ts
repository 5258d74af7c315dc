import {missedDemands} from '../model/journeys.js';
import {networkOf, roomAt} from '../model/network.js';
import type {BlamedRule} from '../model/outcome.js';
import {Quickest} from '../model/quickest.js';
import {fleetSize, type Scenario} from '../model/scenario.js';
import {type Demand, demandKey} from '../model/windows.js';
import {type Encoding, encode, withoutStops} from '../sat/encoding.js';
import type {Literal} from '../sat/formula.js';
import {occupancyRule} from '../sat/rules/occupancy.js';
import {isServiceSmall} from '../sat/size.js';
import {attempt} from '../search/attempt.js';
import type {Context} from '../search/context.js';
import {refuteOnSketch} from '../search/relaxation/relaxation.js';
import {openSession, type Session} from '../search/session.js';
import {race, type Task} from '../search/task.js';
import {isPlainlyMet} from './witness.js';

/** Demands that cannot all be met, even if only these of the blamable rules hold. */
export type Core = {readonly demands: readonly Demand[]; readonly rules: readonly BlamedRule[]};

export const ruleKey = (rule: BlamedRule): string => Object.values(rule).join();

const mostSketched = 6;
const demandsARound = 16;

/** The blamable rules that restrict anything in this scenario. */
export function rulesInForce(scenario: Scenario): BlamedRule[] {
	const network = networkOf(scenario);
	const trains = fleetSize(scenario);
	if (trains === 0) return [];
	const rules: BlamedRule[] = [{rule: 'stopping'}];
	if (scenario.timeWait > 1) rules.push({rule: 'dwell'});
	if (scenario.extensions.delayLimit !== null) rules.push({rule: 'delay'});
	for (let place = 0; place < network.placeCount; place++) {
		if (roomAt(network, place) < trains) rules.push(occupancyRule(network, place));
	}
	return rules;
}

const isTiming = ({rule}: BlamedRule): boolean => rule === 'stopping' || rule === 'dwell';

/** The scenario with the travel times that hold under these rules alone. */
function timedBy(scenario: Scenario, rules: readonly BlamedRule[]): Scenario {
	const stopping = rules.some(({rule}) => rule === 'stopping') ? scenario : withoutStops(scenario);
	return rules.some(({rule}) => rule === 'dwell') ? stopping : {...stopping, timeWait: 1};
}

/** Answers whether some demands can be met under some rules, keeping one formula in which each has a switch. */
export class Oracle {
	#model: (Encoding & {readonly session: Session}) | undefined;
	#tooLarge = false;
	readonly #ruleSwitches = new Map<string, Literal>();
	readonly #demandSwitches = new Map<string, Literal>();

	constructor(
		private readonly scenario: Scenario,
		private readonly context: Context,
	) {}

	/** A part of the question that cannot be met, or `met`; undefined when no method can tell. */
	*ask(question: Core): Task<Core | 'met' | undefined> {
		const {context} = this;
		const timed = timedBy(this.scenario, question.rules);
		const rules = question.rules.filter(isTiming);
		const quickest = new Quickest(timed);
		const hopeless = question.demands.find(
			({from, to, window}) => quickest.between(from, to) > Math.min(timed.travelDuration, timed.timeSlots - 1 - window),
		);
		if (hopeless) return {demands: [hopeless], rules};
		if (isPlainlyMet(timed, question.demands)) return 'met';

		const stations = new Set(question.demands.flatMap(({from, to}) => [from, to])).size;
		function* bySketch(): Task<Core | undefined> {
			const demands =
				stations > 0 && stations <= mostSketched ? yield* refuteOnSketch(timed, question.demands, context) : undefined;
			return demands && {demands, rules};
		}
		return yield* race<Core | 'met'>([
			{task: attempt('exact', context, this.#byModel(question)), share: 1},
			{task: attempt('relaxation', context, bySketch()), share: 1},
		]);
	}

	#build(session: Session): Encoding & {readonly session: Session} {
		const guard = (rule: BlamedRule): Literal => {
			const literal = this.#ruleSwitches.get(ruleKey(rule)) ?? session.formula.variable();
			this.#ruleSwitches.set(ruleKey(rule), literal);
			return literal;
		};
		try {
			return {...encode(session.formula, this.scenario, {style: 'exact', guard}), session};
		} catch (error) {
			this.#tooLarge = true;
			session.solver.dispose();
			throw error;
		}
	}

	*#byModel(question: Core): Task<Core | 'met' | undefined> {
		if (this.#tooLarge) return undefined;
		this.#model ??= this.#build(yield* openSession(this.context));
		const {session, positions, service} = this.#model;
		const ofRule = (rule: BlamedRule): Literal | undefined => this.#ruleSwitches.get(ruleKey(rule));
		const ofDemand = (demand: Demand): Literal | undefined => this.#demandSwitches.get(demandKey(demand));
		const isNeeded = (literal: Literal | undefined): boolean => literal !== undefined && session.solver.needed(literal);

		// In a large formula, a demand is encoded only once a timetable has missed it.
		for (let next = isServiceSmall(this.scenario) ? question.demands : []; ; ) {
			for (const demand of next.filter(candidate => !ofDemand(candidate))) {
				const literal = session.formula.variable();
				session.formula.add([-literal, ...service(demand)]);
				this.#demandSwitches.set(demandKey(demand), literal);
				yield session.building();
			}
			const switches = [...question.demands.map(ofDemand), ...question.rules.map(ofRule)].filter(
				literal => literal !== undefined,
			);
			if (!(yield* session.isSatisfiable(switches))) {
				return {
					demands: question.demands.filter(demand => isNeeded(ofDemand(demand))),
					rules: question.rules.filter(rule => isNeeded(ofRule(rule))),
				};
			}
			const ranges = missedDemands(this.scenario, positions.decode(session.solver.value));
			const missed = question.demands.filter(({from, to, window}) =>
				ranges.some(range => range.from === from && range.to === to && range.first <= window && window <= range.last),
			);
			if (missed.length === 0) return 'met';
			if (missed.some(ofDemand)) throw new Error("A solver's timetable misses a demand that was in its formula");
			next = missed.slice(0, demandsARound);
		}
	}

	dispose(): void {
		this.#model?.session.solver.dispose();
	}
}
