import type {Variable, VariableKind} from '../../../answers/formula-samples.js';
import {counted} from '../../../common/words.js';
import {type Names, placeTime, serviceWordings, trainPlaceTime, type Wording} from './wording.js';

/** What a counter runs over: the one argument in which its first and its last variable differ. */
function rangeOf({first, last}: Variable<'atLeast'>, names: Names): {values: string[]; from: string; to: string} {
	const [firsts, lasts] = [first, last].map(variable => valuesOf(variable, names));
	const varying = firsts.findIndex((value, k) => value !== lasts[k]);
	const [from, to] = [firsts[varying], lasts[varying]];
	return {values: lasts.with(varying, `${from} to ${to}`), from, to};
}

const wordings: {readonly [Kind in VariableKind]: Wording<Kind>} = {
	at: {
		gloss: ['train, place, time', 'The train is in that station, or on that track, then.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} is ${n.where(v.place)} ${n.when(v.slot)}`,
	},
	next: {
		gloss: ['train, other', 'In the next period, the train does what the other does in this one.'],
		values: (v, n) => [n.train(v.train), n.train(v.other)],
		says: (v, n) => `${n.train(v.train)} runs as ${n.train(v.other)} in the next period`,
	},
	atLeast: {
		gloss: ['n, variables', 'A step of a counter. It must be true when n or more of these variables are.'],
		values: (v, n) => [v.least, `${v.last.kind}(${rangeOf(v, n).values.join(', ')})`],
		says: (v, n) => `the count up to ${rangeOf(v, n).to} is at least ${v.least}`,
	},
	cameBy: {
		gloss: ['train, track, time', 'The train is on the track, or has stood at its end ever since it was.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} has come by ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	platform: {
		gloss: ['train, station, time', 'The train stands there, or is about to run through on single track.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} takes a platform ${n.where(v.place)} ${n.when(v.slot)}`,
	},
	used: {
		gloss: ['track, time', 'It must be true when any train is on the track.'],
		values: placeTime,
		says: (v, n) => `${n.place(v.place)} is in use ${n.when(v.slot)}`,
	},
	enters: {
		gloss: ['train, track, time', 'The train is on the track, and was not in the slot before.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} enters ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	leaves: {
		gloss: ['train, track, time', 'The train is not on the track, and was in the slot before.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} leaves ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	stays: {
		gloss: ['train, track, time', 'The train is on the track, as it was in the slot before.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} stays ${n.where(v.place)} ${n.when(v.slot)}`,
	},
	entry: {
		gloss: ['track, time', 'It must be true when any train enters the track.'],
		values: placeTime,
		says: (v, n) => `a train enters ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	exit: {
		gloss: ['track, time', 'It must be true when any train leaves the track.'],
		values: placeTime,
		says: (v, n) => `a train leaves ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	someLeaves: {
		gloss: ['track, time', 'It can be true only when some train leaves the track.'],
		values: placeTime,
		says: (v, n) => `some train leaves ${n.place(v.place)} ${n.when(v.slot)}`,
	},
	behind: {
		gloss: ['train, track, time, n', 'At least n trains must leave the track before this one may.'],
		values: (v, n) => [...trainPlaceTime(v, n), v.least],
		says: (v, n) =>
			`${n.train(v.train)} is behind at least ${counted(v.least, 'train')} ${n.where(v.place)} ${n.when(v.slot)}`,
	},
	visited: {
		gloss: ['train, station, time', 'The train has been in the first station by then.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} has been ${n.where(v.place)} by ${n.time(v.slot)}`,
	},
	startsBy: {
		gloss: ['train, place', 'The train starts the period there, or in a place that is listed earlier.'],
		values: (v, n) => [n.train(v.train), n.place(v.place)],
		says: (v, n) => `${n.train(v.train)} starts ${n.where(v.place)} or in a place listed earlier`,
	},
	...serviceWordings,
};

const valuesOf = <Kind extends VariableKind>(variable: Variable<Kind>, names: Names): string[] =>
	wordings[variable.kind].values(variable, names).map(String);

/** "at(S1, A, 07:03)". */
export const variableName = (variable: Variable, names: Names): string =>
	`${variable.kind}(${valuesOf(variable, names).join(', ')})`;

/** "S1 is in A at 07:03". */
export const statementOf = <Kind extends VariableKind>(variable: Variable<Kind>, names: Names): string =>
	wordings[variable.kind].says(variable, names);

export function glossOf(kind: VariableKind): {name: string; meaning: string} {
	const [parameters, meaning] = wordings[kind].gloss;
	return {name: `${kind}(${parameters})`, meaning};
}
