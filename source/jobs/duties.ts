import {appendFileSync} from 'node:fs';
import path from 'node:path';
import {byStyle} from '../answers/formula-size.js';
import {type Objective, type Optimum, objectiveValue, type Rated} from '../answers/outcome.js';
import type {Proof} from '../answers/proof.js';
import type {Settings} from '../answers/settings.js';
import {isValid} from '../check/checker.js';
import {after, race, type Task} from '../common/task.js';
import {counted} from '../common/words.js';
import {proofInWords} from '../explain/cause-words.js';
import {firstConflict, shrinkConflict} from '../explain/conflict.js';
import {findRepairs} from '../explain/repairs.js';
import {improve} from '../levers/journey-time.js';
import {type LeastSearch, leastByBounds} from '../levers/least.js';
import {minimizeJourneyTime} from '../levers/least-journey-time.js';
import {minimizeWorks, optimize, type RangedObjective, rangeFor, type Side, sizeFleet} from '../levers/optimize.js';
import {coversSmallerFleets, fleets} from '../levers/ranges.js';
import {searchTradeOff} from '../levers/trade-off.js';
import {type WorksSearch, worksInWords} from '../levers/works.js';
import {toMinutes} from '../model/clock.js';
import {modelOf} from '../model/compile.js';
import {fleetSize} from '../model/fleet.js';
import type {Model} from '../model/model.js';
import {hasUsualTimes, repeatingForm, type Scenario} from '../model/scenario.js';
import {refuteByBounds} from '../proofs/bounds.js';
import {crowdingBound} from '../proofs/counting/simple.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {countFormula} from '../sat/counted-size.js';
import {dimacsChunks} from '../sat/dimacs.js';
import type {Context} from '../sat/engines/session.js';
import type {Style} from '../sat/positions/positions.js';
import {canSample, sampleFormula} from '../sat/samples.js';
import {attempt} from '../search/attempt.js';
import {reusable} from '../search/lines/recover.js';
import {searchNearMiss} from '../search/near-miss.js';
import {sharesFor} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import type {Order, Send} from './lanes.js';

/** Sizing the fleet is an extra, so it gets a quarter of the time that deciding does. */
const sizingShare = 0.25;

/** Milliseconds. Other fleets matter only to an undecided answer, so they wait for a tenth of what is allowed, and at least 0.6 s. */
const sizingDelay = ({timeout, effort}: Settings): number => Math.max(600, (effort ?? 1000 * timeout) / 10);

function* decideDuty({request, lane, lanes, pastBounds}: Order, context: Context, send: Send): Task<void> {
	const {scenario, settings, previous} = request;
	const model = modelOf(scenario);
	const deciding = decide(model, context, {
		method: settings.method,
		shares: sharesFor(model, lane, lanes),
		previous,
		pastBounds: pastBounds !== undefined,
		onPastBounds: () => send({type: 'pastBounds'}),
	});
	const sizing = after(
		sizingShare * sizingDelay(settings),
		sizeFleet(scenario, context, fleet => send({type: 'fleetKnown', fleet})),
	);
	const sizesFleet = lane === 0 && settings.method === 'auto';
	const entrants = [
		{task: deciding, share: 1},
		{task: sizing, share: sizingShare},
	];
	const finding = yield* sizesFleet ? race(entrants) : deciding;
	if (finding?.status === 'feasible') send({type: 'verdict', verdict: finding});
	if (finding?.status !== 'infeasible') return;
	const {method, proof} = finding;
	const conflict = request.kind === 'explain' ? firstConflict(model, proof) : undefined;
	const [reason] = proofInWords(model, proof);
	send({type: 'verdict', verdict: {status: 'infeasible', method, reason}, proof, conflict});
}

function writeDimacs(model: Model, style: Style, folder: string, send: Send): void {
	const file = path.join(folder, 'formula.cnf');
	try {
		for (const chunk of dimacsChunks(model, style)) appendFileSync(file, chunk);
		send({type: 'result', result: {file}});
	} catch (error) {
		if (!(error instanceof FormulaTooLarge)) throw error;
		send({type: 'misuse', message: error.message});
	}
}

function surveyFormula(model: Model, withSamples: boolean, send: Send): void {
	const sizes = byStyle(style => countFormula(model, style));
	send({type: 'result', result: {sizes}});
	if (withSamples && canSample(model))
		send({type: 'result', result: {sizes, samples: byStyle(style => sampleFormula(model, style))}});
}

function rangedOptimum(scenario: Scenario, objective: RangedObjective, search: LeastSearch): Optimum {
	// Searches count time in slots, and users in minutes.
	const forUser = (value: number): number =>
		objective === 'trains' ? value : toMinutes(modelOf(scenario).clock, value);
	const lowerBound = forUser(search.lowerBound);
	if (search.best) return {objective, lowerBound, best: {...search.best, value: forUser(search.best.value)}};
	if (!search.settled) return {objective, lowerBound};
	const range = rangeFor(scenario, objective);
	const proof = search.proofs.get(range.last);
	const extreme = objective === 'trains' ? counted(range.last, 'train') : `${objective} ${forUser(range.last)}`;
	const why = proof
		? `No value can work, up to the most that fits. With ${extreme}: ${proofInWords(modelOf(range.at(range.last)), proof)[0]}`
		: 'No value leaves a window to serve.';
	return {objective, lowerBound, impossible: why};
}

function worksOptimum(scenario: Scenario, {lowerBound, best: [best], impossible}: WorksSearch): Optimum {
	const model = modelOf(scenario);
	const known = {objective: 'works', lowerBound} as const;
	if (impossible) {
		return {...known, impossible: `No second tracks and platforms are enough. ${proofInWords(model, impossible)[0]}`};
	}
	if (!best) return known;
	const {works, ...solution} = best;
	return {...known, best: {...solution, value: works.length}, works: worksInWords(model.railway, works)};
}

const nobodyTravels = 'There is no journey time to lower: the scenario has no ridership and promises no journey.';

/** Why a scenario has no journey time at all, as far as that can be told at once. */
function ruledOut(scenario: Scenario): string | undefined {
	const model = modelOf(scenario);
	if (model.railway.stations.every((_, to) => model.ridership.flowsTo(to).length === 0)) return nobodyTravels;
	const proof = refuteByBounds(model);
	return proof && coversSmallerFleets(proof) ? noFleetWorks(scenario, proof) : undefined;
}

const noFleetWorks = (scenario: Scenario, proof: Proof): string =>
	`No timetable that repeats every ${counted(scenario.extensions.period ?? 0, 'minute')} works with ${counted(fleetSize(scenario.trains), 'train')} or fewer. ${proofInWords(modelOf(scenario), proof)[0]}`;

/** One thread's part in finding the least journey time. */
function* journeyTimeDuty({request, pastBounds}: Order, side: Side, context: Context, send: Send): Task<void> {
	const scenario = repeatingForm(request.scenario);
	const tell = (news: Partial<Optimum>): void =>
		send({type: 'optimum', optimum: {objective: 'journeyTime', lowerBound: 0, ...news}});
	const impossible = pastBounds ? undefined : ruledOut(scenario);
	if (impossible) return tell({impossible});
	send({type: 'pastBounds'});
	const goal = {scenario, previous: request.previous, side, pastBounds: !crowdingBound(modelOf(scenario))};
	const proof = yield* minimizeJourneyTime(goal, context, {
		onBest: best => tell({best}),
		onFloor: lowerBound => tell({lowerBound}),
	});
	if (proof) tell({impossible: noFleetWorks(scenario, proof)});
}

function* improveDuty({request: {scenario, previous}}: Order, context: Context, send: Send): Task<void> {
	const tell = ({timetable, value}: Rated): void => send({type: 'result', result: {timetable, journeyTime: value}});
	if (previous)
		yield* attempt('lines', context, improve({scenario, timetable: previous.timetable}, context.seed, tell));
}

/** One thread's fleets of the trade-off. */
function* tradeOffDuty({request, lane, lanes, pastBounds}: Order, context: Context, send: Send): Task<void> {
	const scenario = repeatingForm(request.scenario);
	const range = fleets(scenario);
	const least = pastBounds?.lowerBound ?? (yield* leastByBounds(range, context));
	if (!pastBounds) {
		const impossible = ruledOut(range.at(Math.min(least, range.last)));
		send({type: 'fleets', leastTrains: least, impossible});
		if (impossible) return;
		send({type: 'pastBounds', lowerBound: least});
	}
	const search = searchTradeOff(scenario, {least, lane, lanes}, context, {
		onPoint: point => send({type: 'point', point}),
		onFloor: (trains, minutes) => send({type: 'floor', trains, minutes}),
	});
	yield* attempt('lines', context, search);
}

/** One thread's part in finding the least value of an objective. The second thread proves, and the others find. */
function* optimizeDuty(order: Order, objective: Objective, context: Context, send: Send): Task<void> {
	const {request, lane, lanes, pastBounds} = order;
	const {scenario, previous} = request;
	const side = lanes === 1 ? 'both' : lane === 1 ? 'prove' : 'find';
	if (objective === 'journeyTime') return yield* journeyTimeDuty(order, side, context, send);
	const tell = (optimum: Optimum): void => send({type: 'optimum', optimum});
	// A timetable that beats the usual times may have a value that the search would refute.
	const given = hasUsualTimes(scenario) ? reusable(modelOf(scenario), previous) : undefined;
	const hasValue = objective !== 'period' || modelOf(scenario).clock.repeats;
	if (given && hasValue && isValid(scenario, given.timetable))
		tell({objective, lowerBound: 0, best: {...given, scenario, value: objectiveValue(scenario, objective)}});
	// Every set of works has bounds of its own, so one thread does that search alone.
	if (objective === 'works')
		return yield* minimizeWorks(scenario, context, search => tell(worksOptimum(scenario, search)));
	const onPastBounds = (lowerBound: number): void => send({type: 'pastBounds', lowerBound});
	yield* optimize({scenario, objective, previous}, {...pastBounds, side, onPastBounds}, context, search =>
		tell(rangedOptimum(scenario, objective, search)),
	);
}

/** The first thread shrinks the conflict, and the last looks for repairs. They may be the same one. */
function explainDuty({request, lane, lanes}: Order, proof: Proof, context: Context, send: Send): Task<unknown> {
	const {scenario, previous} = request;
	const tasks = [
		shrinkConflict(modelOf(scenario), proof, context, conflict => send({type: 'conflict', conflict})),
		findRepairs({scenario, proof, previous}, context, repair => send({type: 'repair', repair})),
	];
	return race((lanes === 1 ? tasks : [tasks[lane]]).map(task => ({task, share: 1})));
}

export function* perform(order: Order, context: Context, send: Send): Task<unknown> {
	const {request, proof} = order;
	const model = modelOf(request.scenario);
	switch (request.kind) {
		case 'solve':
		case 'explain':
			return yield* proof ? explainDuty(order, proof, context, send) : decideDuty(order, context, send);
		case 'optimize':
			return yield* optimizeDuty(order, request.objective, context, send);
		case 'nearMiss':
			return yield* searchNearMiss(model, context, request.previous, result => send({type: 'result', result}));
		case 'improve':
			return yield* improveDuty(order, context, send);
		case 'tradeOff':
			return yield* tradeOffDuty(order, context, send);
		case 'formula':
			return surveyFormula(model, request.samples, send);
		case 'dimacs':
			return writeDimacs(model, request.style, order.scratch, send);
	}
}
