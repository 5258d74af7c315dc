import {networkOf, type Place, trackAt} from '../../../model/network.js';
import {stepOf} from '../../timetable/routes.js';
import type {Scene} from '../scene.js';
import {dotsAcross, type Point} from './canvas.js';
import type {Frame} from './layout.js';

export const pointAt = ({axis}: Frame, slot: number, y: number): Point => ({
	x: (slot / axis.scale - axis.offset) * dotsAcross,
	y,
});

/** The heights at which a train enters a place and leaves it: none off the route, and twice at the ends of a ring. */
export function heightsOf({shown}: Scene, place: Place, {route, heights}: Frame): [number, number][] {
	const track = trackAt(networkOf(shown.scenario), place);
	if (!track) return route.flatMap((station, k) => (station === place ? [[heights[k], heights[k]]] : []));
	const step = stepOf(route, track.from, track.to);
	// A shortcut between two stations of the route is drawn too, or its trains would vanish and come back.
	const along = route[step] === track.from ? [step, step + 1] : [step + 1, step];
	const [from, to] = step < 0 ? [route.indexOf(track.from), route.indexOf(track.to)] : along;
	return from < 0 || to < 0 ? [] : [[heights[from], heights[to]]];
}
