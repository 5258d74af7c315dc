import type {Variable, VariableKind} from '../../../answers/formula-samples.js';
import type {Names} from './names.js';

/** How one kind of variable is written, in logic and in English. */
export type Wording<Kind extends VariableKind> = {
	/** The names of its arguments, and then what it means. */
	readonly gloss: readonly [parameters: string, meaning: string];
	readonly values: (variable: Variable<Kind>, names: Names) => (string | number)[];
	/** That it is true, as part of a sentence. */
	readonly says: (variable: Variable<Kind>, names: Names) => string;
};

type InPlace = {readonly place: number; readonly slot: number};

export const placeTime = ({place, slot}: InPlace, n: Names): string[] => [n.place(place), n.slot(slot)];
export const trainPlaceTime = (v: InPlace & {readonly train: number}, n: Names): string[] => [
	n.train(v.train),
	...placeTime(v, n),
];
