// A clock that stands still while the process is suspended, so that Ctrl-Z costs a search none of its time.

let secondsSuspended = 0;

export function countAsSuspended(seconds: number): void {
	secondsSuspended += seconds;
}

/** Since the process started. */
export const secondsAwake = (): number => process.uptime() - secondsSuspended;

/** Seconds as the milliseconds of a timer, which takes no more than about 24 days. */
const timerDelay = (seconds: number): number => Math.max(0, Math.min(2 ** 31 - 1, seconds * 1000));

/** Runs something after so many seconds on this clock, and returns what cancels it. */
export function afterAwake(seconds: number, run: () => void): () => void {
	const due = secondsAwake() + seconds;
	let timer: NodeJS.Timeout | undefined;
	let immediate: NodeJS.Immediate | undefined;
	const wait = (): void => {
		// Node runs an overdue timer before it reads the message that tells a solver how long it was suspended.
		timer = setTimeout(
			() => {
				immediate = setImmediate(() => (secondsAwake() < due ? wait() : run()));
			},
			timerDelay(due - secondsAwake()),
		);
	};
	wait();
	return () => {
		clearTimeout(timer);
		clearImmediate(immediate);
	};
}
