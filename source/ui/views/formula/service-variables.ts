import type {VariableKind} from '../../../answers/formula-samples.js';
import {counted} from '../../../common/words.js';
import type {Names} from './names.js';
import {placeTime, trainPlaceTime, type Wording} from './wording.js';

type Trip = {readonly from: number; readonly slot: number; readonly to: number; readonly arrival: number};

const ends = (v: Trip, n: Names): string[] => [n.place(v.from), n.slot(v.slot), n.place(v.to), n.slot(v.arrival)];
const fromTo = (v: Trip, n: Names): string =>
	`from ${n.place(v.from)} ${n.when(v.slot)} to ${n.place(v.to)} ${n.when(v.arrival)}`;
const changesLeft = ({left}: {readonly left: number}): string => `with ${counted(left, 'change')} left`;

/** The report's trips and paths, and the exact encoding's rides and passengers. */
export const serviceWordings = {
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
} satisfies {readonly [Kind in VariableKind]?: Wording<Kind>};
