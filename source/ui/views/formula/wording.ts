import {trainName, type Variable, type VariableKind} from '../../../answers/formula-samples.js';
import {counted} from '../../../common/words.js';
import type {Demand} from '../../../model/demands.js';
import type {Model} from '../../../model/model.js';
import {isStation, type Place, placeName} from '../../../model/network.js';
import type {Times} from '../../text/time.js';

/** How one kind of variable is written, in logic and in English. */
export type Wording<Kind extends VariableKind> = {
	/** The names of its arguments, and then what it means. */
	readonly gloss: readonly [parameters: string, meaning: string];
	readonly values: (variable: Variable<Kind>, names: Names) => (string | number)[];
	/** That it is true, as part of a sentence. */
	readonly says: (variable: Variable<Kind>, names: Names) => string;
};

type InPlace = {readonly place: number; readonly slot: number};

const placeTime = ({place, slot}: InPlace, n: Names): string[] => [n.place(place), n.slot(slot)];
const trainPlaceTime = (v: InPlace & {readonly train: number}, n: Names): string[] => [
	n.train(v.train),
	...placeTime(v, n),
];

/** The scenario's own names for what a formula numbers. */
export type Names = {
	readonly train: (train: number) => string;
	/** "A" or "A → B". */
	readonly place: (place: Place) => string;
	/** "in" a station, "on" a track. */
	readonly preposition: (place: Place) => string;
	/** "in A" or "on A → B". */
	readonly where: (place: Place) => string;
	/** "07:03" or "3". */
	readonly slot: (slot: number) => string;
	/** "07:03" or "slot 3". */
	readonly time: (slot: number) => string;
	/** "at 07:03" or "in slot 3". */
	readonly when: (slot: number) => string;
	/** "from A to B, leaving 07:00–07:29". */
	readonly demand: (demand: Demand) => string;
};

export function namesOf({railway, fleet, promises}: Model, times: Times): Names {
	const place = (one: Place): string => placeName(railway, one);
	const preposition = (one: Place): string => (isStation(railway, one) ? 'in' : 'on');
	const time = (slot: number): string => (times.clock ? times.at(slot) : `slot ${slot}`);
	const demand = (one: Demand): string => {
		const {length} = promises.of(one).windows;
		const slots = times.clock ? '' : `in ${length === 1 ? 'slot' : 'slots'} `;
		return `from ${place(one.from)} to ${place(one.to)}, leaving ${slots}${times.between(one.window, one.window + length - 1)}`;
	};
	return {
		train: train => trainName(fleet, train),
		place,
		preposition,
		where: one => `${preposition(one)} ${place(one)}`,
		slot: times.at,
		time,
		when: slot => `${times.clock ? 'at' : 'in'} ${time(slot)}`,
		demand,
	};
}

type Passage = {readonly from: number; readonly slot: number; readonly to: number; readonly arrival: number};

const ends = (v: Passage, n: Names): string[] => [n.place(v.from), n.slot(v.slot), n.place(v.to), n.slot(v.arrival)];
const fromTo = (v: Passage, n: Names): string =>
	`from ${n.place(v.from)} ${n.when(v.slot)} to ${n.place(v.to)} ${n.when(v.arrival)}`;
const changesLeft = ({left}: {readonly left: number}): string => `with ${counted(left, 'change')} left`;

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
	// The report's trips and paths, and the exact encoding's rides and passengers.
	trip: {
		gloss: ['train, from, time, to, time', 'The train is in the one station then, and in the other later.'],
		values: (v, n) => [n.train(v.train), ...ends(v, n)],
		says: (v, n) => `${n.train(v.train)} goes ${fromTo(v, n)}`,
	},
	path: {
		gloss: ['legs, from, time, to, time', 'Some journey of so many legs, each on one train, joins the two.'],
		values: (v, n) => [v.legs, ...ends(v, n)],
		says: (v, n) => `${counted(v.legs, 'leg')} ${v.legs === 1 ? 'leads' : 'lead'} ${fromTo(v, n)}`,
	},
	chain: {
		gloss: ['legs, from, time, via, off, on, to, time', 'Such a journey, with its last change there and then.'],
		values: (v, n) => [v.legs, ...ends(v, n).toSpliced(2, 0, n.place(v.via), n.slot(v.off), n.slot(v.on))],
		says: (v, n) =>
			`${v.legs} legs lead ${fromTo(v, n)} with a change in ${n.place(v.via)} from ${n.time(v.off)} to ${n.time(v.on)}`,
	},
	ride: {
		gloss: ['train, from, time, to', 'The train is in the one station then, and reaches the other in time.'],
		values: (v, n) => [n.train(v.train), n.place(v.from), n.slot(v.slot), n.place(v.to)],
		says: (v, n) => `${n.train(v.train)} offers a ride from ${n.place(v.from)} ${n.when(v.slot)} to ${n.place(v.to)}`,
	},
	journey: {
		gloss: ['from, time, to', 'Some train offers that ride.'],
		values: (v, n) => [n.place(v.from), n.slot(v.slot), n.place(v.to)],
		says: (v, n) => `there is a journey from ${n.place(v.from)} ${n.when(v.slot)} to ${n.place(v.to)}`,
	},
	inTime: {
		gloss: ['time', 'The passenger left late enough to arrive then within the limit.'],
		values: (v, n) => [n.slot(v.slot)],
		says: (v, n) => `an arrival ${n.when(v.slot)} is in time`,
	},
	setsOff: {
		gloss: ['time', 'The passenger boards some train at the origin then.'],
		values: (v, n) => [n.slot(v.slot)],
		says: (v, n) => `the passenger sets off ${n.when(v.slot)}`,
	},
	starts: {
		gloss: ['time', 'The passenger sets off then, and the time limit counts from then.'],
		values: (v, n) => [n.slot(v.slot)],
		says: (v, n) => `the journey starts ${n.when(v.slot)}`,
	},
	boards: {
		gloss: ['train, station, time, changes', 'The passenger boards, and arrives with at most so many changes.'],
		values: (v, n) => [...trainPlaceTime(v, n), v.left],
		says: (v, n) => `the passenger boards ${n.train(v.train)} ${n.where(v.place)} ${n.when(v.slot)} ${changesLeft(v)}`,
	},
	aboard: {
		gloss: ['train, time, changes', 'The passenger is on the train, and arrives with at most so many changes.'],
		values: (v, n) => [n.train(v.train), n.slot(v.slot), v.left],
		says: (v, n) => `the passenger is aboard ${n.train(v.train)} ${n.when(v.slot)} ${changesLeft(v)}`,
	},
	alights: {
		gloss: ['train, station, time, changes', 'The passenger gets off to make one of so many changes.'],
		values: (v, n) => [...trainPlaceTime(v, n), v.left],
		says: (v, n) =>
			`the passenger gets off ${n.train(v.train)} ${n.where(v.place)} ${n.when(v.slot)} ${changesLeft(v)}`,
	},
	waits: {
		gloss: ['station, time, changes', 'The passenger is ready to board there from then on.'],
		values: (v, n) => [...placeTime(v, n), v.left],
		says: (v, n) => `the passenger waits ${n.where(v.place)} ${n.when(v.slot)} ${changesLeft(v)}`,
	},
	arrives: {
		gloss: ['train, station, time', 'The train brings the passenger to the destination in time.'],
		values: trainPlaceTime,
		says: (v, n) => `${n.train(v.train)} brings the passenger to ${n.place(v.place)} ${n.when(v.slot)}`,
	},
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
