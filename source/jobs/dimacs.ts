import {createReadStream, openSync} from 'node:fs';
import type {Request, StartJob} from './messages.js';

type Wanted = Omit<Request & {readonly kind: 'dimacs'}, 'kind'>;

/** Has the solver process build a formula, which can take many seconds, and gives its text as a stream. */
export function buildDimacs(
	wanted: Wanted,
	startJob: StartJob,
	signal?: AbortSignal,
): Promise<AsyncIterable<Uint8Array>> {
	// Building is not searching, so the search's time limit does not apply.
	const settings = {...wanted.settings, timeout: Number.POSITIVE_INFINITY};
	return new Promise((resolve, reject) => {
		const job = startJob({...wanted, kind: 'dimacs', settings}, event => {
			if (event.type === 'failed') reject(new Error(event.message));
			if (event.type !== 'result') return;
			try {
				resolve(createReadStream('', {fd: openSync(event.result.file, 'r'), signal}));
			} catch (error) {
				reject(error);
			}
		});
		signal?.addEventListener('abort', () => {
			job.cancel();
			reject(signal.reason);
		});
	});
}
