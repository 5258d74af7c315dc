import {operatingViolations} from '../check/checker.js';
import {missedDemands} from '../check/rules/journeys.js';
import {type BlamedRule, ruleKey} from '../check/rules/rule.js';
import {isTimingRule, timedBy} from '../check/rules/rules.js';
import {race, type Task} from '../common/task.js';
import {type Demand, deadlineOf, demandKey, isInRange} from '../model/demands.js';
import {fleetSize, quickestType, trainTypes} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {type Place, placeOfTrack} from '../model/network.js';
import {positionsOf} from '../model/positions.js';
import {aboard, Quickest} from '../model/quickest.js';
import {refuteOnSketch} from '../proofs/relaxation/relaxation.js';
import type {Literal} from '../sat/cnf/formula.js';
import {type Encoding, encode} from '../sat/encoding.js';
import {type Context, openSession, type Session} from '../sat/engines/session.js';
import {isServiceSmall} from '../sat/estimated-size.js';
import {attempt} from '../search/attempt.js';

/** Demands that cannot all be met, even if only these of the blamable rules hold. */
export type Core = {readonly demands: readonly Demand[]; readonly rules: readonly BlamedRule[]};

/** Stations. A sketch of more is hardly smaller than the whole formula. */
const mostSketched = 6;
/** Enough to make headway, and few enough to keep the formula small. */
const demandsARound = 16;

/** The day of a train that does nothing but one journey, as quickly and as early as it can; undefined if that is too slow. */
function errand(model: Model, demand: Demand): Place[] | undefined {
	const {from, to, window} = demand;
	const {railway, clock} = model;
	const quickest = new Quickest(model, aboard(quickestType(model.fleet)));
	const routes = quickest.from(from);
	if (window + routes.time[to] > deadlineOf(model, demand, window)) return undefined;
	const places = new Array<Place>(window + 1).fill(from);
	for (const {track, before} of routes.hopsTo(to)) {
		places.push(
			...new Array<Place>(before).fill(railway.tracks[track].from),
			...new Array<Place>(quickest.over(track)).fill(placeOfTrack(railway, track)),
		);
	}
	return [...places, ...new Array<Place>(clock.slots - places.length).fill(to)];
}

/** Whether one demand, or none, is met by the obvious timetable: one train makes the journey and the rest stand aside. */
function isPlainlyMet(model: Model, demands: readonly Demand[]): boolean {
	// In a timetable that repeats, the one train would also have to come back.
	const {repeats} = model.clock;
	if (demands.length > Math.min(repeats ? 0 : 1, fleetSize(model.fleet))) return false;
	const moving = demands.map(demand => errand(model, demand));
	if (!moving.every(places => places !== undefined)) return false;
	const used = new Set(moving.flat());
	const platforms = model.railway.stations.flatMap((_, station) =>
		new Array<Place>(model.railway.room[station] - Number(used.has(station))).fill(station),
	);
	const types = trainTypes(model.fleet);
	if (types.length > moving.length + platforms.length) return false;
	const rows = types.map((type, train) => ({
		type,
		nextRow: repeats ? train : undefined,
		places: moving[train] ?? new Array<Place>(model.clock.slots).fill(platforms[train - moving.length]),
	}));
	return operatingViolations(model, positionsOf(rows)).length === 0;
}

/** Answers whether some demands can be met under some rules, keeping one formula in which each has a switch. */
export class Oracle {
	#encoded: (Encoding & {readonly session: Session}) | undefined;
	#tooLarge = false;
	readonly #ruleSwitches = new Map<string, Literal>();
	readonly #demandSwitches = new Map<string, Literal>();

	constructor(
		private readonly model: Model,
		private readonly context: Context,
	) {}

	/** A part of the question that cannot be met, or `met`; `stuck` when no method can tell. */
	*ask(question: Core): Task<Core | 'met' | 'stuck'> {
		const {context} = this;
		const timed = timedBy(this.model, question.rules);
		const rules = question.rules.filter(isTimingRule);
		const quickest = new Quickest(timed);
		const hopeless = question.demands.find(
			demand => demand.window + quickest.between(demand.from, demand.to) > deadlineOf(timed, demand, demand.window),
		);
		if (hopeless) return {demands: [hopeless], rules};
		if (isPlainlyMet(timed, question.demands)) return 'met';

		const stations = new Set(question.demands.flatMap(({from, to}) => [from, to])).size;
		function* bySketch(): Task<Core | undefined> {
			const demands =
				stations > 0 && stations <= mostSketched ? yield* refuteOnSketch(timed, question.demands, context) : undefined;
			return demands && {demands, rules};
		}
		const answer = yield* race<Core | 'met'>([
			{task: attempt('exact', context, this.#byModel(question)), share: 1},
			{task: attempt('relaxation', context, bySketch()), share: 1},
		]);
		return answer ?? 'stuck';
	}

	#build(session: Session): Encoding & {readonly session: Session} {
		const guard = (rule: BlamedRule): Literal => {
			const literal = this.#ruleSwitches.get(ruleKey(rule)) ?? session.formula.variable();
			this.#ruleSwitches.set(ruleKey(rule), literal);
			return literal;
		};
		try {
			return {...encode(session.formula, this.model, {style: 'exact', guard}), session};
		} catch (error) {
			this.#tooLarge = true;
			session.solver.dispose();
			throw error;
		}
	}

	*#byModel(question: Core): Task<Core | 'met' | undefined> {
		if (this.#tooLarge) return undefined;
		this.#encoded ??= this.#build(yield* openSession(this.context));
		const {session, positions, service} = this.#encoded;
		const ofRule = (rule: BlamedRule): Literal | undefined => this.#ruleSwitches.get(ruleKey(rule));
		const ofDemand = (demand: Demand): Literal | undefined => this.#demandSwitches.get(demandKey(demand));
		const isNeeded = (literal: Literal | undefined): boolean => literal !== undefined && session.solver.needed(literal);

		// In a large formula, a demand is encoded only once a timetable has missed it.
		for (let next = isServiceSmall(this.model) ? question.demands : []; ; ) {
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
			const ranges = missedDemands(this.model, positions.decode(session.solver.value));
			const missed = question.demands.filter(demand => ranges.some(range => isInRange(demand, range)));
			if (missed.length === 0) return 'met';
			if (missed.some(ofDemand)) throw new Error("A solver's timetable misses a demand that was in its formula");
			next = missed.slice(0, demandsARound);
		}
	}

	dispose(): void {
		this.#encoded?.session.solver.dispose();
	}
}
