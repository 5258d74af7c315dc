import type {NetworkDraft} from '../../editing/new-line.js';
import {
	acceptMinutes,
	addRow,
	changeDraft,
	createLine,
	deleteRow,
	draftOf,
	finishMinutes,
	finishNames,
	isAtBlankRow,
	retypeCell,
	stepBack,
	stepRow,
	typeIntoDraft,
} from '../actions/drafting.js';
import {commitTyped, currentField, stepField, stepSection, typeIntoField} from '../actions/fields/editor.js';
import {findStation} from '../actions/moving.js';
import {openNetworkMenu} from '../actions/network.js';
import {askForPath, backToPicker, openChosen, pickerEntries, refreshPicker, startDraft} from '../actions/opening.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/state.js';
import {clamp} from '../text/rows.js';
import {type Binding, furthest, type KeyGroup, key, page, pair} from './binding.js';
import {typingKeys} from './dialog-keys.js';

export const numberKeys = [...'0123456789.', 'backspace'];

const isTyping = ({state}: Session): boolean => state.form.typed !== '';

function spaceHint(session: Session): string | undefined {
	const field = currentField(session);
	if (field.verb) return field.verb;
	if (field.isSet !== undefined) return field.isSet ? 'unset' : 'set';
	return field.toggle ? 'toggle' : undefined;
}

const stepValue = (session: Session, steps: number): void => currentField(session).step(session, steps);

function toggleField(session: Session): void {
	const field = currentField(session);
	if (field.toggle) field.toggle(session);
	else field.step(session, 1);
}

function solve(session: Session): void {
	commitTyped(session);
	if (!session.state.notice) session.set({screen: 'explore', form: {field: 0, typed: ''}});
}

/** What is made or opened takes the place of the open scenario. */
const risky = ({state}: Session): boolean => state.document !== undefined;

const fieldKeys: Binding[] = [
	pair('down', 'Previous or next field', stepField, {hint: 'field'}),
	pair(['left h -', 'right l +'], 'Less or more', stepValue, {hint: 'change', onlyMoves: false}),
	key([' '], 'Switch on or off; set or unset an optional value', toggleField, {hint: spaceHint}),
	key(numberKeys, 'Type a number; it counts when you leave it', typeIntoField, {
		label: '0-9 . backspace',
		short: '0-9',
		hint: session => (currentField(session).set ? 'type' : undefined),
	}),
	key(['esc'], 'Forget the number being typed', session => stepField(session, 0), {when: isTyping}),
];

export const setupKeys: KeyGroup = {
	title: 'Extensions',
	form: true,
	active: session => stageOf(session) === 'setup',
	bindings: [
		key(['enter'], 'Solve', solve, {hint: 'solve'}),
		...fieldKeys,
		key(['esc'], 'Back to the list of scenarios', backToPicker, {hint: 'back', when: session => !isTyping(session)}),
	],
};

const closeEditor = (session: Session): void => session.set({editing: false});

export const editorKeys: KeyGroup = {
	title: 'Editor',
	form: true,
	active: ({state}) => state.screen === 'explore' && state.editing,
	bindings: [
		...fieldKeys,
		pair(['K', 'J'], 'Previous or next heading', stepSection, {hint: 'heading'}),
		pair('pagesAcross', 'Ten steps less or more', (session, step) => stepValue(session, 10 * step), {onlyMoves: false}),
		key(['enter'], 'Accept the number being typed', commitTyped, {hint: 'accept', when: isTyping}),
		key(['enter'], 'Add, delete, choose or load, as the field says', toggleField, {
			when: session => !isTyping(session) && currentField(session).verb !== undefined,
		}),
		key(['/'], 'Find the station to change', findStation),
		key(['esc', 'e', 'enter'], 'Close the editor', closeEditor, {hint: 'close', when: session => !isTyping(session)}),
	],
};

function stepEntry(session: Session, steps: number): void {
	const {picker} = session.state;
	session.set({picker: {...picker, chosen: clamp(picker.chosen + steps, 0, pickerEntries(picker).length - 1)}});
}

function refilter(session: Session, change: (typed: string) => string): void {
	const {picker} = session.state;
	session.set({picker: {...picker, filter: change(picker.filter), chosen: 0}});
}

const isFiltered = ({state}: Session): boolean => state.picker.filter !== '';

export const pickerKeys: KeyGroup = {
	title: 'Picker',
	form: true,
	active: session => stageOf(session) === 'picker',
	type: (session, text) => refilter(session, typed => typed + text),
	bindings: [
		pair('arrowsDown', 'Choose a scenario; typing filters them', stepEntry, {hint: 'choose'}),
		pair('pagesDown', 'A page up or down', page(stepEntry)),
		pair('ends', 'First or last', furthest(stepEntry)),
		key(['enter'], 'Open it, import it, or start a new network', openChosen, {hint: 'open', risky}),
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

const atStep =
	(step: NetworkDraft['step']) =>
	(session: Session): boolean =>
		stageOf(session) === 'new network' && draftOf(session).step === step;

const rowKeys = (noun: string): Binding[] => [
	pair('arrowsDown', `Previous or next ${noun}`, stepRow, {hint: 'choose'}),
	pair('pagesDown', 'A page up or down', page(stepRow)),
	pair('ends', `First or last ${noun}`, furthest(stepRow)),
];

const backKey = (to: string): Binding => key(['esc'], `Back to ${to}; what is typed is kept`, stepBack, {hint: 'back'});

function isAtEmptyName(session: Session): boolean {
	const {rows, chosen, cell} = draftOf(session);
	return cell === 'name' && rows[chosen].name === '';
}

// Enter and Tab are marked as moves so that they also work in a paste that the terminal does not mark.
const nameKeys: KeyGroup = {
	title: 'New network: stations',
	form: true,
	active: atStep('names'),
	type: typeIntoDraft,
	bindings: [
		key(['enter'], 'Next station; a comma does the same', addRow, {
			hint: 'next station',
			onlyMoves: true,
			when: session => !isAtBlankRow(session),
		}),
		key(['enter'], 'On an empty row: go on to the minutes', finishNames, {hint: 'go on', when: isAtBlankRow}),
		...rowKeys('station'),
		key(['tab'], 'Type the minutes to the next station now', session => changeDraft(session, {cell: 'minutes'}), {
			onlyMoves: true,
			when: session => !isAtEmptyName(session),
		}),
		key(['backspace'], 'With no name left: delete the row', deleteRow, {when: isAtEmptyName}),
		...typingKeys(retypeCell),
		backKey('the list'),
	],
};

const minuteKeys: KeyGroup = {
	title: 'New network: minutes',
	form: true,
	active: atStep('minutes'),
	type: typeIntoDraft,
	bindings: [
		key(['enter'], 'Next segment; after the last, go on', acceptMinutes, {hint: 'next'}),
		key(['tab'], 'Accept all the minutes as they stand', finishMinutes, {hint: 'accept all'}),
		...rowKeys('segment'),
		...typingKeys(retypeCell),
		backKey('the stations'),
	],
};

const trackKeys: KeyGroup = {
	title: 'New network: track',
	form: true,
	active: atStep('track'),
	bindings: [
		key(['d'], 'Make the line with double track', session => createLine(session, false), {hint: 'double', risky}),
		key(['s'], 'Make the line with single track', session => createLine(session, true), {hint: 'single', risky}),
		pair('down', 'Choose the kind of track', (session, step) => changeDraft(session, {singleTrack: step > 0}), {
			hint: 'choose',
		}),
		key(['enter'], 'Make the line with the chosen track', session => createLine(session), {
			hint: 'make the line',
			risky,
		}),
		backKey('the minutes'),
	],
};

export const newNetworkKeys: readonly KeyGroup[] = [nameKeys, minuteKeys, trackKeys];

export const networkKeys: KeyGroup = {
	title: 'Network',
	active: ({state}) => state.screen !== 'picker',
	bindings: [
		key(['N'], 'Network: add, rename or delete stations and segments', openNetworkMenu, {
			hint: ({state}) => (state.screen === 'explore' ? 'network' : undefined),
		}),
		key(['ctrl+n'], 'New network: build a line from nothing', startDraft),
	],
};
