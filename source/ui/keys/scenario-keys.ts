import {askForDetourLimit, askForExtension, askForPeriod, stepHistory, toggle} from '../actions/editing.js';
import {askForExport} from '../actions/exporting.js';
import {commitTyped, currentField, openEditor, stepField, stepSection, typeIntoField} from '../actions/fields/form.js';
import {findStation, openView, stepView} from '../actions/moving.js';
import {backToPicker, showAbout} from '../actions/opening.js';
import {askForObjective} from '../actions/optimizing.js';
import {reload} from '../actions/reloading.js';
import {save, saveAs} from '../actions/saving.js';
import {isUnsaved} from '../state/document.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {views} from '../state/state.js';
import {across, type Binding, down, type KeyGroup, key, pagesAcross, pair} from './binding.js';

export const numberKeys = [...'0123456789.', 'backspace'];

/** The header shows each beside its toggle. */
export const toggleKeys = {
	slidingWindows: 's',
	nbChange: 'c',
	delayLimit: 'd',
	endMargin: 'm',
	period: 'a',
	detourLimit: 'y',
} as const;

const isTyping = ({state}: Session): boolean => state.form.typed !== '';

function spaceHint(session: Session): string | undefined {
	const field = currentField(session);
	if (field.verb) return field.verb;
	if (field.isSet !== undefined) return field.isSet ? 'unset' : 'set';
	return field.toggle ? 'toggle' : undefined;
}

const fieldKeys: Binding[] = [
	pair(down, 'Previous or next field', stepField, {hint: 'field'}),
	pair(
		[
			[...across[0], '-'],
			[...across[1], '+'],
		],
		'Less or more',
		(session, step) => currentField(session).step(session, step),
		{hint: 'change', onlyMoves: false},
	),
	key(
		[' '],
		'Switch on or off; set or unset an optional value',
		session => {
			const field = currentField(session);
			return field.toggle ? field.toggle(session) : field.step(session, 1);
		},
		{hint: spaceHint},
	),
	key(numberKeys, 'Type a number; it counts when you leave it', typeIntoField, {
		label: '0-9 . backspace',
		short: '0-9',
		hint: session => (currentField(session).set ? 'type' : undefined),
	}),
	key(['esc'], 'Forget the number being typed', session => stepField(session, 0), {when: isTyping}),
];

export const setupKeys: KeyGroup = {
	title: 'Extensions',
	active: session => stageOf(session) === 'setup',
	bindings: [
		key(
			['enter'],
			'Solve',
			session => {
				commitTyped(session);
				if (!session.state.notice) session.set({screen: 'explore', form: {field: 0, typed: ''}});
			},
			{hint: 'solve'},
		),
		...fieldKeys,
		key(['esc'], 'Back to the list of scenarios', backToPicker, {hint: 'back', when: session => !isTyping(session)}),
	],
};

const closeEditor = (session: Session): void => session.set({editing: false});

export const editorKeys: KeyGroup = {
	title: 'Editor',
	active: ({state}) => state.screen === 'explore' && state.editing,
	bindings: [
		...fieldKeys,
		pair([['K'], ['J']], 'Previous or next heading', stepSection, {hint: 'heading'}),
		pair(pagesAcross, 'Ten steps less or more', (session, step) => currentField(session).step(session, 10 * step), {
			onlyMoves: false,
		}),
		key(['enter'], 'Accept the number being typed', commitTyped, {hint: 'accept', when: isTyping}),
		key(
			['enter'],
			'Add, delete, choose or load, as the field says',
			session => currentField(session).toggle?.(session),
			{
				when: session => !isTyping(session) && currentField(session).verb !== undefined,
			},
		),
		key(['/'], 'Find the station to change', findStation),
		key(['esc', 'e', 'enter'], 'Close the editor', closeEditor, {hint: 'close', when: session => !isTyping(session)}),
	],
};

const exploring = ({state}: Session): boolean => state.screen === 'explore';

export const fileKeys: KeyGroup = {
	title: 'Undo and files',
	active: ({state}) => state.screen !== 'picker',
	bindings: [
		key(['R'], 'Reload the file when it has changed on disk', reload, {
			hint: 'reload',
			risky: true,
			when: ({state: {document}}) => Boolean(document?.disk && !document.disk.problems),
		}),
		key(['u'], 'Undo a toggle, an edit, a repair or a timetable taken', session => stepHistory(session, 'undo'), {
			hint: ({state}) => (state.document?.past.length ? 'undo' : undefined),
			// One more change after it, and the undone edit is gone for good.
			risky: true,
		}),
		key(['U', 'ctrl+r'], 'Redo', session => stepHistory(session, 'redo'), {
			hint: ({state}) => (state.document?.future.length ? 'redo' : undefined),
		}),
		key(['w', 'ctrl+s'], 'Save', session => save(session), {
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

export const scenarioKeys: KeyGroup = {
	title: 'Views and extensions',
	active: ({state}) => state.screen !== 'picker',
	bindings: [
		pair([['shift+tab'], ['tab']], 'Previous or next view', stepView, {hint: 'view', short: 'tab', when: exploring}),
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
		key([toggleKeys.nbChange], 'Changes: 0, 1, 2', session => toggle(session, 'nbChange')),
		key(['C'], 'Changes: type a number', session => askForExtension(session, 'nbChange')),
		key([toggleKeys.delayLimit], 'Delay limit off, or on at 100%', session => toggle(session, 'delayLimit')),
		key(['D'], 'Delay limit: type a percentage', session => askForExtension(session, 'delayLimit')),
		key([toggleKeys.endMargin], 'End margin on or off', session => toggle(session, 'endMargin')),
		key([toggleKeys.period], 'Period off, or on: repeat all day, every timeWindow', session =>
			toggle(session, 'period'),
		),
		key(['A'], 'Period: type the minutes', askForPeriod),
		key([toggleKeys.detourLimit], 'Detour limit off, or on at 10 minutes', session => toggle(session, 'detourLimit')),
		key(['Y'], 'Detour limit: type the minutes', askForDetourLimit),
	],
};
