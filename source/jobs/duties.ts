import {appendFileSync} from 'node:fs';
import path from 'node:path';
import {proofInWords} from '../explain/cause-words.js';
import {firstConflict, shrinkConflict} from '../explain/conflict.js';
import {findRepairs} from '../explain/repairs.js';
import type {LeastSearch} from '../levers/least.js';
import {optimize, rangeFor} from '../levers/optimize.js';
import {modelOf} from '../model/compile.js';
import type {Model} from '../model/model.js';
import type {Objective, Optimum} from '../model/outcome.js';
import type {Scenario} from '../model/scenario.js';
import {counted} from '../model/words.js';
import {dimacsChunks} from '../sat/dimacs.js';
import {FormulaTooLarge} from '../sat/formula.js';
import type {Style} from '../sat/positions.js';
import type {Context} from '../search/context.js';
import {searchNearMiss} from '../search/near-miss.js';
import {sharesFor} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import {race, type Task} from '../search/task.js';
import type {LaneReport, Order} from './orders.js';

type Send = (report: LaneReport) => void;

function* decideDuty({request, lane, lanes, pastBounds}: Order, context: Context, send: Send): Task<void> {
	const {scenario, settings, previous} = request;
	const model = modelOf(scenario);
	const finding = yield* decide(model, context, {
		method: settings.method,
		shares: sharesFor(model, lane, lanes),
		previous,
		pastBounds: pastBounds !== undefined,
		onPastBounds: () => send({type: 'pastBounds'}),
	});
	if (finding?.status === 'feasible') send({type: 'verdict', verdict: finding});
	if (finding?.status !== 'infeasible') return;
	const {method, proof} = finding;
	const conflict = request.kind === 'explain' ? firstConflict(model, proof) : undefined;
	send({
		type: 'verdict',
		verdict: {status: 'infeasible', method, reason: proofInWords(model, proof)[0]},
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
		? `No value can work, up to the most that fits. With ${extreme}: ${proofInWords(modelOf(range.at(range.last)), proof)[0]}`
		: 'No value leaves a window to serve.';
	return {objective, lowerBound, impossible: why};
}

function writeDimacs(model: Model, style: Style, folder: string, send: Send): void {
	const file = path.join(folder, 'formula.cnf');
	try {
		for (const chunk of dimacsChunks(model, style)) appendFileSync(file, chunk);
		send({type: 'written', file});
	} catch (error) {
		if (!(error instanceof FormulaTooLarge)) throw error;
		send({type: 'misuse', message: error.message});
	}
}

export function* perform(order: Order, context: Context, send: Send): Task<void> {
	const {request, duty} = order;
	const {scenario, previous} = request;
	if (duty.kind === 'decide') {
		yield* decideDuty(order, context, send);
	} else if (duty.kind === 'nearMiss') {
		yield* searchNearMiss(modelOf(scenario), context, previous, nearMiss => send({type: 'nearMiss', nearMiss}));
	} else if (duty.kind === 'explain') {
		const {proof, parts} = duty;
		const tasks = {
			conflict: shrinkConflict(modelOf(scenario), proof, context, conflict => send({type: 'conflict', conflict})),
			repairs: findRepairs({scenario, proof, previous}, context, repair => send({type: 'repair', repair})),
		};
		yield* race(parts.map(part => ({task: tasks[part], share: 1})));
	} else if (duty.kind === 'optimize' && request.kind === 'optimize') {
		const onPastBounds = (lowerBound: number): void => send({type: 'pastBounds', lowerBound});
		yield* optimize(request, {...order.pastBounds, side: duty.side, onPastBounds}, context, search =>
			send({type: 'optimum', optimum: optimumOf(scenario, request.objective, search)}),
		);
	} else if (request.kind === 'dimacs') {
		writeDimacs(modelOf(scenario), request.style, order.scratch, send);
	}
}
