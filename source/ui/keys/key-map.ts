import {askForExtension, askForToggle, stepChanges, stepHistory, toggle} from '../actions/editing.js';
import {askForExport} from '../actions/exporting.js';
import {commitTyped, openEditor} from '../actions/fields/editor.js';
import {openView, stepView} from '../actions/moving.js';
import {backToPicker} from '../actions/opening.js';
import {askForObjective} from '../actions/optimizing.js';
import {reload} from '../actions/reading.js';
import {quit, save, saveAs} from '../actions/saving.js';
import {isUnsaved} from '../state/document.js';
import type {Session} from '../state/session.js';
import {leastSize, views} from '../state/state.js';
import {isCharacter} from '../terminal/key-decoder.js';
import {showAbout} from '../views/pages.js';
import {type Binding, type KeyGroup, key, pair} from './binding.js';
import {chartKeys, mapKeys, nearMissKeys, timetableKeys} from './chart-keys.js';
import {pageKeys, questionKeys, typedDialogKeys} from './dialog-keys.js';
import {editorKeys, networkKeys, newNetworkKeys, numberKeys, pickerKeys, setupKeys} from './form-keys.js';
import {showHelp} from './help.js';
import {openPalette} from './palette.js';
import {auditKeys, journeyTimeKeys, optimizeKeys, outcomeKeys, tradeOffKeys, variantKeys} from './solving-keys.js';
import {formulaKeys, journeyKeys, lineKeys, lossKeys, matrixKeys, stationKeys, trainKeys} from './view-keys.js';

/** The header shows each beside its toggle. */
export const toggleKeys = {
	slidingWindows: 's',
	nbChange: 'c',
	delayLimit: 'd',
	endMargin: 'm',
	period: 'a',
	detourLimit: 'y',
} as const;

export const moreTogglesKey = 'E';

const exploring = ({state}: Session): boolean => state.screen === 'explore';

const fileKeys: KeyGroup = {
	title: 'Undo and files',
	active: ({state}) => state.screen !== 'picker',
	bindings: [
		key(['R'], 'Reload the file when it has changed on disk', reload, {
			hint: 'reload',
			risky: true,
			when: ({state: {document}}) => Boolean(document?.disk && !document.disk.problems && !document.disk.isGone),
		}),
		key(['u'], 'Undo a toggle, an edit, a repair or a timetable taken', session => stepHistory(session, 'undo'), {
			hint: ({state}) => (state.document?.past.length ? 'undo' : undefined),
			// One more change after it, and the undone edit is gone for good.
			risky: true,
		}),
		key(['U', 'ctrl+r'], 'Redo', session => stepHistory(session, 'redo'), {
			hint: ({state}) => (state.document?.future.length ? 'redo' : undefined),
		}),
		key(['w', 'ctrl+s'], 'Save the scenario and its timetable', session => save(session), {
			hint: ({state: {document}}) => (document && isUnsaved(document) ? 'save' : undefined),
			risky: true,
		}),
		key(['W'], 'Save as', session => saveAs(session)),
		key(['x'], 'Export the timetable or the SAT formula', askForExport, {
			hint: session => (exploring(session) ? 'export' : undefined),
		}),
		key(['p'], 'Pick another scenario', backToPicker),
		key(['i'], 'About this scenario', showAbout, {hint: session => (exploring(session) ? undefined : 'about')}),
	],
};

const scenarioKeys: KeyGroup = {
	title: 'Views and extensions',
	active: ({state}) => state.screen !== 'picker',
	bindings: [
		pair(['shift+tab', 'tab'], 'Previous or next view', stepView, {hint: 'view', short: 'tab', when: exploring}),
		key(
			views.map((_, k) => String(k + 1)),
			'Open the view of that number',
			(session, pressed) => openView(session, views[Number(pressed) - 1]),
			{label: `1-${views.length}`, when: exploring},
		),
		key(['e'], 'Edit the fleet, times, stations, segments, promises', openEditor, {hint: 'edit', when: exploring}),
		key(['o'], 'Optimize a value, or plot journey time against fleet', askForObjective, {
			hint: 'optimize',
			when: exploring,
		}),
		key([toggleKeys.slidingWindows], 'Sliding windows on or off', session => toggle(session, 'slidingWindows')),
		pair(['C', toggleKeys.nbChange], 'Allow fewer or more changes of train', stepChanges, {onlyMoves: false}),
		key([toggleKeys.delayLimit], 'Delay limit off, or on at 100%', session => toggle(session, 'delayLimit')),
		key(['D'], 'Delay limit: type a percentage', session => askForExtension(session, 'delayLimit')),
		key([toggleKeys.endMargin], 'End margin on or off', session => toggle(session, 'endMargin')),
		key([toggleKeys.period], 'Period off, or on: repeat all day, every timeWindow', session =>
			toggle(session, 'period'),
		),
		key(['A'], 'Period: type the minutes', session => askForExtension(session, 'period')),
		key([toggleKeys.detourLimit], 'Detour limit off, or on at 10 minutes', session => toggle(session, 'detourLimit')),
		key(['Y'], 'Detour limit: type the minutes', session => askForExtension(session, 'detourLimit')),
		key([moreTogglesKey], 'List the extensions with their meanings, and set one', askForToggle, {when: exploring}),
	],
};

/** In the picker, q is a letter like any other once it could be part of a name that is being typed. */
function canQuit({state: {dialog, screen, picker, drafting}}: Session): boolean {
	if (dialog) return dialog.kind === 'wait';
	if (drafting) return false;
	return screen !== 'picker' || (picker.filter === '' && !picker.entries.some(({name}) => /^q/i.test(name)));
}

function switchMouse(session: Session): void {
	const mouse = !session.state.mouse;
	const text = mouse ? 'The mouse is on.' : 'The mouse is off, so that the terminal can select text. M takes it back.';
	session.set({mouse, notice: {text, tone: 'accent'}});
}

const isFree = ({state}: Session): boolean => !state.dialog;

/** With no scenario open there is little to do, and a colon may be part of a name. */
const hasScenario = (session: Session): boolean => isFree(session) && session.state.screen !== 'picker';

const namedGroups = (): KeyGroup[] => keyGroups.filter(({modal, form}) => !modal && !form);

const interrupted = 130;

export const appKeys: KeyGroup = {
	title: 'Everywhere',
	active: () => true,
	bindings: [
		key([':'], 'Find any action by name, or jump to a slot or a time', session => openPalette(session, namedGroups()), {
			hint: ({state}) => (state.screen === 'explore' && !state.editing ? 'actions' : undefined),
			when: hasScenario,
		}),
		key(
			['?'],
			"Show the view's legend, and list the keys",
			session => showHelp(session, [...activeGroups(session), ...keyGroups]),
			{hint: 'help', when: isFree},
		),
		key(['M'], 'Mouse off, so that the terminal can select text, or on', switchMouse, {when: hasScenario}),
		key(['q'], 'Quit; asks first if work is unsaved', session => quit(session, 0), {
			hint: 'quit',
			when: canQuit,
			risky: true,
		}),
		key(['ctrl+c'], 'Quit, even while typing; twice to skip the question', session => quit(session, interrupted), {
			hint: session => (canQuit(session) || session.state.dialog ? undefined : 'quit'),
		}),
		key(['ctrl+z'], 'Suspend; fg resumes', session => session.host.suspend()),
		key(['ctrl+l'], 'Draw the screen again', session => session.host.redraw()),
	],
};

const dialogGroups = [typedDialogKeys, questionKeys, pageKeys];

const screenGroups = [pickerKeys, ...newNetworkKeys, setupKeys, optimizeKeys, tradeOffKeys, editorKeys];
const verdictGroups = [auditKeys, nearMissKeys, outcomeKeys];
const serviceGroups = [matrixKeys, lossKeys, journeyKeys];
const viewGroups = [chartKeys, ...serviceGroups, trainKeys, stationKeys, variantKeys, lineKeys, mapKeys, formulaKeys];
const scenarioGroups = [timetableKeys, journeyTimeKeys, scenarioKeys, networkKeys, fileKeys];

/** In the order of the help screen and the docs. */
export const keyGroups: readonly KeyGroup[] = [
	screenGroups,
	verdictGroups,
	viewGroups,
	scenarioGroups,
	dialogGroups,
	appKeys,
].flat();

/** The groups that hear a key now; the first to have it wins. */
function activeGroups(session: Session): KeyGroup[] {
	const groups: KeyGroup[] = [];
	for (const group of new Set([...dialogGroups, ...keyGroups])) {
		if (group === appKeys || !group.active(session)) continue;
		groups.push(group);
		if (group.modal) break;
	}
	return [...groups, appKeys];
}

/** The bindings that would answer now, without those whose first key an earlier one has taken. */
export function liveBindings(session: Session): Binding[] {
	const all = activeGroups(session).flatMap(({bindings}) => bindings.filter(({when}) => when?.(session) ?? true));
	return all.filter(binding => all.find(({keys}) => keys.includes(binding.keys[0])) === binding);
}

export const isTooSmall = ({state: {size}}: Session): boolean =>
	size.columns < leastSize.columns || size.rows < leastSize.rows;

/** Nothing is done blind; but the question before quitting is still shown, and can be answered. */
export function listeningGroups(session: Session): KeyGroup[] {
	const blind = isTooSmall(session) && session.state.dialog?.kind !== 'question';
	return blind ? [appKeys] : activeGroups(session);
}

export const bindingFor = (session: Session, key: string): Binding | undefined =>
	listeningGroups(session)
		.flatMap(({bindings}) => bindings)
		.find(({keys, when}) => keys.includes(key) && (when?.(session) ?? true));

/** What takes typed text now, if anything does. */
export const textFieldOf = (session: Session): KeyGroup['type'] =>
	listeningGroups(session).find(group => group.type)?.type;

const partOfANumber = [...numberKeys, 'enter', 'esc'];

export function dispatch(session: Session, key: string): void | Promise<void> {
	if (session.state.notice) session.set({notice: undefined});
	if (!partOfANumber.includes(key)) commitTyped(session);
	const binding = bindingFor(session, key);
	if (binding) return binding.run(session, key);
	if (isCharacter(key)) textFieldOf(session)?.(session, key);
}
