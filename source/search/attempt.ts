import type {Method} from '../answers/outcome.js';
import {clocked, type Task} from '../common/task.js';
import {FormulaTooLarge} from '../sat/cnf/formula.js';
import type {Context} from '../sat/engines/session.js';
import {EngineGaveUp} from '../sat/engines/solver.js';

/** Runs one method: says when it is at work, and turns a lack of memory into having no answer. */
export function* attempt<Result>(method: Method, context: Context, task: Task<Result>): Task<Result | undefined> {
	context.onWork?.(method, true);
	try {
		return yield* context.repeatable ? task : clocked(task);
	} catch (error) {
		if (!(error instanceof FormulaTooLarge || error instanceof EngineGaveUp)) throw error;
		context.onGiveUp?.(error instanceof FormulaTooLarge ? `out of memory: ${error.message}` : error.message);
		return undefined;
	} finally {
		context.onWork?.(method, false);
	}
}
