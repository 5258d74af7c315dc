import {createLine} from '../actions/network/creating.js';
import {
	acceptMinutes,
	addRow,
	changeDraft,
	deleteRow,
	draftOf,
	finishMinutes,
	finishNames,
	isAtBlankRow,
	retypeCell,
	stepBack,
	stepRow,
	typeIntoDraft,
} from '../actions/network/drafting.js';
import {openNetworkMenu} from '../actions/network/menu.js';
import {startDraft} from '../actions/picking.js';
import type {LineDraft} from '../state/line-draft.js';
import type {Session} from '../state/session.js';
import {stageOf} from '../state/stage.js';
import {pageRows} from '../state/state.js';
import {allTheWay, arrowsDown, type Binding, down, ends, type KeyGroup, key, pagesDown, pair} from './binding.js';
import {typingKeys} from './dialog-keys.js';

const atStep =
	(step: LineDraft['step']) =>
	(session: Session): boolean =>
		stageOf(session) === 'new network' && draftOf(session).step === step;

const rowKeys = (noun: string): Binding[] => [
	pair(arrowsDown, `Previous or next ${noun}`, stepRow, {hint: 'choose'}),
	pair(pagesDown, 'A page up or down', (session, step) => stepRow(session, step * pageRows(session.state))),
	pair(ends, `First or last ${noun}`, (session, step) => stepRow(session, step * allTheWay)),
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

/** The new network takes the place of the open scenario. */
const risky = ({state}: Session): boolean => state.document !== undefined;

const trackKeys: KeyGroup = {
	title: 'New network: track',
	form: true,
	active: atStep('track'),
	bindings: [
		key(['d'], 'Make the line with double track', session => createLine(session, false), {hint: 'double', risky}),
		key(['s'], 'Make the line with single track', session => createLine(session, true), {hint: 'single', risky}),
		pair(down, 'Choose the kind of track', (session, step) => changeDraft(session, {singleTrack: step > 0}), {
			hint: 'choose',
		}),
		key(
			['enter'],
			'Make the line with the chosen track',
			session => createLine(session, draftOf(session).singleTrack),
			{
				hint: 'make the line',
				risky,
			},
		),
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
