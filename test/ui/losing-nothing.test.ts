import {existsSync, rmSync} from 'node:fs';
import process from 'node:process';
import fc from 'fast-check';
import {expect, onTestFinished, test, vi} from 'vitest';
import {loadFile} from '../../source/files/load.js';
import {type Scenario, withExtensions} from '../../source/model/scenario.js';
import type {Timetable} from '../../source/timetable/timetable.js';
import {edit} from '../../source/ui/actions/editing.js';
import {dispatch} from '../../source/ui/keys/key-map.js';
import {autosaveMilliseconds} from '../../source/ui/state/autosaver.js';
import {withTrainNames} from '../support/railways.js';
import {feasible, launch} from './harness.js';
import {bunched, evenly, regular} from './shuttle.js';

/** What the user would say that they have, noted from outside the app. */
type Work = {
	readonly scenario: Scenario;
	/** The timetables that they took, by the settings of each. */
	readonly taken: ReadonlyMap<string, {scenario: Scenario; timetable: Timetable}>;
};

const settingsOf = ({timeSlots, extensions}: Scenario): string =>
	`${timeSlots} ${extensions.slidingWindows} ${extensions.detourLimit}`;

const untouched: Work = {scenario: regular, taken: new Map()};

const [scenarioFile, timetableFile] = ['line.json', 'line.json.timetable.json'];

/** Someone who uses the app over many runs, and notices whatever it loses. */
class User {
	readonly first = launch({files: {[scenarioFile]: regular, 'other.json': regular}, open: scenarioFile});
	app = this.first;
	work = untouched;
	saved = untouched;
	history: Record<'u' | 'U', Work[]> = {u: [], U: []};
	#found = 0;

	/** No search gives the same timetable twice, so one that is lost cannot be found again. */
	unique(timetable: Timetable): Timetable {
		const number = ++this.#found;
		return withTrainNames(timetable, name => `${name}-${number}`);
	}

	get question(): string | undefined {
		return this.app.session.state.dialog?.title;
	}

	/** The keys are separated by spaces. */
	async press(keys: string): Promise<void> {
		for (const key of keys.split(' ')) await dispatch(this.app.session, key);
	}

	async waitForSolver(): Promise<void> {
		if (this.app.session.state.screen === 'setup') await this.press('enter');
		vi.advanceTimersByTime(1000);
		for (const job of this.app.jobs.splice(0))
			if (job.request.kind === 'explain') job.send({type: 'result', result: feasible(this.unique(bunched()))});
		await this.app.session.saving;
	}

	/** Notes a step that undo takes back. */
	note(change: Partial<Work>): void {
		this.history = {u: [...this.history.u, this.work], U: []};
		this.work = {...this.work, ...change};
	}

	noteTaken(timetable: Timetable): void {
		const {scenario, taken} = this.work;
		this.note({taken: new Map(taken).set(settingsOf(scenario), {scenario, timetable})});
	}

	async stepTimeSlots(...steps: number[]): Promise<void> {
		await this.press('e k k j j');
		for (const step of steps) {
			await this.press(step > 0 ? '+' : '-');
			this.note({scenario: {...this.work.scenario, timeSlots: this.work.scenario.timeSlots + step}});
		}
		await this.press('esc');
	}

	async step(key: 'u' | 'U'): Promise<void> {
		const earlier = this.history[key].pop();
		if (!earlier) return;
		this.history[key === 'u' ? 'U' : 'u'].push(this.work);
		this.work = earlier;
		await this.press(key);
	}

	/** A save replaces the saved timetable of these settings only with one that the user took. */
	async save(keys: string): Promise<void> {
		const read = () => (existsSync(this.app.file(timetableFile)) ? loadFile(this.app.file(timetableFile)) : undefined);
		const [before, settings] = [read(), settingsOf(this.work.scenario)];
		await this.press(keys);
		if (this.question === 'Two timetables') await this.press('n');
		expect(this.question).toBeUndefined();
		const earlier = before && settingsOf(before.scenario) === settings ? before.timetable : undefined;
		const wanted = this.work.taken.get(settings)?.timetable ?? earlier;
		if (wanted) expect(read()?.timetable).toEqual(wanted);
		expect(loadFile(this.app.file(scenarioFile)).scenario).toEqual(this.work.scenario);
		this.saved = this.work;
	}

	/** Starts the app again, takes what it offers, and looks at every timetable that was taken. */
	async comeBack(): Promise<void> {
		this.app = launch({after: this.first, open: scenarioFile});
		if (this.question === 'Autosave') await this.press('y');
		const {session} = this.app;
		// A toggle alone is not work.
		const {slidingWindows} = session.scenario.extensions;
		this.work = {...this.work, scenario: withExtensions(this.work.scenario, {slidingWindows})};
		this.history = {u: [], U: []};
		expect(session.scenario).toEqual(this.work.scenario);
		for (const {scenario, timetable} of this.work.taken.values()) {
			edit(session, scenario, 'a look');
			expect(session.answer.solution?.timetable).toEqual(timetable);
			if (session.state.document?.past.length) await this.press('u');
		}
		await this.waitForSolver();
	}
}

const farEnough = Array.from({length: 65}, () => 1);

const actions: Record<string, (user: User) => void | Promise<void>> = {
	'step up': user => user.stepTimeSlots(1),
	'step down': user => user.stepTimeSlots(user.work.scenario.timeSlots > 8 ? -1 : 1),
	'step far away and back': async user => {
		await user.stepTimeSlots(...farEnough, ...farEnough.map(step => -step));
		// Undo does not reach back for ever.
		user.history.u = user.history.u.slice(-100);
	},
	toggle: async user => {
		const {scenario} = user.work;
		await user.press('s');
		user.note({scenario: withExtensions(scenario, {slidingWindows: !scenario.extensions.slidingWindows})});
	},
	'type an extension': async user => {
		const detourLimit = user.work.scenario.extensions.detourLimit === 7 ? 8 : 7;
		await user.press(`Y ${detourLimit} enter`);
		user.note({scenario: withExtensions(user.work.scenario, {detourLimit})});
	},
	'wait for the solver': user => user.waitForSolver(),
	'take a better timetable': async user => {
		await user.waitForSolver();
		const {session} = user.app;
		const [before, timetable] = [session.answer.solution?.timetable, user.unique(evenly())];
		session.solver.answers.update(session.scenario, {better: {timetable, journeyTime: 25 / 6}});
		await user.press('B');
		if (session.answer.solution?.timetable !== before) user.noteTaken(timetable);
	},
	'apply an optimum': async user => {
		const {scenario} = user.work;
		const timetable = user.unique(evenly());
		await user.press('o l e a s t enter');
		const best = {scenario, timetable, value: 1};
		user.app.jobs.at(-1)?.send({type: 'result', result: {objective: 'journeyTime', best, lowerBound: 1}});
		await user.press('enter 1');
		user.noteTaken(timetable);
	},
	'solve again and save': async user => {
		await user.waitForSolver();
		await user.press('9 v enter 1');
		user.note({});
		await user.waitForSolver();
		await user.save('w');
		// Redo would solve again.
		user.history = {u: [], U: []};
	},
	undo: user => user.step('u'),
	redo: user => user.step('U'),
	save: user => user.save('w'),
	'lose the file and quit': async user => {
		rmSync(user.app.file(scenarioFile));
		await user.press('q');
		await user.save('y');
		await user.comeBack();
	},
	'lose the timetables and quit': async user => {
		rmSync(user.app.file(timetableFile), {force: true});
		user.saved = {...user.saved, taken: new Map()};
		await actions['quit and save'](user);
	},
	'quit and save': async user => {
		await user.press('q');
		if (user.question) await user.save('y');
		expect(user.app.host.exit).toHaveBeenCalled();
		await user.comeBack();
	},
	'quit without saving': async user => {
		await user.press('q');
		if (user.question) {
			await user.press('n');
			user.work = user.saved;
		}
		expect(user.app.session.autosaver.folder.list()).toEqual([]);
		await user.comeBack();
	},
	'press Ctrl-C at the question about another file': async user => {
		await user.press('p o t h e r enter');
		while (!user.app.session.isClosed) await user.press('ctrl+c');
		await user.comeBack();
	},
	'close the terminal': async user => {
		user.app.end();
		await user.comeBack();
	},
	'kill -9 a moment later': async user => {
		user.app.pause(autosaveMilliseconds);
		user.app.kill();
		await user.comeBack();
	},
};

test('whatever the user does, and however the app ends, no edit and no chosen timetable is lost', async () => {
	vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
	onTestFinished(() => void vi.useRealTimers());
	const plans = fc.array(fc.constantFrom(...Object.keys(actions)), {maxLength: 25, size: 'max'});
	const property = fc.asyncProperty(plans, async plan => {
		const user = new User();
		await user.waitForSolver();
		for (const name of [...plan, 'close the terminal']) {
			await actions[name](user);
			const {scenario, taken} = user.work;
			const own = taken.get(settingsOf(scenario));
			expect(user.app.session.scenario).toEqual(scenario);
			if (own) expect(user.app.session.shown?.timetable).toEqual(own.timetable);
		}
		user.app.stop();
		user.first.stop();
	});
	await fc.assert(property, {
		seed: Number(process.env.RAILSAT_SEED ?? 1),
		numRuns: 60 * Number(process.env.RAILSAT_RUNS ?? 1),
	});
});
