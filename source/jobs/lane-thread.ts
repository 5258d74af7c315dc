import {parentPort} from 'node:worker_threads';
import type {Method} from '../answers/outcome.js';
import {Engines} from '../sat/engines/engines.js';
import {EngineMisbehaved} from '../sat/engines/solver.js';
import {perform} from './duties.js';
import type {LaneReport, Order} from './lanes.js';

/** What a clause comes to in CaDiCaL once it has searched for a while, with room for the other formulas of the job. */
const bytesAClause = 500;

const send = (report: LaneReport): void => parentPort?.postMessage(report);

const atWork: Method[] = [];
function onWork(method: Method, starts: boolean): void {
	if (starts) atWork.push(method);
	else atWork.splice(atWork.indexOf(method), 1);
	send({type: 'working', methods: atWork});
}

async function obey(order: Order): Promise<void> {
	const {settings} = order.request;
	const engines = new Engines(settings.engine, {scratch: order.scratch, onTrust: () => send({type: 'trusted'})});
	const context = {
		engines,
		seed: settings.seed + 7919 * order.lane,
		mostClauses: (settings.memory * 2 ** 20) / bytesAClause,
		repeatable: order.lanes === 1 || settings.effort !== undefined,
		mustPause: settings.effort !== undefined,
		onWork,
		onGiveUp: (reason: string): void => send({type: 'gaveUp', reason}),
	};
	try {
		let effortLeft = settings.effort ?? Number.POSITIVE_INFINITY;
		for (const work of perform(order, context, send)) {
			effortLeft -= work;
			if (effortLeft < 0) return send({type: 'outOfEffort'});
			if (engines.loading) await engines.loading;
		}
	} catch (error) {
		if (!(error instanceof EngineMisbehaved)) throw error;
		send({type: 'misuse', message: error.message});
	}
}

parentPort?.once('message', obey);
