import type {Style} from '../../answers/formula-size.js';
import type {Rule} from '../../check/rules/rule.js';
import type {NetworkDraft} from '../../editing/new-line.js';
import type {Autosave} from '../../files/autosave-folder.js';
import type {ScenarioEntry} from '../../files/catalogue.js';
import {modelOf} from '../../model/compile.js';
import type {Corridor} from '../../model/corridors.js';
import {nothingAsked} from '../../model/demands.js';
import type {Place} from '../../model/network.js';
import type {Promised} from '../../model/promises.js';
import type {Measure} from '../../passengers/measures.js';
import type {Leg} from '../../passengers/service.js';
import type {Size} from '../text/spans.js';
import type {Tone} from '../text/styles.js';
import {pairAt} from './cursor.js';
import type {Dialog} from './dialog.js';
import type {Document} from './document.js';
import type {Session} from './session.js';

/** The views in the order of their keys, and what each is for, in a few words. */
export const viewMeanings = {
	Grid: 'which train is where, slot by slot',
	Diagram: 'time against distance along a route',
	Service: 'how well each pair of stations is served',
	Trains: 'the stops of each train',
	Stations: 'the departure board of each station',
	Variants: 'the verdict under other extensions',
	Lines: 'the lines that the trains work',
	Map: 'the network, with the trains moving on it',
	Formula: 'the SAT variables and clauses of each rule',
} as const;

export type View = keyof typeof viewMeanings;

export const views = Object.keys(viewMeanings) as View[];

/** Shared by every view. */
export type Cursor = {readonly slot: number; readonly place: Place; readonly train: number};

/** The chosen field of a form, and the digits typed into it so far. */
type Form = {readonly field: number; readonly typed: string};

/** A file, unsaved work of an earlier run, or the row that starts a new network. */
export type PickerEntry = Omit<ScenarioEntry, 'kind'> & {
	readonly kind: ScenarioEntry['kind'] | 'autosave' | 'new';
	readonly autosave?: Autosave;
};

export type Picker = {readonly entries: readonly PickerEntry[]; readonly filter: string; readonly chosen: number};

/** Where the user is in one scenario; opening another starts afresh. */
type Position = {
	readonly view: View;
	readonly cursor: Cursor;
	readonly following: boolean;
	/** Slots a character, 0 for cells with names; more than the horizon needs means that it fits. */
	readonly gridZoom: number;
	readonly folded: boolean;
	/** Slots a character; absent to suit the corridor. */
	readonly diagramZoom?: number;
	readonly corridor?: Corridor;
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
	readonly draft?: NetworkDraft;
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
	corridor: undefined,
	destination: 1,
	measure: 'worst journey',
	shadesOnly: false,
	byLoss: false,
	listing: false,
	promised: undefined,
	line: 0,
	map: {playing: false, speed: 2, fraction: 0, schematic: false, zoom: 0},
	formula: {row: 'horizon', style: 'literal'},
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

/** Where the user is in the Map view. */
export type MapPosition = {
	readonly playing: boolean;
	/** Minutes of the timetable in each second of playing. */
	readonly speed: number;
	/** How far playing has got from the cursor's slot to the next, so that trains glide and do not jump. */
	readonly fraction: number;
	/** Whether the line diagram is wanted even though the stations have coordinates. */
	readonly schematic: boolean;
	/** Steps in from the scale that suits the screen, or out if negative. */
	readonly zoom: number;
};

/** A row of the Formula view's table. */
export type FormulaRow = Rule | 'whole';

/** Where the user is in the Formula view. */
export type FormulaPosition = {
	/** By name: a position would shift as rules come and go. */
	readonly row: FormulaRow;
	/** The encoding whose clauses are shown, where there is room for only one. */
	readonly style: Style;
};

/** What fills the body of the screen. Drawing and keys both go by it, so they cannot disagree. */
export type Stage = 'picker' | 'new network' | 'setup' | 'optimize' | 'trade-off' | ViewStage | StageWithoutTimetable;

type ViewStage = Lowercase<Exclude<View, 'Service'>> | 'matrix' | 'losses' | 'journeys' | 'nothing asked';

type StageWithoutTimetable = 'solving' | 'infeasible' | 'undecided' | 'stopped' | 'misshapen' | 'seeking near miss';

const lowered = <Name extends View>(view: Name): Lowercase<Name> => view.toLowerCase() as Lowercase<Name>;

export function stageOf(session: Session): Stage {
	const {screen, view, listing, byLoss, plotting, nearMissOpen} = session.state;
	if (screen === 'picker' && session.state.drafting) return 'new network';
	if (screen !== 'explore') return screen;
	if (session.optimization) return 'optimize';
	if (plotting) return 'trade-off';
	if (view === 'Variants' || view === 'Map' || view === 'Formula') return lowered(view);
	if (session.shown) {
		if (view !== 'Service') return lowered(view);
		if (nothingAsked(modelOf(session.scenario))) return 'nothing asked';
		const {from, to} = pairAt(session.scenario, session.state);
		if (listing && from !== to) return 'journeys';
		return byLoss ? 'losses' : 'matrix';
	}
	if (session.faulty) return 'misshapen';
	if (nearMissOpen) return 'seeking near miss';
	const {outcome, ended} = session.answer;
	if (outcome) return outcome.status === 'infeasible' ? 'infeasible' : 'undecided';
	return ended ? 'stopped' : 'solving';
}
