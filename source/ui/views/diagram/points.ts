import {remember} from '../../../common/collections.js';
import {networkOf} from '../../../model/network.js';
import {dotsAcross, type Point} from './canvas.js';
import type {Frame} from './layout.js';

export const pointAt = ({axis}: Frame, slot: number, y: number): Point => ({
	x: (slot / axis.scale - axis.offset) * dotsAcross,
	y,
});

/** The heights at which a train enters a place and leaves it. */
type Heights = readonly (readonly [from: number, to: number])[];

/** By place: none off the route, and two for the station at both ends of a ring. */
export const heightsByPlace = remember(({scenario, route, heights}: Frame): Heights[] => {
	const {stations, tracks} = networkOf(scenario);
	const positions = stations.map((): number[] => []);
	for (const [k, station] of route.entries()) positions[station].push(k);
	const ofTracks = tracks.map(({from, to}): Heights => {
		const ways = positions[from].flatMap(start => positions[to].map(end => [start, end]));
		// A shortcut between two stations of the route is drawn too, or its trains would vanish and come back.
		const way = ways.find(([start, end]) => Math.abs(start - end) === 1) ?? ways.at(0);
		return way ? [[heights[way[0]], heights[way[1]]]] : [];
	});
	return [...positions.map((own): Heights => own.map(k => [heights[k], heights[k]])), ...ofTracks];
});
