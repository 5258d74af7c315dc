import type {Rule} from '../check/rules/rule.js';
import type {Demand} from '../model/demands.js';
import type {Fleet} from '../model/fleet.js';
import type {Place} from '../model/network.js';
import type {Pair} from '../model/promises.js';
import type {Sizes, Style} from './formula-size.js';

type InSlot = {readonly slot: number};
type InPlace = InSlot & {readonly place: Place};
type OfTrain = {readonly train: number};
type Timed = Pair & InSlot & {readonly arrival: number};
/** `left` is how many more changes the demand's passenger may make. */
type WithChanges = {readonly left: number};

/** What each kind of variable is about. Trains are numbered with the fast ones first. */
export type Subjects = {
	readonly at: OfTrain & InPlace;
	readonly next: OfTrain & {readonly other: number};
	/** A step of a sequential counter, which has got from the first of its variables to the last. */
	readonly atLeast: {readonly least: number; readonly first: Variable; readonly last: Variable};
	readonly cameBy: OfTrain & InPlace;
	readonly platform: OfTrain & InPlace;
	readonly used: InPlace;
	readonly enters: OfTrain & InPlace;
	readonly leaves: OfTrain & InPlace;
	readonly stays: OfTrain & InPlace;
	readonly entry: InPlace;
	readonly exit: InPlace;
	readonly someLeaves: InPlace;
	readonly behind: OfTrain & InPlace & {readonly least: number};
	readonly visited: OfTrain & InPlace;
	readonly startsBy: OfTrain & {readonly place: Place};
	readonly trip: OfTrain & Timed;
	readonly path: Timed & {readonly legs: number};
	readonly chain: Timed & {readonly legs: number; readonly via: number; readonly off: number; readonly on: number};
	readonly ride: OfTrain & Pair & InSlot;
	readonly journey: Pair & InSlot;
	readonly inTime: InSlot;
	readonly setsOff: InSlot;
	readonly starts: InSlot;
	readonly boards: OfTrain & InPlace & WithChanges;
	readonly aboard: OfTrain & InSlot & WithChanges;
	readonly alights: OfTrain & InPlace & WithChanges;
	readonly waits: InPlace & WithChanges;
	readonly arrives: OfTrain & InPlace;
};

export type VariableKind = keyof Subjects;

/** What a variable of the formula stands for. */
export type Variable<Kind extends VariableKind = VariableKind> = {[K in Kind]: {readonly kind: K} & Subjects[K]}[Kind];

/** A variable, or with `holds` false its negation. */
export type Term = {readonly variable: Variable; readonly holds: boolean};

/** A clause that the encoder emits. With no terms, it is the clause that nothing satisfies. */
export type Sample = {
	readonly terms: readonly Term[];
	/** How many more terms it has, which are left out. */
	readonly more: number;
	/** For the service rule: the demand that it was made for. */
	readonly demand?: Demand;
};

export type Samples = Readonly<Record<Rule, readonly Sample[]>>;

/** What is known of a scenario's formula in each encoding. Samples come after the sizes, unless it is too large for any. */
export type FormulaSurvey = {
	readonly sizes: Readonly<Record<Style, Sizes>>;
	readonly samples?: Readonly<Record<Style, Samples>>;
};

/** The name that a timetable gives the formula's train of this number: F1, F2 … and then S1, S2 … */
export const trainName = ({fast}: Fleet, train: number): string =>
	train < fast ? `F${train + 1}` : `S${train - fast + 1}`;
