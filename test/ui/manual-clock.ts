import type {Timer} from '../../source/ui/terminal/input-reader.js';

/** Time that passes only when a test says so, however loaded the machine is. */
export function manualClock(): {timer: Timer; pause: (milliseconds: number) => void} {
	const alarms = new Set<{at: number; run: () => void}>();
	let now = 0;
	const timer: Timer = (milliseconds, run) => {
		const alarm = {at: now + milliseconds, run};
		alarms.add(alarm);
		return () => alarms.delete(alarm);
	};
	const pause = (milliseconds: number): void => {
		const end = now + milliseconds;
		for (;;) {
			const [next] = [...alarms].sort((a, b) => a.at - b.at);
			if (!next || next.at > end) break;
			alarms.delete(next);
			now = next.at;
			next.run();
		}
		now = end;
	};
	return {timer, pause};
}
