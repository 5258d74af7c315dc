import {randomUUID} from 'node:crypto';
import {rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';

export const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

export const keys = {
	up: '\u001b[A',
	down: '\u001b[B',
	right: '\u001b[C',
	left: '\u001b[D',
	home: '\u001b[H',
	end: '\u001b[F',
	pageUp: '\u001b[5~',
	pageDown: '\u001b[6~',
	enter: '\r',
	escape: '\u001b',
	tab: '\t',
	backspace: '\u007f',
	ctrlC: '\u0003',
	ctrlZ: '\u001a',
};

/** Text as a terminal sends it when it has been asked to mark pastes. */
export const marked = text => `\u001b[200~${text}\u001b[201~`;

/** The left button pressed and let go on the first place where these rows show the text, or so far to the right of it. */
export function clickOn(lines, text, further = 0) {
	const row = lines.findIndex(line => line.includes(text));
	if (row < 0) throw new Error(`Nothing to click: "${text}" is not on\n${lines.join('\n')}`);
	const report = `\u001b[<0;${lines[row].indexOf(text) + further + 1};${row + 1}`;
	return `${report}M${report}m`;
}

const synchronizedOutput = 2026;
const patience = 600_000;

/** A program in a real pseudo-terminal, read by a terminal emulator. The stories, the benchmark and the picture use it. */
export class Emulator {
	/** Everything the program wrote, escape sequences included. */
	output = '';
	/** The exit code, once it has ended. */
	code = undefined;
	/** How many whole frames have been drawn. */
	frames = 0;
	#listeners = new Set();
	/** Stands in for the user's own cache and state, which are neither read nor written. */
	#home = path.join(tmpdir(), `railsat-home-${randomUUID()}`);

	constructor(program, args, {columns = 80, rows = 24, cwd, env = {}} = {}) {
		this.terminal = new xterm.Terminal({cols: columns, rows, allowProposedApi: true});
		const {NO_COLOR, FORCE_COLOR, COLORTERM, NODE_OPTIONS, ...inherited} = process.env;
		const folders = {XDG_CACHE_HOME: path.join(this.#home, 'cache'), XDG_STATE_HOME: path.join(this.#home, 'state')};
		const environment = {...inherited, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8', ...folders, ...env};
		this.child = pty.spawn(program, args, {cols: columns, rows, cwd, env: environment, name: environment.TERM});
		this.terminal.parser.registerCsiHandler({prefix: '?', final: 'l'}, ([mode]) => {
			if (mode === synchronizedOutput) this.frames++;
			return false;
		});
		const notify = () => {
			for (const listener of this.#listeners) listener();
		};
		this.child.onData(data => {
			this.output += data;
			this.terminal.write(data, notify);
		});
		this.child.onExit(({exitCode, signal}) =>
			this.terminal.write('', () => {
				this.code = signal ? 128 + signal : exitCode;
				notify();
			}),
		);
	}

	static railsat(args, options) {
		return new Emulator(process.execPath, [cli, ...args], options);
	}

	get lines() {
		const buffer = this.terminal.buffer.active;
		const {rows, cols} = this.terminal;
		return Array.from({length: rows}, (_, y) =>
			buffer
				.getLine(buffer.baseY + y)
				.translateToString(true, 0, cols)
				.trimEnd(),
		);
	}

	get text() {
		return this.lines.join('\n');
	}

	press(...sequences) {
		this.child.write(sequences.join(''));
		return this;
	}

	click(text) {
		return this.press(clickOn(this.lines, text));
	}

	/** Marked only if the program has asked for that. */
	paste(text) {
		return this.press(this.terminal.modes.bracketedPasteMode ? marked(text) : text);
	}

	/**
	 * Presses a key that saves, discards or quits, and waits until the test holds. Hard on the heels of other keys it
	 * looks pasted; the app then says so, once it is ready for the key again.
	 */
	async insist(key, test) {
		const before = this.output.length;
		await this.press(key).until(() => test(this) || this.output.includes('like a paste', before));
		return test(this) ? this : this.press(key).until(test);
	}

	async quit() {
		return (await this.insist('q', ({code}) => code !== undefined)).code;
	}

	resize(columns, rows) {
		this.terminal.resize(columns, rows);
		this.child.resize(columns, rows);
		return this;
	}

	/** Waits for a whole frame on which the test holds, and fails with the screen if none comes. */
	until(test, what = String(test)) {
		return new Promise((resolve, reject) => {
			const end = settle => {
				clearTimeout(timer);
				this.#listeners.delete(look);
				settle();
			};
			const fail = () => end(() => reject(new Error(`Never saw ${what} on:\n${this.text}`)));
			const look = () => {
				const midFrame = this.terminal.modes.synchronizedOutputMode && this.code === undefined;
				if (!midFrame && test(this)) end(() => resolve(this));
				else if (this.code !== undefined) fail();
			};
			const timer = setTimeout(fail, patience);
			this.#listeners.add(look);
			look();
		});
	}

	/** Waits until the screen shows all of these strings or patterns. */
	sees(...wanted) {
		const shows = (text, one) => (typeof one === 'string' ? text.includes(one) : one.test(text));
		return this.until(({text}) => wanted.every(one => shows(text, one)), wanted.join(' and '));
	}

	async exit() {
		await this.until(({code}) => code !== undefined, 'the program end');
		return this.code;
	}

	stop() {
		if (this.code === undefined) this.child.kill('SIGKILL');
		rmSync(this.#home, {recursive: true, force: true});
	}
}
