import type {JobEvent, Request, StartJob} from '../../source/jobs/messages.js';

export type ScriptedJob = {readonly request: Request; cancelled: boolean; readonly send: (event: JobEvent) => void};

/** Jobs that say only what a test has them say, even after they are cancelled. */
export function scriptedJobs(): {jobs: ScriptedJob[]; startJob: StartJob} {
	const jobs: ScriptedJob[] = [];
	const startJob: StartJob = (request, listener) => {
		const job = {request, cancelled: false, send: listener as ScriptedJob['send']};
		jobs.push(job);
		return {
			cancel: () => {
				job.cancelled = true;
			},
		};
	};
	return {jobs, startJob};
}
