import process from 'node:process';
import {type Instance, render} from 'ink';
import type {Overrides} from '../formats/load.js';
import {startJob} from '../jobs/client.js';
import type {Settings} from '../model/settings.js';
import {begin} from './actions/opening.js';
import {App} from './app.js';
import {SurfaceContext} from './parts/rows.js';
import {type Host, Session} from './state/session.js';
import {Screen} from './terminal/screen.js';
import {takeTerminal} from './terminal/terminal.js';
import {themeFor} from './text/theme.js';

export type AppOptions = {
	readonly file?: string;
	readonly overrides: Overrides;
	readonly settings: Settings;
	readonly ascii?: boolean;
};

/**
 * Runs the app until it ends, and gives the exit code. A `file` that does not load rejects before the terminal is
 * touched; a crash rejects after it is restored.
 */
export function runApp({file, overrides, settings, ascii}: AppOptions): Promise<number> {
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
			overrides,
			settings,
			startJob,
			exit,
			redraw,
			suspend: () => terminal.suspend(),
		};
		const session = new Session(host, screen.size);
		begin(session, file);

		const terminal = takeTerminal(screen, {onEnd: exit, onCrash, onResize: redraw});
		// Ink's debug mode hands over every frame whole and at once, under CI too; the screen does the rest.
		const options = {debug: true, exitOnCtrlC: false, patchConsole: false, isScreenReaderEnabled: false};
		const app = (
			<SurfaceContext value={{theme: themeFor(process.env, ascii), hold: screen.hold}}>
				<App session={session} />
			</SurfaceContext>
		);
		try {
			ink = render(app, {...options, stdout: screen as unknown as NodeJS.WriteStream});
			ink.waitUntilExit().catch(onCrash);
		} catch (error) {
			onCrash(error);
		}
	});
}
