import {
	askForDetourLimit,
	askForExtension,
	askForPeriod,
	askForToggle,
	stepChanges,
	stepHistory,
	toggle,
} from '../actions/editing.js';
import {askForExport} from '../actions/exporting.js';
import {openEditor} from '../actions/fields/editor.js';
import {openView, stepView} from '../actions/moving.js';
import {backToPicker} from '../actions/opening.js';
import {askForObjective} from '../actions/optimizing.js';
import {reload} from '../actions/reloading.js';
import {save, saveAs} from '../actions/saving.js';
import {isUnsaved} from '../state/document.js';
import type {Session} from '../state/session.js';
import {views} from '../state/state.js';
import {showAbout} from '../views/pages.js';
import {type KeyGroup, key, pair} from './binding.js';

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

export const fileKeys: KeyGroup = {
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
		pair([['C'], [toggleKeys.nbChange]], 'Allow fewer or more changes of train', stepChanges, {onlyMoves: false}),
		key([toggleKeys.delayLimit], 'Delay limit off, or on at 100%', session => toggle(session, 'delayLimit')),
		key(['D'], 'Delay limit: type a percentage', session => askForExtension(session, 'delayLimit')),
		key([toggleKeys.endMargin], 'End margin on or off', session => toggle(session, 'endMargin')),
		key([toggleKeys.period], 'Period off, or on: repeat all day, every timeWindow', session =>
			toggle(session, 'period'),
		),
		key(['A'], 'Period: type the minutes', askForPeriod),
		key([toggleKeys.detourLimit], 'Detour limit off, or on at 10 minutes', session => toggle(session, 'detourLimit')),
		key(['Y'], 'Detour limit: type the minutes', askForDetourLimit),
		key([moreTogglesKey], 'List the extensions with their meanings, and set one', askForToggle, {when: exploring}),
	],
};
