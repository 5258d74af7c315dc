import {expect, onTestFinished, test, vi} from 'vitest';
import {afterAwake, countAsSuspended} from '../../source/jobs/suspension.js';

test('a deadline is put off by the time spent suspended, even if that is told only once it is overdue', () => {
	vi.useFakeTimers();
	const uptime = vi.spyOn(process, 'uptime').mockImplementation(() => performance.now() / 1000);
	onTestFinished(() => {
		uptime.mockRestore();
		vi.useRealTimers();
	});
	const [kept, cancelled] = [vi.fn(), vi.fn()];
	afterAwake(10, kept);
	const cancel = afterAwake(10, cancelled);
	setTimeout(countAsSuspended, 10_000, 60);
	vi.advanceTimersByTime(69_000);
	expect(kept).not.toHaveBeenCalled();
	cancel();
	vi.advanceTimersByTime(2000);
	expect(kept).toHaveBeenCalledOnce();
	expect(cancelled).not.toHaveBeenCalled();
});
