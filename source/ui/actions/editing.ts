import {checkTimetable} from '../../check/checker.js';
import {capitalised} from '../../common/words.js';
import {validateScenario} from '../../formats/scenario/validate.js';
import {limits} from '../../model/limits.js';
import {
	defaultDelayLimit,
	defaultDetourLimit,
	type Extensions,
	type Scenario,
	withExtensions,
	withPeriod,
} from '../../model/scenario.js';
import type {Solution} from '../../timetable/timetable.js';
import {questionOf} from '../state/answers.js';
import {edited, released, stepped, toggled, withChosen, withShown} from '../state/document.js';
import {sameRules} from '../state/kept.js';
import type {Session} from '../state/session.js';
import {refusal} from '../state/solver.js';
import {meanings} from '../text/words.js';

/** Every change to the scenario comes through here: refused with its cause, or made and open to undo. */
export function edit(session: Session, scenario: Scenario, label: string, record = edited): void {
	const {document} = session.state;
	if (!document || questionOf(scenario) === questionOf(document.scenario)) return;
	if (isAccepted(session, scenario)) session.set({document: record(document, scenario, label)});
}

/** Tells the cause when the scenario is not valid. */
function isAccepted(session: Session, scenario: Scenario): boolean {
	const [problem] = validateScenario(scenario);
	if (problem) session.tell(`Not changed: ${problem}`, 'bad');
	return problem === undefined;
}

/** A copy with these values. A key that is given as undefined is left out, as it would be in a file. */
export function withValues<Item extends object>(item: Item, change: Partial<Item>): Item {
	const changed = {...item, ...change};
	for (const key in change) if (change[key] === undefined) delete changed[key];
	return changed;
}

export function stepHistory(session: Session, direction: 'undo' | 'redo'): void {
	const step = session.state.document && stepped(session.state.document, direction);
	if (!step) {
		session.tell(`Nothing to ${direction}.`);
		return;
	}
	const {document, label} = step;
	const isSameQuestion = questionOf(document.scenario) === questionOf(session.scenario);
	if (document.solvesAgain && isSameQuestion) session.solver.answers.forget(document.scenario);
	const text = `${direction === 'undo' ? 'Undone' : 'Redone'}: ${label}`;
	session.set({document, journey: undefined, notice: {text, tone: 'accent'}});
}

const extensionNames = {
	slidingWindows: 'sliding windows',
	nbChange: 'changes',
	delayLimit: 'delay limit',
	endMargin: 'end margin',
	period: 'period',
	detourLimit: 'detour limit',
};

export function extensionText(name: keyof Extensions, value: Extensions[keyof Extensions]): string {
	if (typeof value === 'number') return name === 'delayLimit' ? `${value}%` : String(value);
	return value ? 'on' : 'off';
}

/** For a value that was typed, which is work that the user would miss. */
export function setExtension<Name extends keyof Extensions>(
	session: Session,
	name: Name,
	value: Extensions[Name],
	record = edited,
): void {
	const {scenario} = session;
	const extensions = withValues(scenario.extensions, {[name]: value});
	edit(session, {...scenario, extensions}, `${extensionNames[name]} ${extensionText(name, value)}`, record);
	if (name === 'endMargin' && extensions.period !== undefined) session.tell(meanings.idleMargin, 'warn');
}

/** For a value that one key has switched to, which is only exploring. */
export const switchExtension: typeof setExtension = (session, name, value) =>
	setExtension(session, name, value, toggled);

export function setPeriod(session: Session, minutes: number): void {
	const before = session.scenario.timeWindow;
	edit(session, withPeriod(session.scenario, minutes), `period ${minutes}`);
	const after = session.scenario.timeWindow;
	if (after !== before) session.tell(`timeWindow goes with the period: ${before} → ${after}`);
}

export function stepChanges(session: Session, step: number): void {
	const changes = session.scenario.extensions.nbChange + step;
	if (changes < 0) session.tell('Journeys already allow no changes of train.');
	else if (changes > limits.nbChange) session.tell(`${limits.nbChange} changes are the most that can be allowed.`);
	else switchExtension(session, 'nbChange', changes);
}

/** With one key for both ways, changes go round 0, 1, 2, and come down to that from more. */
const nextChanges = (changes: number): number => (changes > 2 ? changes - 1 : (changes + 1) % 3);

/** The values that a toggle gives. */
const switchedOn = ({timeWindow: period, extensions: {nbChange}}: Scenario) => ({
	nbChange: nextChanges(nbChange),
	delayLimit: defaultDelayLimit,
	period,
	detourLimit: defaultDetourLimit,
});

export function toggle(session: Session, name: keyof Extensions): void {
	const value = session.scenario.extensions[name];
	if (name === 'slidingWindows' || name === 'endMargin') switchExtension(session, name, !value);
	else if (name === 'nbChange' || typeof value !== 'number')
		switchExtension(session, name, switchedOn(session.scenario)[name]);
	else switchExtension(session, name, name === 'delayLimit' ? null : undefined);
}

export const wholeNumberProblem = (text: string, least: number, most: number): string | undefined =>
	/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
		? undefined
		: `Type a whole number from ${least} to ${most}.`;

const promptTitles = {
	nbChange: 'Changes (NbChange)',
	delayLimit: 'Delay limit, in percent',
	period: 'Period, in minutes',
	detourLimit: 'Detour limit, in minutes',
};

export function askForExtension(session: Session, name: keyof typeof promptTitles): void {
	const {scenario} = session;
	const check = (text: string): string | undefined => {
		if (name === 'nbChange' || name === 'delayLimit')
			return wholeNumberProblem(text.replace(/\s*%$/, ''), 0, limits[name]);
		if (!/^\d*\.?\d+$/.test(text)) return 'Type a number of minutes.';
		const changed =
			name === 'period' ? withPeriod(scenario, Number(text)) : withExtensions(scenario, {[name]: Number(text)});
		return validateScenario(changed)[0];
	};
	const accept = (text: string): void =>
		name === 'period' ? setPeriod(session, Number(text)) : setExtension(session, name, Number.parseFloat(text));
	const suggestion = String(scenario.extensions[name] ?? switchedOn(scenario)[name]);
	session.prompt({title: promptTitles[name], help: meanings[name], suggestion, check, accept});
}

/** Every extension with its setting and its meaning. Enter switches one, or asks for the number of changes. */
export function askForToggle(session: Session): void {
	const {extensions} = session.scenario;
	const items = (Object.keys(extensionNames) as (keyof Extensions)[]).map(name => ({
		label: `${capitalised(extensionNames[name])}: ${extensionText(name, extensions[name])}`,
		note: meanings[name],
		run: () => (name === 'nbChange' ? askForExtension(session, name) : toggle(session, name)),
	}));
	session.menu('Extensions', items);
}

/** Makes a timetable and its scenario the user's choice, open to undo. False when either is refused. */
export function take(session: Session, given: Solution, source: string, label: string): boolean {
	const {document} = session.state;
	if (!document) return false;
	const {name, description} = document.scenario;
	const [scenario, {timetable}] = [withValues(given.scenario, {name, description}), given];
	if (!isAccepted(session, scenario)) return false;
	const [broken] = checkTimetable(scenario, timetable);
	if (broken) {
		session.tell(refusal(broken.message), 'bad');
		return false;
	}
	const before = sameRules(scenario, document.scenario) ? withShown(document, session.answer) : document;
	const after = withChosen(released(edited(before, scenario, label)), {scenario, timetable, role: 'taken', source});
	session.solver.prefer({scenario, timetable}, source);
	session.set({document: after, journey: undefined});
	return true;
}

/** Like a toggle, but an opened timetable gives way to whatever the solver has or finds. */
export function toggleAndSolve(session: Session, scenario: Scenario, label: string): void {
	const {document} = session.state;
	if (!document?.opened?.held) edit(session, scenario, label, toggled);
	else if (isAccepted(session, scenario))
		session.set({document: released(toggled(document, scenario, label)), journey: undefined});
}

/** For a change that rules no timetable out, so that the one on screen stays. */
export function editRanking(session: Session, scenario: Scenario, label: string): void {
	const {document} = session.state;
	if (!document || questionOf(scenario) === questionOf(document.scenario) || !isAccepted(session, scenario)) return;
	const {solution, source = 'as before'} = session.answer;
	if (solution) session.solver.prefer({scenario, timetable: solution.timetable}, source);
	session.set({document: edited(document, scenario, label)});
}
