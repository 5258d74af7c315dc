/**
 * Work that can pause. At each pause it yields an estimate, in milliseconds, of what it has just done or is about to do.
 * The estimates depend on the work alone, so tasks that share a thread by them take the same turns in every run.
 */
export type Task<Result> = Generator<number, Result, void>;

export type Entrant<Result> = {readonly task: Task<Result | undefined>; readonly share: number};

/** Lets an abandoned task free its solver. */
export function abandon(task: Task<unknown>): void {
	task.return(undefined);
}

/** Shares the thread out, and returns the first result; undefined when every task ends without one. */
export function* race<Result>(entrants: readonly Entrant<Result>[]): Task<Result | undefined> {
	const running = entrants.map(entrant => ({...entrant, spent: 0}));
	try {
		while (running.length > 0) {
			const turn = running.reduce((least, entrant) => (entrant.spent < least.spent ? entrant : least));
			const step = turn.task.next();
			if (step.done) {
				if (step.value !== undefined) return step.value;
				running.splice(running.indexOf(turn), 1);
			} else {
				turn.spent += Math.abs(step.value) / turn.share;
				if (step.value >= 0) yield step.value;
			}
		}
		return undefined;
	} finally {
		for (const {task} of running) abandon(task);
	}
}

/** Runs a task on for about this long and leaves it paused; undefined if it has not ended by then. */
export function* advance<Result>(task: Task<Result>, budget: number): Task<{readonly result: Result} | undefined> {
	for (let spent = 0; spent < budget; ) {
		const step = task.next();
		if (step.done) return {result: step.value};
		spent += step.value;
		yield step.value;
	}
	return undefined;
}

/** The task's result, or undefined if it needs more than the budget. */
export function* within<Result>(budget: number, task: Task<Result>): Task<Result | undefined> {
	try {
		return (yield* advance(task, budget))?.result;
	} finally {
		abandon(task);
	}
}

/** The task's result, or undefined as soon as it is no longer wanted. */
export function* until<Result>(isUnwanted: () => boolean, task: Task<Result>): Task<Result | undefined> {
	try {
		while (!isUnwanted()) {
			const step = task.next();
			if (step.done) return step.value;
			yield step.value;
		}
		return undefined;
	} finally {
		abandon(task);
	}
}

/** Milliseconds. A step during which the process was suspended must not cost its task every later turn. */
const longestStep = 5000;

/** Yields the time that each step really took: fairer than the estimates, but not repeatable. */
export function* clocked<Result>(task: Task<Result>): Task<Result> {
	try {
		for (;;) {
			const started = performance.now();
			const step = task.next();
			if (step.done) return step.value;
			yield Math.min(longestStep, performance.now() - started);
		}
	} finally {
		abandon(task);
	}
}

/** For an entrant in a race to yield: it gives up this much of its turn, which no budget is charged for. */
export const standAside = (milliseconds: number): number => -milliseconds;

/** For an entrant in a race: lets the others go first. */
export function* after<Result>(milliseconds: number, task: Task<Result>): Task<Result> {
	yield standAside(milliseconds);
	return yield* task;
}

export function finish<Result>(task: Task<Result>): Result {
	for (;;) {
		const step = task.next();
		if (step.done) return step.value;
	}
}
