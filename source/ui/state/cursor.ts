import {modelOf} from '../../model/compile.js';
import {neighboursOf} from '../../model/connections.js';
import {networkOf, type Place, placeBetween, trackAt} from '../../model/network.js';
import {stationOf} from '../../model/places.js';
import {type Pair, type Promised, promiseKey, type Terms} from '../../model/promises.js';
import {renamingBetween} from '../../model/renaming.js';
import type {Scenario} from '../../model/scenario.js';
import {withPassengers} from '../../model/station-order.js';
import {inFirstPeriod, promisesOfPair} from '../../model/windows.js';
import {serviceBetween} from '../../passengers/measures.js';
import {lossesOf} from '../../passengers/ratings.js';
import {journeysBetween, type Leg} from '../../passengers/service.js';
import {type Line, linesOf} from '../../timetable/lines.js';
import {slotsShown, type Visit} from '../../timetable/movements.js';
import type {Solution} from '../../timetable/timetable.js';
import {clamp} from '../text/rows.js';
import type {Answer} from './answers.js';
import type {Document} from './document.js';
import {numberingOf} from './kept.js';
import type {Session} from './session.js';
import type {Cursor, State} from './state.js';

/** Going to another place lets go of a followed train. */
export function moveTo(session: Session, to: Partial<Cursor>, also: Partial<State> = {}): void {
	const {cursor, following} = session.state;
	const slot = clamp(to.slot ?? cursor.slot, 0, slotsShown(session.scenario) - 1);
	session.set({cursor: {...cursor, ...to, slot}, following: following && to.place === undefined, ...also});
}

/** What picks a pair, one of its promises and a window: the cursor is at the origin. */
type PairChoice = {
	readonly cursor: {readonly place: Place; readonly slot: number};
	readonly destination: number;
	readonly promised?: Promised;
};

/** The origin is the shared cursor's station. */
export const pairAt = (scenario: Scenario, {cursor, destination}: PairChoice): Pair => ({
	from: withPassengers(scenario, stationOf(scenario, cursor.place)),
	to: withPassengers(scenario, Math.min(destination, scenario.stations.length - 1)),
});

/** A pair's quickest journey in each window of one promise. A pair with none is listed on the scenario's terms. */
type Listing = {
	readonly promised: Promised;
	readonly terms: Terms;
	readonly journeys: readonly Leg[][];
	/** The index of the window that the shared cursor is in, or of the last. */
	readonly window: number;
};

const lastListed = keepLast<Leg[][]>();

/** For the promise that the user chose, or else the one that the matrix shows. */
export function listingAt(solution: Solution, choice: PairChoice): Listing {
	const {scenario} = solution;
	const pair = pairAt(scenario, choice);
	const own = promisesOfPair(scenario, pair);
	const chosen = own.find(one => choice.promised && promiseKey(one) === promiseKey(choice.promised));
	const promised = chosen ?? serviceBetween(solution, pair)?.promised ?? own[0] ?? {...pair, promise: undefined};
	const journeys = lastListed(solution, [promiseKey(promised)], () =>
		journeysBetween(solution, pair.from, pair.to, promised.promise),
	);
	const terms = modelOf(scenario).promises.of(promised);
	const slot = inFirstPeriod(scenario, choice.cursor.slot);
	const window = Math.min(terms.windows.count - 1, Math.floor(slot / terms.windows.step));
	return {promised, terms, journeys, window};
}

/** Another timetable may have fewer lines than the one in which the user chose. */
export const chosenLine = (solution: Solution, index: number): Line | undefined =>
	linesOf(solution)[index] ?? linesOf(solution).at(-1);

/** The visit that a list shows as current: the selected train's if it is there now, else the next to end. */
export function currentVisit(visits: readonly Visit[], slot: number, train: number): number {
	const own = visits.findIndex(visit => visit.train === train && visit.first <= slot && visit.last >= slot);
	const next = visits.findIndex(visit => visit.last >= slot);
	return own >= 0 ? own : next >= 0 ? next : visits.length - 1;
}

/** The row of the pair at the shared cursor, or else the first. */
export function chosenLoss(solution: Solution, state: State): number {
	const {from, to} = pairAt(solution.scenario, state);
	const index = lossesOf(solution).losses.findIndex(loss => loss.from === from && loss.to === to);
	return Math.max(0, index);
}

export const chosenRepair = ({repairs}: Answer, lever?: string): number =>
	Math.max(
		0,
		repairs.findIndex(repair => repair.lever === lever),
	);

/** After an edit, an undo or a reload, places may have other numbers and other names. The cursor stays with its own. */
export function renumbered(state: State, before: Document): State {
	const {document, cursor, destination, form} = state;
	if (!document || numberingOf(before.scenario) === numberingOf(document.scenario)) return state;
	const network = networkOf(document.scenario);
	const renamed = renamingBetween(before.renames, document.renames);
	const numberNow = (station: number): number | undefined =>
		network.stationIndex.get(renamed(before.scenario.stations[station]?.name));
	/** A neighbour stands in for a station that is gone. */
	const nearest = (station: number): number =>
		[station, ...(neighboursOf(before.scenario)[station] ?? [])].map(numberNow).find(now => now !== undefined) ?? 0;

	const track = trackAt(networkOf(before.scenario), cursor.place);
	const [from, to] = track ? [track.from, track.to].map(numberNow) : [];
	const sameTrack = from === undefined || to === undefined ? undefined : placeBetween(network, from, to);
	const place = sameTrack ?? nearest(stationOf(before.scenario, cursor.place));
	const moved = {cursor: {...cursor, place}, destination: nearest(destination), form: {...form, field: 0}};
	return {...state, ...moved, corridor: undefined, promised: undefined};
}

/** Keeps the last thing that was made for each owner, for as long as its key stays the same. */
export function keepLast<Made>(): (owner: object, key: readonly unknown[], make: () => Made) => Made {
	const known = new WeakMap<object, {readonly key: string; readonly made: Made}>();
	return (owner, parts, make) => {
		const [last, key] = [known.get(owner), parts.join()];
		const made = last?.key === key ? last.made : make();
		known.set(owner, {key, made});
		return made;
	};
}
