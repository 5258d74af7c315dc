import {EventEmitter} from 'node:events';
import {constants} from 'node:os';
import process from 'node:process';
import {stopUntilResumed, withSolversStopped} from '../../jobs/suspension.js';
import type {Size} from '../text/spans.js';
import {mouseModes} from './key-decoder.js';

// The alternate screen, with no cursor and no wrapping: a row that the terminal measures wider cannot spill.
// Mode 2004 has the terminal mark where a paste starts and ends.
const enterModes = '\u001b[?1049h\u001b[?25l\u001b[?7l\u001b[?2004h';
// Erased first: after a resize, tmux lets rows of the alternate screen through into the scrollback.
const leaveModes = '\u001b[?2004l\u001b[0m\u001b[H\u001b[J\u001b[?7h\u001b[?25h\u001b[?1049l';

type Terminal = {
	readonly wantMouse: (wanted: boolean) => void;
	readonly suspend: () => void;
	readonly release: () => void;
};

type Listeners = {
	readonly onEnd: (code: number) => void;
	readonly onCrash: (error: unknown) => void;
	readonly onResize: () => void;
};

/** Takes the terminal over, and gives it back however the app stops or ends. */
export function takeTerminal(screen: Screen, {onEnd, onCrash, onResize}: Listeners): Terminal {
	const {stdin, stdout} = process;
	let taken = false;
	let mouse = false;
	const take = (wanted: boolean): void => {
		if (taken === wanted) return;
		taken = wanted;
		stdin.setRawMode(wanted);
		if (mouse) stdout.write(wanted ? mouseModes.on : mouseModes.off);
		stdout.write(wanted ? enterModes : leaveModes);
		screen.show(wanted);
	};
	const wantMouse = (wanted: boolean): void => {
		if (taken && mouse !== wanted) stdout.write(wanted ? mouseModes.on : mouseModes.off);
		mouse = wanted;
	};
	const leave = (): void => take(false);
	const resume = (): void => {
		// After SIGSTOP the shell has reset the modes behind our back.
		if (taken) stdin.setRawMode(false);
		taken = false;
		take(true);
		// A stopped process is not told of a resize.
		process.kill(process.pid, 'SIGWINCH');
	};
	const suspend = (): void => {
		if (process.platform === 'win32') return;
		leave();
		withSolversStopped(() => {
			// The whole group, as the terminal would, so that `npm start` stops too.
			stopUntilResumed(0);
			// After `bg` this stops the app again, until `fg`.
			take(true);
		});
	};
	const endBy = (signal: 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGQUIT') => (): void =>
		onEnd(128 + constants.signals[signal]);

	const handlers: [NodeJS.EventEmitter, string, (error: unknown) => void][] = [
		[process, 'SIGINT', endBy('SIGINT')],
		[process, 'SIGTERM', endBy('SIGTERM')],
		[process, 'SIGHUP', endBy('SIGHUP')],
		[process, 'SIGQUIT', endBy('SIGQUIT')],
		[process, 'SIGTSTP', suspend],
		[process, 'SIGCONT', resume],
		[process, 'uncaughtException', onCrash],
		[process, 'exit', leave],
		[stdin, 'end', endBy('SIGHUP')],
		// `resize` alone misses a window that has shrunk and grown back.
		[process, 'SIGWINCH', () => setImmediate(onResize)],
		[stdout, 'resize', onResize],
	];
	for (const [emitter, event, handler] of handlers) emitter.prependListener(event, handler);
	// These stay: a terminal that has gone away fails the very writes that would restore it.
	for (const stream of [stdin, stdout]) stream.on('error', endBy('SIGHUP'));
	take(true);

	const release = (): void => {
		leave();
		stdin.pause();
		for (const [emitter, event, handler] of handlers) emitter.off(event, handler);
	};
	return {wantMouse, suspend, release};
}

const csi = '\u001b[';

/**
 * What Ink takes for standard output. Ink hands over whole frames, and only the rows that changed are written, each
 * in its place: nothing is erased first, so nothing flickers, and nothing scrolls, so the last row is usable.
 */
export class Screen extends EventEmitter {
	/** False while the terminal belongs to the shell. */
	#visible = false;
	/** As Ink last painted it, without the pictures. */
	frame = '';
	#rows: readonly string[] = [];
	#shown: readonly string[] = [];

	constructor(readonly output: NodeJS.WriteStream) {
		super();
	}

	get columns(): number {
		return this.size.columns;
	}

	get size(): Size {
		return {columns: this.output.columns || 80, rows: this.output.rows || 24};
	}

	write(frame: string, written?: () => void): boolean {
		this.frame = frame;
		written?.();
		return true;
	}

	show(visible: boolean): void {
		this.#visible = visible;
		this.forget();
		this.draw(this.#rows);
	}

	/** After a resize or a stray message, what the terminal shows is anyone's guess. */
	forget(): void {
		this.#shown = [];
	}

	draw(rows: readonly string[]): void {
		this.#rows = rows;
		if (!this.#visible) return;
		let changes = '';
		for (const [y, row] of rows.slice(0, this.size.rows).entries()) {
			if (row !== this.#shown[y]) changes += `${csi}${y + 1}H${row}`;
		}
		this.#shown = rows;
		if (changes) this.output.write(`${csi}?2026h${changes}${csi}?2026l`);
	}
}
