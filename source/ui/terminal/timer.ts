/** Runs something later, and returns what cancels it. */
export type Timer = (milliseconds: number, run: () => void) => () => void;

/** Node runs overdue timers before it reads, so a busy app would see a pause where input is in fact waiting. */
export const afterReading: Timer = (milliseconds, run) => {
	let immediate: NodeJS.Immediate | undefined;
	const timeout = setTimeout(() => {
		immediate = setImmediate(run);
	}, milliseconds);
	return () => {
		clearTimeout(timeout);
		clearImmediate(immediate);
	};
};
