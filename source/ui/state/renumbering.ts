import {networkOf, placeBetween, trackAt} from '../../model/network.js';
import {renamingBetween} from '../../model/renaming.js';
import {neighboursOf, stationOf} from '../timetable/line-order.js';
import type {Document} from './document.js';
import {numberingOf} from './opened.js';
import type {State} from './state.js';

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
	return {...state, ...moved, route: undefined, promised: undefined};
}
