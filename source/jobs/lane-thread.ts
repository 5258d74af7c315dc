import {once} from 'node:events';
import {parentPort} from 'node:worker_threads';
import type {Method} from '../model/outcome.js';
import {loadEngines} from '../sat/engines/engines.js';
import {EngineMisbehaved} from '../sat/solver.js';
import {finish} from '../search/task.js';
import {perform} from './duties.js';
import type {LaneReport, Order} from './orders.js';

/** What a clause comes to in CaDiCaL once it has searched for a while, with room for the other formulas of the job. */
const bytesAClause = 500;

if (!parentPort) throw new Error('This script runs only as a thread of the solver process');
const usualEngines = await loadEngines('auto', '');
const [order] = (await once(parentPort, 'message')) as [Order];
const {settings} = order.request;
const send = (report: LaneReport): void => parentPort?.postMessage(report);

const atWork: Method[] = [];
function onWork(method: Method, starts: boolean): void {
	if (starts) atWork.push(method);
	else atWork.splice(atWork.indexOf(method), 1);
	send({type: 'working', methods: atWork});
}

try {
	const context = {
		engines: settings.engine === 'auto' ? usualEngines : await loadEngines(settings.engine, order.scratch),
		seed: settings.seed + 7919 * order.lane,
		mostClauses: (settings.memory * 2 ** 20) / bytesAClause,
		repeatable: order.lanes === 1,
		onWork,
		onGiveUp: (reason: string): void => send({type: 'gaveUp', reason}),
	};
	finish(perform(order, context, send));
} catch (error) {
	if (!(error instanceof EngineMisbehaved)) throw error;
	send({type: 'misuse', message: error.message});
}
