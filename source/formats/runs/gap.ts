import type {TrainType} from '../../model/fleet.js';
import {networkOf, type Place, placeBetween, trackAt} from '../../model/network.js';
import {type Stay, staysOf} from '../../model/positions.js';
import type {Scenario} from '../../model/scenario.js';
import {InputError, quoted} from '../text/input-error.js';

/** The segments that a train takes from one stop to the next, with its slots on each. */
export type Run = readonly {readonly place: Place; readonly slots: number}[];

/** A train as a list of stop times gives it. Its stops are in order of time, apart, and inside the horizon. */
export type StoppingTrain = {
	readonly name: string;
	readonly type: TrainType;
	readonly stops: readonly Stay[];
	/** The runs that the file spells out, by the index of the stop that follows. */
	readonly runs?: ReadonlyMap<number, Run>;
};

/** Slots in which a train is at no stop. It lacks `from` before the first stop, and `to` after the last. */
export type Gap = {
	readonly train: StoppingTrain;
	/** The index of the stop that follows; the number of stops, after the last. */
	readonly index: number;
	readonly first: number;
	readonly last: number;
	readonly from?: number;
	readonly to?: number;
};

export function gapsOf(slots: number, train: StoppingTrain): Gap[] {
	const gaps: Gap[] = [];
	for (let index = 0; index <= train.stops.length; index++) {
		const before: Stay | undefined = train.stops[index - 1];
		const after = train.stops.at(index);
		const first = before ? before.last + 1 : 0;
		const last = (after?.first ?? slots) - 1;
		if (first <= last) gaps.push({train, index, first, last, from: before?.place, to: after?.place});
	}
	return gaps;
}

export const slotsOf = ({first, last}: Gap): number => last - first + 1;

export const slotsIn = (run: Run): number => run.reduce((sum, {slots}) => sum + slots, 0);

/** The start of a run, up to so many slots. */
export function cutTo(run: Run, most: number): Run {
	let left = most;
	return run.flatMap(({place, slots}) => {
		const kept = Math.min(slots, left);
		left -= kept;
		return kept > 0 ? [{place, slots: kept}] : [];
	});
}

/** The run's place in each of its slots. */
export const placesAlong = (run: Run): Place[] => run.flatMap(({place, slots}) => new Array<Place>(slots).fill(place));

export const runAlong = (places: readonly Place[]): Run =>
	staysOf(places).map(({place, first, last}) => ({place, slots: last - first + 1}));

/** "A [3] B [4] C": the stations on the way, with the slots from each to the next. A name with a bracket is quoted. */
export function runText(scenario: Scenario, run: Run): string {
	const network = networkOf(scenario);
	const nameOf = (station = 0): string => {
		const {name} = network.stations[station];
		return /["[]/.test(name) ? JSON.stringify(name) : name;
	};
	const onward = run.map(({place, slots}) => ` [${slots}] ${nameOf(trackAt(network, place)?.to)}`);
	return nameOf(trackAt(network, run[0].place)?.from) + onward.join('');
}

/** A name, then either its slots or the end. */
const nextStation = /("(?:[^"\\]|\\["\\])*"|[^"[]+)(?: *\[(\d{1,5})\] *(?!$)|$)/gy;

/** Throws the cause alone, for the caller to say where. */
export function parseRun(scenario: Scenario, text: string, stationCalled: (name: string) => number): Run {
	const parts = [...text.matchAll(nextStation)].map(([, name, slots]) => ({name, slots: Number(slots)}));
	const onTheWay = parts.slice(0, -1);
	const isWhole = onTheWay.length > 0 && Number.isNaN(parts[parts.length - 1].slots);
	if (!isWhole || onTheWay.some(({slots}) => slots < 1))
		throw new InputError(`a run is stations with the slots between them, such as "A [3] B [4] C", not ${quoted(text)}`);
	const names = parts.map(({name}) => (name[0] === '"' ? name.slice(1, -1).replace(/\\(.)/g, '$1') : name.trim()));
	const stations = names.map(stationCalled);
	return onTheWay.map(({slots}, k) => {
		const place = placeBetween(networkOf(scenario), stations[k], stations[k + 1]);
		if (place === undefined)
			throw new InputError(`there is no segment from ${quoted(names[k])} to ${quoted(names[k + 1])}`);
		return {place, slots};
	});
}
