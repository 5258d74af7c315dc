import process from 'node:process';
import {type Instance, render} from 'ink';
import type {Settings} from '../answers/settings.js';
import {systemProcesses} from '../files/processes.js';
import {cacheFolder, stateFolder} from '../files/user-folders.js';
import type {Overrides} from '../formats/scenario/overrides.js';
import {startJob, warmUp} from '../jobs/client.js';
import type {StartJob} from '../jobs/messages.js';
import {begin} from './actions/opening.js';
import {App} from './app.js';
import {Surface} from './parts/surface.js';
import {type Host, Session} from './state/session.js';
import {afterReading} from './terminal/input-reader.js';
import {Screen, takeTerminal} from './terminal/terminal.js';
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

export function startApp({file, overrides, settings, ascii, mouse = true}: AppOptions): Promise<number> {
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
			const surface = new Surface(themeFor(process.env, ascii), screen);
			const stdout = screen as unknown as NodeJS.WriteStream;
			// Ink's debug mode hands over every frame whole and at once, under CI too; the screen does the rest.
			const options = {stdout, debug: true, exitOnCtrlC: false, patchConsole: false, isScreenReaderEnabled: false};
			ink = render(<App session={session} surface={surface} />, options);
			ink.waitUntilExit().catch(onCrash);
		} catch (error) {
			onCrash(error);
		}
	});
}
