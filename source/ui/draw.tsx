import {type Instance, render} from 'ink';
import {App} from './app.js';
import {SurfaceContext} from './parts/rows.js';
import type {Session} from './state/session.js';
import type {Screen} from './terminal/screen.js';
import type {Theme} from './text/theme.js';

/** Ink's debug mode hands over every frame whole and at once, under CI too; the screen does the rest. */
export const draw = (session: Session, screen: Screen, theme: Theme): Instance =>
	render(
		<SurfaceContext value={{theme, hold: screen.hold}}>
			<App session={session} />
		</SurfaceContext>,
		{
			stdout: screen as unknown as NodeJS.WriteStream,
			debug: true,
			exitOnCtrlC: false,
			patchConsole: false,
			isScreenReaderEnabled: false,
		},
	);
