import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import {render} from 'ink-testing-library';
import {expect, onTestFinished, vi} from 'vitest';
import {clickOn} from '../../scripts/emulator.js';
import type {Explanation} from '../../source/answers/outcome.js';
import {defaultSettings} from '../../source/answers/settings.js';
import type {Overrides} from '../../source/formats/scenario/overrides.js';
import type {JobKind} from '../../source/jobs/messages.js';
import {modelOf} from '../../source/model/compile.js';
import type {Scenario} from '../../source/model/scenario.js';
import {journeyTime} from '../../source/passengers/journey-time.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {begin} from '../../source/ui/actions/opening.js';
import {App} from '../../source/ui/app.js';
import {Surface} from '../../source/ui/parts/surface.js';
import {type Host, Session} from '../../source/ui/state/session.js';
import type {Size} from '../../source/ui/text/spans.js';
import type {Theme} from '../../source/ui/text/theme.js';
import {manualClock} from './manual-clock.js';
import {type ScriptedJob, scriptedJobs} from './scripted-jobs.js';
import {bunched, crossing, evenly, regular, shuttle} from './shuttle.js';

export {keys, marked} from '../../scripts/emulator.js';

export const esc = '\u001b';

const oneKey = new RegExp(`${esc}\\[[\\d;]*[A-Z~]|.`, 'gsu');

type Options = {
	files?: Record<string, string | object>;
	open?: string;
	size?: Size;
	theme?: Theme;
	overrides?: Overrides;
	/** Whether a timetable is improved unasked, as it is outside tests. */
	improves?: boolean;
	/** An earlier run, whose files, cache and autosaves this one shares. */
	after?: {root: string};
};

export const patiently = {timeout: 600_000, interval: 5};

export const feasible = (timetable: Timetable): Explanation => ({
	outcome: {status: 'feasible', method: 'lines', timetable, seconds: 0.25},
	repairs: [],
});

/** The marks of the sessions that stand for running apps. */
const running = new Set<string>();
let launches = 0;

/** A session with no screen, in a folder of its own, with a solver that the test speaks for. */
export function launch({
	files = {},
	open,
	size = {columns: 80, rows: 24},
	overrides = {},
	improves = false,
	after,
}: Options = {}) {
	const root = after?.root ?? realpathSync(mkdtempSync(path.join(tmpdir(), 'railsat-ui-')));
	const folder = path.join(root, 'work');
	mkdirSync(folder, {recursive: true});
	const file = (name: string): string => path.join(folder, name);
	const write = (name: string, content: string | object): void =>
		writeFileSync(file(name), typeof content === 'string' ? content : JSON.stringify(content));
	for (const [name, content] of Object.entries(files)) write(name, content);
	const {jobs, startJob} = scriptedJobs();
	const {timer, pause} = manualClock();
	const own = String(++launches);
	running.add(own);
	/** As by kill -9: the session is given no chance to do anything. */
	const kill = (): void => {
		session.isClosed = true;
		running.delete(own);
	};
	/** As by a signal or a crash. */
	const end = (): void => {
		session.close();
		kill();
	};
	const host = {
		folder,
		cacheFolder: () => path.join(root, 'cache'),
		stateFolder: () => path.join(root, 'state'),
		processes: {own, isRunning: (mark: string) => running.has(mark)},
		overrides,
		settings: defaultSettings,
		startJob,
		timer,
		improves,
		exit: vi.fn<Host['exit']>(end),
		suspend: vi.fn(),
		redraw: vi.fn(),
	};
	const session = new Session(host, size);
	const stop = (): void => {
		end();
		if (!after) rmSync(root, {recursive: true, force: true});
	};
	onTestFinished(stop);
	begin(session, open && file(open));
	return {root, session, host, jobs, file, write, pause, kill, end, stop};
}

/** The same, on a screen. */
export function start({theme = {colours: 256, ascii: false}, ...options}: Options = {}) {
	const launched = launch(options);
	const {session, jobs, pause} = launched;
	const ink = render(null);
	Object.defineProperty(ink.stdout, 'columns', {get: () => session.state.size.columns});
	let shown = {rows: [] as readonly string[], version: -1};
	const surface = new Surface(theme, {
		get frame() {
			return ink.lastFrame() ?? '';
		},
		draw: rows => {
			shown = {rows, version: session.version};
		},
	});
	ink.rerender(<App session={session} surface={surface} />);
	const stop = (): void => {
		ink.unmount();
		launched.stop();
	};
	onTestFinished(stop);

	const painted = (): string => shown.rows.join('\n');
	const frame = (): string => stripVTControlCharacters(painted()).replace(/ +$/gm, '');
	/** Each string is one read, so many milliseconds after the last. Resolves once React has drawn. */
	async function receive(reads: readonly string[], apart = 0): Promise<void> {
		for (const read of reads) {
			ink.stdin.write(read);
			pause(apart);
		}
		pause(1000);
		await new Promise(setImmediate);
		await vi.waitUntil(() => shown.version === session.version || session.isClosed, patiently);
	}
	const taken = new Set<ScriptedJob>();
	return {
		...launched,
		...{painted, frame, stop},
		receive,
		/** One key after another, as a person types. */
		press: (...pressed: string[]): Promise<void> => receive(pressed.join('').match(oneKey) ?? [], 100),
		click: (text: string, further = 0): Promise<void> => receive([clickOn(frame().split('\n'), text, further)]),
		sees: (...wanted: (string | RegExp)[]): Promise<void> =>
			vi.waitFor(() => {
				for (const one of wanted) expect(frame()).toMatch(one);
			}, patiently),
		/** The next running job of this kind that the test has not had yet. */
		job: (kind: JobKind = 'explain'): Promise<ScriptedJob> =>
			vi.waitFor(() => {
				const job = jobs.find(one => one.request.kind === kind && !one.cancelled && !taken.has(one));
				if (!job) throw new Error(`No ${kind} job has started:\n${frame()}`);
				taken.add(job);
				return job;
			}, patiently),
	};
}

export type Harness = ReturnType<typeof start>;

/** With the scenario open, and its solver at work. */
export async function solving(scenario: Scenario = shuttle, options: Options = {}): Promise<[Harness, ScriptedJob]> {
	const app = start({files: {'shuttle.json': scenario}, open: 'shuttle.json', ...options});
	await app.press('\r');
	return [app, await app.job()];
}

/** With a timetable on the grid. */
export async function solved(
	scenario: Scenario = shuttle,
	timetable = crossing(scenario),
	options: Options = {},
): Promise<Harness> {
	const [app, job] = await solving(scenario, options);
	job.send({type: 'result', result: feasible(timetable)});
	await app.sees(/feasible|nothing asked/);
	if (journeyTime(modelOf(scenario), timetable)) await app.sees(/\d min.*(feasible|nothing asked)/);
	return app;
}

/** With a better timetable taken, and not saved. */
export async function improved(): Promise<Harness> {
	const app = await solved(regular, bunched());
	await app.press('B');
	(await app.job('improve')).send({type: 'result', result: {timetable: evenly(), journeyTime: 25 / 6}});
	await app.press('B');
	await app.sees('Taken:');
	return app;
}
