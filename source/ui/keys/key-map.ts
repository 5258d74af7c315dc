import {quit} from '../actions/leaving.js';
import {askForPath, openChosen} from '../actions/opening.js';
import {pickerEntries, refreshPicker} from '../actions/picking.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {pageRows} from '../state/state.js';
import {clamp} from '../text/scroll.js';
import {auditKeys} from './audit-keys.js';
import {allTheWay, arrowsDown, type Binding, ends, type KeyGroup, key, pagesDown, pair} from './binding.js';
import {chartKeys, nearMissKeys, timetableKeys} from './chart-keys.js';
import {pageKeys, questionKeys, typedDialogKeys, typingKeys} from './dialog-keys.js';
import {editorKeys, setupKeys} from './editor-keys.js';
import {formulaKeys} from './formula-keys.js';
import {helpKeys} from './help-keys.js';
import {journeyTimeKeys} from './journey-time-keys.js';
import {mapKeys} from './map-keys.js';
import {networkKeys, newNetworkKeys} from './network-keys.js';
import {optimizeKeys, tradeOffKeys} from './optimize-keys.js';
import {outcomeKeys, variantKeys} from './outcome-keys.js';
import {fileKeys, scenarioKeys} from './scenario-keys.js';
import {journeyKeys, lossKeys, matrixKeys} from './service-keys.js';
import {lineKeys, stationKeys, trainKeys} from './view-keys.js';

function stepEntry(session: Session, steps: number): void {
	const {picker} = session.state;
	session.set({picker: {...picker, chosen: clamp(picker.chosen + steps, 0, pickerEntries(picker).length - 1)}});
}

function refilter(session: Session, change: (typed: string) => string): void {
	const {picker} = session.state;
	session.set({picker: {...picker, filter: change(picker.filter), chosen: 0}});
}

const isFiltered = ({state}: Session): boolean => state.picker.filter !== '';

const pickerKeys: KeyGroup = {
	title: 'Picker',
	form: true,
	active: session => stageOf(session) === 'picker',
	type: (session, text) => refilter(session, typed => typed + text),
	bindings: [
		pair(arrowsDown, 'Choose a scenario; typing filters them', stepEntry, {hint: 'choose'}),
		pair(pagesDown, 'A page up or down', (session, step) => stepEntry(session, step * pageRows(session.state))),
		pair(ends, 'First or last', (session, step) => stepEntry(session, step * allTheWay)),
		key(['enter'], 'Open it, import it, or start a new network', openChosen, {
			hint: 'open',
			risky: ({state}) => state.document !== undefined,
		}),
		key(['ctrl+o'], 'Open or import a file from another folder', askForPath, {hint: 'other folder'}),
		key(['ctrl+r'], 'Read the folder again', refreshPicker),
		...typingKeys(refilter),
		key(['esc'], 'Clear the filter', session => refilter(session, () => ''), {hint: 'clear', when: isFiltered}),
		key(['esc'], 'With no filter: back to the open scenario', session => session.set({screen: 'setup'}), {
			hint: 'back',
			when: session => !isFiltered(session) && session.state.document !== undefined,
		}),
	],
};

/** In the picker, q is a letter like any other once it could be part of a name that is being typed. */
function canQuit({state: {dialog, screen, picker, drafting}}: Session): boolean {
	if (dialog) return dialog.kind === 'wait';
	if (drafting) return false;
	return screen !== 'picker' || (picker.filter === '' && !picker.entries.some(({name}) => /^q/i.test(name)));
}

export const interrupted = 130;

export const appKeys: KeyGroup = {
	title: 'Everywhere',
	active: () => true,
	bindings: [
		...helpKeys({all: () => keyGroups, active: activeGroups}),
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
export function activeGroups(session: Session): KeyGroup[] {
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
