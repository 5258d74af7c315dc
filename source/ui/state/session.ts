import type {Settings} from '../../answers/settings.js';
import {AutosaveFolder} from '../../files/autosave-folder.js';
import type {Processes} from '../../files/processes.js';
import type {Overrides} from '../../formats/scenario/overrides.js';
import type {StartJob} from '../../jobs/messages.js';
import {fleetSize} from '../../model/fleet.js';
import type {Scenario} from '../../model/scenario.js';
import {slotsShown, visitAt} from '../../timetable/movements.js';
import type {Timer} from '../terminal/input-reader.js';
import type {Size} from '../text/spans.js';
import type {Tone} from '../text/styles.js';
import {type Answer, questionOf, type Shown} from './answers.js';
import {Autosaver} from './autosaver.js';
import {renumbered} from './cursor.js';
import type {Menu, MenuItem, Page, Prompt, Question} from './dialog.js';
import {keptFor} from './document.js';
import type {Optimization, TradeOffSearch} from './foreground-search.js';
import {FormulaWork} from './formula-work.js';
import {Improver} from './improver.js';
import {type Standing, standingOf} from './kept.js';
import {NearMissSearch, Solver} from './solver.js';
import {type State, startingPosition} from './state.js';
import {VariantSearch} from './variant-search.js';

/** All that the app needs of the world outside. */
export type Host = {
	readonly folder: string;
	/** Each throws when the user has none. */
	readonly cacheFolder: () => string;
	readonly stateFolder: () => string;
	readonly processes: Processes;
	readonly overrides: Overrides;
	readonly settings: Settings;
	readonly startJob: StartJob;
	readonly timer: Timer;
	/** Whether a timetable that was just found is improved without being asked. */
	readonly improves: boolean;
	readonly exit: (code: number) => void;
	readonly suspend: () => void;
	readonly redraw: () => void;
};

/** The app's state and its jobs. It lives outside React so that each key of a burst sees what the last one did. */
export class Session {
	state: State;
	version = 0;
	optimization: Optimization | undefined;
	/** It outlasts its plot, so that the user can come back for another point. */
	tradeOff: TradeOffSearch | undefined;
	/** The save that is under way. Meanwhile, a change to the files is our own. */
	saving: Promise<unknown> | undefined;
	isClosed = false;
	/** The rows of the page, or of the text on screen, that Ink found no room for. */
	hiddenRows = 0;
	/** The exports that are being written in the background, each with what stops it. */
	readonly exports = new Set<AbortController>();
	readonly autosaver: Autosaver;
	readonly solver: Solver;
	readonly nearMiss: NearMissSearch;
	readonly variants: VariantSearch;
	readonly improver: Improver;
	readonly formula: FormulaWork;
	readonly #listeners = new Set<() => void>();

	constructor(
		readonly host: Host,
		size: Size,
	) {
		const picker = {entries: [], filter: '', chosen: 0};
		this.state = {...startingPosition, size, screen: 'picker', picker, clock: true, mouse: true};
		const autosaves = new AutosaveFolder(host.stateFolder, host.processes);
		this.autosaver = new Autosaver(autosaves, host.timer, this.refresh);
		this.solver = new Solver(host.settings, host.startJob, this.refresh);
		this.nearMiss = new NearMissSearch(this.solver);
		this.variants = new VariantSearch(this.solver);
		this.formula = new FormulaWork(this.solver);
		this.improver = new Improver(this.solver, host, text => this.tell(text, 'warn'));
	}

	/** Every screen but the picker has one. */
	get scenario(): Scenario {
		if (!this.state.document) throw new Error('No scenario is open');
		return this.state.document.scenario;
	}

	/** What is wrong with the opened timetable, while it is held and is not valid. */
	get faulty(): Standing | undefined {
		const {opened, scenario} = this.state.document ?? {};
		const standing = opened?.held && scenario ? standingOf(opened, scenario) : undefined;
		return standing?.status === 'valid' ? undefined : standing;
	}

	/** Another timetable's verdict must not pass for that of a faulty one on screen. */
	get answer(): Answer {
		return this.faulty ? {scenario: this.scenario, repairs: []} : this.solver.answers.to(this.scenario);
	}

	get shown(): Shown | undefined {
		if (this.state.screen !== 'explore') return undefined;
		const {faulty} = this;
		if (faulty) return faulty.status === 'misshapen' ? undefined : faulty.shown;
		return this.answer.solution ?? (this.state.nearMissOpen ? this.answer.nearMiss : undefined);
	}

	/** The search that has the screen in place of the views. */
	get foreground(): Optimization | TradeOffSearch | undefined {
		return this.optimization ?? (this.state.plotting ? this.tradeOff : undefined);
	}

	readonly subscribe = (listener: () => void): (() => void) => {
		this.#listeners.add(listener);
		return () => this.#listeners.delete(listener);
	};

	/** For after a change that lies outside the state, such as a job's. */
	readonly refresh = (): void => this.set({});

	set(change: Partial<State>): void {
		if (this.isClosed) return;
		const before = this.state.document;
		this.state = {...this.state, ...change};
		this.autosaver.attend(this.state);
		const scenario = this.state.document?.scenario;
		if (before && !change.cursor) this.state = renumbered(this.state, before);
		if (scenario && (!before || questionOf(before.scenario) !== questionOf(scenario))) this.#changeQuestion(scenario);
		this.#showOwnTimetable();
		if (this.state.nearMissOpen && (this.answer.solution || this.faulty))
			this.state = {...this.state, nearMissOpen: false};
		this.#keepTrainInFleet();
		this.#keepFollowing();
		this.#attend(this.state.screen === 'explore' ? scenario : undefined);
		this.version++;
		for (const listener of this.#listeners) listener();
	}

	tell(text: string, tone: Tone = 'accent'): void {
		this.set({notice: {text, tone}});
	}

	prompt(parts: Omit<Prompt, 'kind' | 'typed'>, typed = ''): void {
		this.set({dialog: {kind: 'prompt', typed, ...parts}});
	}

	menu(title: string, items: readonly MenuItem[], chosen = 0, fromTyped?: Menu['fromTyped']): void {
		this.set({dialog: {kind: 'menu', title, items, typed: '', chosen, fromTyped}});
	}

	ask(question: Omit<Question, 'kind'>): void {
		this.set({dialog: {kind: 'question', ...question}});
	}

	page(title: string, content: Page['content']): void {
		this.set({dialog: {kind: 'page', title, content, offset: 0}});
	}

	whileSaving<Result>(write: () => Promise<Result>): Promise<Result> {
		const saving = write().finally(() => {
			this.saving = undefined;
		});
		this.saving = saving;
		return saving;
	}

	/** Unsaved work is left for the next start, unless the user has said to drop it. */
	close({dropsWork = false} = {}): void {
		if (this.isClosed) return;
		this.isClosed = true;
		if (dropsWork) this.autosaver.attend({});
		this.autosaver.flush();
		// Not at the start, so that even the oldest is offered once.
		this.autosaver.folder.prune();
		for (const running of this.exports) running.abort();
		this.foreground?.end('cancelled');
		this.#attend(undefined);
	}

	/** What was marked or chosen for another question does not carry over, and one that was given up is tried again. */
	#changeQuestion(scenario: Scenario): void {
		const cursor = {...this.state.cursor, slot: Math.min(this.state.cursor.slot, slotsShown(scenario) - 1)};
		const unmarked = {journey: undefined, lever: undefined, fault: undefined, reading: 0, nearMissOpen: false};
		this.state = {...this.state, cursor, ...unmarked};
		const {ended} = this.solver.answers.to(scenario);
		this.solver.answers.update(scenario, ended === 'done' ? {} : {ended: undefined, failure: undefined});
	}

	/** The document's own timetable, once checked, is the scenario's answer in place of any other. */
	#showOwnTimetable(): void {
		const {document} = this.state;
		if (!document || document.solvesAgain) return;
		const {scenario, opened} = document;
		const own = opened?.held ? opened : keptFor(document);
		if (!own || own.timetable === this.solver.answers.to(scenario).solution?.timetable) return;
		if (standingOf(own, scenario).status !== 'valid') return;
		this.solver.prefer({scenario, timetable: own.timetable}, own.source);
		// What the user has settled on is not improved unasked.
		this.solver.answers.update(scenario, {improveFor: 0});
	}

	/** An opened timetable may have other trains than the scenario says. */
	#keepTrainInFleet(): void {
		const {cursor, document} = this.state;
		const trains = this.shown?.timetable.blocks.length ?? (document ? fleetSize(document.scenario.trains) : 0);
		const train = Math.max(0, Math.min(cursor.train, trains - 1));
		if (train !== cursor.train) this.state = {...this.state, cursor: {...cursor, train}};
	}

	#keepFollowing(): void {
		const {following, cursor} = this.state;
		const shown = following ? this.shown : undefined;
		const place = shown && visitAt(shown, cursor.train, cursor.slot)?.place;
		if (place !== undefined) this.state = {...this.state, cursor: {...cursor, place}};
	}

	#attend(scenario: Scenario | undefined): void {
		const optimizing = this.foreground !== undefined && !this.foreground.ended;
		this.solver.attend(optimizing || this.faulty ? undefined : scenario);
		this.nearMiss.attend(this.state.nearMissOpen && !optimizing ? scenario : undefined);
		this.formula.attend(this.state.view === 'Formula' && !this.foreground ? scenario : undefined);
		const visible = this.state.view === 'Variants' && !optimizing;
		const isFree = !this.solver.work && !optimizing && this.nearMiss.began === undefined && !this.formula.isAtWork;
		this.variants.attend(scenario, visible, isFree);
		const isBusy = this.foreground || this.variants.isAtWork || this.formula.isAtWork;
		this.improver.attend(isBusy || this.faulty ? undefined : scenario);
	}
}
