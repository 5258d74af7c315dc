import {appendFileSync} from 'node:fs';
import path from 'node:path';
import {byStyle, type Style} from '../answers/formula-size.js';
import type {Settings} from '../answers/settings.js';
import {after, race, type Task} from '../common/task.js';
import {proofInWords} from '../explain/cause-words.js';
import {firstConflict, shrinkConflict} from '../explain/conflict.js';
import {findRepairs} from '../explain/repairs.js';
import {sizeFleet} from '../levers/optimize.js';
import {modelOf} from '../model/compile.js';
import type {Model} from '../model/model.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import {dimacsChunks} from '../sat/dimacs.js';
import type {Context} from '../sat/engines/session.js';
import {canSample, sampleFormula} from '../sat/samples.js';
import {countFormula} from '../sat/size.js';
import {searchNearMiss} from '../search/near-miss.js';
import {sharesFor} from '../search/shares.js';
import {decide} from '../search/strategy.js';
import {improveDuty, journeyTimeDuty, tradeOffDuty} from './journey-times.js';
import {optimizeDuty} from './optimizing.js';
import type {Order, Send} from './orders.js';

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
	const finding = yield* sizesFleet
		? race([
				{task: deciding, share: 1},
				{task: sizing, share: sizingShare},
			])
		: deciding;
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

function surveyFormula(model: Model, withSamples: boolean, send: Send): void {
	const sizes = byStyle(style => countFormula(model, style));
	send({type: 'survey', survey: {sizes}});
	if (withSamples && canSample(model))
		send({type: 'survey', survey: {sizes, samples: byStyle(style => sampleFormula(model, style))}});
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
		const {objective} = request;
		if (objective === 'journeyTime') yield* journeyTimeDuty(order, duty.side, context, send);
		else yield* optimizeDuty(request, objective, {...order.pastBounds, side: duty.side}, context, send);
	} else if (duty.kind === 'improve') {
		yield* improveDuty(order, context, send);
	} else if (duty.kind === 'tradeOff') {
		yield* tradeOffDuty(order, context, send);
	} else if (request.kind === 'formula') {
		surveyFormula(modelOf(scenario), request.samples, send);
	} else if (request.kind === 'dimacs') {
		writeDimacs(modelOf(scenario), request.style, order.scratch, send);
	}
}
