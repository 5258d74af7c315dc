import process from 'node:process';
import type {Instance} from 'ink';
import type {Settings} from '../answers/settings.js';
import {systemProcesses} from '../files/processes.js';
import {cacheFolder, stateFolder} from '../files/user-folders.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {solveInBackground, startJob, warmUp} from '../jobs/client.js';
import type {StartJob} from '../jobs/messages.js';
import {begin} from './actions/opening.js';
import {type Host, Session} from './state/session.js';
import {Screen} from './terminal/screen.js';
import {takeTerminal} from './terminal/terminal.js';
import {afterReading} from './terminal/timer.js';
import {themeFor} from './text/theme.js';

export type AppOptions = {
	readonly file?: string;
	readonly overrides: Overrides;
	readonly settings: Settings;
	readonly ascii?: boolean;
	readonly mouse?: boolean;
};

/** When a job is over, the process for the next starts, so that a toggle does not wait for one. */
const startAndWarmUp: StartJob = (request, listener) =>
	startJob(request, event => {
		listener(event);
		if (event.type === 'done') warmUp();
	});

const partingWords = ({autosaver: {problem}}: Session): string =>
	problem
		? `Your unsaved work could not be autosaved: ${problem}\n`
		: 'Your unsaved work is autosaved. Start railsat again to bring it back.\n';

/**
 * Runs the app until it ends, and gives the exit code. A `file` that does not load rejects before the terminal is
 * touched; a crash rejects after it is restored.
 */
export async function runApp({file, overrides, settings, ascii, mouse = true}: AppOptions): Promise<number> {
	// Ink's layout engine would load Node's whole HTTP client just to read its own inline WebAssembly.
	Reflect.deleteProperty(globalThis, 'fetch');
	solveInBackground();
	const {draw} = await import('./draw.js');
	return new Promise((resolve, reject) => {
		const screen = new Screen(process.stdout);
		let ended = false;
		let ink: Instance | undefined;
		const end = (settle: () => void): void => {
			if (ended) return;
			ended = true;
			session.close();
			terminal.release();
			ink?.unmount();
			if (session.autosaver.hasWork) process.stdout.write(partingWords(session));
			settle();
		};
		const exit = (code: number): void => end(() => resolve(code));
		const onCrash = (error: unknown): void => end(() => reject(error));
		const redraw = (): void => {
			screen.forget();
			session.set({size: screen.size});
		};
		const host: Host = {
			folder: process.cwd(),
			cacheFolder,
			stateFolder,
			processes: systemProcesses(),
			overrides,
			settings,
			startJob: startAndWarmUp,
			timer: afterReading,
			improves: process.env.RAILSAT_IMPROVE !== 'off',
			exit,
			redraw,
			suspend: () => {
				session.autosaver.flush();
				terminal.suspend();
			},
		};
		const session = new Session(host, screen.size);
		begin(session, file);

		const terminal = takeTerminal(screen, {onEnd: exit, onCrash, onResize: redraw});
		session.subscribe(() => terminal.wantMouse(session.state.mouse));
		session.set({mouse: mouse && process.env.RAILSAT_MOUSE !== 'off'});
		try {
			ink = draw(session, screen, themeFor(process.env, ascii));
			ink.waitUntilExit().catch(onCrash);
		} catch (error) {
			onCrash(error);
		}
	});
}
