import {proofInWords} from '../explain/cause-words.js';
import {firstConflict, shrinkConflict} from '../explain/conflict.js';
import {findRepairs} from '../explain/repairs.js';
import type {Objective, Optimum} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import {counted} from '../model/words.js';
import type {Context} from '../search/context.js';
import type {LeastSearch} from '../search/least.js';
import {searchNearMiss} from '../search/near-miss.js';
import {optimize, rangeFor} from '../search/optimize.js';
import {sharesFor} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import {race, type Task} from '../search/task.js';
import type {LaneReport, Order} from './orders.js';

type Send = (report: LaneReport) => void;

function* decideDuty({request, lane, lanes}: Order, context: Context, send: Send): Task<void> {
	const {scenario, settings, previous} = request;
	const finding = yield* decide(scenario, context, {
		method: settings.method,
		shares: sharesFor(scenario, lane, lanes),
		previous,
	});
	if (finding?.status === 'feasible') send({type: 'verdict', verdict: finding});
	if (finding?.status !== 'infeasible') return;
	const {method, proof} = finding;
	const conflict = request.kind === 'explain' ? firstConflict(scenario, proof) : undefined;
	send({
		type: 'verdict',
		verdict: {status: 'infeasible', method, reason: proofInWords(scenario, proof)[0]},
		proof,
		conflict,
	});
}

function optimumOf(
	scenario: Scenario,
	objective: Objective,
	{lowerBound, best, settled, proofs}: LeastSearch,
): Optimum {
	if (best || !settled) return {objective, lowerBound, best};
	const range = rangeFor(scenario, objective);
	const proof = proofs.get(range.last);
	const extreme = objective === 'trains' ? counted(range.last, 'train') : `${objective} ${range.last}`;
	const why = proof
		? `No value can work, up to the most that fits. With ${extreme}: ${proofInWords(range.at(range.last), proof)[0]}`
		: 'No value leaves a window to serve.';
	return {objective, lowerBound, impossible: why};
}

export function* perform(order: Order, context: Context, send: Send): Task<void> {
	const {request, duty} = order;
	const {scenario, previous} = request;
	if (duty.kind === 'decide') {
		yield* decideDuty(order, context, send);
	} else if (duty.kind === 'nearMiss') {
		yield* searchNearMiss(scenario, context, previous, nearMiss => send({type: 'nearMiss', nearMiss}));
	} else if (duty.kind === 'explain') {
		const {proof, parts} = duty;
		const tasks = {
			conflict: shrinkConflict(scenario, proof, context, conflict => send({type: 'conflict', conflict})),
			repairs: findRepairs({scenario, proof, previous}, context, repair => send({type: 'repair', repair})),
		};
		yield* race(parts.map(part => ({task: tasks[part], share: 1})));
	} else if (request.kind === 'optimize') {
		yield* optimize(request, duty.side, context, search =>
			send({type: 'optimum', optimum: optimumOf(scenario, request.objective, search)}),
		);
	}
}
