import type {Autosave} from '../../files/autosave-folder.js';
import type {ScenarioEntry} from '../../files/catalogue.js';
import type {Place} from '../../model/network.js';
import type {Promised} from '../../model/promises.js';
import type {Leg} from '../../passengers/service.js';
import type {Size, Tone} from '../text/line.js';
import type {Measure} from '../timetable/measures.js';
import type {Route} from '../timetable/routes.js';
import type {Dialog} from './dialog.js';
import type {Document} from './document.js';
import {type FormulaPosition, startingFormulaPosition} from './formula-position.js';
import type {LineDraft} from './line-draft.js';
import {type MapPosition, startingMapPosition} from './map-position.js';

export const views = [
	'Grid',
	'Diagram',
	'Service',
	'Trains',
	'Stations',
	'Variants',
	'Lines',
	'Map',
	'Formula',
] as const;
export type View = (typeof views)[number];

/** Shared by every view. */
export type Cursor = {readonly slot: number; readonly place: Place; readonly train: number};

/** The chosen field of a form, and the digits typed into it so far. */
export type Form = {readonly field: number; readonly typed: string};

/** A file, unsaved work of an earlier run, or the row that starts a new network. */
export type PickerEntry = Omit<ScenarioEntry, 'kind'> & {
	readonly kind: ScenarioEntry['kind'] | 'autosave' | 'new';
	readonly autosave?: Autosave;
};

export type Picker = {readonly entries: readonly PickerEntry[]; readonly filter: string; readonly chosen: number};

/** Where the user is in one scenario; opening another starts afresh. */
export type Position = {
	readonly view: View;
	readonly cursor: Cursor;
	readonly following: boolean;
	/** Slots a character, 0 for cells with names; more than the horizon needs means that it fits. */
	readonly gridZoom: number;
	readonly folded: boolean;
	/** Slots a character; absent to suit the route. */
	readonly diagramZoom?: number;
	readonly route?: Route;
	readonly destination: number;
	readonly measure: Measure;
	/** Whether the matrix leaves its figures out. */
	readonly shadesOnly: boolean;
	/** Whether the Service view lists the pairs by their loss. */
	readonly byLoss: boolean;
	/** Whether it lists one pair's journeys, and for which of its promises if the user has chosen one. */
	readonly listing: boolean;
	readonly promised?: Promised;
	readonly line: number;
	readonly map: MapPosition;
	readonly formula: FormulaPosition;
	/** Whether the trade-off is on screen, and the trains of its chosen point: a position would shift as points arrive. */
	readonly plotting: boolean;
	readonly pointTrains?: number;
	/** Marked on the grid. */
	readonly journey?: readonly Leg[];
	/** Among an opened timetable's faults, the one that the user last went to. */
	readonly fault?: number;
	/** The lever of the chosen repair: a position would shift as repairs arrive. */
	readonly lever?: string;
	/** The first row of a long explanation. */
	readonly reading: number;
	readonly nearMissOpen: boolean;
	readonly form: Form;
	readonly editing: boolean;
	/** The entry of the scenario's `promises` that the editor shows. */
	readonly promiseEntry: number;
};

export type State = Position & {
	readonly size: Size;
	readonly screen: 'picker' | 'setup' | 'explore';
	readonly picker: Picker;
	/** What has been typed for a new network. It is kept when the user leaves it, until the network is made. */
	readonly draft?: LineDraft;
	/** Whether the draft is on screen, in place of the picker's list. */
	readonly drafting?: boolean;
	readonly document?: Document;
	readonly clock: boolean;
	/** Whether the terminal is asked for clicks and the wheel. */
	readonly mouse: boolean;
	readonly dialog?: Dialog;
	/** Until the next key. */
	readonly notice?: {readonly text: string; readonly tone: Tone};
};

export const startingPosition: Position = {
	view: 'Grid',
	cursor: {slot: 0, place: 0, train: 0},
	following: false,
	gridZoom: 0,
	folded: false,
	diagramZoom: undefined,
	route: undefined,
	destination: 1,
	measure: 'worst journey',
	shadesOnly: false,
	byLoss: false,
	listing: false,
	promised: undefined,
	line: 0,
	map: startingMapPosition,
	formula: startingFormulaPosition,
	plotting: false,
	pointTrains: undefined,
	journey: undefined,
	fault: undefined,
	lever: undefined,
	reading: 0,
	nearMissOpen: false,
	form: {field: 0, typed: ''},
	editing: false,
	promiseEntry: 0,
};

export const leastSize: Size = {columns: 80, rows: 24};

/** About what a view has left once the header, the ruler and the footer have theirs. */
export const pageRows = ({size}: State): number => Math.max(1, size.rows - 10);
